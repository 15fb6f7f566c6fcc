import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { defaultRepeatStrategy, type Queue } from 'bullmq';
import { Connection, type Notice } from './connection.js';
import { MARKS_KEY, TICK, WORK } from './names.js';
import { openQueue } from './open-queue.js';

const POLL_MS = 250;
/** A worker needs a moment to start, or to reconnect. */
const NO_WORKER_GRACE_MS = 3000;

export interface Schedule<Data> {
  id: string;
  data: Data;
  cron: string;
  timezone: string;
  nextAt: string | null;
}

/** What the worker returned, or why the job's last attempt failed. */
export type Outcome<Result> = { result: Result } | { failure: string };

/** The side of the queue that adds jobs. `Data` and `Result` travel as JSON. */
export class JobQueue<Data, Result> {
  private readonly queue: Queue;

  private constructor(
    private readonly connection: Connection,
    private readonly notice: Notice,
  ) {
    this.queue = openQueue(connection);
  }

  /** Throws a FleetError if Redis cannot be reached now. Later outages are waited out. */
  static async open<Data, Result>(url: string, notice: Notice): Promise<JobQueue<Data, Result>> {
    const connection = new Connection(url, notice);
    await connection.open();
    return new JobQueue(connection, notice);
  }

  /** Resolves to the job's id. */
  async add(data: Data, id: string = randomUUID()): Promise<string> {
    await this.queue.add(WORK, data, { jobId: id });
    return id;
  }

  /** Sets or replaces a schedule. It adds no job while its last one is waiting or running. */
  async schedule({ id, data, cron, timezone }: Omit<Schedule<Data>, 'nextAt'>): Promise<Schedule<Data>> {
    const repeat = { pattern: cron, tz: timezone };
    let nextMs: number | undefined;
    try {
      if (!/^(?:@\w+|\S+(?:\s+\S+){4,5})$/.test(cron)) throw new Error('it needs five fields');
      nextMs = defaultRepeatStrategy(Date.now(), repeat);
      if (!nextMs) throw new Error('that time never comes');
    } catch (error) {
      throw new RangeError(`"${cron}" is not a cron expression: ${(error as Error).message}`);
    }
    await this.queue.upsertJobScheduler(id, repeat, { name: TICK, data, opts: { removeOnComplete: true } });
    return { id, data, cron, timezone, nextAt: new Date(nextMs).toISOString() };
  }

  async schedules(): Promise<Schedule<Data>[]> {
    return (await this.queue.getJobSchedulers(0, -1, true)).map(
      ({ key, template, pattern = '', tz = 'UTC', next }) => ({
        id: key,
        data: template?.data,
        cron: pattern,
        timezone: tz,
        nextAt: next ? new Date(next).toISOString() : null,
      }),
    );
  }

  /** Resolves to false if there is no such schedule. */
  async unschedule(id: string): Promise<boolean> {
    if (!(await this.schedules()).some((schedule) => schedule.id === id)) return false;
    await this.queue.removeJobScheduler(id);
    return true;
  }

  /** Forgets a mark that a job has set. */
  async clearMark(name: string): Promise<void> {
    await this.connection.redis.hdel(MARKS_KEY, name);
  }

  async hasWorkers(): Promise<boolean> {
    return (await this.queue.getWorkersCount()) > 0;
  }

  /**
   * Waits for jobs, given by id, and adds again any that Redis has lost. Resolves to their outcomes by id: all of
   * them, or those known when `signal` aborts.
   */
  async wait(jobs: Map<string, Data>, signal: AbortSignal): Promise<Map<string, Outcome<Result>>> {
    const outcomes = new Map<string, Outcome<Result>>();
    const said = new Set<string>();
    const sayOnce = (message: string) => {
      if (!said.has(message)) this.notice(message);
      said.add(message);
    };
    let attendedAt = Date.now();
    const poll = async () => {
      for (const [id, data] of jobs) {
        const outcome = outcomes.get(id) ?? (await this.look(id, data, sayOnce));
        if (outcome) outcomes.set(id, outcome);
      }
      if (await this.hasWorkers()) attendedAt = Date.now();
      else if (Date.now() - attendedAt > NO_WORKER_GRACE_MS) sayOnce('No worker is running. Waiting for one.');
    };
    const pollUntilDone = async () => {
      while (!signal.aborted) {
        await poll().catch((error) => this.connection.isReady && sayOnce(`Redis answered: ${error.message}`));
        if (outcomes.size === jobs.size) return;
        await sleep(POLL_MS);
      }
    };
    // A poll hangs for as long as an outage lasts.
    await Promise.race([pollUntilDone(), once(signal, 'abort')]);
    return outcomes;
  }

  close(): void {
    this.connection.close();
  }

  private async look(id: string, data: Data, say: Notice): Promise<Outcome<Result> | null> {
    const state = await this.queue.getJobState(id);
    if (state === 'waiting' || state === 'active') return null;
    const job = await this.queue.getJob(id);
    if (!job) {
      say('Redis has lost jobs, so they are added again. Turn on its appendonly setting.');
      await this.add(data, id);
    } else if (state === 'completed') return { result: job.returnvalue };
    else if (state === 'failed') return { failure: job.failedReason };
    else if (typeof job.progress === 'string' && job.progress) say(job.progress);
    return null;
  }
}
