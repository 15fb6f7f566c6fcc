import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { loadPayer } from '@payercrawl/core';
import { crawl } from '@payercrawl/core/crawl';
import { expect, test } from 'vitest';
import { ACME, ACME_MODULE, acme, listing, policyPage, serve, siteOf, status } from './support/acme.js';

const BROWSER_MODULE = new URL('./support/browser-payer.mjs', import.meta.url).href;
const names = (count) => Array.from({ length: count }, (_, index) => `p${index}`);
const timesOf = (requests, path) => requests.filter((request) => request.path === path).map(({ at }) => at);
const cut = (headers, start) => (_request, response) =>
  response.writeHead(200, headers).write(start, () => response.socket.destroy());

test('each passing failure is retried, and a missing page or a parse failure is not', async () => {
  const faults = {
    timeout: () => {},
    stall: (_request, response) => response.write('<!doctype html>'),
    reset: (request) => request.socket.destroy(),
    cut: cut({ 'content-length': 9999 }, policyPage('half')),
    chunks: cut({}, policyPage('half')),
    gzip: cut({ 'content-encoding': 'gzip' }, gzipSync(policyPage('half')).subarray(0, 40)),
    ...Object.fromEntries([408, 429, 500, 503].map((code) => [code, status(code)])),
  };
  const routes = siteOf(...Object.keys(faults), 'missing', 'crash');
  for (const [name, fault] of Object.entries(faults)) routes[`/p/${name}`] = [fault, policyPage(name)];
  const { run, requests, policies } = await acme({
    ...routes,
    '/p/missing': status(404),
    '/p/crash': policyPage('Crash'),
  });
  expect(await run({ timeoutMs: 1500, concurrency: 4 })).toMatchObject({ created: 10, failed: 2 });
  expect(policies().map(({ title }) => title)).not.toContain('half');
  expect(['missing', 'crash'].map((name) => timesOf(requests, `/p/${name}`).length)).toEqual([1, 1]);
});

test('waits between retries grow, with jitter', async () => {
  const { run, events } = await acme({ ...siteOf('a', 'b'), '/p/a': status(500) });
  await run({ retries: 4, retryDelayMs: 20 });
  const shares = events.filter(({ type }) => type === 'retry').map(({ waitMs }, retry) => waitMs / (20 * 2 ** retry));
  expect(shares.map((share) => share >= 0.45 && share <= 1.55)).toEqual([true, true, true, true]);
  expect(new Set(shares).size).toBeGreaterThan(1);
});

test.each([
  ['seconds', () => '1.2'],
  ['a date', () => new Date(Date.now() + 2300).toUTCString()],
])('Retry-After in %s pauses the whole host', async (_form, header) => {
  const throttle = (request, response) => status(429, { 'retry-after': header() })(request, response);
  const { run, requests } = await acme({ ...siteOf('a', 'b'), '/p/a': [throttle, policyPage('a')] });
  expect((await run({ concurrency: 1 })).status).toBe('ok');
  expect(timesOf(requests, '/p/b')[0] - timesOf(requests, '/p/a')[0]).toBeGreaterThan(1100);
});

test('a Retry-After of hours ends the run, and says when to come back', async () => {
  const { run } = await acme({ ...siteOf('a', 'b'), '/p/a': status(429, { 'retry-after': '7200' }) });
  expect(await run({ concurrency: 1 })).toMatchObject({
    status: 'blocked',
    stopped: { reason: expect.stringContaining('120 minutes') },
  });
});

