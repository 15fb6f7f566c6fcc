import { expect, test } from 'vitest';
import { ACME, serve, status } from '../../../test/support/acme.js';
import { DEFAULT_SETTINGS } from '../src/crawl/engine/crawl-options.js';
import { HostGates } from '../src/net/host-gate.js';
import { openNetwork } from '../src/net/network.js';
import { RunControl } from '../src/net/run-control.js';

async function fetcherOf(routes) {
  const { origin, paths } = await serve(routes);
  const payer = { origins: [ACME], pace: { delayMs: 0, concurrency: 1 }, login: { signInPages: [`${ACME}/login`] } };
  const settings = { ...DEFAULT_SETTINGS, retries: 0, origins: { [ACME]: origin } };
  const run = { gates: new HostGates(), control: new RunControl(), onRetry() {} };
  return { fetcher: openNetwork(payer, settings, run).fetcher, paths };
}

const refresh = (to) => `<!doctype html><meta http-equiv=refresh content="0;url=${to}">`;

test('a refresh is checked as any redirect is', async () => {
  const targets = {
    'sign-in': '/login?back=1',
    robots: '/private',
    'out-of-scope': 'https://else.example/',
    refused: '/loop',
  };
  const { fetcher } = await fetcherOf({
    ...Object.fromEntries(Object.entries(targets).map(([kind, to]) => [`/${kind}`, refresh(to)])),
    '/loop': refresh('/refused'),
    '/robots.txt': 'User-agent: *\nDisallow: /private',
  });
  for (const kind of Object.keys(targets))
    await expect(fetcher.fetch(`${ACME}/${kind}`)).rejects.toMatchObject({ kind });
});

test('a long page arrives whole after the look for a refresh', async () => {
  const page = `<!doctype html>${'<p>A line.</p>'.repeat(60_000)}`;
  const { fetcher } = await fetcherOf({ '/long': page });
  expect(String((await fetcher.fetch(`${ACME}/long`)).body) === page).toBe(true);
});

test('a 304 from a URL that was sent no validators is refused', async () => {
  const { fetcher } = await fetcherOf({ '/old': status(302, { location: '/new' }), '/new': status(304) });
  const validators = { etag: '"a"', lastModified: null };
  await expect(fetcher.fetch(`${ACME}/old`, { validators })).rejects.toThrow('304 to a plain request');
});

test("an origin's sitemaps cost no second request for robots.txt", async () => {
  const { fetcher, paths } = await fetcherOf({ '/robots.txt': `Sitemap: ${ACME}/map.xml` });
  await fetcher.permit(`${ACME}/a`);
  expect([await fetcher.sitemapsOf(ACME), paths()]).toEqual([[`${ACME}/map.xml`], ['/robots.txt']]);
});
