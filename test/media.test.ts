import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import S3rver from 's3rver';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withDefaults } from '../packages/core/dist/crawl/engine/payer-run.js';
import { openSite } from '../packages/core/dist/crawl/engine/site.js';
import { imageUrls } from '../packages/core/dist/media/image-urls.js';
import { Media } from '../packages/core/dist/media/media.js';
import { safePath } from '../packages/core/dist/media/safe-path.js';
import { HostGates } from '../packages/core/dist/net/host-gate.js';
import { RunControl } from '../packages/core/dist/net/run-control.js';
import { ACME, redirect, serve, status } from './support/acme.js';
import { filesUnder, scratchFolder } from './support/scratch.js';

const fromCore = createRequire(new URL('../packages/core/package.json', import.meta.url));
const PAGE = `${ACME}/forms/index.html`;
const pdf = (text = 'a') => `%PDF-1.7\n${text}\n%%EOF`;
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const named = (name, body) => status(200, { 'content-disposition': `attachment; filename="${name}"` }, body);
const column = (results, key = 'status') => results.map((result) => result[key]);
const canvas = (width, height, background = 'red') => sharp({ create: { width, height, channels: 4, background } });

/** A site, an empty store, and `run`, which starts a new run on the two. */
async function setUp(routes) {
  const server = await serve(routes);
  const store = scratchFolder();
  async function run() {
    const control = new RunControl();
    const payer = { id: 'acme', origins: [ACME], pace: { delayMs: 0, concurrency: 4 } };
    const settings = withDefaults({ origins: { [ACME]: server.origin }, retries: 1, retryDelayMs: 1 });
    const media = new Media(
      await openSite(payer, { storage: {}, settings, control, gates: new HostGates(), emit() {} }),
      store,
    );
    onTestFinished(() => media.close());
    const files = (urls, options) => media.files(urls, PAGE, options);
    return { control, files, images: (urls, options) => media.images(urls, PAGE, options) };
  }
  const hits = (path) => server.paths().filter((asked) => asked === path).length;
  const kept = () => filesUnder(store).filter((path) => !/\.payercrawl.(urls|names)/.test(path));
  return { ...server, ...(await run()), store, run, hits, kept, read: ({ path }) => readFileSync(join(store, path)) };
}

