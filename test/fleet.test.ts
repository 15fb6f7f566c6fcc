import { expect, test } from 'vitest';
import { eventually, stop, testFleet } from './support/fleet.js';
import { faultyLine, testMongo } from './support/mongo.js';

/** What MongoDB holds, without the times and run ids that differ between any two runs. */
async function contentOf(mongo) {
  const without = (key, value) =>
    /^_|At$|^runId$/.test(key) ? (key === 'retiredAt' ? Boolean(value) : undefined) : value;
  const read = async (name) => (await mongo.all(name)).map((each) => JSON.stringify(each, without)).sort();
  return { policies: await read('policies'), versions: await read('versions'), changes: await read('changes') };
}

/** Who asked a host, with each unbroken stretch given once. */
const turnsAt = (requests, host) =>
  requests
    .filter((request) => request.host === host)
    .map(({ agent }) => agent)
    .filter((agent, index, agents) => agent !== agents[index - 1]);

test('three workers, 30 payers and a kill leave in MongoDB what one machine does', {
  timeout: 600_000,
}, async (context) => {
  const { sites, start, crawlFlags, worker, enqueue, hold } = await testFleet(context, { count: 30, documents: 5 });
  const [alone, shared] = [await testMongo(), await testMongo()];
  const payers = ['--payer', sites.ids.join()];
  const crawlAlone = async () => {
    const { code, stderr } = await start(['crawl', ...payers, ...crawlFlags('alone'), ...alone.flags, '--max-age', '0'])
      .done;
    expect(code, stderr).toBe(0);
  };
  const crawlTogether = async () => {
    const { code, lines, stderr } = await enqueue(...payers, '--wait').done;
    expect(code, stderr).toBe(0);
    expect(lines.map(({ payer, status }) => [payer, status])).toEqual(sites.ids.map((id) => [id, 'ok']));
  };
  const hire = async (name) => [name, await worker(name, [...shared.flags, '--max-age', '0'])];
  const workers = Object.fromEntries(await Promise.all(['w1', 'w2', 'w3'].map(hire)));
  await Promise.all([crawlAlone(), crawlTogether()]);

  sites.edition = 2;
  await crawlAlone();
  sites.requests.length = 0;
  const held = hold(({ host, path }) => host === 'plan10.example' && path === '/p/5');
  const crawling = crawlTogether();
  const { agent: victim } = await held;
  await eventually(() => shared.all('changes', { payer: 'plan10', kind: 'updated' })).not.toEqual([]);
  workers[victim].child.kill('SIGKILL');
  await crawling;

  const expected = await contentOf(alone);
  expect(expected.policies).toHaveLength(180);
  expect(new Set(expected.changes.map((change) => JSON.parse(change).kind))).toEqual(
    new Set(['created', 'updated', 'retired']),
  );
  expect(await contentOf(shared)).toEqual(expected);
  for (const id of sites.ids)
    expect(turnsAt(sites.requests, `${id}.example`), id).toHaveLength(id === 'plan10' ? 2 : 1);
});

test('payers on one host take turns, and the pace holds between jobs', async (context) => {
  const { sites, worker, enqueue } = await testFleet(context, { count: 3, documents: 2, hostOf: () => 'one.example' });
  const flags = ['--delay', '200', '--jobs', '2'];
  const [first] = await Promise.all([worker('w1', flags), worker('w2', flags)]);
  expect(first.output.stderr).toContain('each worker keeps its own history');
  expect((await enqueue('--payer', sites.ids.join(), '--wait').done).code).toBe(0);
  const crawl = ['/robots.txt', '/medical', '/p/1', '/p/2'];
  expect(sites.requests.map(({ path }) => path)).toEqual([...crawl, ...crawl, ...crawl]);
  for (const index of [4, 8]) expect(sites.requests[index].at - sites.requests[index - 1].at).toBeGreaterThan(190);
});

test('SIGTERM pushes and hands the job back, and the next workers download only the rest', async (context) => {
  // With a lease this long, only a hand-back lets the test end.
  const { sites, worker, enqueue, hold, start } = await testFleet(context, { count: 1, documents: 5 }, { lease: '1h' });
  const mongo = await testMongo();
  const held = hold(({ path }) => path === '/p/4');
  const first = await worker('w1', mongo.flags);
  const waiting = enqueue('--payer', 'plan1', '--wait');
  await held;
  await eventually(() => mongo.all('policies')).toHaveLength(3);
  expect((await stop(first)).code).toBe(0);
  expect(await mongo.all('runs')).toHaveLength(1);
  await eventually(() => waiting.output.stderr).toContain('No worker is running');
  const second = await worker('w2', mongo.flags);
  expect((await waiting.done).lines).toMatchObject([{ status: 'ok', downloaded: 2, created: 2 }]);

  await Promise.all([stop(second), worker('w3', [...mongo.flags, '--max-age', '0'])]);
  sites.requests.length = 0;
  expect((await enqueue('--payer', 'plan1', '--wait').done).lines).toMatchObject([{ downloaded: 0, unchanged: 5 }]);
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
  const { sites, start, crawlFlags, worker, enqueue } = await testFleet(context, { count: 1, documents: 5 });
  const mongo = await testMongo();
  for (const name of ['ahead', 'forked']) await start(['crawl', '--payer', 'plan1', ...crawlFlags(name)]).done;
  sites.requests.length = 0;
  const line = Object.assign(await faultyLine(mongo.uri), { down: true });
  const ahead = await worker('ahead', ['--mongo-uri', line.uri, '--mongo-db', mongo.database]);
  const waiting = enqueue('--payer', 'plan1', '--wait');
  await eventually(() => waiting.output.stderr).toContain('Cannot use MongoDB');
  expect(sites.requests).toEqual([]);
  line.down = false;
  expect((await waiting.done).lines).toMatchObject([{ status: 'ok', downloaded: 0 }]);
  const versions = await mongo.all('versions');
  expect(versions).toHaveLength(5);

  const [, forked] = await Promise.all([stop(ahead), worker('forked', mongo.flags)]);
  expect((await enqueue('--payer', 'plan1', '--wait').done).code).toBe(0);
  expect(forked.output.stderr).toContain('different histories of plan1');
  expect(await mongo.all('versions')).toEqual(versions);
});
