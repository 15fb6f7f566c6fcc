import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { ACME, acme, listing, policyPage, serve, siteOf } from './support/acme.js';
import { cli } from './support/cli.js';
import { OVERSIZED_DOCUMENTS, OVERSIZED_LISTINGS, SPANNING_TABLE } from './support/oversized.mjs';
import { scratchFolder } from './support/scratch.js';

const GREEDY_MODULE = new URL('./support/greedy-payer.mjs', import.meta.url).href;
const failure = (path, reason) => ({ url: ACME + path, reason: expect.stringContaining(reason) });

test.each([
  ...OVERSIZED_DOCUMENTS,
  ['table spans', () => SPANNING_TABLE, 'spans more than'],
  ['memory', () => policyPage('Greedy'), 'limit of 1024 MiB of memory'],
])('a document past the limit on %s is refused, and its neighbour is stored', async (_limit, make, reason) => {
  const { run, ids } = await acme({ ...siteOf('bad', 'knee'), '/p/bad': make() });
  const summary = await run({ retries: 0, module: GREEDY_MODULE });
  expect(summary).toMatchObject({ status: 'partial', failures: [failure('/p/bad', reason)] });
  expect(ids()).toEqual(['knee']);
});

test('when every worker is stuck, they are replaced and the run goes on', async () => {
  const stuck = ['a', 'b', 'c', 'd'].slice(0, availableParallelism());
  const { run, ids, routes } = await acme(siteOf(...stuck, 'knee'));
  for (const name of stuck) routes[`/p/${name}`] = policyPage('Hang');
  const { failures } = await run({ parseTimeoutMs: 10_000, concurrency: 1 });
  expect(failures.map(({ reason }) => reason)).toEqual(stuck.map(() => expect.stringContaining('took over 10 s')));
  expect(ids()).toEqual(['knee']);
});

test.each(OVERSIZED_LISTINGS)('a listing past the limit on %s fails alone', async (_limit, make, reason) => {
  const { run, ids } = await acme({ ...siteOf('knee'), '/dental': make() });
  const summary = await run({ retries: 0, collections: ['dental', 'medical'] });
  expect(summary.status).not.toBe('ok');
  expect(summary.failures).toEqual([failure('/dental', reason)]);
  expect(ids()).toEqual(['knee']);
});

test('scrape --tables names the pages that pass a limit, and reads the others', async () => {
  const { origin } = await serve({
    '/': listing(['/deep', '/spans', '/good']),
    '/deep': policyPage('Deep', { extra: '<div>'.repeat(200_000) }),
    '/spans': SPANNING_TABLE,
    '/good': policyPage('Good'),
  });
  const { lines } = await cli(['scrape', origin, '--tables', '--delay', '0', '--storage', scratchFolder()]);
  expect(Object.fromEntries(lines.map((item) => [new URL(item.url).pathname, item]))).toMatchObject({
    '/deep': { error: expect.stringContaining('more than 1000 deep') },
    '/spans': { error: expect.stringContaining('5000000') },
    '/good': { error: null, tables: [expect.anything()] },
  });
});