test('a host that fails for one URL after another is given up on, and does not hold up another payer', async () => {
  const routes = {
    '/medical': siteOf(...names(40))['/medical'],
    ...Object.fromEntries(names(40).map((name) => [`/p/${name}`, status(403)])),
  };
  const { origin, storage, requests } = await acme(routes);
  const other = await serve(siteOf('knee'));
  const source = `import acme from '${ACME_MODULE}';
    export default { ...acme, id: 'other', origins: ['https://other.example'], collections: { medical: ['https://other.example/medical'] } };`;
  const modules = [ACME_MODULE, `data:text/javascript,${encodeURIComponent(source)}`];
  // The first payer's listing is held back until the second has finished.
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const page = routes['/medical'];
  routes['/medical'] = (_request, response) => released.then(() => response.end(page));
  const summaries = await crawl({
    targets: await Promise.all(
      modules.map(async (url) => ({ url, payer: await loadPayer(url), collections: ['medical'] })),
    ),
    storage,
    settings: { origins: { [ACME]: origin, 'https://other.example': other.origin } },
    onEvent: ({ type, payer }) => type === 'finished' && payer === 'other' && release(),
  });
  expect(summaries.map(({ status }) => status)).toEqual(['blocked', 'ok']);
  expect(requests.length).toBeLessThan(20);
});

test('when documents parse to nothing it stops with layout-changed, and keeps the good versions', async () => {
  const { run, routes, policies, storage } = await acme({
    ...siteOf(...names(40)),
    '/dental': listing(['/p/jaw']),
    '/p/jaw': policyPage('jaw'),
  });
  await run();
  const before = policies();
  for (const [index, name] of names(40).entries()) {
    routes[`/p/${name}`] =
      index % 2 ? policyPage('Blank', { codes: [] }) : `<!doctype html><title>${name}</title><h2>Menu</h2><p>Loading`;
  }
  const summary = await run({ collections: ['medical', 'dental'] });
  expect(summary).toMatchObject({
    status: 'layout-changed',
    updated: 0,
    retired: 0,
    collections: [{}, { status: 'ok' }],
  });
  expect(summary.downloaded).toBeLessThan(30);
  expect(policies().slice(1)).toEqual(before);
  expect(await storage.raw.get(storage.catalog.failures('acme')[0].raw.sha256)).not.toBeNull();
});

test('both crawlers go through the proxy, whose password reaches nobody else', async () => {
  const site = await acme({
    ...siteOf('knee'),
    '/medical': '<!doctype html><a rel=page href="/list"></a>',
    '/list': listing(['/p/knee']),
  });
  const seen = [];
  const proxy = await serve({});
  const allowed = ({ headers }) => headers['proxy-authorization'] === `Basic ${btoa('clinic:pr0xy-pass')}`;
  proxy.server.removeAllListeners('request').on('request', async (request, response) => {
    if (!allowed(request)) return response.writeHead(407).end();
    seen.push(new URL(request.url).pathname);
    const { 'proxy-authorization': _own, connection: _hop, ...headers } = request.headers;
    const reply = await fetch(request.url, { headers });
    response.writeHead(reply.status, { 'content-type': 'text/html' }).end(await reply.text());
  });
  proxy.server.on('connect', (request, socket) => {
    if (!allowed(request)) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket
      .pipe(connect(site.port, '127.0.0.1'))
      .on('error', () => {})
      .pipe(socket)
      .on('error', () => {});
  });
  const through = (password, origin) =>
    site.run({
      module: BROWSER_MODULE,
      retries: 0,
      proxyUrls: [`http://clinic:${password}@127.0.0.1:${proxy.port}`],
      origins: { [ACME]: origin },
    });

  expect((await through('pr0xy-pass', site.origin)).status).toBe('ok');
  expect(seen).toEqual(['/robots.txt', '/medical', '/list', '/p/knee']);
  expect(site.requests.map(({ headers }) => headers.authorization)).toEqual(seen.map(() => undefined));
  for (const origin of [site.origin, site.origin.replace('http', 'https')]) {
    const refused = await through('wr0ng-pass', origin);
    expect(refused).toMatchObject({
      status: 'unreachable',
      failures: [{ reason: expect.stringContaining('the proxy refused') }],
    });
    expect(JSON.stringify([refused, site.events])).not.toContain('wr0ng-pass');
  }
});
