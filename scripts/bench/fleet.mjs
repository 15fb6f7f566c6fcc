// Times 1, 2 and 4 workers on paced sites. It needs redis-server. docs/speed.md gives the method.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { manyPayers } from '../../test/support/many-payers.mjs';
import { startRedis } from '../../test/support/redis-server.mjs';
import { here, newPath } from './workbench.mjs';

const PAYERS = 8;
const DOCUMENTS = 12;
const DELAY_MS = 250;
const FLEETS = [
  { workers: 1, jobs: 1 },
  { workers: 2, jobs: 1 },
  { workers: 4, jobs: 1 },
  { workers: 1, jobs: 4 },
];

const project = newPath();
mkdirSync(project);
const redis = await startRedis(project);
const children = [];
process.on('exit', () => {
  for (const child of children) child.kill();
  redis.stop();
});
const sites = await manyPayers(project, { count: PAYERS, documents: DOCUMENTS });

function start(...words) {
  const options = { cwd: project, env: { PAYERCRAWL_REDIS_URL: redis.url }, stdio: ['ignore', 'ignore', 'pipe'] };
  const child = spawn(process.execPath, [here('../../apps/runner/bin/payercrawl.js'), ...words.map(String)], options);
  const started = { child, log: '', closed: once(child, 'close') };
  child.stderr.on('data', (text) => {
    started.log += text;
  });
  children.push(child);
  return started;
}

async function startWorker(jobs) {
  const worker = start('worker', '--jobs', jobs, '--delay', DELAY_MS, '--storage', newPath(), ...sites.originFlags);
  while (!worker.log.includes('Waiting for jobs.')) {
    if (worker.child.exitCode !== null) throw new Error(`A worker did not start: ${worker.log}`);
    await sleep(50);
  }
  return worker;
}

console.log('| Workers | `--jobs` | Time | Documents a second | Speed-up |\n| --- | --- | --- | --- | --- |');
let firstSeconds;
for (const { workers, jobs } of FLEETS) {
  const fleet = await Promise.all(Array.from({ length: workers }, () => startWorker(jobs)));
  const startedAt = performance.now();
  const enqueue = start('enqueue', '--payer', sites.ids.join(), '--wait');
  const [code] = await enqueue.closed;
  if (code !== 0) throw new Error(`enqueue exited with ${code}: ${enqueue.log}`);
  const seconds = (performance.now() - startedAt) / 1000;
  firstSeconds ??= seconds;
  const [time, rate, gain] = [seconds, (PAYERS * DOCUMENTS) / seconds, firstSeconds / seconds].map((n) => n.toFixed(1));
  console.log(`| ${workers} | ${jobs} | ${time} s | ${rate} | ${gain} |`);
  for (const { child } of fleet) child.kill();
  await Promise.all(fleet.map(({ closed }) => closed));
}
sites.close();
await redis.stop();
