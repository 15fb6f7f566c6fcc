import { z } from '@payercrawl/core';
import type { JobQueue } from '@payercrawl/fleet';
import { chooseTargets } from '../crawling/choose-targets.js';
import { EXIT, UsageError } from '../exit.js';
import { type CrawlOrder, nameOf, rejectionMark } from '../fleet/crawl-order.js';
import { explainRedis, REDIS_SETTINGS } from '../fleet/fleet-settings.js';
import { printSchedules, removeSchedule, setSchedules } from '../fleet/schedules.js';
import { waitForCrawls } from '../fleet/wait-for-crawls.js';
import { print, printJson, tell } from '../output/print.js';
import type { CrawlResult } from '../output/summary.js';
import { TARGET_SETTINGS, TERMS_SETTINGS } from '../settings/crawl-settings.js';
import type { Settings, Values } from '../settings/settings.js';
import { converted, toggle } from '../settings/values.js';
import { defineCommand, type GlobalValues } from './command.js';

const timezone = converted((timeZone) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
}, 'give a time zone such as America/Chicago');

const text = z.string().trim().min(1, 'it is empty').optional();

const SETTINGS = {
  ...TARGET_SETTINGS,
  ...TERMS_SETTINGS,
  wait: { schema: toggle, only: 'flag', help: 'print the summaries, and exit as crawl would' },
  cron: { schema: text, only: 'flag', value: '<expression>', help: 'crawl on this schedule, not now' },
  timezone: { schema: timezone.optional(), only: 'flag', value: '<zone>', help: 'for --cron (default: UTC)' },
  list: { schema: toggle, only: 'flag', help: 'list the schedules' },
  remove: { schema: text, only: 'flag', value: '<id>', help: 'remove a schedule' },
  retryLogin: { schema: toggle, only: 'flag', help: 'let the workers sign in again after a rejected password' },
  ...REDIS_SETTINGS,
} satisfies Settings;

type EnqueueValues = Values<typeof SETTINGS> & GlobalValues;

export const enqueueCommand = defineCommand({
  name: 'enqueue',
  summary: 'Add or schedule crawls for workers',
  details: 'It needs PAYERCRAWL_REDIS_URL. Each payer is one job, and the other crawl flags belong to `worker`.',
  settings: SETTINGS,
  examples: [
    'enqueue --payer all --wait',
    'enqueue --payer uhc --cron "0 3 * * *" --timezone America/Chicago',
    'enqueue --list',
    'enqueue --remove uhc',
  ],
  async run(values) {
    const { wait, cron, list, remove, json } = values;
    if ([wait, cron, list, remove].filter(Boolean).length > 1)
      throw new UsageError('Give only one of --wait, --cron, --list and --remove.');
    if (values.timezone && !cron) throw new UsageError('--timezone needs --cron.');
    if (values.retryLogin && (list || remove)) throw new UsageError('--retry-login goes with --payer.');
    const { JobQueue } = await import('@payercrawl/fleet');
    const queue = await JobQueue.open<CrawlOrder, CrawlResult>(values.redisUrl, tell).catch(explainRedis);
    try {
      if (list) await printSchedules(await queue.schedules(), json);
      else if (remove) await removeSchedule(queue, remove, json);
      else return await addCrawls(queue, values);
      return EXIT.healthy;
    } finally {
      queue.close();
    }
  },
});

async function addCrawls(queue: JobQueue<CrawlOrder, CrawlResult>, values: EnqueueValues): Promise<number> {
  const { wait, cron, json } = values;
  const { targets, broken } = await chooseTargets(values);
  const floor = broken.length > 0 ? EXIT.someFailed : EXIT.healthy;
  const { readAcceptedTerms } = await import('../settings/terms-settings.js');
  const payers = targets.map(({ payer }) => payer);
  const accepted = readAcceptedTerms(payers, values.acceptTerms);
  const orders = targets.map(({ payer: { id }, collections = [] }) => ({
    payer: id,
    collections,
    ...(accepted.includes(id) && { acceptTerms: true }),
  }));
  if (values.retryLogin) for (const { payer } of orders) await queue.clearMark(rejectionMark(payer));
  if (cron) await printSchedules(await setSchedules(queue, orders, cron, values.timezone), json);
  else {
    const jobs = new Map<string, CrawlOrder>();
    for (const order of orders) jobs.set(await queue.add(order), order);
    if (wait) return Math.max(floor, await waitForCrawls(queue, jobs, json));
    for (const [id, order] of jobs) await (json ? printJson({ id, ...order }) : print(`Queued ${nameOf(order)}.`));
  }
  if (!(await queue.hasWorkers())) tell('No worker is running. Start one with `payercrawl worker`.');
  return floor;
}
