import { EXIT } from './exit.js';
import { tell } from './output/print.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** A terminal and a package manager may both pass on one Ctrl-C. */
const ECHO_MS = 1000;

/** Runs `work` with a signal that Ctrl-C or SIGTERM aborts. A second one ends the process at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = () => {
    if (controller.signal.aborted) {
      if (Date.now() - firstAt > ECHO_MS) process.exit(EXIT.interrupted);
      return;
    }
    firstAt = Date.now();
    tell('\nStopping. What is stored is kept.');
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}
