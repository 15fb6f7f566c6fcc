import { type CrawlSettings, type CrawlTarget, crawl } from '@payercrawl/core/crawl';
import type { Storage } from '@payercrawl/store';
import { exitCodeOf } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { Progress } from '../output/progress.js';
import { printSummaries } from '../output/summary.js';

export interface CrawlJob {
  targets: CrawlTarget[];
  storage: Storage;
  settings: Partial<CrawlSettings>;
  json: boolean;
}

/** Crawls with progress and a summary, and resolves to the exit code. */
export async function runCrawl({ targets, storage, settings, json }: CrawlJob): Promise<number> {
  storage.lock(targets.map(({ payer }) => payer.id));
  const progress = new Progress();
  const summaries = await interruptible((signal) =>
    crawl({ targets, storage, settings, signal, onEvent: (event) => progress.report(event) }),
  ).finally(() => progress.clear());
  await printSummaries(summaries, json);
  return exitCodeOf(summaries);
}
