import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Storage } from '@payercrawl/store';
import { expect, onTestFinished, test, vi } from 'vitest';
import { policyPage, siteOf, status } from './support/acme.js';
import { acmeProject } from './support/acme-command.js';
import { scratchFolder } from './support/scratch.js';

const PATIENTLY = { timeout: 60_000, interval: 100 };

/** A crawl that has stored "a", and hangs on "b". */
async function hangingCrawl() {
  const project = await acmeProject({ ...siteOf('a', 'b'), '/p/b': [() => {}, policyPage('b')] });
  const storage = new Storage(join(project.cwd, 'storage'));
  onTestFinished(() => storage.close());
  const hanging = project.startCrawl(['--timeout', '5m']);
  onTestFinished(() => hanging.child.kill('SIGKILL'));
  await vi.waitUntil(() => !storage.catalog.isEmpty && project.paths().includes('/p/b'), PATIENTLY);
  return { ...project, hanging };
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 130],
  ['SIGKILL', null],
])('after %s the next run starts at once, and fetches only what was missed', async (signal, code) => {
  const { hanging, crawl, paths } = await hangingCrawl();
  hanging.child.kill(signal);
  const stopped = await hanging.done;
  expect(stopped.code).toBe(code);
  if (code) expect(stopped.lines).toMatchObject([{ created: 1, failed: 0, stopped: { by: 'interrupted' } }]);
  expect((await crawl()).lines).toMatchObject([{ status: 'ok', created: 1, unchanged: 1 }]);
  expect(paths().filter((path) => path === '/p/a')).toHaveLength(1);
});

test('during a crawl, readers work and a second crawl of the payer is refused', async () => {
  const { crawl, ask } = await hangingCrawl();
  expect(await crawl()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Another crawl of acme is already running'),
  });
  expect((await ask('code', '27447', '--json')).lines).toMatchObject([{ policyId: 'acme:medical:a' }]);
});

test('a full disk gives a clear error and a sound catalog', async (context) => {
  const disk = scratchFolder();
  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=8m', 'tmpfs', disk]).status === 0;
  if (mounted) onTestFinished(() => spawnSync('umount', ['-l', disk]));
  context.skip(!mounted && process.platform === 'win32', 'neither a small disk nor a file size limit can be had');
  const names = Array.from({ length: 30 }, (_, index) => `p${index}`);
  const routes = siteOf(...names);
  for (const name of names) routes[`/p/${name}`] = policyPage(name, { text: `${name} words `.repeat(2000) });
  const { startCrawl, crawl, ask } = await acmeProject(routes);
  // Without the right to mount, a limit on file size makes writes fail the same way.
  const wrapper = mounted ? [] : ['sh', '-c', 'trap "" XFSZ; ulimit -f 2000; exec "$@"', 'sh'];
  if (mounted) writeFileSync(join(disk, 'filler'), Buffer.alloc(6.5e6));

  const full = await startCrawl(['--storage', disk], { wrapper }).done;
  expect(full.code, full.stderr).toBe(3);
  expect(full.lines[0].stopped).toMatchObject({
    by: 'storage',
    reason: expect.stringMatching(/disk is full|free space/),
  });
  rmSync(join(disk, 'filler'), { force: true });
  const { created } = full.lines[0];
  expect(created).toBeGreaterThan(0);
  expect((await crawl(['--storage', disk])).lines).toMatchObject([
    { status: 'ok', unchanged: created, created: 30 - created },
  ]);
  expect((await ask('reparse', '--storage', disk, '--json')).lines).toMatchObject([{ versions: 30, failures: [] }]);
});

test('a run leaves events, a report and metrics, and fails below --min-success-rate', async () => {
  const { startCrawl, cwd } = await acmeProject({ ...siteOf('a', 'b', 'c', 'd'), '/p/d': status(404) });
  const { code, lines, stderr } = await startCrawl(['--min-success-rate', '80%', '--metrics-file', 'crawl.prom']).done;
  expect([code, stderr]).toEqual([3, expect.stringContaining('acme: 75% succeeded, below --min-success-rate 80%')]);
  const read = (name) => readFileSync(join(cwd, 'storage/runs', lines[0].runId, name), 'utf8');
  expect(JSON.parse(read('report.json'))).toMatchObject({
    exitCode: 3,
    payers: [{ payer: 'acme', successRate: 0.75 }],
  });
  const types = read('events.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).type);
  expect(types.sort()).toEqual(['document', 'document', 'document', 'failed', 'finished', 'listed', 'started']);
  const metrics = readFileSync(join(cwd, 'crawl.prom'), 'utf8');
  expect(metrics).toContain('payercrawl_run_success_ratio{payer="acme"} 0.75\n');
  for (const line of metrics.trim().split('\n'))
    expect(line).toMatch(/^(# (HELP|TYPE) \w+ .+|\w+\{(\w+="[^"]*",?)+\} [\d.]+)$/);
  expect((await startCrawl(['--min-success-rate', '0.75']).done).code).toBe(1);
});