describe('files', () => {
  test('gives a result for each URL in order, failures included', async () => {
    const site = await setUp({
      '/forms/a.pdf': pdf(),
      '/moved': redirect('/forms/a.pdf'),
      '/away': redirect('https://elsewhere.example/a.pdf'),
      '/empty': status(200),
      '/error.pdf': '<html><h1>Sorry</h1>',
    });
    const results = await site.files(['a.pdf', '/gone', '/moved', 'mailto:a@b', '', '/away', '/empty', '/error.pdf']);
    expect(results).toMatchObject([
      { url: `${ACME}/forms/a.pdf`, status: 'downloaded', checksum: sha256(pdf()), contentType: 'application/pdf' },
      { status: 'failed', path: null, reason: 'HTTP 404 Not Found' },
      { url: `${ACME}/moved`, finalUrl: `${ACME}/forms/a.pdf`, path: expect.stringMatching(/^full\/\w{40}\.pdf$/) },
      ...[/not a web/, /not a web/, /outside/, /empty/, /web page/].map((reason) => ({
        status: 'failed',
        reason: expect.stringMatching(reason),
      })),
    ]);
    expect(String(site.read(results[0]))).toBe(pdf());
    expect(site.kept()).toHaveLength(2);
  });

  test('sends headers, the Referer and cookies', async () => {
    const site = await setUp({ '/a': status(200, { 'set-cookie': 'id=7' }, pdf()), '/b': pdf() });
    await site.files('/a');
    await site.files('/b', { headers: { 'X-Plan': 'gold' } });
    expect(site.requests.at(-1).headers).toMatchObject({ referer: PAGE, cookie: 'id=7', 'x-plan': 'gold' });
  });

  test('downloads a URL once, whatever the timing and the names', async () => {
    const site = await setUp({ '/a.pdf': pdf() });
    const calls = [undefined, { expiryDays: 0 }, { name: 'server' }, { name: () => 'mine/b.pdf' }];
    const results = await Promise.all(calls.map((options) => site.files(['/a.pdf', '/a.pdf#page=2'], options)));
    for (const result of results.flat()) expect(String(site.read(result))).toBe(pdf());
    await site.files(['/gone', '/gone']);
    expect([site.hits('/a.pdf'), site.hits('/gone'), site.kept().length]).toEqual([1, 1, 3]);
  });

  test.each(['hash', 'server', ({ checksum }) => `${checksum}.pdf`])('expires across runs: %s', async (name) => {
    const site = await setUp({ '/get': named('Form.pdf', pdf()) });
    const next = async () => (await (await site.run()).files('/get', { name }))[0];
    const first = await next();
    expect(await next()).toEqual({ ...first, status: 'uptodate' });
    rmSync(join(site.store, first.path));
    expect(await next()).toEqual(first);
    site.routes['/get'] = named('Form.pdf', pdf('b'));
    vi.setSystemTime(Date.now() + 91 * 86_400_000);
    onTestFinished(() => vi.useRealTimers());
    expect(String(site.read(await next()))).toBe(pdf('b'));
    expect(site.hits('/get')).toBe(3);
  });

  test('filters on the bytes and the size, stored copies too', async () => {
    const endless = (_request, response) => response.write(pdf('x'.repeat(900_000)));
    const site = await setUp({
      '/get': pdf('x'.repeat(50)),
      '/rates.csv': 'BMI,rate\n40,1200.00\n41,1300.00\n',
      '/page': '<html><p>No form is here, sorry',
      '/fake.pdf': 'No such form is here, sorry',
      '/tiny': pdf(),
      '/endless': endless,
    });
    const options = { types: ['.PDF', 'text/csv'], minBytes: 20, maxBytes: 1000 };
    const results = await site.files(Object.keys(site.routes), options);
    expect(column(results)).toEqual(['downloaded', 'downloaded', 'skipped', 'skipped', 'skipped', 'skipped']);
    expect(column(await site.files('/get', { types: ['xlsx'] }), 'reason')).toEqual(['its type is pdf, not xlsx']);
    expect(site.kept()).toHaveLength(2);
  });

  test('a cut body leaves the earlier copy whole, and nothing else', async () => {
    const cut = (_request, response) =>
      response.writeHead(200, { 'content-length': 999 }).write(pdf('cut'), () => response.destroy());
    const site = await setUp({ '/a': [pdf(), cut], '/b': [cut, pdf('b')] });
    const [first] = await site.files('/a');
    const results = await (await site.run()).files(['/a', '/b'], { expiryDays: 0 });
    expect(column(results)).toEqual(['failed', 'downloaded']);
    expect([first, results[1]].map(site.read).map(String)).toEqual([pdf(), pdf('b')]);
    expect(site.kept()).toHaveLength(2);
  });

  test('a bot wall stops the crawl', async () => {
    const site = await setUp({ '/a.pdf': '<html><title>Just a moment...</title>' });
    await site.files('/a.pdf', { maxBytes: 5 });
    expect(site.control.stopped.by).toBe('blocked');
    await expect(site.files('/b.pdf')).rejects.toMatchObject({ name: 'Stopped' });
  });

  test("names never collide across runs, nor with the user's files or a folder", async () => {
    const names = ['Form.pdf', 'FORM.pdf', '../../Form.pdf', 'own.pdf', 'NUL.pdf', 'get.aspx'];
    const site = await setUp(Object.fromEntries(names.map((name, at) => [`/${at}`, named(name, pdf(at))])));
    writeFileSync(join(site.store, 'own.pdf'), 'mine');
    const results = [];
    for (const url of Object.keys(site.routes))
      results.push(...(await (await site.run()).files(url, { name: 'server' })));
    results.push(...(await site.files('/0', { name: () => '/../form.pdf/a.pdf' })));
    expect(column(results, 'path').map((path) => path.replace(/-\w{8}/, '-#'))).toEqual(
      'Form.pdf FORM-#.pdf Form-#.pdf own-#.pdf _NUL.pdf get.aspx.pdf form-#.pdf/a.pdf'.split(' '),
    );
    expect(results.map(site.read).map(String)).toEqual([0, 1, 2, 3, 4, 5, 0].map(pdf));
    expect(String(site.read({ path: 'own.pdf' }))).toBe('mine');
  });

  test('any text becomes a safe path', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('..', '/', '\\', 'con', ' ', 'é'.repeat(200)),
    );
    const isSafe = (pieces) => {
      for (const name of safePath(pieces.join(''))) {
        expect(name).not.toMatch(/^$|^[. -]|[. ]$|[/\\:\p{Cc}]|^con(\.|$)/iu);
        expect(Buffer.byteLength(name)).toBeLessThanOrEqual(120);
      }
    };
    fc.assert(fc.property(fc.array(piece), isSafe), { seed: 5, numRuns: 500 });
  });

  test('wrong options and an unusable store throw', async () => {
    const site = await setUp({});
    writeFileSync(join(site.store, 'plain'), '');
    await expect(site.files('/a', { expiryDays: -1 })).rejects.toThrow(/expiryDays/);
    await expect(site.files('/a', { store: join(site.store, 'plain') })).rejects.toMatchObject({
      name: 'StorageError',
    });
    await expect(site.files('/a', { store: 'gs://bucket' })).rejects.toThrow(/not gs:/);
    expect(site.requests).toEqual([]);
  });
});

