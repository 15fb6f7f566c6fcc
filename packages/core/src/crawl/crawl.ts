import { randomUUID } from 'node:crypto';
import type { Stopped } from '../net/run-control.js';
import { SharedNetwork } from '../net/shared-network.js';
import { ParsePool } from '../parse/parse-pool.js';
import { isForOtherStates } from '../payer/states.js';
import { StorageError } from '../record/catalog.js';
import type { RunCounts, RunSummary } from '../record/run-summary.js';
import { type CollectionRun, noCounts, worstStatus } from './collection-run.js';
import type { CrawlOptions, CrawlTarget } from './engine/crawl-options.js';
import { configureCrawlee, openRawCache } from './engine/crawlee-setup.js';
import { withDefaults, withSite } from './engine/payer-run.js';
import { obstacleTo, type Site } from './engine/site.js';
import { PayerCrawl } from './payer-crawl.js';

/** An id that sorts by time and is safe as a folder name. */
export function newRunId(): string {
  return `${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}-${randomUUID().slice(0, 6)}`;
}

/** Crawls the payers side by side, and resolves to a summary of each. A site's faults never make it reject. */
export async function crawl(options: CrawlOptions): Promise<RunSummary[]> {
  const { targets, storage, runId = newRunId() } = options;
  const settings = withDefaults(options.settings);
  const pool = new ParsePool({
    timeoutMs: settings.parseTimeoutMs,
    cacheFolder: storage.documentCacheFolder,
    sparesCaller: true,
  });
  const background = storage.openBackgroundWriter?.();
  const shared = new SharedNetwork(settings.proxyUrls);
  const { catalog } = storage;

  const crawlPayer = (target: CrawlTarget) =>
    withSite(
      target.payer,
      options,
      async (site, emit) => {
        const startedAt = new Date().toISOString();
        const config = configureCrawlee(storage.client);
        const rawCache = await openRawCache(config);
        const { collections, skipped } = forStates(chooseCollections(target, site), target, settings.states);
        const parts = { site, payerModule: target.url, collections, settings, config, pool, catalog, rawCache, emit };
        const runs = await new PayerCrawl({ ...parts, background }).run();
        const payer = target.payer.id;
        const { control } = site.network;
        const summaryNow = (): RunSummary => ({
          payer,
          ...summarise(runs, control.stopped),
          ...{
            skipped,
            debugFolder: site.artifacts.usedFolder,
            runId,
            startedAt,
            finishedAt: new Date().toISOString(),
          },
        });
        let summary: RunSummary;
        try {
          if (!control.stopped) for (const run of runs) run.close(settings.acceptShrink, emit);
          summary = { ...summaryNow(), sequence: catalog.nextRunSequence() };
          catalog.recordRun(summary);
          await site.session.save();
        } catch (error) {
          if (!(error instanceof StorageError)) throw error;
          summary = { ...summaryNow(), stopped: { by: 'storage', reason: error.message } };
          summary.status = worstStatus([summary.status, 'partial']);
        }
        emit({ type: 'finished', summary });
        return summary;
      },
      shared,
    );

  const results = await Promise.allSettled(targets.map(crawlPayer));
  await Promise.all([pool.close(), background?.close()]);
  return results.map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}

/** Collections that need an account or terms that the user has not given are skipped, unless they were named or there is no other. */
function chooseCollections({ payer, collections }: CrawlTarget, site: Site) {
  const all = Object.keys(payer.collections);
  const open = all.filter((name) => !obstacleTo(site, name));
  if (collections || open.length === 0) return { collections: collections ?? all, skipped: [] };
  const skipped = all.flatMap((collection) => {
    const reason = obstacleTo(site, collection)?.message;
    return reason ? { collection, reason } : [];
  });
  for (const { collection, reason } of skipped) site.notice(`${collection} is skipped: ${reason}`);
  return { collections: open, skipped };
}

/** Other states' collections are skipped too, unless they were named or there is no other. */
function forStates(chosen: ReturnType<typeof chooseCollections>, target: CrawlTarget, states: string[] | undefined) {
  const statesOf = (name: string) => target.payer.collectionStates?.[name] ?? [];
  const others = chosen.collections.filter((name) => isForOtherStates(statesOf(name), states));
  if (target.collections || others.length === chosen.collections.length) return chosen;
  const skipped = others.map((name) => ({ collection: name, reason: `it is only for ${statesOf(name).join(', ')}` }));
  const collections = chosen.collections.filter((name) => !others.includes(name));
  return { collections, skipped: [...chosen.skipped, ...skipped] };
}

function summarise(runs: CollectionRun[], stopped: Stopped | undefined) {
  const collections = runs.map((run) => ({
    collection: run.name,
    status: run.status(stopped),
    ...run.counts,
    listingFailures: run.failures.listing,
    ...(run.onlyDeadLinks && { onlyDeadLinks: true as const }),
  }));
  const totals = noCounts();
  for (const { counts } of runs)
    for (const name of Object.keys(totals) as (keyof RunCounts)[]) totals[name] += counts[name];
  return {
    status: worstStatus(collections.map(({ status }) => status)),
    ...totals,
    failures: runs.flatMap(({ failures }) => [...failures.listing, ...failures.document]),
    stopped: stopped ? { by: stopped.by, reason: stopped.message } : null,
    collections,
  };
}
