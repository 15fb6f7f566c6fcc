const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Runs `work` with a signal that fires when one of `signals` does, or with `late()` after `limitMs`.
 * It rejects at that moment with the signal's reason, and leaves no timer or listener behind.
 */
export async function withTimeLimit<T>(
  limitMs: number,
  late: () => Error,
  signals: (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  for (const signal of signals) signal?.throwIfAborted();
  const stop = new AbortController();
  const forward = () => stop.abort(signals.find((signal) => signal?.aborted)?.reason);
  const timer = setTimeout(() => stop.abort(late()), Math.min(limitMs, LONGEST_TIMER_MS));
  for (const signal of signals) signal?.addEventListener('abort', forward);
  try {
    return await new Promise<T>((resolve, reject) => {
      stop.signal.addEventListener('abort', () => reject(stop.signal.reason));
      work(stop.signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    for (const signal of signals) signal?.removeEventListener('abort', forward);
  }
}
