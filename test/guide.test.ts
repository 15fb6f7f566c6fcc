import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ACME, acme, listing, policyPage, status } from './support/acme.js';
import { ROOT } from './support/cli.js';

const EXAMPLES = join(ROOT, 'docs/examples');
const source = (name) => readFileSync(join(EXAMPLES, name), 'utf8');
const squeezed = (code) => code.replace(/\s+/g, '');

/** An example as a module that worker threads can load too. */
function compiled(name) {
  const code = transformSync(source(name), { loader: 'ts' }).code.replace(
    '@payercrawl/core',
    `file://${ROOT}packages/core/dist/index.js`,
  );
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}

const NAMES = [...'abcd'];
const policies = Object.fromEntries(
  NAMES.map((name) => [`/p/${name}`, policyPage(name, { extra: `<h1>Policy ${name}</h1>` })]),
);
const list = (names, extra) =>
  listing(
    [...names].map((name) => `/p/${name}`),
    extra,
  );
const sitemap = (root, tag, paths) =>
  `<?xml version="1.0"?><${root}>${paths.map((path) => `<${tag}><loc>${ACME}${path}</loc></${tag}>`).join('')}</${root}>`;
const growing = (control) => `<!doctype html><ul></ul>${control}<script>
  let page = 0;
  async function more() { document.querySelector('ul').innerHTML += await (await fetch('/part' + Math.min(page++, 1))).text(); }
  more();
</script>`;
const parts = {
  '/part0': list('ab', '<li style="height:3000px">'),
  '/part1': list('cd', '<li style="height:3000px">'),
};

test('every piece of code in the guide comes from a type-checked example', () => {
  const examples = readdirSync(EXAMPLES).map((name) => squeezed(source(name)));
  const blocks = [...readFileSync(join(ROOT, 'docs/adding-a-payer.md'), 'utf8').matchAll(/```ts\n(.*?)```/gs)];
  expect(blocks.length).toBeGreaterThan(4);
  for (const [, code] of blocks)
    expect(
      examples.some((example) => example.includes(squeezed(code))),
      code,
    ).toBe(true);
});

test('a listing of PDFs takes under 40 lines, and follows "Next" until a page repeats', async () => {
  expect(source('pdf-listing.ts').split('\n').length).toBeLessThan(40);
  const next = (page) => `<a href="/medical?p=${page}">Next ›</a>`;
  const pages = {
    '/medical': list('ab', next(2)),
    '/medical?p=2': list('cd', next(3)),
    '/medical?p=3': list('cd', next(4)),
  };
  const { run, ids, paths } = await acme({ ...policies, ...pages });
  expect(await run({ delayMs: 0, module: compiled('pdf-listing.ts') })).toMatchObject({ failures: [], status: 'ok' });
  expect(ids()).toEqual(NAMES);
  expect(paths()).not.toContain('/medical?p=4');
});

test.each([
  ['numbered', { '/numbered': list('ab'), '/numbered?offset=25': list('cd'), '/numbered?offset=50': list('') }],
  ['numbered', { '/numbered': list('abcd'), '/numbered?offset=25': list('abcd'), '/numbered?offset=50': status(500) }],
  [
    'api',
    {
      '/api/policies': JSON.stringify({ items: [{ url: '/p/a' }, { url: '/p/b' }], next: '?after=b' }),
      '/api/policies?after=b': JSON.stringify({ items: [{ url: '/p/c' }, { url: '/p/d' }], next: '?after=d' }),
      '/api/policies?after=d': JSON.stringify({ items: [], next: '?after=z' }),
    },
  ],
  [
    'sitemap',
    {
      '/sitemap.xml': sitemap('sitemapindex', 'sitemap', ['/one.xml', '/two.xml.gz', '/news.xml', '/sitemap.xml']),
      '/one.xml': sitemap('urlset', 'url', ['/p/a', '/p/b', '/about']),
      '/two.xml.gz': gzipSync(sitemap('urlset', 'url', ['/p/c', '/p/d'])),
      '/news.xml': sitemap('urlset', 'url', ['/news']),
    },
  ],
  ['more', { ...parts, '/more': growing('<button onclick="more()">Show more</button>') }],
  [
    'scroll',
    {
      ...parts,
      '/scroll': growing('<body onscroll="scrollY + innerHeight > document.body.scrollHeight - 50 && more()">'),
    },
  ],
])('the %s listing is read to its end, and no further', async (collection, pages) => {
  const { run, ids } = await acme({ ...policies, ...pages });
  expect(await run({ delayMs: 0, module: compiled('listings.ts'), collections: [collection] })).toMatchObject({
    failures: [],
    status: 'ok',
  });
  expect(ids()).toEqual(NAMES);
});

test('a "show more" that fails leaves the listing failed, not short', async () => {
  const { run } = await acme({
    ...policies,
    ...parts,
    '/part1': status(500),
    '/more': growing('<button onclick="more()">Show more</button>'),
  });
  const summary = await run({ delayMs: 0, module: compiled('listings.ts'), collections: ['more'], retries: 0 });
  expect(summary).toMatchObject({ status: 'unreachable', failures: [{ reason: 'HTTP 500 Internal Server Error' }] });
});

test('a handler has tables and files in its context', async () => {
  const fees = '<!doctype html><h2>Policies</h2><table><tr><th>Number<th>Title<tr><td>a<td>Knee</table>';
  const { run, ids, storage } = await acme({ ...policies, '/fees': fees, '/fees.csv': 'code,fee\n27447,1500\n' });
  expect((await run({ delayMs: 0, module: compiled('listings.ts'), collections: ['fees'] })).status).toBe('ok');
  expect([ids(), existsSync(join(storage.mediaFolder, 'fees.csv'))]).toEqual([['a'], true]);
});
