import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { CheerioCrawler, Request, RequestQueue } from '@crawlee/cheerio';
import { PlaywrightCrawler } from '@crawlee/playwright';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { Storage } from '../../store/dist/index.js';
import { HttpCrawler } from '../src/crawl/engine/crawlee-overrides.js';
import { configureCrawlee, openQueue } from '../src/crawl/engine/crawlee-setup.js';
import { jobOf, toRequest } from '../src/crawl/engine/job.js';
import { sha256 } from '../src/record/sha256.js';

/** For each method that is replaced: what the override relies on, and a digest of the code in Crawlee that bears on it. */
const OVERRIDES = {
  _runTaskFunction: {
    crawler: CheerioCrawler,
    check: 'a request with skipNavigation still needs nothing of the task but to be marked as handled',
    digest: '6c42acd1ff11',
  },
  _fetchNextRequest: {
    crawler: CheerioCrawler,
    check: '_runTaskFunction is still its only caller, and calls it once for each task',
    digest: 'a94ee35cab7c',
  },
  _requestFunction: {
    crawler: CheerioCrawler,
    check: 'it is still the only way that a page is requested, and its result is still only passed on as the response',
    digest: '8a9092fa8f85',
  },
  _parseResponse: {
    crawler: CheerioCrawler,
    check: "its result still becomes part of the handler's context, and nothing else reads the response's stream",
    digest: '871392c64930',
  },
  teardown: {
    crawler: PlaywrightCrawler,
    check: 'run() still calls it once, even after a failure, and the browser is still open until then',
    digest: 'ff833e27c207',
  },
};

/** The methods of a class and its ancestors that have this name or mention it, less comments and layout. */
function codeAround(name: string, crawler): string[] {
  if (!crawler.prototype) return [];
  const methods = Object.entries(Object.getOwnPropertyDescriptors(crawler.prototype)).flatMap(([key, { value }]) => {
    // A constructor prints as its whole class.
    const code = key === 'constructor' ? (/\n {4}constructor\(.*?\n {4}}/s.exec(value)?.[0] ?? '') : String(value);
    const bare = code.replace(/^\s*\/\/.*$/gm, '').replace(/\s+/g, ' ');
    return key === name || new RegExp(`this\\.${name}\\b`).test(bare) ? `${crawler.name}.${key}: ${bare}` : [];
  });
  return [...methods, ...codeAround(name, Object.getPrototypeOf(crawler))];
}

test.each(Object.entries(OVERRIDES))("Crawlee's %s and its callers are as they were", (name, override) => {
  const methods = codeAround(name, override.crawler);
  const advice = [
    `Crawlee has changed ${name}, or how it is called.`,
    `Read ${methods.map((method) => method.split(':')[0]).join(', ') || 'what has replaced it'},`,
    `and check that ${override.check}.`,
    'Mend crawl/engine/crawlee-overrides.ts if not, and then record the new digest here.',
  ].join(' ');
  expect(override.crawler.prototype[name], advice).toBeTypeOf('function');
  expect(sha256(methods.join('\n')).slice(0, 12), advice).toBe(override.digest);
});

test('a queue has a small cache, still knows every request, and leaves other queues as they were', async () => {
  const storage = new Storage(scratchFolder());
  onTestFinished(() => storage.close());
  const config = configureCrawlee(storage.client);
  const queue = await openQueue(config);
  expect(queue.requestSeenCache.size).toBe(1024);
  expect(new RequestQueue({ id: 'stock', client: storage.client }, config).requestSeenCache.size).toBe(1_000_000);

  const urls = Array.from({ length: 1500 }, (_, n) => `https://acme.example/${n}`);
  await queue.addRequests(urls, { cache: false });
  const first = await queue.fetchNextRequest();
  await queue.forget(first);
  expect(queue.requestCache.get(first.id)).toBeNull();
  const { processedRequests } = await queue.addRequests(urls, { cache: false });
  expect(processedRequests.filter(({ wasAlreadyPresent }) => wasAlreadyPresent)).toHaveLength(1500);
  expect(await queue.getInfo()).toMatchObject({ handledRequestCount: 1, pendingRequestCount: 1499 });
  expect((await queue.fetchNextRequest()).url).toBe(urls[1]);
});

test("a document leaves the queue as its job alone, and a page as Crawlee's Request", async () => {
  const storage = new Storage(scratchFolder());
  onTestFinished(() => storage.close());
  const queue = await openQueue(configureCrawlee(storage.client));
  const [url, collection] = ['https://acme.example/a', 'medical'];
  const document = { type: 'document', collection, id: 'a', entry: { url, collection, listingUrl: null } };
  const page = { type: 'page', collection, depth: 0, optional: false, browser: false };
  for (const request of [toRequest(url, document), toRequest(url, page, 'index')]) {
    const add = async () => (await queue.addRequests([{ ...request }], { cache: false })).processedRequests[0];
    expect([await add(), await add()]).toMatchObject([{ wasAlreadyPresent: false }, { wasAlreadyPresent: true }]);
  }
  const taken = [await queue.fetchNextRequest(), await queue.fetchNextRequest()];
  expect(taken.map((request) => [request instanceof Request, request.url, jobOf(request)])).toEqual([
    [false, url, document],
    [true, url, page],
  ]);
  expect(taken[1].label).toBe('index');
  await queue.forget(taken[0]);
  expect(await queue.getInfo()).toMatchObject({ handledRequestCount: 1, pendingRequestCount: 1 });
});

test('every override is watched, and all are in the one file', () => {
  const overridden = Object.getOwnPropertyNames(HttpCrawler.prototype).filter((name) => name !== 'constructor');
  expect(Object.keys(OVERRIDES)).toEqual(expect.arrayContaining(overridden));
  const source = new URL('../src/', import.meta.url);
  const holders = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .filter((path) => /extends \w*Crawler\b|\bcrawler\.\w+ = /.test(readFileSync(new URL(path, source), 'utf8')));
  expect(holders).toEqual(['crawl/engine/crawlee-overrides.ts']);
});

test('a tuned Crawlee follows no promise until its browsers are loaded, and then cancels a late step again', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { setTimeout as sleep } from 'node:timers/promises';
    const require = createRequire(${JSON.stringify(import.meta.url)});
    const { addTimeoutToPromise, storage, tryCancel } = createRequire(require.resolve('@crawlee/browser-pool'))('@apify/timeout');
    const lateStep = () => new Promise((done) => {
      let isLate = false;
      const step = async () => {
        while (!isLate) await sleep(5);
        try { tryCancel(); done('went on'); } catch { done('cancelled'); }
      };
      addTimeoutToPromise(step, 1, 'late').catch(() => (isLate = true));
    });
    (await import(${JSON.stringify(new URL('../dist/entries/crawl.js', import.meta.url))})).tuneCrawlee();
    const before = [await lateStep(), Boolean(storage.enabled)];
    (await import(${JSON.stringify(new URL('../dist/browser/crawlee-browsers.js', import.meta.url))})).browserPool();
    console.log(JSON.stringify([before, [await lateStep(), storage.enabled]]));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual([
    ['went on', false],
    ['cancelled', true],
  ]);
});

test('loading the crawl does not load Playwright', () => {
  const script = `
    import { createRequire } from 'node:module';
    await import(${JSON.stringify(new URL('../dist/entries/crawl.js', import.meta.url))});
    console.log(Object.keys(createRequire(import.meta.url).cache).join('\\n'));`;
  const loaded = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(loaded).toMatch(/@crawlee\/cheerio/);
  expect(loaded).not.toMatch(/node_modules\/(@crawlee\/)?playwright/);
});
