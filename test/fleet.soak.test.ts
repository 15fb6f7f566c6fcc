import { expect, test } from 'vitest';
import { eventually, stop, testFleet } from './support/fleet.js';
import { testMongo } from './support/mongo.js';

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
  const { sites, start, crawlFlags, worker, startEnqueue, hold } = await testFleet(context, {
    count: 30,
    documents: 5,
  });
  const [alone, shared] = [await testMongo(), await testMongo()];
  const payers = ['--payer', sites.ids.join()];
  const crawlAlone = async () => {
    const { code, stderr } = await start(['crawl', ...payers, ...crawlFlags('alone'), ...alone.flags, '--max-age', '0'])
      .done;
    expect(code, stderr).toBe(0);
  };
  const crawlTogether = async () => {
    const { code, lines, stderr } = await startEnqueue(...payers, '--wait').done;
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

test('a Redis outage stops the crawl, is reported once, and is waited out', async (context) => {
  const { redis, worker, startEnqueue, hold } = await testFleet(context, { count: 1, documents: 3 });
  const held = hold(({ path }) => path === '/p/2');
  const running = await worker('w1');
  const waiting = startEnqueue('--payer', 'plan1', '--wait');
  await held;
  await redis.stop();
  await eventually(() => running.output.stderr).toContain('its lease was not renewed');
  await redis.start();
  expect(await waiting.done).toMatchObject({ code: 0, lines: [{ status: 'ok', discovered: 3 }] });
  expect(running.output.stderr.match(/ECONNREFUSED/g), running.output.stderr).toHaveLength(1);

  await redis.stop();
  expect((await stop(running)).code).toBe(0);
});
