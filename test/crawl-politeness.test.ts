import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ACME, acme, listing, policyPage, redirect, serve, siteOf, status } from './support/acme.js';
import { scratchFolder } from './support/scratch.js';

const FILES = 'https://files.acme.example';
const averageGap = (requests) => (requests.at(-1).at - requests[0].at) / (requests.length - 1);

test('spellings of one URL are one document, and links to other sites are dropped', async () => {
  const links = [
    '/p/knee#codes',
    'http://acme.example/p/knee?utm_source=x',
    '//www.acme.example/p/%6bnee',
    'https://other.example/p/hip',
    'mailto:a@acme.example',
  ];
  const { run, paths } = await acme({ ...siteOf('knee'), '/medical': listing(links) });
  expect(await run()).toMatchObject({ status: 'ok', discovered: 1 });
  expect(paths()).toEqual(['/robots.txt', '/medical', '/p/knee']);
});

test('every redirect is checked against the scope and robots.txt', async () => {
  const outside = await serve({ '/p/away': policyPage('away') });
  const site = await acme({
    ...siteOf('moved', 'away', 'hidden', 'loop', 'gone'),
    '/robots.txt': 'User-agent: *\nDisallow: /private/',
    '/p/away': redirect(`${outside.origin}/p/away`),
    '/p/hidden': redirect('/private/hidden'),
    '/p/loop': redirect('/p/loop'),
    '/p/gone': redirect('/'),
    '/': policyPage('Acme'),
    '/new': policyPage('moved'),
  });
  site.routes['/p/moved'] = redirect(`${site.origin}/new`);
  const { failures } = await site.run({ retries: 0 });
  expect(Object.fromEntries(failures.map(({ url, reason }) => [url.split('/').at(-1), reason]))).toEqual({
    away: expect.stringContaining("outside the payer's origins"),
    hidden: 'robots.txt disallows /private/hidden',
    loop: 'redirects more than 10 times',
    gone: 'redirects to the home page',
  });
  expect(site.policies().map(({ url }) => url)).toEqual([`${ACME}/p/moved`]);
  expect(outside.requests).toEqual([]);
  expect(site.paths()).not.toContain('/private/hidden');
});

test('an origin that is not mapped is never contacted', async () => {
  const { run } = await acme({ ...siteOf('knee'), '/medical': listing(['/p/knee', `${FILES}/p/hip`]) });
  expect((await run()).failures).toEqual([{ url: `${FILES}/p/hip`, reason: expect.stringContaining('is not mapped') }]);
});

test('cookies go back to their own host, and to no other', async () => {
  const files = await serve({ '/knee': policyPage('knee') });
  const site = await acme({
    '/medical': status(200, { 'set-cookie': 'visit=1' }, listing(['/p/knee'])),
    '/p/knee': redirect(`${FILES}/knee`),
  });
  expect(await site.run({ origins: { [ACME]: site.origin, [FILES]: files.origin } })).toMatchObject({ created: 1 });
  expect(site.requests.at(-1).headers.cookie).toBe('visit=1');
  expect(files.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, undefined]);
});

test("robots.txt's group for payercrawl wins, by its longest match", async () => {
  const junk = '<!-- debug line -->\n'.repeat(20_000);
  const robots = `${junk}User-agent: *\nDisallow: /\n\nuser-agent: PayerCrawl\nDisallow: /p/\nAllow: /p/k*e$\n`;
  const { run, ids, requests } = await acme({ ...siteOf('hip', 'knee'), '/robots.txt': robots });
  expect(await run()).toMatchObject({ status: 'partial', failed: 1 });
  expect(ids()).toEqual(['knee']);
  expect(requests[0].headers['user-agent']).toContain('payercrawl');
});

test.each([
  [403, 'ok'],
  [429, 'unreachable'],
  [503, 'unreachable'],
])('robots.txt answering %i makes the run %s', async (code, expected) => {
  const { run, paths } = await acme({ ...siteOf('knee'), '/robots.txt': status(code) });
  expect((await run({ retries: 1 })).status).toBe(expected);
  expect(paths().includes('/medical')).toBe(expected === 'ok');
});

test.each([
  ['the pace', {}, { delayMs: 150 }],
  ['Crawl-delay', { '/robots.txt': 'User-agent: *\nCrawl-delay: 0.15' }, { delayMs: 0 }],
])('%s spaces listings, documents and attachments alike', async (_name, robots, settings) => {
  const withAttachment = policyPage('a', { extra: '<a href="/codes">Codes</a>' });
  const { run, requests } = await acme({ ...siteOf('a', 'b', 'c', 'd'), '/p/a': withAttachment, ...robots });
  await run({ ...settings, concurrency: 8 });
  expect(requests).toHaveLength(7);
  expect(averageGap(requests)).toBeGreaterThan(130);
});

test('no more requests are under way than the concurrency allows', async () => {
  let [open, most] = [0, 0];
  const slow = (request, response) => {
    open += 1;
    most = Math.max(most, open);
    setTimeout(() => {
      open -= 1;
      response.end(policyPage(request.url));
    }, 60);
  };
  const paths = [...'abcdefgh'].map((name) => `/p/${name}`);
  const { run } = await acme({ '/medical': listing(paths), ...Object.fromEntries(paths.map((path) => [path, slow])) });
  expect(await run({ concurrency: 3 })).toMatchObject({ created: 8 });
  expect(most).toBe(3);
});

test('an untrusted certificate is refused', async () => {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(scratchFolder(), name));
  const request = [
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-subj',
    '/CN=127.0.0.1',
    '-keyout',
    key,
    '-out',
    cert,
  ];
  execFileSync('openssl', request, { stdio: 'ignore' });
  const secure = await serve(siteOf('knee'), (handler) =>
    createServer({ key: readFileSync(key), cert: readFileSync(cert) }, handler),
  );
  const { run } = await acme({});
  const summary = await run({ origins: { [ACME]: `https://127.0.0.1:${secure.port}` } });
  expect(summary).toMatchObject({
    status: 'unreachable',
    failures: [{ reason: expect.stringContaining('TLS certificate') }],
  });
  expect(secure.requests).toEqual([]);
});

test.each([200, 403, 503])('a bot wall with status %i stops the crawl, and is not retried', async (code) => {
  const wall = status(code, {}, '<html><body>Request unsuccessful. Incapsula incident ID: 7</body></html>');
  const { run, paths, ids } = await acme({ ...siteOf('a', 'b', 'c', 'd'), '/p/b': wall });
  expect(await run({ concurrency: 1 })).toMatchObject({ status: 'blocked', stopped: { by: 'blocked' } });
  expect(paths()).toEqual(['/robots.txt', '/medical', '/p/a', '/p/b']);
  expect(ids()).toEqual(['a']);
});

test("a good page that loads a wall vendor's script is no wall", async () => {
  const page = policyPage('knee', { extra: '<script src="/_Incapsula_Resource?cb=1"></script>' });
  const { run } = await acme({ ...siteOf('knee'), '/p/knee': page });
  expect((await run()).status).toBe('ok');
});
