import type { RunSummary } from '@payercrawl/core';
import { type CrawlOptions, crawl, newRunId } from '@payercrawl/core/crawl';
import type { Storage } from '@payercrawl/store';
import { exitCodeOf } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { Progress } from '../output/progress.js';
import { printSummaries } from '../output/summary.js';
import { withPrompt } from '../settings/sign-in-settings.js';

export type CrawlJob = Pick<CrawlOptions, 'targets' | 'settings' | 'browser' | 'signIn'> & { storage: Storage };

/** Gives `work` what a run needs at a terminal: its payers' locks, a folder, progress and Ctrl-C. */
export function attended<T>(job: CrawlJob, work: (options: CrawlOptions) => Promise<T>): Promise<T> {
  const { storage, targets, browser, signIn = {} } = job;
  storage.lock(targets.map(({ payer }) => payer.id));
  const progress = new Progress();
  const runId = newRunId();
  return interruptible((signal) =>
    work({
      ...job,
      signIn: withPrompt(signIn, browser?.headed, progress),
      runId,
      runFolder: storage.runFolder(runId),
      signal,
      onEvent: (event) => progress.report(event),
    }),
  ).finally(() => progress.clear());
}

/** Crawls with progress and a summary, and resolves to the exit code. */
export async function runCrawl(job: CrawlJob, json: boolean): Promise<number> {
  const summaries: RunSummary[] = await attended(job, crawl);
  await printSummaries(summaries, json);
  return exitCodeOf(summaries);
}
