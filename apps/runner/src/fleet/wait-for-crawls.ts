import type { JobQueue } from '@payercrawl/fleet';
import { EXIT } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { counted } from '../output/print.js';
import { type CrawlResult, printResult } from '../output/summary.js';
import { type CrawlOrder, nameOf } from './crawl-order.js';

/** Waits for jobs, given by id. Prints their summaries and resolves to the exit code, both as `crawl` would. */
export async function waitForCrawls(
  queue: JobQueue<CrawlOrder, CrawlResult>,
  jobs: Map<string, CrawlOrder>,
  json: boolean,
): Promise<number> {
  const outcomes = await interruptible((signal) => queue.wait(jobs, signal));
  const results = [...jobs].flatMap(([id, order]): CrawlResult[] => {
    const outcome = outcomes.get(id);
    if (!outcome) return [];
    if ('result' in outcome) return [outcome.result];
    return [{ summaries: [], problems: [`${nameOf(order)} failed: ${outcome.failure}`], exitCode: EXIT.unhealthy }];
  });
  if (results.length < jobs.size) {
    const problems = [`The queue keeps ${counted(jobs.size - results.length, 'unfinished job')}.`];
    results.push({ summaries: [], problems, exitCode: EXIT.interrupted });
  }
  const summaries = results.flatMap((result) => result.summaries);
  const problems = [...new Set(results.flatMap((result) => result.problems))];
  const exitCode = Math.max(...results.map((result) => result.exitCode));
  await printResult({ summaries, problems, exitCode }, json);
  return exitCode;
}
