import { randomUUID } from 'node:crypto';
import { HostGates } from '../net/host-gate.js';
import { RunControl, type Stopped } from '../net/run-control.js';
import { ParsePool } from '../parse/parse-pool.js';
import type { RunCounts, RunSummary } from '../record/run-summary.js';
import { StorageError } from '../storage/catalog.js';
import { type CollectionRun, noCounts, worstStatus } from './collection-run.js';
import type { PayerEvent } from './crawl-event.js';
import { type CrawlOptions, type CrawlSettings, type CrawlTarget, DEFAULT_SETTINGS } from './crawl-options.js';
import { configureCrawlee, openRawCache } from './crawlee-setup.js';
import { PayerCrawl } from './payer-crawl.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** An id that sorts by time and is safe as a folder name. */
export function newRunId(): string {
  return `${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}-${randomUUID().slice(0, 6)}`;
}

/** Crawls the payers side by side, and resolves to a summary of each. A site's faults never make it reject. */
export async function crawl(options: CrawlOptions): Promise<RunSummary[]> {
  const { targets, storage, signal, onEvent, runId = newRunId() } = options;
  const given = Object.entries(options.settings ?? {}).filter(([, value]) => value !== undefined);
  const settings: CrawlSettings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(given) };
  const pool = new ParsePool({ timeoutMs: settings.parseTimeoutMs, cacheFolder: storage.documentCacheFolder });
  const gates = new HostGates();
  const { catalog } = storage;

  async function crawlPayer(target: CrawlTarget): Promise<RunSummary> {
    const payer = target.payer.id;
    const startedAt = new Date().toISOString();
    const emit = (event: PayerEvent) => onEvent?.({ payer, ...event });
    const control = new RunControl(settings.maxRequests);
    const interrupt = () => control.abort('interrupted', 'interrupted');
    const overtime = () => control.abort('max-duration', 'reached --max-duration');
    const timer = setTimeout(overtime, Math.min(settings.maxDurationMs ?? LONGEST_TIMER_MS, LONGEST_TIMER_MS));
    if (signal?.aborted) interrupt();
    signal?.addEventListener('abort', interrupt);
    try {
      const config = configureCrawlee(storage.client);
      const rawCache = await openRawCache(config);
      const runs = await new PayerCrawl({
        target,
        settings,
        control,
        config,
        gates,
        pool,
        catalog,
        rawCache,
        emit,
      }).run();
      const finishedAt = new Date().toISOString();
      const summary: RunSummary = { payer, ...summarise(runs, control.stopped), runId, startedAt, finishedAt };
      try {
        catalog.recordRun(summary);
      } catch (error) {
        if (!(error instanceof StorageError)) throw error;
        summary.stopped = { by: 'storage', reason: error.message };
        summary.status = worstStatus([summary.status, 'partial']);
      }
      emit({ type: 'finished', summary });
      return summary;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', interrupt);
    }
  }

  const results = await Promise.allSettled(targets.map(crawlPayer));
  await pool.close();
  return results.map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}

function summarise(runs: CollectionRun[], stopped: Stopped | undefined) {
  const collections = runs.map((run) => ({ collection: run.name, status: run.status(stopped), ...run.counts }));
  const totals = noCounts();
  for (const { counts } of runs)
    for (const name of Object.keys(totals) as (keyof RunCounts)[]) totals[name] += counts[name];
  return {
    status: worstStatus(collections.map(({ status }) => status)),
    ...totals,
    failures: runs.flatMap(({ failures }) => failures),
    stopped: stopped ? { by: stopped.by, reason: stopped.message } : null,
    collections,
  };
}
