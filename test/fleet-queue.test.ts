import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually, stop, testFleet } from './support/fleet.js';

const ONE_PAYER = { count: 1, documents: 3 };

test('--wait adds again a job that Redis has lost, and exits as crawl would', async (context) => {
  const { redis, worker, startEnqueue } = await testFleet(context, { count: 1, documents: 0 });
  const waiting = startEnqueue('--payer', 'plan1', '--wait');
  await eventually(() => waiting.output.stderr).toContain('No worker is running');
  await redis.stop();
  rmSync(join(redis.folder, 'appendonlydir'), { recursive: true });
  await redis.start();
  await worker('w1');
  expect(await waiting.done).toMatchObject({ code: 3, lines: [{ status: 'empty' }] });
});

test('schedules are set, listed and removed, and missed runs do not pile up', async (context) => {
  const { sites, worker, enqueue, hold } = await testFleet(context, ONE_PAYER);
  await enqueue('--payer', 'plan1', '--cron', '0 3 1 1 *', '--timezone', 'america/chicago');
  await enqueue('--payer', 'plan1', '--collection', 'medical', '--cron', '* * * * * *');
  expect((await enqueue('--list')).lines).toMatchObject([
    { id: 'plan1/medical', payer: 'plan1', collections: ['medical'], timezone: 'UTC' },
    { id: 'plan1', timezone: 'America/Chicago', nextAt: expect.stringContaining('-01-01T09:00') },
  ]);
  const held = hold(({ path }) => path === '/p/1');
  const first = await worker('w1', ['--jobs', '2']);
  await held;
  await sleep(3000);
  expect((await enqueue('--remove', 'plan1/medical')).code).toBe(0);
  await stop(first);
  sites.requests.length = 0;
  const second = await worker('w2');
  await eventually(() => second.output.stderr).toContain('finished: ok');
  await sleep(2000);
  expect(sites.requests.filter(({ path }) => path === '/medical')).toHaveLength(1);
  expect((await enqueue('--list')).lines).toMatchObject([{ id: 'plan1' }]);
});

test('wrong usage is named, and the Redis password is never shown', async (context) => {
  const { redis, ask } = await testFleet(context, ONE_PAYER);
  const refused = async (args, message, url = redis.url) => {
    const { code, stderr } = await ask(args, { PAYERCRAWL_REDIS_URL: url });
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain(redis.password);
  };
  const add = ['enqueue', '--payer', 'plan1'];
  for (const cron of ['daily', '61 * * * *', '0 0 31 2 *']) await refused([...add, '--cron', cron], 'not a cron');
  await refused([...add, '--cron', '@daily', '--timezone', 'Mars/Olympus'], 'give a time zone');
  await refused([...add, '--cron', '@daily', '--wait'], 'only one of');
  await refused(['enqueue', '--remove', 'plan1'], 'no schedule');
  await refused(add, 'PAYERCRAWL_REDIS_URL', '');
  await refused(['worker'], 'WRONGPASS', redis.url.replace('@', 'x@'));
  await redis.stop();
  await refused(add, 'Cannot use Redis at 127.0.0.1');
});

test('a schedule remembers whose terms were accepted', async (context) => {
  const { enqueue } = await testFleet(context, { count: 2, documents: 1 });
  const { lines } = await enqueue('--payer', 'plan1,plan2', '--cron', '0 3 1 1 *', '--accept-terms', 'plan2');
  expect(lines.map(({ payer, acceptTerms }) => [payer, acceptTerms])).toEqual([
    ['plan1', undefined],
    ['plan2', true],
  ]);
});
