// Packs every released package into a folder. pnpm adds the licence, and .pnpmfile.cjs links the tarballs.
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { attempt, ensurePnpm, ROOT, run } from '../toolchain.mjs';
import { MANUAL, releasedPackages } from './workspace.mjs';

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? join(ROOT, 'tarballs'));
const packages = releasedPackages().map(({ manifest }) => manifest.name);

// An earlier version left in the folder would be installed by `*.tgz` too.
mkdirSync(folder, { recursive: true });
for (const file of readdirSync(folder)) {
  const name = /^payercrawl-(.+?)-\d+\.\d+\.\d+.*\.tgz$/.exec(file)?.[1];
  if (packages.includes(`@payercrawl/${name}`)) rmSync(join(folder, file));
}

// The runner's tarball carries the manual, and pnpm packs only what is in a package's own folder.
const inRunner = (name) => join(ROOT, 'apps/runner', name);
function removeCopies() {
  for (const name of MANUAL) rmSync(inRunner(name), { recursive: true, force: true });
}
removeCopies();
process.on('exit', removeCopies).on('SIGINT', () => process.exit(130));
for (const name of MANUAL) cpSync(join(ROOT, name), inRunner(name), { recursive: true });

ensurePnpm();
const args = [...packages.map((name) => `--filter=${name}`), 'pack', '--pack-destination', folder];
const extraEnv = { PAYERCRAWL_PACK_TOGETHER: '1' };
// pnpm lists every file that it packs, so it is heard only after a failure.
if (!attempt('pnpm', args, { quiet: true, extraEnv })) run('pnpm', args, { extraEnv });
console.error(`Packed ${packages.length} packages. Install them together: npm install ${join(folder, '*.tgz')}`);
