import type { RunSummary } from '@payercrawl/core';
import { type CrawlEvent, type CrawlOptions, crawl, newRunId } from '@payercrawl/core/crawl';
import type { Storage } from '@payercrawl/store';
import { EXIT, exitCodeOf } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { tell } from '../output/print.js';
import { Progress } from '../output/progress.js';
import { printSummaries } from '../output/summary.js';
import { withPrompt } from '../settings/sign-in-settings.js';
import { deliverChanges, oweChanges, type Webhook } from './webhook.js';

export type CrawlJob = Pick<CrawlOptions, 'targets' | 'settings' | 'browser' | 'signIn'> & {
  storage: Storage;
  webhook?: Webhook;
  mongoUri?: string;
  mongoDb?: string;
};

export interface CrawlResult {
  summaries: RunSummary[];
  /** Why the result did not reach MongoDB or the webhook. */
  problems: string[];
}

/** Gives `work` what a run needs at a terminal: its payers' locks, a folder, progress and Ctrl-C. */
export function attended<T>(
  job: CrawlJob,
  work: (options: CrawlOptions, progress: Progress) => Promise<T>,
): Promise<T> {
  const { storage, targets, browser, signIn = {} } = job;
  storage.lock(targets.map(({ payer }) => payer.id));
  const progress = new Progress();
  const runId = newRunId();
  return interruptible((signal) =>
    work(
      {
        ...job,
        signIn: withPrompt(signIn, browser?.headed, progress),
        runId,
        runFolder: storage.runFolder(runId),
        signal,
        onEvent: (event) => progress.report(event),
      },
      progress,
    ),
  ).finally(() => {
    progress.clear();
    storage.unlock();
  });
}

/** Crawls, and hands the result on to MongoDB and the webhook. */
async function crawlAndHandOn(
  job: CrawlJob,
  options: CrawlOptions,
  notice: (message: string) => void,
): Promise<CrawlResult> {
  const { storage, targets, webhook, mongoUri, mongoDb } = job;
  const payers = targets.map(({ payer }) => payer.id);
  const mongo = mongoUri
    ? (await import('../mongo/mongo-copy.js')).startMongoCopy(storage, payers, { mongoUri, mongoDb }, notice)
    : null;
  if (webhook) oweChanges(storage, payers);
  const onEvent = (event: CrawlEvent) => {
    options.onEvent?.(event);
    if (event.type === 'document') mongo?.changed();
  };
  const problems: (string | null | undefined)[] = [];
  let summaries: RunSummary[];
  try {
    summaries = await crawl({ ...options, onEvent });
    if (webhook)
      problems.push(await deliverChanges(webhook, storage, summaries, { ...options.settings, signal: options.signal }));
  } finally {
    problems.push(await mongo?.finish());
  }
  return { summaries, problems: problems.flatMap((problem) => problem ?? []) };
}

/** Crawls with progress and a summary, and resolves to the exit code. */
export async function runCrawl(job: CrawlJob, json: boolean): Promise<number> {
  const { summaries, problems } = await attended(job, (options, progress) =>
    crawlAndHandOn(job, options, (message) => progress.log(message)),
  );
  await printSummaries(summaries, json);
  for (const problem of problems) tell(`\n${problem}`);
  return Math.max(exitCodeOf(summaries), problems.length > 0 ? EXIT.someFailed : EXIT.healthy);
}
