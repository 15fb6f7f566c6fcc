import { performance } from 'node:perf_hooks';

const WINDOW_MS = 2000;
const BUSY_SHARE = 0.6;

/** Whether this thread has lately had work for a core of its own. It is taken to, until there is a measure. */
export class CallerLoad {
  private since = performance.eventLoopUtilization();
  private wasBusy = true;

  get isBusy(): boolean {
    const { idle, active, utilization } = performance.eventLoopUtilization(this.since);
    if (idle + active < WINDOW_MS) return this.wasBusy;
    this.since = performance.eventLoopUtilization();
    this.wasBusy = utilization > BUSY_SHARE;
    return this.wasBusy;
  }
}
