import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';

/**
 * An esbuild plugin by which every entry and every lazy module imports `base`. All that `base` needs is then one
 * chunk, and not a chunk for each set of modules that share a part of it.
 */
export function oneBaseChunk(base) {
  const importBase = `import ${JSON.stringify(resolve(base))};`;
  return {
    name: 'one-base-chunk',
    setup(bundler) {
      const entries = bundler.initialOptions.entryPoints.filter((path) => path !== base).map((path) => resolve(path));
      bundler.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) =>
        entries.includes(path) ? { contents: `${readFileSync(path, 'utf8')}\n${importBase}`, loader: 'ts' } : null,
      );
      bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
        kind === 'dynamic-import' ? { path: relative('.', resolve(resolveDir, path)), namespace: 'lazy' } : null,
      );
      bundler.onLoad({ filter: /^/, namespace: 'lazy' }, ({ path }) => ({
        contents: `${importBase} export * from ${JSON.stringify(resolve(path))};`,
        resolveDir: '.',
      }));
    },
  };
}
