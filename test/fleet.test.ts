import { expect, test } from 'vitest';
import { testFleet } from './support/fleet.js';

test('payers on one host take turns, and the pace holds between jobs', async (context) => {
  const { sites, worker, enqueue } = await testFleet(context, { count: 3, documents: 2, hostOf: () => 'one.example' });
  const flags = ['--delay', '200', '--jobs', '2'];
  const [first] = await Promise.all([worker('w1', flags), worker('w2', flags)]);
  expect(first.output.stderr).toContain('each worker keeps its own history');
  expect((await enqueue('--payer', sites.ids.join(), '--wait')).code).toBe(0);
  const crawl = ['/robots.txt', '/medical', '/p/1', '/p/2'];
  expect(sites.requests.map(({ path }) => path)).toEqual([...crawl, ...crawl, ...crawl]);
  for (const index of [4, 8]) expect(sites.requests[index].at - sites.requests[index - 1].at).toBeGreaterThan(190);
});
