// Bundles the command line. Loading its modules one by one would double a short command's time.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { oneBaseChunk } from '../../scripts/one-base-chunk.mjs';

const { metafile } = await build({
  metafile: true,
  entryPoints: ['src/main.ts', 'src/program.ts'],
  outdir: 'dist',
  plugins: [oneBaseChunk('src/program.ts')],
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies),
});
for (const name of readdirSync('dist')) {
  if (!metafile.outputs[`dist/${name}`]) rmSync(`dist/${name}`, { recursive: true });
}
