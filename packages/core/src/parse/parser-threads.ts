import { Piscina } from 'piscina';
import { PARSE_WORKER } from './module-urls.js';

export const WORKER_HEAP_MB = 1024;

let spares: Piscina[] | undefined;

/**
 * From now on, a job leaves its threads to the next. A thread never loads a module twice, so this is only for a
 * process such as a test run, in which no parser is edited in place.
 */
export function reuseThreads(): void {
  spares ??= [];
}

/** Up to `count` threads. All but the `ready` ones start when they are first needed. */
export function takeThreads(count: number, ready = 0): Piscina {
  const at = spares?.findIndex(({ maxThreads }) => maxThreads === count) ?? -1;
  return (at >= 0 && spares?.splice(at, 1)[0]) || newThreads(count, ready);
}

/** For threads that have no task. */
export async function releaseThreads(threads: Piscina): Promise<void> {
  if (!spares) await threads.destroy();
  else if (!spares.includes(threads)) spares.push(threads);
}

function newThreads(count: number, ready: number): Piscina {
  const threads = new Piscina({
    filename: PARSE_WORKER,
    minThreads: Math.min(ready, count),
    maxThreads: count,
    recordTiming: false,
    idleTimeout: spares ? Number.POSITIVE_INFINITY : 60_000,
    resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
  });
  // A crash reaches the task that caused it; an idle worker's needs no answer.
  return threads.on('error', () => undefined);
}
