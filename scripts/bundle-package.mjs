// Run in a package after tsc, joins the modules behind each of its exports. Node takes a millisecond or more to load
// each module, in every command and in every parser thread. What two exports share stays one copy.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { oneBaseChunk } from './one-base-chunk.mjs';

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const { values } = parseArgs({
  options: {
    /** A library to take in too. */
    inline: { type: 'string', multiple: true, default: [] },
    /** A CommonJS library to load by `require`. */
    require: { type: 'string', multiple: true, default: [] },
    /** A module that is no export, but is loaded by its path. */
    entry: { type: 'string', multiple: true, default: [] },
  },
});
const inlined = values.inline;

/** Zod's translations are a third of its size, and we use none. Each is loaded from the package if it is ever called. */
const lazyLocales = {
  name: 'lazy-locales',
  setup: (bundler) =>
    bundler.onLoad({ filter: /zod.v4.locales.index\.js$/ }, async ({ path }) => ({
      contents: [
        "import { createRequire } from 'node:module';",
        "const locale = (name) => () => createRequire(import.meta.url)('zod/v4/locales')[name]();",
        ...Object.keys(await import(pathToFileURL(path))).map((name) => `export const ${name} = locale('${name}');`),
      ].join('\n'),
    })),
};

/** To import a CommonJS library, Node first reads all the modules that it re-exports, only to learn their names. */
const byRequire = {
  name: 'by-require',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      values.require.includes(path) ? { path, namespace: 'required' } : null,
    );
    bundler.onLoad({ filter: /^/, namespace: 'required' }, ({ path }) => ({
      contents: [
        "import { createRequire } from 'node:module';",
        `const library = createRequire(import.meta.url)('${path}');`,
        'const take = (name) => library[name];',
        ...Object.keys(createRequire(resolve('package.json'))(path)).map(
          (name) => `export const ${name} = /* @__PURE__ */ take('${name}');`,
        ),
      ].join('\n'),
    }));
  },
};

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: [
    ...Object.values(exports).flatMap((paths) => paths.default?.replace(/dist(.*)js$/, 'src$1ts') ?? []),
    ...values.entry.map((name) => `src/${name}.ts`),
  ],
  outbase: 'src',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  plugins: [lazyLocales, byRequire, oneBaseChunk('src/index.ts')],
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !inlined.includes(name)),
});
for (const name of inlined) copyFileSync(`node_modules/${name}/LICENSE`, `dist/${name}-LICENSE`);
