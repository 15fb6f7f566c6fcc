// One worker after another takes over the same payer.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blueShieldPortal } from './support/blue-shield.js';
import { originFlags } from './support/cli.js';
import { eventually, stop, testFleet } from './support/fleet.js';
import { faultyLine, testMongo } from './support/mongo.js';
import { filesUnder } from './support/scratch.js';

test('SIGTERM pushes and hands the job back, and the next workers download only the rest', async (context) => {
  // With a lease this long, only a hand-back lets the test end.
  const { sites, start, worker, enqueue, startEnqueue, hold } = await testFleet(
    context,
    { count: 1, documents: 5 },
    { lease: '1h' },
  );
  const mongo = await testMongo();
  const held = hold(({ path }) => path === '/p/4');
  const first = await worker('w1', mongo.flags);
  const waiting = startEnqueue('--payer', 'plan1', '--wait');
  await held;
  await eventually(() => mongo.all('policies')).toHaveLength(3);
  expect((await stop(first)).code).toBe(0);
  expect(await mongo.all('runs')).toHaveLength(1);
  await eventually(() => waiting.output.stderr).toContain('No worker is running');
  const second = await worker('w2', mongo.flags);
  expect((await waiting.done).lines).toMatchObject([{ status: 'ok', downloaded: 2, created: 2 }]);

  await Promise.all([stop(second), worker('w3', [...mongo.flags, '--max-age', '0'])]);
  sites.requests.length = 0;
  expect((await enqueue('--payer', 'plan1', '--wait')).lines).toMatchObject([{ downloaded: 0, unchanged: 5 }]);
  expect(sites.requests.filter(({ path }) => path.startsWith('/p/')).map(({ status }) => status)).toEqual(
    Array(5).fill(304),
  );

  const view = start(['serve', '--port', '0', '--json', '--storage', 'view', '--follow-mongo', ...mongo.flags]);
  await eventually(() => view.output.stdout).toContain('\n');
  const page = new URL('/codes/27447', JSON.parse(view.output.stdout).url);
  await eventually(async () => (await fetch(page)).text()).toContain('plan1.example/p/5');
  expect((await stop(view)).code).toBe(0);
});

test('a worker waits for MongoDB, pushes what is only ahead, and gives up a fork', async (context) => {
  const { sites, ask, crawlFlags, worker, enqueue, startEnqueue } = await testFleet(context, {
    count: 1,
    documents: 5,
  });
  const mongo = await testMongo();
  for (const name of ['ahead', 'forked']) await ask(['crawl', '--payer', 'plan1', ...crawlFlags(name)]);
  sites.requests.length = 0;
  const line = Object.assign(await faultyLine(mongo.uri), { down: true });
  const ahead = await worker('ahead', ['--mongo-uri', line.uri, '--mongo-db', mongo.database]);
  const waiting = startEnqueue('--payer', 'plan1', '--wait');
  await eventually(() => waiting.output.stderr).toContain('Cannot use MongoDB');
  expect(sites.requests).toEqual([]);
  line.down = false;
  expect((await waiting.done).lines).toMatchObject([{ status: 'ok', downloaded: 0 }]);
  const versions = await mongo.all('versions');
  expect(versions).toHaveLength(5);

  const [, forked] = await Promise.all([stop(ahead), worker('forked', mongo.flags)]);
  expect((await enqueue('--payer', 'plan1', '--wait')).code).toBe(0);
  expect(forked.output.stderr).toContain('different histories of plan1');
  expect(await mongo.all('versions')).toEqual(versions);
});

test('a rejected password is tried once in the whole fleet, and no secret reaches Redis', {
  timeout: 400_000,
}, async (context) => {
  const { redis, worker, enqueue } = await testFleet(context, { count: 1, documents: 3 });
  const { portal, account, env } = await blueShieldPortal();
  const flags = originFlags(portal.origins);
  const wrong = { ...env, PAYERCRAWL_BLUESHIELDCA_PASSWORD: 'Wr0ng-password' };
  const crawl = (...more) => enqueue('--payer', 'blueshieldca', '--collection', 'payment', '--wait', ...more);
  for (const name of ['w1', 'w2']) {
    const running = await worker(name, flags, wrong);
    const { code, stdout } = await crawl();
    expect([code, stdout, account.passwordAttempts]).toEqual([3, expect.stringContaining('--retry-login'), 1]);
    await stop(running);
  }
  await worker('w1', flags, env);
  expect((await crawl('--retry-login')).lines).toMatchObject([{ status: 'ok' }]);

  await redis.stop();
  const everWritten = filesUnder(redis.folder)
    .map((path) => readFileSync(path, 'latin1'))
    .join();
  expect(everWritten).toContain('password-rejected:blueshieldca');
  for (const secret of ['Wr0ng', 'Pr4ctice', account.username, env.PAYERCRAWL_GRAPH_CLIENT_SECRET, redis.password])
    expect(everWritten.includes(secret), secret).toBe(false);
});
