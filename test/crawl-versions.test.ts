import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ACME, acme, codeTable, listing, policyPage, siteOf, status } from './support/acme.js';
import { filesUnder } from './support/scratch.js';

const UPGRADED = new URL('./support/upgraded-acme-payer.mjs', import.meta.url).href;
const HOUR_MS = 3_600_000;

test('the raw cache holds the bytes as served, in their own encoding', async () => {
  const bytes = Buffer.from(policyPage('Caf\xe9 policy'), 'latin1');
  const { run, policies, storage } = await acme({ ...siteOf('knee'), '/p/knee': bytes });
  expect(await run()).toMatchObject({ status: 'ok', discovered: 1, downloaded: 1, parsed: 1, created: 1 });
  const [policy] = policies();
  expect(policy).toMatchObject({ id: 'acme:medical:knee', title: 'Café policy', url: `${ACME}/p/knee` });
  expect(await storage.raw.get(policy.raw.sha256)).toEqual(bytes);
});

test('a fresh document is skipped, an old one is revalidated, and force downloads it', async () => {
  const { run, paths, policies } = await acme(siteOf('knee'));
  await run();
  const before = policies();
  expect(await run({ maxAgeMs: HOUR_MS })).toMatchObject({ status: 'ok', unchanged: 1 });
  expect(paths()).toEqual(['/robots.txt', '/medical']);
  expect(await run()).toMatchObject({ downloaded: 0, parsed: 0, unchanged: 1 });
  expect(paths()).toContain('/p/knee');
  expect(await run({ force: true, maxAgeMs: HOUR_MS })).toMatchObject({ downloaded: 1, unchanged: 1 });
  expect(policies()).toEqual(before);
});

test('a changed listing entry has a fresh document checked', async () => {
  const { run, routes } = await acme(siteOf('knee'));
  await run();
  routes['/medical'] = routes['/medical'].replace('Policy', 'Policy (revised)');
  routes['/p/knee'] = policyPage('knee', { codes: ['27446'] });
  expect(await run({ maxAgeMs: HOUR_MS })).toMatchObject({ updated: 1 });
});

test('only different content makes a version, and each version keeps its bytes', async () => {
  const { run, routes, storage } = await acme(siteOf('knee'));
  await run();
  routes['/p/knee'] += '<!-- token 81 -->';
  expect(await run()).toMatchObject({ downloaded: 1, updated: 0, unchanged: 1 });
  expect(filesUnder(storage.raw.folder).filter((path) => !path.endsWith('FORMAT'))).toHaveLength(1);
  routes['/p/knee'] = policyPage('knee', { text: 'Covered after twelve weeks of therapy.' });
  expect(await run()).toMatchObject({ updated: 1 });
  for (const [version, words] of [
    [1, 'six weeks'],
    [2, 'twelve weeks'],
  ]) {
    const { policy } = storage.catalog.version('acme:medical:knee', version);
    expect(policy.sections[0].markdown).toContain(words);
    expect(String(await storage.raw.get(policy.raw.sha256))).toContain(words);
  }
});

test('a better parser makes no new version', async () => {
  const { run, routes, policies } = await acme(siteOf('knee'));
  await run();
  routes['/p/knee'] += '<!-- token -->';
  expect(await run({ module: UPGRADED })).toMatchObject({ updated: 0, unchanged: 1 });
  expect(policies()[0].kind).toBe('medical');
});

test('a failed document is recorded, and the next run fetches only that one', async () => {
  const { run, routes, paths } = await acme({ ...siteOf('hip', 'knee'), '/p/hip': status(404) });
  const failures = [{ url: `${ACME}/p/hip`, reason: 'HTTP 404 Not Found' }];
  expect(await run()).toMatchObject({ status: 'partial', created: 1, failed: 1, failures });
  routes['/p/hip'] = policyPage('hip');
  expect(await run({ maxAgeMs: HOUR_MS })).toMatchObject({ status: 'ok', created: 1, unchanged: 1 });
  expect(paths()).not.toContain('/p/knee');
});

test('a stored policy whose check failed keeps its version and stays due', async () => {
  const { run, routes, paths, policies } = await acme(siteOf('hip', 'knee'));
  await run();
  const before = policies();
  routes['/p/hip'] = policyPage('Welcome');
  expect((await run()).failures[0].reason).toBe('not a policy: it is the home page');
  expect(policies()).toEqual(before);
  await run({ maxAgeMs: HOUR_MS });
  expect(paths()).toContain('/p/hip');
});

test('a damaged cache file is noticed by its hash and fetched again', async () => {
  const { run, policies, storage } = await acme(siteOf('knee'));
  await run();
  const { sha256 } = policies()[0].raw;
  writeFileSync(storage.raw.pathOf(sha256), 'damaged');
  expect(await run({ maxAgeMs: HOUR_MS })).toMatchObject({ downloaded: 1, unchanged: 1 });
  expect(await storage.raw.get(sha256)).not.toBeNull();
});

test('two collections share one download of a document', async () => {
  const { run, paths, policies } = await acme({ ...siteOf('jaw'), '/dental': listing(['/p/jaw']) });
  expect(await run({ collections: ['medical', 'dental'] })).toMatchObject({ downloaded: 1, created: 2 });
  expect(paths().filter((path) => path === '/p/jaw')).toHaveLength(1);
  expect(policies().map(({ id }) => id)).toEqual(['acme:dental:jaw', 'acme:medical:jaw']);
});

test('two documents with one file name keep their own ids when the listing is reordered', async () => {
  const pages = { '/a/knee': policyPage('A'), '/b/knee': policyPage('B') };
  const { run, routes } = await acme({ ...pages, '/medical': listing(['/b/knee']) });
  await run();
  routes['/medical'] = listing(['/a/knee', '/b/knee']);
  expect(await run()).toMatchObject({ created: 1, updated: 0, unchanged: 1 });
  routes['/medical'] = listing(['/b/knee', '/a/knee']);
  expect(await run()).toMatchObject({ created: 0, updated: 0, unchanged: 2 });
});

test("an attachment's codes join the policy, and its last good copy stands", async () => {
  const page = policyPage('knee', { extra: '<a href="/codes">Code list</a>' });
  const attachment = (...codes) => `<!doctype html>${codeTable(codes)}`;
  const { run, routes, policies } = await acme({
    ...siteOf('knee'),
    '/p/knee': page,
    '/codes': [status(404), attachment('M17.11')],
  });
  const codes = () => policies()[0].codes.map(({ code }) => code);
  await run();
  expect(policies()[0].warnings).toEqual([expect.stringContaining('Its codes are missing')]);
  expect(await run()).toMatchObject({ updated: 0 });
  expect(codes()).toEqual(['27447', 'M17.11']);
  expect(await run()).toMatchObject({ parsed: 0, unchanged: 1 });

  for (const broken of [status(404), attachment('garbled'), attachment()]) {
    routes['/codes'] = broken;
    expect(await run()).toMatchObject({ status: 'ok', failed: 0, updated: 0 });
    expect(codes()).toEqual(['27447', 'M17.11']);
    expect(policies()[0].warnings).toEqual([expect.stringContaining('Its last good copy stands')]);
  }

  routes['/codes'] = attachment('M17.12');
  expect(await run()).toMatchObject({ downloaded: 0, updated: 1 });
  expect(codes()).toEqual(['27447', 'M17.12']);
  expect(policies()[0].warnings).toEqual([]);
});
