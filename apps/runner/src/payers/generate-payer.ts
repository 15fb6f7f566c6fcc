import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { definePayer } from '@payercrawl/core';
import { checkExamples } from '@payercrawl/core/parse';
import { UnhealthyError, UsageError } from '../exit.js';
import { withAncestors } from './find-packages.js';

// The bundle lies in dist, beside the templates.
const RUNNER = fileURLToPath(new URL('..', import.meta.url));
const TEMPLATE = join(RUNNER, 'templates', 'payer');

export interface MadePayer {
  folder: string;
  packageName: string;
  /** The payercrawl checkout that it is a part of, if any. */
  workspace: string | undefined;
}

const asJson = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** Writes a new payer's package from the template. */
export async function writePayer({ id, name, url }: { id: string; name: string; url: string }): Promise<MadePayer> {
  const workspace = withAncestors('.').find((root) =>
    ['pnpm-workspace.yaml', 'packages/core'].every((path) => existsSync(join(root, path))),
  );
  const folder = resolve(workspace ? join(workspace, 'packages') : '.', `payer-${id}`);
  if (existsSync(folder)) throw new UsageError(`${folder} already exists. Remove it, or choose another id.`);
  cpSync(TEMPLATE, folder, { recursive: true });

  const values: Record<string, string> = {
    ID: id,
    NAME: name,
    ORIGIN: new URL(url).origin,
    LISTING_URL: new URL(url).href,
  };
  const quoted = (text = '') => (text.includes("'") ? JSON.stringify(text) : `'${JSON.stringify(text).slice(1, -1)}'`);
  const source = join(folder, 'src', 'index.ts');
  writeFileSync(
    source,
    readFileSync(source, 'utf8').replace(/'(ID|NAME|ORIGIN|LISTING_URL)'/g, (_, key) => quoted(values[key])),
  );

  // A stored expected file would go stale each time that the generic parser improves.
  const generic = definePayer({
    id,
    name,
    origins: [new URL(url).origin],
    collections: { medical: [url] },
    routes() {},
  });
  await checkExamples(generic, join(folder, 'examples'), true);

  const packageName = workspace ? `@payercrawl/payer-${id}` : `payer-${id}`;
  writeFileSync(join(folder, 'package.json'), asJson(manifest(id, name, packageName, Boolean(workspace))));
  const folders = { rootDir: 'src', outDir: 'dist' };
  const alone = {
    ...folders,
    target: 'ES2023',
    module: 'NodeNext',
    strict: true,
    declaration: true,
    skipLibCheck: true,
  };
  const tsconfig = workspace
    ? { extends: '../../tsconfig.base.json', compilerOptions: folders }
    : { compilerOptions: { ...alone, ...pathToCore(folder) } };
  writeFileSync(join(folder, 'tsconfig.json'), asJson({ ...tsconfig, include: ['src'] }));
  return { folder, packageName, workspace };
}

/** An install from git keeps core inside payercrawl, where the compiler would not look. */
function pathToCore(folder: string): object {
  if (withAncestors(folder).some((root) => existsSync(join(root, 'node_modules/@payercrawl/core')))) return {};
  const core = relative(folder, fileURLToPath(import.meta.resolve('@payercrawl/core')));
  return { paths: { '@payercrawl/core': [core.replaceAll('\\', '/').replace(/js$/, 'd.ts')] } };
}

function manifest(id: string, name: string, packageName: string, inWorkspace: boolean) {
  const core = '@payercrawl/core';
  // Optional, so that npm never looks for core on a registry: it comes with payercrawl.
  const standalone = {
    peerDependencies: { [core]: '>=0.1.0' },
    peerDependenciesMeta: { [core]: { optional: true } },
    devDependencies: { '@types/node': '^20.19.0', typescript: '^7.1.2' },
  };
  return {
    name: packageName,
    version: '0.1.0',
    description: `${name} policies for payercrawl.`,
    license: 'MIT',
    type: 'module',
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' }, './package.json': './package.json' },
    files: ['dist', 'examples'],
    payercrawl: { id, entry: './dist/index.js' },
    scripts: { build: 'tsc', typecheck: 'tsc --noEmit', test: `tsc && payercrawl examples --payer ${id}` },
    ...(inWorkspace ? { dependencies: { [core]: 'workspace:^' } } : standalone),
  };
}

export function buildPayer({ folder, workspace }: MadePayer): void {
  const run = (cwd: string, ...words: [string, ...string[]]) => {
    const [command, ...args] = words;
    const { status } = spawnSync(command, args, { cwd, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
    if (status !== 0)
      throw new UnhealthyError(
        `${folder} was made, but \`${words.join(' ')}\` failed. Mend what it reports, and run it in ${cwd}.`,
      );
  };
  if (workspace) {
    const pnpm = (...args: string[]) => run(workspace, 'npm', 'exec', '--no', '--', 'pnpm', ...args);
    pnpm('install', '--no-frozen-lockfile', '--prefer-offline', '--reporter=silent');
    pnpm('exec', 'biome', 'format', '--write', folder);
  } else {
    run(folder, 'npm', 'install', '--silent', '--legacy-peer-deps');
    run('.', 'npm', 'install', '--silent', '--legacy-peer-deps', folder);
  }
  run(folder, 'npm', 'run', '--silent', 'build');
}
