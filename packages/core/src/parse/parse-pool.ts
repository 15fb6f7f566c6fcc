import { EventEmitter } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { CallerLoad } from './caller-load.js';
import type { EditionText } from './edition-text.js';
import { JobQueue } from './job-queue.js';
import {
  type Parsed,
  ParseError,
  type ParseOrder,
  type ParseReply,
  type ParseTask,
  type Task,
  type TextTask,
} from './parse-task.js';
import { hasherId } from './parser-id.js';
import { releaseThreads, takeThreads, WORKER_HEAP_MB } from './parser-threads.js';
import { isQuickToParse, isSmall } from './small-documents.js';

const MAX_DEFAULT_THREADS = 4;
/** A thread hands back the rest of a slow group, so this passes only when it is stuck on one document. */
const GROUP_TIMEOUT_MS = 2500;

export interface ParsePoolOptions {
  /** Default: one for each core, up to four. */
  threads?: number;
  /** For one document. Default: two minutes. */
  timeoutMs?: number;
  /** Where decoded PDFs are kept. Without it none is. */
  cacheFolder?: string;
  /** Keeps small documents off one core for as long as the caller's own thread has work for it. */
  sparesCaller?: boolean;
  /** How many documents are about to come. Up to that many threads start at once, while the caller gets ready. */
  expected?: number;
}

function crashReason({ code, message }: NodeJS.ErrnoException): string {
  return code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? `parsing needed more than the limit of ${WORKER_HEAP_MB} MiB of memory`
    : `parsing crashed: ${message}`;
}

/** A small task may be sent twice, and a view's buffer may hold other bytes. */
function movable({ bytes, isSpare }: Task): ArrayBuffer[] {
  return isSpare && !isSmall(bytes) && bytes.length === bytes.buffer.byteLength ? [bytes.buffer as ArrayBuffer] : [];
}

/** Parses documents in worker threads. A worker that hangs or runs out of memory is replaced. */
export class ParsePool {
  readonly threads: number;
  private readonly timeoutMs: number;
  private readonly cache: ParseOrder['cache'];
  private readonly workers: Piscina;
  /** Jobs queue here and not in Piscina, so that the time limit counts parsing and not waiting. */
  private readonly jobs: JobQueue<Task, ParseReply<object>>;

  constructor({ threads, timeoutMs = 120_000, cacheFolder, sparesCaller, expected }: ParsePoolOptions = {}) {
    this.threads = threads ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
    this.timeoutMs = timeoutMs;
    this.workers = takeThreads(this.threads, expected);
    this.cache = cacheFolder ? { folder: cacheFolder, hasher: hasherId() } : undefined;
    const caller = sparesCaller ? new CallerLoad() : undefined;
    this.jobs = new JobQueue({
      threads: this.threads,
      // One more thread would only take the caller's core, and would have to compile the parser for itself.
      threadsForSmall: () => (caller?.isBusy ? Math.max(1, this.threads - 1) : this.threads),
      send: (tasks, signal) => this.send(tasks, signal),
    });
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
    return this.jobs.isIdle ? releaseThreads(this.workers) : this.workers.destroy();
  }

  private async run<Result>(task: Task, signal?: AbortSignal): Promise<Result> {
    const reply = await this.jobs.run({ task, signal, isSmall: isQuickToParse(task) });
    if ('failure' in reply) throw new ParseError(reply.failure, reply.message);
    return reply as Result;
  }

  private async send(tasks: Task[], signal: AbortSignal | undefined): Promise<ParseReply<object>[]> {
    signal?.throwIfAborted();
    // Piscina takes an emitter for a signal, and an AbortController is slow to make.
    const limit = new EventEmitter();
    let isAborted = false;
    const abort = () => {
      isAborted = true;
      limit.emit('abort');
    };
    const timer = setTimeout(abort, tasks.length > 1 ? Math.min(this.timeoutMs, GROUP_TIMEOUT_MS) : this.timeoutMs);
    signal?.addEventListener('abort', abort);
    try {
      return await this.workers.run(
        { tasks, cache: this.cache },
        { signal: limit, transferList: tasks.flatMap(movable) },
      );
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
