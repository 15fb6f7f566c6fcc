import { EventEmitter } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { CallerLoad } from './caller-load.js';
import type { EditionText } from './edition-text.js';
import {
  type Parsed,
  ParseError,
  type ParseReply,
  type ParseTask,
  type RecordTask,
  type TextTask,
} from './parse-task.js';
import { releaseThreads, takeThreads, WORKER_HEAP_MB } from './parser-threads.js';
import { isSmall } from './small-documents.js';

const MAX_DEFAULT_THREADS = 4;
const LARGEST_GROUP = 32;
const GROUP_TIMEOUT_MS = 15_000;

export interface ParsePoolOptions {
  /** Default: one for each core, up to four. */
  threads?: number;
  /** For one document. Default: two minutes. */
  timeoutMs?: number;
  /** Where decoded PDFs are kept. Without it none is. */
  cacheFolder?: string;
  /** Keeps small documents off one core for as long as the caller's own thread has work for it. */
  sparesCaller?: boolean;
}

function crashReason({ code, message }: NodeJS.ErrnoException): string {
  return code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? `parsing needed more than the limit of ${WORKER_HEAP_MB} MiB of memory`
    : `parsing crashed: ${message}`;
}

type Task = ParseTask | RecordTask | TextTask;

interface Job {
  task: Task;
  signal: AbortSignal | undefined;
  /** Whether it may go to a thread together with others. */
  mayShare: boolean;
  resolve(result: never): void;
  reject(error: unknown): void;
}

/** Parses documents in worker threads. A worker that hangs or runs out of memory is replaced. */
export class ParsePool {
  readonly threads: number;
  private readonly timeoutMs: number;
  private readonly cacheFolder: string | undefined;
  private readonly workers: Piscina;
  private readonly caller: CallerLoad | undefined;
  /** Jobs queue here and not in Piscina, so that the time limit counts parsing and not waiting. */
  private waiting: Job[] = [];
  private readonly busy = { all: 0, withSmall: 0 };

  constructor({ threads, timeoutMs = 120_000, cacheFolder, sparesCaller }: ParsePoolOptions = {}) {
    this.threads = threads ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
    this.caller = sparesCaller ? new CallerLoad() : undefined;
    this.timeoutMs = timeoutMs;
    this.cacheFolder = cacheFolder;
    this.workers = takeThreads(this.threads);
  }

  /** Throws a ParseError when the document gives no policy, and the signal's reason when it aborts. */
  parse(task: ParseTask, signal?: AbortSignal): Promise<Parsed> {
    return this.run(task, signal);
  }

  /** As `parse`, less the hashes that a history needs. */
  record(task: ParseTask, signal?: AbortSignal): Promise<Pick<Parsed, 'policy'>> {
    return this.run({ ...task, recordOnly: true }, signal);
  }

  /** Throws as `parse` does, but only when the bytes cannot be read at all. */
  text(task: Omit<TextTask, 'textOnly'>, signal?: AbortSignal): Promise<EditionText> {
    return this.run({ ...task, textOnly: true }, signal);
  }

  close(): Promise<void> {
    return this.busy.all > 0 ? this.workers.destroy() : releaseThreads(this.workers);
  }

  private run<Result>(task: Task, signal?: AbortSignal): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ task, signal, mayShare: isSmall(task), resolve, reject });
      this.startWaiting();
    });
  }

  /** One more thread would only take the caller's core, and would have to compile the parser for itself. */
  private get threadsForSmall(): number {
    return this.caller?.isBusy ? Math.max(1, this.threads - 1) : this.threads;
  }

  private startWaiting(): void {
    const { busy } = this;
    while (busy.all < this.threads) {
      const takesSmall = busy.withSmall < this.threadsForSmall;
      const first = this.waiting.find(({ mayShare }) => !mayShare || takesSmall);
      if (!first) return;
      const small = Number(first.mayShare);
      busy.all += 1;
      busy.withSmall += small;
      void this.work(this.takeGroup(first), () => {
        busy.all -= 1;
        busy.withSmall -= small;
        this.startWaiting();
      });
    }
  }

  /** Small documents go in groups, so that a thread need not stop and wait after each. */
  private takeGroup(first: Job): Job[] {
    const alike = first.mayShare ? this.waiting.filter((job) => job.mayShare && job.signal === first.signal) : [first];
    const group = alike.slice(0, Math.min(LARGEST_GROUP, Math.ceil(alike.length / this.threadsForSmall)));
    this.waiting = this.waiting.filter((job) => !group.includes(job));
    return group;
  }

  private async work(group: Job[], freeThread: () => void): Promise<void> {
    try {
      const replies = await this.send(group);
      for (const [index, { resolve, reject }] of group.entries()) {
        const reply = replies[index] as ParseReply<object>;
        if ('failure' in reply) reject(new ParseError(reply.failure, reply.message));
        else resolve(reply as never);
      }
    } catch (error) {
      // Alone, each has the whole time limit, and only the one at fault fails.
      if (group.length > 1 && error instanceof ParseError)
        this.waiting.unshift(...group.map((job) => ({ ...job, mayShare: false })));
      else for (const { reject } of group) reject(error);
    } finally {
      freeThread();
    }
  }

  private async send(group: Job[]): Promise<ParseReply<object>[]> {
    const signal = group[0]?.signal;
    signal?.throwIfAborted();
    // Piscina takes an emitter for a signal, and an AbortController is slow to make.
    const limit = new EventEmitter();
    let isAborted = false;
    const abort = () => {
      isAborted = true;
      limit.emit('abort');
    };
    const timer = setTimeout(abort, group.length > 1 ? Math.min(this.timeoutMs, GROUP_TIMEOUT_MS) : this.timeoutMs);
    signal?.addEventListener('abort', abort);
    try {
      const order = { tasks: group.map(({ task }) => task), cacheFolder: this.cacheFolder };
      return await this.workers.run(order, { signal: limit });
    } catch (error) {
      signal?.throwIfAborted();
      const tooSlow = `parsing took over ${this.timeoutMs / 1000} s. Raise --parse-timeout if that is expected.`;
      throw new ParseError('unreadable', isAborted ? tooSlow : crashReason(error as Error));
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }
}
