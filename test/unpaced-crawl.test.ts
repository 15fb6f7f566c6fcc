// With no pace, small documents are parsed and stored in groups. None may be lost, or fail for another's fault.
import { mkdirSync } from 'node:fs';
import { ParsePool } from '@payercrawl/core/parse';
import { sha256 } from '@payercrawl/core/storage';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ACME, acme, policyPage, siteOf } from './support/acme.js';
import { bystanders, nights, page, parserModule } from './support/history.js';

const NAMES = Array.from({ length: 200 }, (_, n) => `service-${n}x`);
const UNPACED = { concurrency: 16 };

/** Acme with many policies, and the sizes of the groups that its background writer has stored. */
async function busySite() {
  const site = await acme(siteOf(...NAMES));
  const groups = [];
  const open = site.storage.openBackgroundWriter.bind(site.storage);
  vi.spyOn(site.storage, 'openBackgroundWriter').mockImplementation(() => {
    const writer = open();
    const write = (group) => writer.write(group).then(() => groups.push(group.length));
    return { write, close: () => writer.close() };
  });
  // All but the first are held back until many wait, so that the groups are large however slow the machine is.
  const { parse } = ParsePool.prototype;
  let release = () => {};
  const crowd = new Promise((resolve) => {
    release = resolve;
  });
  let waiting = 0;
  const spy = vi.spyOn(ParsePool.prototype, 'parse').mockImplementation(async function (...given) {
    const parsed = await parse.apply(this, given);
    if (++waiting === 100) release();
    if (waiting > 1) await crowd;
    return parsed;
  });
  onTestFinished(() => spy.mockRestore());
  return { ...site, groups };
}

async function expectWhole({ storage, policies }, count) {
  expect(policies()).toHaveLength(count);
  for (const { raw } of policies()) expect(await storage.raw.get(raw.sha256)).not.toBeNull();
  expect(storage.queries.search('therapy', {}).total).toBe(count);
  expect(storage.queries.changes().total).toBe(count);
  storage.verify();
}

test('a burst is stored from another thread, with its bytes, its index and its changes', async () => {
  const site = await busySite();
  expect(await site.run(UNPACED)).toMatchObject({ status: 'ok', created: 200, parsed: 200 });
  expect(Math.max(...site.groups)).toBe(64);
  await expectWhole(site, 200);
  expect(await site.run(UNPACED)).toMatchObject({ status: 'ok', unchanged: 200, downloaded: 0 });
});

test('when that thread fails, its documents are stored without it', async () => {
  const site = await busySite();
  const write = vi.fn().mockRejectedValue(new Error('the thread crashed'));
  site.storage.openBackgroundWriter.mockReturnValue({ write, close: async () => {} });
  expect(await site.run(UNPACED)).toMatchObject({ status: 'ok', created: 200 });
  expect(write).toHaveBeenCalled();
  await expectWhole(site, 200);
});

test('a file that cannot be written stops the run, and the catalog names no file that is missing', async () => {
  const site = await busySite();
  mkdirSync(site.storage.raw.pathOf(sha256(policyPage(NAMES[50]))), { recursive: true });
  const { stopped, created } = await site.run(UNPACED);
  expect(stopped).toMatchObject({ by: 'storage', reason: expect.stringContaining(site.storage.raw.folder) });
  expect(site.ids()).not.toContain(NAMES[50]);
  await expectWhole(site, created);
});

test('a run that is cut short stores all that it has fetched', async () => {
  const site = await busySite();
  expect(await site.run({ ...UNPACED, maxRequests: 151 })).toMatchObject({ created: 150, failed: 0 });
  await expectWhole(site, 150);
});

test('pages with attachments do not crowd out the attachments of a run that is cut short', async () => {
  const routes = siteOf(...NAMES);
  for (const name of NAMES) {
    routes[`/p/${name}`] = policyPage(name, { extra: `<a href="/files/${name}">Codes</a>` });
    routes[`/files/${name}`] = policyPage('list', { codes: ['27130'] });
  }
  const site = await acme(routes);
  await site.run({ concurrency: 1, maxRequests: 101 });
  const complete = site.policies().filter(({ codes }) => codes.length === 2);
  expect(complete.length).toBeGreaterThan(40);
});

test('among files that are named by their years, editions keep their order and strangers stay apart', async () => {
  const { night, weeksOf } = await nights();
  const strangers = Array.from({ length: 70 }, (_, n) => [
    `/other/${1930 + n}`,
    page(`Service ${n}x`, 900 + n, { codes: [`${40_000 + n}`], year: 2024 + (n % 3) }),
  ]);
  const knee = (year, weeks) => [`/knee/${year}`, page('Knee Replacement', 101, { year, weeks })];
  const pages = Object.fromEntries([knee(2026, 10), ...strangers, knee(2024, 6), knee(2025, 8)]);
  expect(await night(pages, UNPACED)).toMatchObject({ status: 'ok', created: 71, updated: 2 });
  expect(weeksOf('2024')).toEqual([6, 8, 10]);
});

test('an edition that is listed first is seen first, even when its answer comes second', async () => {
  const { night, weeksOf } = await nights();
  let answerOlder;
  const isNewerSent = new Promise((resolve) => {
    answerOlder = resolve;
  });
  const send = (response, year, weeks, then) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(page('Knee Replacement', 101, { year, weeks }), then);
  // The first night starts the parser, which would otherwise use up the time that the line waits.
  await night(bystanders(1));
  await night(
    {
      ...bystanders(1),
      '/knee': (_, response) => isNewerSent.then(() => setTimeout(send, 30, response, 2024, 6)),
      '/revised': (_, response) => send(response, 2025, 8, answerOlder),
    },
    UNPACED,
  );
  expect(weeksOf('knee')).toEqual([6, 8]);
});

test('an answer that never comes does not keep the later documents from being stored', async () => {
  const site = await acme({ ...siteOf('a', 'b', 'c'), '/p/a': () => {} });
  const stop = new AbortController();
  const running = site.run({ ...UNPACED, timeoutMs: 170_000, signal: stop.signal });
  await expect.poll(site.ids, { timeout: 90_000 }).toEqual(['b', 'c']);
  stop.abort();
  expect(await running).toMatchObject({ created: 2 });
});

test('a parser that ends its thread on one page of a group fails that page alone', async () => {
  const payerModule = parserModule(`(policy, text) => (text.includes('Odd') ? process.exit(1) : policy)`);
  const pool = new ParsePool({ threads: 1 });
  onTestFinished(() => pool.close());
  const parse = (title) => {
    const bytes = Buffer.from(page(title, 101));
    const raw = { sha256: sha256(bytes), contentType: 'text/html', bytes: bytes.length };
    const entry = { url: `${ACME}/${title}`, collection: 'medical', listingUrl: null };
    return pool.parse({ payerModule, id: title, entry, raw, bytes }).then(
      ({ policy }) => policy.title,
      ({ message }) => message,
    );
  };
  const results = await Promise.all(['Ear Tubes', 'Knee Surgery', 'Odd Surgery', 'Hip Surgery'].map(parse));
  expect(results).toEqual(['Ear Tubes', 'Knee Surgery', expect.stringContaining('parsing crashed'), 'Hip Surgery']);
});
