import { setFlagsFromString } from 'node:v8';

/** With fewer documents, threads lose more by starting under changed flags than they gain. */
const FEWEST_TO_TUNE = 8;

/**
 * For a process that reads a batch of documents and exits. Each parser thread compiles the same code for itself, and
 * by V8's defaults that is a third of the process's CPU time. Call it before the threads start.
 */
export function tuneForBatch(documents: number): void {
  if (documents < FEWEST_TO_TUNE) return;
  // Optimise only the hottest functions, and in smaller pieces.
  setFlagsFromString('--interrupt-budget=500000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  // Compile each of the reader's long patterns once, not twice.
  setFlagsFromString('--regexp-tier-up-ticks=0');
  // Start each thread's heap at the size that it would soon reach. Its limit stays as it is.
  setFlagsFromString('--min-semi-space-size=16');
  setFlagsFromString('--initial-old-space-size=128');
}

/** For a process that crawls. Call it before the threads start. */
export function tuneForCrawl(): void {
  // Left to itself, V8 lets a busy heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=60');
  // Start each thread's young generation at the size that it would soon reach.
  setFlagsFromString('--min-semi-space-size=16');
  // A crawl's time is spread over thousands of functions, so large pieces cost more to optimise than they gain.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}
