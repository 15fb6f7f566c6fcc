import type { JobQueue, Schedule } from '@payercrawl/fleet';
import { UsageError } from '../exit.js';
import { columns, print, printJson, tell } from '../output/print.js';
import { type CrawlOrder, nameOf } from './crawl-order.js';

type Queue = JobQueue<CrawlOrder, unknown>;

export async function printSchedules(schedules: Schedule<CrawlOrder>[], json: boolean): Promise<void> {
  if (json) return printJson(...schedules.map(({ id, data, ...timing }) => ({ id, ...data, ...timing })));
  if (schedules.length === 0) return tell('There are no schedules. Add one with --payer and --cron.');
  const rows = schedules.map(({ id, cron, timezone, nextAt }) => [id, cron, timezone, nextAt ?? '']);
  await print(columns(['schedule', 'cron', 'time zone', 'next run'], rows));
}

export async function setSchedules(queue: Queue, orders: CrawlOrder[], cron: string, timezone = 'UTC') {
  const schedules: Schedule<CrawlOrder>[] = [];
  try {
    for (const data of orders) schedules.push(await queue.schedule({ id: nameOf(data), data, cron, timezone }));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError(`${error.message}. For 03:00 each day, give --cron "0 3 * * *".`);
  }
  return schedules;
}

export async function removeSchedule(queue: Queue, id: string, json: boolean): Promise<void> {
  if (!(await queue.unschedule(id)))
    throw new UsageError(`There is no schedule "${id}". \`payercrawl enqueue --list\` shows them.`);
  await (json ? printJson({ id, removed: true }) : print(`Removed the schedule ${id}.`));
}
