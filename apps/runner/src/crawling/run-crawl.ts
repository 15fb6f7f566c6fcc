import type { RunSummary } from '@payercrawl/core';
import { type CrawlEvent, type CrawlOptions, crawl, newRunId, tuneCrawlee } from '@payercrawl/core/crawl';
import { writeAtomically } from '@payercrawl/core/storage';
import { type Storage, successRate } from '@payercrawl/store';
import { tuneForCrawl } from '../engine-tuning.js';
import { EXIT, exitCodeOf } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { Progress } from '../output/progress.js';
import { type CrawlResult, printResult } from '../output/summary.js';
import { withPrompt } from '../settings/sign-in-settings.js';
import { metricsText } from './metrics.js';
import { RunRecord } from './run-record.js';
import { deliverChanges, oweChanges, type Webhook } from './webhook.js';

export type CrawlJob = Pick<CrawlOptions, 'targets' | 'settings' | 'browser' | 'signIn'> & {
  storage: Storage;
  webhook?: Webhook;
  mongoUri?: string;
  mongoDb?: string;
  minSuccessRate?: number;
  metricsFile?: string;
  /** Nobody is asked for a code, even at a terminal. */
  unattended?: boolean;
};

type RunOptions = CrawlOptions & { runId: string; runFolder: string };

/** Gives `work` what any run needs: its payers' locks, an id, a folder and progress. */
export async function withRun<T>(
  job: CrawlJob,
  signal: AbortSignal,
  work: (options: RunOptions, progress: Progress) => Promise<T>,
): Promise<T> {
  const { storage, targets, browser, signIn = {} } = job;
  const progress = new Progress();
  const runId = newRunId();
  try {
    storage.lock(targets.map(({ payer }) => payer.id));
    const run = {
      runId,
      runFolder: storage.runFolder(runId),
      signal,
      signIn: job.unattended ? signIn : withPrompt(signIn, browser?.headed, progress),
    };
    return await work({ ...job, ...run, onEvent: (event) => progress.report(event) }, progress);
  } finally {
    progress.clear();
    storage.unlock();
  }
}

/** Crawls, hands the result on to MongoDB and the webhook, and writes the run's record and metrics. */
export function performCrawl(job: CrawlJob, signal: AbortSignal): Promise<CrawlResult> {
  tuneForCrawl();
  tuneCrawlee();
  return withRun(job, signal, async (options, progress) => {
    const record = new RunRecord(options.runId, options.runFolder);
    const onEvent = (event: CrawlEvent) => {
      progress.report(event);
      record.add(event);
    };
    const { summaries, problems } = await crawlAndHandOn(job, { ...options, onEvent }, progress);
    problems.push(...(await writeMetrics(job)));
    const shortfalls = belowSuccessRate(summaries, job.minSuccessRate);
    const floor = shortfalls.length > 0 ? EXIT.unhealthy : problems.length > 0 ? EXIT.someFailed : EXIT.healthy;
    const outcome = { exitCode: Math.max(exitCodeOf(summaries), floor), problems: [...shortfalls, ...problems] };
    await record.finish(summaries, outcome);
    if (!record.problem) return { summaries, ...outcome };
    return {
      summaries,
      exitCode: Math.max(outcome.exitCode, EXIT.someFailed),
      problems: [...outcome.problems, record.problem],
    };
  });
}

/** Crawls until done or interrupted, prints the summary, and resolves to the exit code. */
export async function runCrawl(job: CrawlJob, json: boolean): Promise<number> {
  const result = await interruptible((signal) => performCrawl(job, signal));
  await printResult(result, json);
  return result.exitCode;
}

async function crawlAndHandOn(job: CrawlJob, options: CrawlOptions, progress: Progress) {
  const { storage, targets, webhook, mongoUri, mongoDb } = job;
  const payers = targets.map(({ payer }) => payer.id);
  const notice = (message: string) => progress.log(message);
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

function belowSuccessRate(summaries: RunSummary[], least = 0): string[] {
  const percent = (share: number) => `${Math.floor(share * 1000) / 10}%`;
  return summaries.flatMap((summary) => {
    const rate = successRate(summary) ?? 0;
    return rate < least
      ? `${summary.payer}: ${percent(rate)} succeeded, below --min-success-rate ${percent(least)}.`
      : [];
  });
}

/** It covers every payer in the catalog, so that crawls of different payers can share one file. */
async function writeMetrics({ storage: { queries }, metricsFile }: CrawlJob): Promise<string[]> {
  if (!metricsFile) return [];
  try {
    const collections = queries.status();
    const payers = [...new Set(collections.map(({ payer }) => payer))];
    const runs = payers.flatMap((payer) => queries.runs({ payers: [payer], limit: 1 }).items);
    await writeAtomically(metricsFile, metricsText(runs, collections));
    return [];
  } catch (error) {
    return [`Cannot write ${metricsFile}: ${(error as Error).message}. Choose another --metrics-file.`];
  }
}
