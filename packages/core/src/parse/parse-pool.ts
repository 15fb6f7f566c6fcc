import { EventEmitter } from 'node:events';
import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Piscina } from 'piscina';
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

const MAX_DEFAULT_THREADS = 4;

export interface ParsePoolOptions {
  /** Default: one for each core, up to four. */
  threads?: number;
  /** For one document. Default: two minutes. */
  timeoutMs?: number;
  /** Where decoded PDFs are kept. Without it none is. */
  cacheFolder?: string;
}

function crashReason({ code, message }: NodeJS.ErrnoException): string {
  return code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? `parsing needed more than the limit of ${WORKER_HEAP_MB} MiB of memory`
    : `parsing crashed: ${message}`;
}

/** Parses documents in worker threads. A worker that hangs or runs out of memory is replaced. */
export class ParsePool {
  readonly threads: number;
  private readonly timeoutMs: number;
  private readonly cacheFolder: string | undefined;
  private readonly workers: Piscina;
  /** Tasks queue here and not in the pool, so that the time limit counts parsing and not waiting. */
  private readonly inTurn: LimitFunction;

  constructor({ threads, timeoutMs = 120_000, cacheFolder }: ParsePoolOptions = {}) {
    this.threads = threads ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
    this.timeoutMs = timeoutMs;
    this.inTurn = pLimit(this.threads);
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
    return this.inTurn.activeCount > 0 ? this.workers.destroy() : releaseThreads(this.workers);
  }

  private run<Result extends Pick<Parsed, 'policy'> | EditionText>(
    task: ParseTask | RecordTask | TextTask,
    signal?: AbortSignal,
  ): Promise<Result> {
    return this.inTurn(async () => {
      signal?.throwIfAborted();
      // Piscina takes an emitter for a signal, and an AbortController is slow to make.
      const limit = new EventEmitter();
      let isAborted = false;
      const abort = () => {
        isAborted = true;
        limit.emit('abort');
      };
      const timer = setTimeout(abort, this.timeoutMs);
      signal?.addEventListener('abort', abort);
      let reply: ParseReply<Result>;
      try {
        reply = await this.workers.run({ ...task, cacheFolder: this.cacheFolder }, { signal: limit });
      } catch (error) {
        signal?.throwIfAborted();
        const tooSlow = `parsing took over ${this.timeoutMs / 1000} s. Raise --parse-timeout if that is expected.`;
        throw new ParseError('unreadable', isAborted ? tooSlow : crashReason(error as Error));
      } finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
      }
      if ('failure' in reply) throw new ParseError(reply.failure, reply.message);
      return reply;
    });
  }
}