describe('images', () => {
  test('become upright RGB JPEGs over white, with thumbnails', async () => {
    const site = await setUp({
      '/clear.png': await canvas(80, 40, '#0000').png().toBuffer(),
      '/turned.jpg': await canvas(80, 40).jpeg().withMetadata({ orientation: 6 }).toBuffer(),
      '/print.jpg': await canvas(8, 4).flatten().toColourspace('cmyk').jpeg().toBuffer(),
      '/grey.png': await canvas(8, 4).toColourspace('b-w').png().toBuffer(),
    });
    const thumbnails = { small: { width: 20, height: 20 } };
    const results = await site.images(Object.keys(site.routes), { thumbnails, name: 'server' });
    expect(results).toMatchObject([
      { path: 'clear.jpg', thumbnails: { small: { path: 'thumbs/small/clear.jpg', width: 20, height: 10 } } },
      { width: 40, height: 80, thumbnails: { small: { width: 10, height: 20 } } },
      { thumbnails: { small: { width: 8, height: 4 } } },
      { checksum: sha256(site.read(results[3])) },
    ]);
    for (const result of results) {
      expect(await sharp(site.read(result)).metadata()).toMatchObject({ format: 'jpeg', space: 'srgb', channels: 3 });
    }
    expect(new Set(await sharp(site.read(results[0])).raw().toBuffer())).toEqual(new Set([255]));

    const [again] = await (await site.run()).images('/clear.png', { thumbnails: { small: { width: 40, height: 40 } } });
    expect(await sharp(site.read(again.thumbnails.small)).metadata()).toMatchObject({ width: 40, height: 20 });
    expect(site.hits('/clear.png')).toBe(1);
  });

  test('are skipped by size, and fail when damaged', async () => {
    const whole = await canvas(90, 90).png().toBuffer();
    const site = await setUp({
      '/low': await canvas(90, 9).png().toBuffer(),
      '/vast': '<svg xmlns="http://www.w3.org/2000/svg" width="20000" height="20000"/>',
      '/cut': whole.subarray(0, whole.length / 2),
      '/pdf': pdf(),
    });
    const results = await site.images(Object.keys(site.routes), { minHeight: 10 });
    expect(column(results)).toEqual(['skipped', 'skipped', 'failed', 'failed']);
    expect(site.kept()).toEqual([]);
  });

  test.each([
    ['<img src="a.png"><img src=" a.png"><img><img src="/i/spacer.gif">', ['a.png']],
    ['<img src="a" srcset="b 480w,c,w_9.jpg 960w, d 720w">', ['c,w_9.jpg']],
    ['<img srcset="a, b 1.5x">', ['b']],
    ['<img src="data:image/gif;base64,R0" data-src="a"><img src="blur" data-srcset="b 1x, c 2x">', ['a', 'c']],
    ['<picture><source srcset="a 900w"><source type="image/jxl" srcset="b 999w"><img src="c"></picture>', ['a']],
  ])('are found in %s', (html, urls) => {
    const $ = fromCore('cheerio').load(html);
    expect([imageUrls($), imageUrls($, 'body')]).toEqual([urls, urls]);
  });
});

describe('an S3 store', () => {
  async function bucket() {
    const options = { address: '127.0.0.1', port: 0, silent: true, configureBuckets: [{ name: 'forms' }] };
    const server = new S3rver({ ...options, directory: scratchFolder() });
    const endpoint = `http://127.0.0.1:${(await server.run()).port}`;
    onTestFinished(() => server.httpServer.close().closeAllConnections());
    return { endpoint, accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };
  }

  test('keeps files and images, and remembers them across runs', async () => {
    const picture = await canvas(8, 4).png().toBuffer();
    const site = await setUp({ '/a': named('A b+.pdf', pdf()), '/b': named('a B+.pdf', pdf('b')), '/c': picture });
    const options = { store: 's3://forms/2026/', s3: await bucket(), name: 'server' };
    const object = ({ path }) => fetch(`${options.s3.endpoint}/forms/2026/${encodeURIComponent(path)}`);
    const results = await site.files(['/a', '/b'], options);
    for (const result of results) expect(sha256(await (await object(result)).text())).toBe(result.checksum);
    await site.images('/c', options);

    const later = await site.run();
    expect(await later.files(['/a', '/b'], options)).toEqual(results.map((file) => ({ ...file, status: 'uptodate' })));
    const [image] = await later.images('/c', { ...options, thumbnails: { small: { width: 4, height: 4 } } });
    expect((await object(image.thumbnails.small)).headers.get('content-type')).toBe('image/jpeg');
    expect([site.hits('/a'), site.hits('/c')]).toEqual([1, 1]);
  });

  test('names missing credentials and a missing bucket', async () => {
    const site = await setUp({ '/a': pdf() });
    const s3 = await bucket();
    const half = { ...s3, secretAccessKey: undefined };
    await expect(site.files('/a', { store: 's3://forms', s3: half })).rejects.toThrow(/SECRET_ACCESS_KEY/);
    await expect(site.files('/a', { store: 's3://other', s3 })).rejects.toThrow(/bucket does not exist/);
  });
});
