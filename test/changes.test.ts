import { loadPayer } from '@payercrawl/core';
import { reparse } from '@payercrawl/core/parse';
import { expect, test } from 'vitest';
import { ACME, ACME_MODULE, acme, listing, policyPage, siteOf, status } from './support/acme.js';

const UPGRADED = new URL('./support/upgraded-acme-payer.mjs', import.meta.url).href;
const FIVE = ['a', 'b', 'c', 'd', 'e'];
const list = (...names) => listing(names.map((name) => `/p/${name}`));

/** Acme's site after a first crawl, with a way to read what has changed since. */
async function crawled(routes) {
  const site = await acme(routes);
  await site.run();
  const all = () => site.storage.queries.changes().items.reverse();
  const first = all().length;
  const news = () => all().slice(first);
  const reparseWith = async (url) =>
    (await reparse({ payers: [{ payer: await loadPayer(url), url }], storage: site.storage }))[0];
  return {
    ...site,
    news,
    reparseWith,
    told: () => news().map(({ kind, policyId }) => `${kind} ${policyId.split(':')[2]}`),
  };
}

test('an update names its fields, sections, codes added and removed, and coverage flipped', async () => {
  const { run, routes, news, storage } = await crawled({
    ...siteOf('knee'),
    '/p/knee': policyPage('Knee', { codes: [['27447', 'covered'], '27446'] }),
  });
  routes['/p/knee'] = policyPage('Knees', { text: 'Never.', codes: [['27447', 'not-covered'], 'M17.0 - M17.5'] });
  await run();
  expect(news()).toMatchObject([
    {
      kind: 'updated',
      fromVersion: 1,
      toVersion: 2,
      fields: [{ field: 'title', from: 'Knee', to: 'Knees' }],
      sections: [{ heading: 'Policy', change: 'changed' }],
      codesAdded: [{ code: 'M17.0', through: 'M17.5' }],
      codesRemoved: [{ code: '27446' }],
      coverageChanged: [{ code: '27447', coverage: 'not-covered', previousCoverage: 'covered' }],
    },
  ]);
  const kindsFor = (code) =>
    storage.queries.changes({ codes: storage.queries.readCode(code).codes }).items.map(({ kind }) => kind);
  expect([kindsFor('27446'), kindsFor('m1711'), kindsFor('99213')]).toEqual([['updated'], ['updated', 'created'], []]);
});

test('after a parser upgrade, a change holds only what the payer changed', async () => {
  const { run, routes, news } = await crawled(siteOf('knee'));
  routes['/p/knee'] = policyPage('knee', { codes: ['27447', '27446'] });
  await run({ module: UPGRADED });
  expect(news()).toMatchObject([{ fields: [], sections: [], codesAdded: [{ code: '27446' }] }]);
});

test('a policy that leaves the listing is retired once, and reinstated when it returns', async () => {
  const { run, routes, told, ids } = await crawled(siteOf(...FIVE));
  routes['/medical'] = list('a', 'b', 'c', 'd');
  expect(await run()).toMatchObject({ status: 'ok', retired: 1 });
  expect(await run()).toMatchObject({ retired: 0 });
  expect(ids()).toEqual(['a', 'b', 'c', 'd']);
  routes['/medical'] = list(...FIVE);
  await run({ maxAgeMs: 60_000 });
  expect([told(), ids()]).toEqual([['retired e', 'reinstated e'], FIVE]);
});

test('a listing that shrinks by over 20% retires nothing until that is accepted', async () => {
  const { run, routes } = await crawled(siteOf(...FIVE));
  routes['/medical'] = list('a', 'b', 'c');
  expect(await run()).toMatchObject({ status: 'shrunken', retired: 0 });
  expect(await run()).toMatchObject({ status: 'shrunken', retired: 0 });
  expect(await run({ acceptShrink: true })).toMatchObject({ status: 'ok', retired: 2 });
  routes['/medical'] = list();
  expect(await run({ acceptShrink: true })).toMatchObject({ status: 'empty', retired: 0 });
});

