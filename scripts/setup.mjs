// Takes a clean clone to a working `payercrawl`. Each step is skipped while its inputs are unchanged.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders } from './release/workspace.mjs';
import { ensureBrowser, ensurePnpm, ROOT, run, turbo } from './toolchain.mjs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`payercrawl needs Node 20.19 or later, and this is ${process.version}. Install a newer Node.`);
  process.exit(2);
}

const packages = packageFolders();

const filesIn = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [folder];

function fingerprint(paths) {
  const hash = createHash('sha256').update(process.version);
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

function step(name, listInputs, work) {
  const stamp = join(ROOT, 'node_modules', `.payercrawl-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(listInputs())) return;
  ensurePnpm();
  work();
  writeFileSync(stamp, fingerprint(listInputs()));
}

const manifests = [ROOT, ...packages].map((folder) => join(folder, 'package.json'));

step(
  'install',
  () => [...manifests, ...['pnpm-lock.yaml', 'pnpm-workspace.yaml', '.pnpmfile.cjs'].map((name) => join(ROOT, name))],
  () => run('pnpm', ['install', '--prod=false', '--config.confirm-modules-purge=false']),
);

step(
  'build',
  () => [
    ...manifests,
    join(ROOT, 'pnpm-lock.yaml'),
    join(ROOT, 'tsconfig.base.json'),
    join(ROOT, 'scripts/bundle-package.mjs'),
    join(ROOT, 'scripts/speed-up-idioms.mjs'),
    ...packages.flatMap((folder) => ['src', 'dist'].flatMap((part) => filesIn(join(folder, part)))),
  ],
  () => turbo('build'),
);

await ensureBrowser();
