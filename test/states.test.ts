import { loadPayer } from '@payercrawl/core';
import { crawl } from '@payercrawl/core/crawl';
import { expect, test } from 'vitest';
import { ACME, ACME_MODULE, acme, policyPage } from './support/acme.js';
import { warmCli } from './support/warm-cli.js';

/** Acme, with a listing that gives each policy's states, and a dental collection for Ohio alone. */
async function stateSite() {
  const site = await acme({});
  const list = (policies) => {
    const links = Object.entries(policies).map(([name, states]) => `<a href=/p/${name} title="${states}">x</a>`);
    site.routes['/medical'] = site.routes['/dental'] = `<!doctype html>${links.join('')}`;
    for (const name of Object.keys(policies)) site.routes[`/p/${name}`] = policyPage(name);
  };
  const payer = {
    ...(await loadPayer(ACME_MODULE)),
    collectionStates: { dental: ['OH'] },
    expectedRequests: { medical: 300, dental: 100 },
    routes: ({ http }) =>
      http.addDefaultHandler(({ $, enqueueDocuments }) =>
        enqueueDocuments(
          $('a').map((_, { attribs }) => ({ url: attribs.href, states: attribs.title.match(/\w+/g) ?? [] })),
        ),
      ),
  };
  const run = async (settings, collections) => {
    site.requests.length = 0;
    const [summary] = await crawl({
      targets: [{ payer, url: ACME_MODULE, collections }],
      storage: site.storage,
      settings: { origins: { [ACME]: site.origin }, maxAgeMs: 0, ...settings },
      onEvent: (event) => site.events.push(event),
    });
    return summary;
  };
  return { ...site, list, run };
}

test("other states' documents and collections are not fetched, and the expected time comes first", async () => {
  const { list, run, ids, events } = await stateSite();
  list({ everywhere: '', texan: 'TX OK', ohioan: 'OH' });
  const summary = await run({ states: ['TX'], delayMs: 2 });
  expect(summary).toMatchObject({ status: 'ok', created: 2, skipped: [{ collection: 'dental' }] });
  expect(ids().toSorted()).toEqual(['everywhere', 'texan']);
  expect(events[0]).toEqual({ type: 'started', payer: 'acme', collections: ['medical'], expectedMs: 600 });
});

test('narrowing the states retires nothing of the others, even if it moves or changes its states', async () => {
  const { list, run, paths } = await stateSite();
  list({ a: 'TX', b: 'TX', gone: 'TX', shifted: 'TX', c: 'OH', d: 'OH', moved: 'OH' });
  await run({}, ['medical']);
  list({ a: 'TX', b: 'TX', shifted: 'OH', c: 'OH', d: 'OH', 'moved-2': 'OH' });
  expect(await run({ states: ['TX'], acceptShrink: true }, ['medical'])).toMatchObject({ status: 'ok', retired: 1 });
  expect(
    paths()
      .filter((path) => path.startsWith('/p/'))
      .toSorted(),
  ).toEqual(['/p/a', '/p/b']);
  expect(await run({ states: ['NM'] }, ['medical'])).toMatchObject({ status: 'ok', discovered: 0, retired: 0 });
});

test('a state that does not exist, or that the payer does not serve, is a usage error', async () => {
  const unmapped = ['--origin', `${ACME}=http://127.0.0.1:9`];
  const mistyped = await warmCli(['check', '--payer', 'blueshieldca', ...unmapped], {
    env: { PAYERCRAWL_STATE: 'TZ' },
  });
  expect([mistyped.code, mistyped.stderr]).toEqual([2, expect.stringContaining('PAYERCRAWL_STATE "TZ" is not valid')]);
  const unserved = await warmCli(['crawl', '--payer', 'blueshieldca', '--state', 'tx', ...unmapped]);
  expect([unserved.code, unserved.stderr]).toEqual([2, expect.stringContaining('no collection is for TX')]);
});
