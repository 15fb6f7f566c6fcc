import { ParseError } from './parse-task.js';

const LARGEST_GROUP = 32;
/** Small jobs that take longer than this no longer hold up the others. */
const LATE_MS = 1000;

export interface Order<Task> {
  task: Task;
  signal: AbortSignal | undefined;
  isSmall: boolean;
}

interface Job<Task, Reply> extends Order<Task> {
  resolve(reply: Reply): void;
  reject(error: unknown): void;
  /** Set when it is over, while an earlier one is not. */
  deliver?(): void;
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
  /** Small jobs end in the order that they came, since it can decide which of two editions is seen first. */
  private readonly inLine = new Set<Job<Task, Reply>>();
  private readonly underWay = new Set<Job<Task, Reply>[]>();
  private readonly smallUnderWay = new Set<Job<Task, Reply>[]>();

  constructor(private readonly parts: JobQueueParts<Task, Reply>) {}

  get isIdle(): boolean {
    return this.underWay.size === 0;
  }

  run(order: Order<Task>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const job = { ...order, resolve, reject };
      this.waiting.push(job);
      if (job.isSmall) this.inLine.add(job);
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
    const lateness = this.smallUnderWay.has(group) ? setTimeout(() => this.passOver(group), LATE_MS) : undefined;
    try {
      const tasks = group.map(({ task }) => task);
      const replies = await this.parts.send(tasks, group[0]?.signal);
      for (const [index, job] of group.slice(0, replies.length).entries())
        this.end(job, () => job.resolve(replies[index] as Reply));
      this.waiting.unshift(...group.slice(replies.length));
    } catch (error) {
      if (group.length > 1 && error instanceof ParseError) this.tryAlone(group);
      else for (const job of group) this.end(job, () => job.reject(error));
    } finally {
      clearTimeout(lateness);
      this.underWay.delete(group);
      this.smallUnderWay.delete(group);
      this.startWaiting();
    }
  }

  /** Alone, each has the whole time limit, and only the one at fault fails. */
  private tryAlone(group: Job<Task, Reply>[]): void {
    for (const job of group) job.isSmall = false;
    this.waiting.unshift(...group);
    this.passOver(group);
  }

  private passOver(group: Job<Task, Reply>[]): void {
    this.smallUnderWay.delete(group);
    for (const job of group) this.inLine.delete(job);
    this.deliverInLine();
    this.startWaiting();
  }

  private end(job: Job<Task, Reply>, deliver: () => void): void {
    if (this.inLine.has(job)) job.deliver = deliver;
    else deliver();
    this.deliverInLine();
  }

  private deliverInLine(): void {
    for (const job of this.inLine) {
      if (!job.deliver) return;
      this.inLine.delete(job);
      job.deliver();
    }
  }
}
