// Copies the packages' third-party dependencies to the root package.json, or with --check only compares them.
// npm reads a git package's dependencies before it builds it, so they have to be committed there.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ROOT } from '../toolchain.mjs';
import { readManifest, releasedPackages } from './workspace.mjs';

function fail(message) {
  console.error(message);
  process.exit(1);
}

const isWorkspaceLink = ([, range]) => range.startsWith('workspace:');

const ranges = new Map();
for (const { manifest } of releasedPackages()) {
  for (const [name, range] of Object.entries(manifest.dependencies ?? {}).filter((entry) => !isWorkspaceLink(entry))) {
    const other = ranges.get(name) ?? range;
    if (other !== range) {
      fail(`${manifest.name} needs ${name} ${range} and another package needs ${other}. Give both the same range.`);
    }
    ranges.set(name, range);
  }
}
const dependencies = Object.fromEntries([...ranges].sort(([a], [b]) => a.localeCompare(b, 'en')));

const root = readManifest(ROOT);
const link = Object.entries(root.devDependencies).find(isWorkspaceLink);
if (link) fail(`npm cannot install from git while package.json lists ${link[0]}. Move it to .pnpmfile.cjs.`);

if (!isDeepStrictEqual(root.dependencies, dependencies)) {
  if (process.argv.includes('--check')) {
    fail("The dependencies in package.json differ from the packages'. Run `pnpm run release:sync` and commit it.");
  }
  writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify({ ...root, dependencies }, null, 2)}\n`);
}
