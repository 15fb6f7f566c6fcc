// Run in a package after tsc, joins the modules behind each of its exports. Node takes a millisecond or more to load
// each module, in every command and in every parser thread. What two exports share stays one copy.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
/** The libraries to take in too. */
const inlined = process.argv.slice(2);

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: Object.values(exports).flatMap((paths) => paths.default?.replace(/dist(.*)js$/, 'src$1ts') ?? []),
  outbase: 'src',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !inlined.includes(name)),
});
for (const name of inlined) copyFileSync(`node_modules/${name}/LICENSE`, `dist/${name}-LICENSE`);
