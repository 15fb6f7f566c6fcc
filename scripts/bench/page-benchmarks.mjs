// The benchmarks that crawl page-server.mjs.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { sha256 } from '../../packages/core/dist/entries/storage.js';
import { Storage } from '../../packages/store/dist/index.js';
import {
  CORES,
  expectCount,
  here,
  judge,
  measure,
  median,
  newPath,
  PYTHON,
  paired,
  printUsage,
  total,
  withSite,
} from './workbench.mjs';

const PAGES = 5000;
const CONCURRENCY = 16;
const ARTIFACTS = 100_000;
const START_RUNS = 5;

const withPages = (pages, work) => withSite(here('page-server.mjs'), [pages], work);
const crawl = (site, storage, ...flags) =>
  site.crawl(storage, '--payer', 'bench', '--delay', 0, '--concurrency', CONCURRENCY, ...flags);
const documentRequests = async (site) => (await site.requests()).filter(({ path }) => path.startsWith('/policies/'));

async function firstCrawl(site, pages, storage = newPath()) {
  const run = await crawl(site, storage);
  expectCount('policies created', run.output[0].created, pages);
  return run;
}

/** The peers are single-threaded, so each core gets a process and a share of the pages. */
async function peerCrawl(site, program, script, ...words) {
  const share = (index) => [`${site.origins[0]}/listing?share=${index}&of=${CORES}`, newPath(), CONCURRENCY];
  const runs = await Promise.all(
    Array.from({ length: CORES }, (_, index) => measure(program, here(script), ...share(index), ...words)),
  );
  const sum = (count) => total(runs, count);
  const records = sum(({ output }) => output[0]);
  expectCount(`records of ${script}`, records, PAGES);
  const seconds = Math.max(...runs.map((run) => run.seconds));
  return { seconds, cpuSeconds: sum((run) => run.cpuSeconds), peakMb: sum((run) => run.peakMb) };
}

export const pages = () =>
  withPages(PAGES, async (site) => {
    const scrapy = (...words) => peerCrawl(site, PYTHON, 'peers/scrapy-pages.py', ...words);
    const medianOf = await paired({
      payercrawl: () => firstCrawl(site, PAGES),
      'Scrapy with SQLite': () => scrapy('sqlite'),
      'bare Scrapy': () => scrapy(),
    });
    const overSqlite = medianOf((ours, peer) => peer.seconds / ours.seconds);
    const overBare = medianOf((ours, _, bare) => bare.seconds / ours.seconds);
    judge('speed over that of Scrapy with SQLite', overSqlite, { atLeast: 1.2 });
    judge("speed over bare Scrapy's", overBare, { atLeast: 0.75 });
  });

/** Slow, so it runs only when it is named. */
export const crawlee = () =>
  withPages(PAGES, async (site) => {
    const medianOf = await paired({
      payercrawl: () => firstCrawl(site, PAGES),
      'stock Crawlee': () => peerCrawl(site, process.execPath, 'peers/crawlee-pages.mjs'),
    });
    const speed = medianOf((ours, peer) => peer.seconds / ours.seconds);
    judge("speed over stock Crawlee's", speed, { atLeast: 2 });
  });

export const rerun = () =>
  withPages(1000, async (site) => {
    const storage = newPath();
    await firstCrawl(site, 1000, storage);
    await site.requests();
    const run = await crawl(site, storage, '--max-age', 0);
    const requests = await documentRequests(site);
    expectCount('documents checked', requests.length, 1000);
    printUsage('1000 conditional requests', run);
    judge('document bodies sent', requests.filter(({ status }) => status !== 304).length, { atMost: 0 });
    judge('documents parsed', run.output[0].parsed, { atMost: 0 });
  });

export async function memory() {
  const crawlOf = (count) => () => withPages(count, (site) => firstCrawl(site, count));
  const medianOf = await paired({ '1000 documents': crawlOf(1000), '10000 documents': crawlOf(10_000) });
  const peakMb = medianOf((few, many) => Math.max(few.peakMb, many.peakMb));
  const growth = (field) => medianOf((few, many) => many[field] / few[field]);
  judge('peak MB', peakMb, { under: 700 });
  judge('growth of memory', growth('peakMb'), { under: 1.3 });
  judge('growth of time', growth('seconds'), { atMost: 11 });
}

/** Adds small raw files, each with a policy and a validator in the catalog, as another collection of the payer. */
function addArtifacts(folder) {
  const storage = new Storage(folder);
  const [{ id: modelId }] = storage.catalog.members('bench', 'medical');
  const model = storage.catalog.version(modelId, 1);
  storage.database.transaction(() => {
    for (let number = 0; number < ARTIFACTS; number += 1) {
      const [id, url] = [`bench:archive:${number}`, `https://bench.invalid/archive/${number}`];
      const raw = { ...model.source.raw, sha256: sha256(url), bytes: url.length };
      const path = storage.raw.pathOf(raw.sha256);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, url);
      const policy = { ...model.policy, id, url, raw, collection: 'archive', sections: [], codes: [] };
      const source = { entry: { ...model.source.entry, url, collection: 'archive' }, raw, attachments: [] };
      storage.catalog.recordCheck({
        ...{ id, checkedAt: raw.fetchedAt, servedSha256: raw.sha256, due: false },
        resources: [{ url, raw, etag: '"1"', lastModified: null }],
        versions: [{ ...model, policy, source }],
      });
    }
  });
  storage.close();
}

export const start = () =>
  withPages(1, async (site) => {
    const full = newPath();
    await firstCrawl(site, 1, full);
    addArtifacts(full);
    const times = { none: [], full: [] };
    for (let round = 0; round < START_RUNS; round += 1) {
      for (const [name, storage] of Object.entries({ none: newPath(), full })) {
        await site.requests();
        const { startedAtMs } = await crawl(site, storage, '--force');
        times[name].push((await documentRequests(site))[0].at - startedAtMs);
      }
    }
    const [noneMs, fullMs] = Object.values(times).map(median);
    console.log(
      `  first document request: ${noneMs.toFixed(0)} ms with none, ${fullMs.toFixed(0)} ms with ${ARTIFACTS}`,
    );
    judge('growth of the start', fullMs / noneMs, { atMost: 1.2 });
  });
