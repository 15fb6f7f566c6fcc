import { ParseError } from './parse-task.js';

const LARGEST_GROUP = 32;
/** Small jobs that take longer than this no longer hold up the others. */
const LATE_MS = 1000;
/** The first reply also waits for its thread to start. */
const FIRST_LATE_MS = 5000;

export interface Order<Task> {
  task: Task;
  signal: AbortSignal | undefined;
  isSmall: boolean;
}

interface Job<Task, Reply> extends Order<Task> {
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

export interface JobQueueParts<Task, Reply> {
  threads: number;
  threadsForSmall(): number;
  /** Runs tasks on one thread. It may reply to only the first few. */
  send(tasks: Task[], signal: AbortSignal | undefined): Promise<Reply[]>;
}

/** Hands jobs to threads: large ones alone, and small ones in groups, so that a thread need not stop after each. */
export class JobQueue<Task, Reply> {
  private waiting: Job<Task, Reply>[] = [];
  private readonly underWay = new Set<Job<Task, Reply>[]>();
  private readonly smallUnderWay = new Set<Job<Task, Reply>[]>();
  private lateMs = FIRST_LATE_MS;

  constructor(private readonly parts: JobQueueParts<Task, Reply>) {}

  get isIdle(): boolean {
    return this.underWay.size === 0;
  }

  run(order: Order<Task>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...order, resolve, reject });
      this.startWaiting();
    });
  }

  private startWaiting(): void {
    while (this.underWay.size < this.parts.threads) {
      const threadsForSmall = this.parts.threadsForSmall();
      const takesSmall = this.smallUnderWay.size < threadsForSmall;
      const first = this.waiting.find(({ isSmall }) => !isSmall || takesSmall);
      if (!first) return;
      const alike = first.isSmall ? this.waiting.filter((job) => job.isSmall && job.signal === first.signal) : [first];
      const group = alike.slice(0, Math.min(LARGEST_GROUP, Math.ceil(alike.length / threadsForSmall)));
      this.waiting = this.waiting.filter((job) => !group.includes(job));
      this.underWay.add(group);
      if (first.isSmall) this.smallUnderWay.add(group);
      void this.work(group);
    }
  }

  private async work(group: Job<Task, Reply>[]): Promise<void> {
    const lateness = this.smallUnderWay.has(group) ? setTimeout(() => this.passOver(group), this.lateMs) : undefined;
    try {
      const tasks = group.map(({ task }) => task);
      const replies = await this.parts.send(tasks, group[0]?.signal);
      this.lateMs = LATE_MS;
      for (const [index, reply] of replies.entries()) group[index]?.resolve(reply);
      this.waiting.unshift(...group.slice(replies.length));
    } catch (error) {
      // Alone, each has the whole time limit, and only the one at fault fails.
      if (group.length > 1 && error instanceof ParseError)
        this.waiting.unshift(...group.map((job) => ({ ...job, isSmall: false })));
      else for (const { reject } of group) reject(error);
    } finally {
      clearTimeout(lateness);
      this.underWay.delete(group);
      this.smallUnderWay.delete(group);
      this.startWaiting();
    }
  }

  private passOver(group: Job<Task, Reply>[]): void {
    this.smallUnderWay.delete(group);
    this.startWaiting();
  }
}
