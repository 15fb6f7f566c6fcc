// The root's `prepare` script. In npm's temporary clone of a git URL it builds the workspace and copies the
// packages to apps/node_modules, where the runner finds them with no registry. Anywhere else it does nothing.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installLocalPnpm, ROOT, run, turbo } from '../toolchain.mjs';
import { tellTerminal } from './tell-terminal.mjs';
import { releasedPackages } from './workspace.mjs';

const STAGE = join(ROOT, 'apps', 'node_modules');
const isNpmClone = /[\\/]_cacache[\\/]tmp[\\/]/.test(ROOT);

// npm runs `prepare` twice.
if (isNpmClone && !existsSync(STAGE)) {
  tellTerminal('an install from git builds from source, which takes a few minutes.');
  tellTerminal('1 of 3: fetching the build tools and the locked dependencies...');
  // npm's install has neither the locked versions nor the links between packages.
  rmSync(join(ROOT, 'node_modules'), { recursive: true, force: true });
  installLocalPnpm();
  run('pnpm', ['install', '--frozen-lockfile', '--prod=false', '--ignore-scripts', '--config.force=false']);
  tellTerminal('2 of 3: compiling...');
  turbo('build');
  tellTerminal('3 of 3: installing. When npm ends, try: node_modules/.bin/payercrawl demo');
  for (const { folder, manifest } of releasedPackages()) {
    if (manifest.name === '@payercrawl/runner') continue;
    for (const part of ['package.json', ...manifest.files]) {
      if (existsSync(join(folder, part)))
        cpSync(join(folder, part), join(STAGE, manifest.name, part), { recursive: true });
    }
  }
}
