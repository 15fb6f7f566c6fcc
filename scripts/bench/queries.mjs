// Times the commands that read, as whole processes, on a large catalog.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CODES_PER_POLICY, largeCatalog, POLICIES } from './large-catalog.mjs';

const PROGRAM = fileURLToPath(new URL('../../apps/runner/bin/payercrawl.js', import.meta.url));
const RUNS = 7;
const TARGET_MS = 500;
const COMMANDS = [
  'code 27447',
  'code m1711',
  'code J1745 --json',
  'coverage 27447',
  'coverage 27447 --diagnosis M17.11 --on 2026-06-01',
  'coverage J1745 --diagnosis K50.90 --json',
  'search knee surgery',
  'search therapy',
  'search surgeyr chronc',
  'search "medically necessary" spin*',
];

const folder = largeCatalog();
console.log(`${POLICIES} policies, ${POLICIES * CODES_PER_POLICY} code rows; median and worst of ${RUNS} runs`);
for (const command of COMMANDS) {
  let lines = 0;
  const times = Array.from({ length: RUNS }, () => {
    const startedAt = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [PROGRAM, ...command.split(' '), '--storage', folder],
      { maxBuffer: 1e9 },
    );
    if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    lines = String(stdout).split('\n').length - 1;
    return Math.round(performance.now() - startedAt);
  }).sort((a, b) => a - b);
  const median = times[(RUNS - 1) / 2];
  console.log(
    `${command.padEnd(36)} ${median} ms, ${times.at(-1)} ms, ${lines} lines${median < TARGET_MS ? '' : '  MISSED'}`,
  );
  if (median >= TARGET_MS) process.exitCode = 1;
}
