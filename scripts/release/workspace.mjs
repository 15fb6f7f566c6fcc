// The workspace's packages, for scripts that run before any dependency is installed.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../toolchain.mjs';

/** What an installed copy holds of the manual. The root's and the runner's `files` name these too. */
export const MANUAL = ['README.md', 'CONTRIBUTING.md', '.env.example', 'docs'];

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const packageFolders = () =>
  ['apps', 'packages']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')));

/** Every package that is not marked private, as `{ folder, manifest }`. */
export const releasedPackages = () =>
  packageFolders()
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private);
