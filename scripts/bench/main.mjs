// Measures payercrawl beside its peers, on loopback. docs/speed.md has the method.
// Usage: node scripts/bench/main.mjs [NAME...]
import { loadavg } from 'node:os';
import * as onCorpus from './corpus-benchmarks.mjs';
import * as onPages from './page-benchmarks.mjs';

const BENCHMARKS = { ...onPages, ...onCorpus };
const ONLY_WHEN_NAMED = ['crawlee'];
const known = Object.keys(BENCHMARKS);
const named = process.argv.slice(2);
const unknown = named.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of named.length > 0 ? named : known.filter((name) => !ONLY_WHEN_NAMED.includes(name))) {
  console.log(`${name} (load average ${loadavg()[0].toFixed(1)})`);
  try {
    if (name in onCorpus && !process.env.PAYERCRAWL_CORPUS) throw new Error('set PAYERCRAWL_CORPUS to the corpus.');
    await BENCHMARKS[name]();
  } catch (error) {
    console.log(`  NOT MEASURED: ${error.message}`);
    process.exitCode = 1;
  }
}
