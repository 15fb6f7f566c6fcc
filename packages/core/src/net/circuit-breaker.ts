import { failedWith } from './fetch-error.js';
import type { RunControl } from './run-control.js';

const HOPELESS_STREAK = 8;

/** Ends a payer's crawl at a bot wall, or when a host fails for one URL after another. */
export class CircuitBreaker {
  private readonly streaks = new Map<string, number>();

  constructor(private readonly control: RunControl) {}

  succeeded(url: string): void {
    this.streaks.delete(new URL(url).host);
  }

  /** For a URL whose retries are spent. */
  failed(url: string, error: unknown): void {
    const { host } = new URL(url);
    if (failedWith(error, 'bot-wall')) this.control.halt('blocked', `${host}: ${error.message}`);
    else if (failedWith(error, 'transient', 'denied')) {
      const streak = (this.streaks.get(host) ?? 0) + 1;
      this.streaks.set(host, streak);
      if (streak < HOPELESS_STREAK) return;
      const cause = error.kind === 'denied' ? 'blocked' : 'unreachable';
      this.control.halt(cause, `${host} failed for ${streak} URLs in a row, the last with: ${error.message}`);
    }
  }
}