test('a listing with a failed page, or a run cut short, retires nothing', async () => {
  const { run, routes, told } = await crawled(siteOf(...FIVE));
  routes['/medical'] = `${list('a', 'b', 'c', 'd')}<a rel=next href="/more">More</a>`;
  routes['/more'] = status(500);
  expect((await run({ retries: 0 })).status).toBe('partial');
  await run({ maxDepth: 0 });
  routes['/medical'] = list('a', 'b', 'c', 'd');
  await run({ maxRequests: 3 });
  expect(told()).toEqual([]);
});

test('a policy that moves keeps its id and history, even if it is revised or fails on the way', async () => {
  const { run, routes, told, policies } = await crawled(siteOf('hip', 'knee'));
  routes['/medical'] = listing(['/2027/hip', '/p/knee-surgery']);
  routes['/2027/hip'] = policyPage('hip');
  expect(await run()).toMatchObject({ status: 'partial', retired: 0 });
  routes['/p/knee-surgery'] = policyPage('knee', { codes: ['27446'] });
  expect(await run()).toMatchObject({ status: 'ok', created: 0, updated: 1, retired: 0 });
  expect(await run()).toMatchObject({ status: 'ok', downloaded: 0, unchanged: 2 });
  expect(told()).toEqual(['updated knee']);
  expect(policies()).toMatchObject([
    { id: 'acme:medical:hip', url: `${ACME}/2027/hip` },
    { id: 'acme:medical:knee', url: `${ACME}/p/knee-surgery` },
  ]);
});

test('reparse rebuilds every version with no request and no Change', async () => {
  const { run, routes, told, reparseWith, server, storage } = await crawled(siteOf('knee'));
  routes['/p/knee'] = policyPage('knee', { codes: ['27446'] });
  await run();
  server.close();
  expect(await reparseWith(ACME_MODULE)).toMatchObject({ versions: 2, different: [], failures: [] });
  expect((await reparseWith(UPGRADED)).different.map(({ fields }) => fields)).toEqual([['kind'], ['kind']]);
  expect(storage.queries.summaries({ kinds: ['medical'] }).items).toMatchObject([{ version: 2 }]);
  expect(told()).toEqual(['updated knee']);
});

test('a parse failure keeps its bytes for reparse, and the next crawl announces what that recovered', async () => {
  const { run, routes, told, reparseWith, policies, storage } = await crawled(siteOf('knee'));
  routes['/p/knee'] = policyPage('Crash');
  await run();
  expect(storage.queries.status()).toMatchObject([
    { status: 'partial', successRate: 0, failures: [{ url: `${ACME}/p/knee` }] },
  ]);
  expect((await reparseWith(ACME_MODULE)).failures).toMatchObject([{ version: null }]);
  expect((await reparseWith(UPGRADED)).recovered).toEqual(['acme:medical:knee']);
  expect([policies()[0].title, told()]).toEqual(['Mended', []]);
  await run({ module: UPGRADED, maxAgeMs: 60_000 });
  expect(told()).toEqual(['updated knee']);
});

test('a new policy is not taken for a missing one whose title others share', async () => {
  const untitled = (name) => [`/p/${name}`, policyPage('Medical Policy', { text: `About ${name}.` })];
  const { run, routes, told } = await crawled({
    '/medical': list('a', 'b'),
    ...Object.fromEntries(['a', 'b', 'c'].map(untitled)),
  });
  routes['/medical'] = list('a', 'c');
  await run();
  expect(told()).toEqual(['created c', 'retired b']);
});

test('reparse does not recover a revision that still gives neither codes nor criteria', async () => {
  const { run, routes, told, reparseWith, policies } = await crawled(siteOf('knee'));
  const before = policies();
  routes['/p/knee'] = '<!doctype html><title>knee</title><h2>Menu</h2><p>Loading';
  await run();
  expect(await reparseWith(ACME_MODULE)).toMatchObject({ recovered: [], failures: [{ version: null }] });
  await run();
  expect([policies(), told()]).toEqual([before, []]);
});
