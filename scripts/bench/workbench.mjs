// What every benchmark of main.mjs needs: a scratch folder, sites on loopback, and measured processes.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

export const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
/** As many as the parse pool uses. */
export const CORES = Math.min(availableParallelism(), 4);
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
export const here = (path) => join(import.meta.dirname, path);

const scratch = mkdtempSync(join(tmpdir(), 'payercrawl-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
// The command line finds the benchmark's payer as it would any installed one.
cpSync(here('payer'), join(scratch, 'node_modules/payercrawl-payer-bench'), { recursive: true });
mkdirSync(join(scratch, 'node_modules/@payercrawl'));
symlinkSync(here('../../packages/core'), join(scratch, 'node_modules/@payercrawl/core'));

let pathsMade = 0;

/** A path that does not exist yet, and that is removed at exit. */
export function newPath() {
  pathsMade += 1;
  return join(scratch, String(pathsMade));
}

/** Resolves to a whole process's times, peak memory and lines of JSON output. Rejects if it fails. */
export async function measure(...command) {
  const usage = newPath();
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PAYERCRAWL_')));
  const options = { cwd: scratch, env, maxBuffer: 2 ** 29 };
  const running = promisify(execFile)(PYTHON, [here('measure.py'), usage, ...command.map(String)], options);
  const { stdout, stderr, code } = await running.catch((error) => error);
  // An index among the corpus's files is read and then refused, which is right.
  const complaints = stderr.split('\n').filter(Boolean);
  const refused = complaints.filter((line) => line.includes(': not a policy: ')).length;
  const onlyRefused = refused > 0 && refused === complaints.length;
  if (code !== undefined && !onlyRefused)
    throw new Error(`${command.slice(0, 3).join(' ')} failed (${code}): ${stderr}`);
  const lines = stdout.split('\n').filter((line) => /^[{\d]/.test(line));
  return { ...JSON.parse(readFileSync(usage, 'utf8')), refused, output: lines.map((line) => JSON.parse(line)) };
}

export function payercrawl(...words) {
  return measure(process.execPath, here('../../apps/runner/bin/payercrawl.js'), ...words, '--json');
}

/** Runs a server script, which prints its origins, for as long as `work` does. */
export async function withSite(script, words, work) {
  const server = spawn(process.execPath, [script, ...words], { stdio: ['ignore', 'pipe', 'inherit'] });
  const stop = () => server.kill();
  process.on('exit', stop);
  try {
    const lines = createInterface(server.stdout);
    const [line] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
    if (!line) throw new Error(`${script} did not start.`);
    const origins = JSON.parse(line);
    const flags = Object.entries(origins).flatMap((pair) => ['--origin', pair.join('=')]);
    return await work({
      origins: Object.values(origins),
      crawl: (storage, ...rest) => payercrawl('crawl', '--storage', storage, ...flags, ...rest),
      requests: async (real = Object.keys(origins)[0]) => (await fetch(`${origins[real]}/_log`)).json(),
    });
  } finally {
    process.off('exit', stop);
    stop();
  }
}

export const total = (items, count) => items.reduce((sum, item) => sum + count(item), 0);

/** A side that did less than the whole job has no figure. */
export function expectCount(what, found, wanted) {
  if (found !== wanted) throw new Error(`${what}: expected ${wanted}, found ${found}.`);
}

export function printUsage(name, { seconds, cpuSeconds, peakMb }) {
  const memory = peakMb ? `, ${peakMb.toFixed(0)} MB` : '';
  console.log(`  ${name.padEnd(30)} ${seconds.toFixed(1)} s, ${cpuSeconds.toFixed(1)} s of CPU${memory}`);
}

export const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/**
 * Runs the sides in turn, `ROUNDS` times, so that a busy spell of the machine falls on all of them, and prints each
 * side's median usage. `sides` maps a name to a function that resolves to what `measure` does. Resolves to a function
 * that gives a figure's median over the rounds, as in `medianOf((ours, peer) => peer.seconds / ours.seconds)`.
 */
export async function paired(sides) {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const runs = [];
    for (const side of Object.values(sides)) runs.push(await side());
    rounds.push(runs);
  }
  const medianOf = (figure) => median(rounds.map((runs) => figure(...runs)));
  for (const [index, name] of Object.keys(sides).entries()) {
    const usage = (field) => medianOf((...runs) => runs[index][field]);
    printUsage(name, { seconds: usage('seconds'), cpuSeconds: usage('cpuSeconds'), peakMb: usage('peakMb') });
  }
  return medianOf;
}

/** Prints a figure against its target. A miss fails the run. */
export function judge(name, value, { atLeast = -Infinity, atMost = Infinity, under = Infinity }) {
  const isMet = value >= atLeast && value <= atMost && value < under;
  const target =
    atLeast > -Infinity ? `at least ${atLeast}` : under < Infinity ? `under ${under}` : `at most ${atMost}`;
  console.log(`  ${isMet ? 'met   ' : 'MISSED'} ${name}: ${Number(value.toFixed(3))} (${target})`);
  if (!isMet) process.exitCode = 1;
}
