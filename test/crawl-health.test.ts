import { expect, test } from 'vitest';
import { ACME, acme, listing, policyPage, siteOf, status } from './support/acme.js';

const BOTH = ['medical', 'dental'];
const next = (path) => `<a rel="next" href="${path}">Next</a>`;

test.each([
  ['empty', listing([])],
  ['unreachable', status(500)],
  ['unreachable', status(404)],
  ['blocked', status(403)],
])('a listing that makes the run %s leaves the other collection crawled', async (expected, dental) => {
  const { run } = await acme({ ...siteOf('knee'), '/dental': dental });
  expect(await run({ collections: BOTH, retries: 0 })).toMatchObject({
    status: expected,
    created: 1,
    failures: [{ url: `${ACME}/dental` }],
    collections: [{ status: 'ok' }, { status: expected }],
  });
});

test('a site that refuses connections is unreachable', async () => {
  const { run, server } = await acme({});
  server.close();
  expect(await run()).toMatchObject({ status: 'unreachable', discovered: 0 });
});

test('what is not a policy is never stored, and each failure has its reason', async () => {
  const pages = {
    '/page.pdf': [policyPage('knee'), 'expected a PDF, but got a web page'],
    '/cut.pdf': ['%PDF-1.7\n1 0 obj', 'the PDF is cut short'],
    '/nothing': ['', 'the response is empty'],
    '/image': [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'an image'],
    '/home': [policyPage('Welcome'), 'it is the home page'],
    '/crash': [policyPage('Crash'), 'the parser failed: boom'],
    '/invalid': [policyPage('Invalid'), 'effectiveDate'],
    '/blank': [policyPage('Blank', { codes: [] }), 'no section and no code'],
  };
  const { run, ids } = await acme({
    ...siteOf('knee'),
    ...Object.fromEntries(Object.entries(pages).map(([path, [body]]) => [path, body])),
    '/medical': listing(['/p/knee', ...Object.keys(pages)]),
  });
  const summary = await run({ retries: 0 });
  expect(summary).toMatchObject({ status: 'partial', failed: 8 });
  for (const { url, reason } of summary.failures) expect(reason).toContain(pages[new URL(url).pathname][1]);
  expect(ids()).toEqual(['knee']);
});

test('listing pages are read once each, and --max-depth leaves the run partial', async () => {
  const { run, paths } = await acme({
    ...siteOf('a', 'b', 'c'),
    '/medical': listing(['/p/a'], next('/page2')),
    '/page2': listing(['/p/b'], next('/page3')),
    '/page3': listing(['/p/c'], next('/medical')),
  });
  expect(await run({ maxDepth: 1 })).toMatchObject({ status: 'partial', discovered: 2 });
  expect(await run()).toMatchObject({ status: 'ok', discovered: 3 });
  expect(paths().filter((path) => path === '/medical')).toHaveLength(1);
});

test("request data reaches its handler, and is checked by the label's schema", async () => {
  const { run, routes, ids } = await acme({
    '/medical': listing([], '<a data-year="2026" href="/year">2026</a>'),
    '/year': listing([]),
    '/p/2026': policyPage('2026'),
  });
  await run();
  expect(ids()).toEqual(['2026']);
  routes['/medical'] = listing([], '<a data-year="soon" href="/year">Soon</a>');
  expect((await run()).failures[0].reason).toContain('the data for label YEAR is not valid');
});

test('--max-requests stops the run, and the next one goes on from there', async () => {
  const { run, paths } = await acme(siteOf('a', 'b', 'c', 'd'));
  expect(await run({ maxRequests: 3 })).toMatchObject({
    status: 'partial',
    created: 2,
    failed: 0,
    stopped: { by: 'max-requests' },
  });
  expect(paths()).toHaveLength(4);
  expect(await run({ maxRequests: 3, maxAgeMs: 60_000 })).toMatchObject({ status: 'ok', created: 2, unchanged: 2 });
});

test('--max-duration drops a request that hangs', async () => {
  const { run } = await acme({ ...siteOf('a'), '/p/a': () => {} });
  expect(await run({ maxDurationMs: 500 })).toMatchObject({
    status: 'partial',
    failed: 0,
    stopped: { by: 'max-duration' },
  });
});
