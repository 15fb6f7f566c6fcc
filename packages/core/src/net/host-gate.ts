/** Jitter only ever lengthens a gap, so that a Crawl-delay is never undercut. */
const JITTER = 0.04;
const FIRST_SLOWDOWN_MS = 50;
const MAX_SLOWDOWN_MS = 30_000;

export interface Pace {
  delayMs: number;
  concurrency: number;
}

/** One host's pace. Every request to the host waits here, whichever way it is fetched. */
export class HostGate {
  private readonly waiting: (() => void)[] = [];
  private active = 0;
  private lastSentAt = Number.NEGATIVE_INFINITY;
  private pausedUntil = 0;
  private jitter = 0;
  private slowdownMs = 0;
  private delayMs: number;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly pace: Pace) {
    this.delayMs = pace.delayMs;
  }

  /** Runs `request` in its turn. Rejects with the signal's reason if it aborts first. */
  async run<T>(signal: AbortSignal, request: () => Promise<T>): Promise<T> {
    await this.turn(signal);
    try {
      return await request();
    } finally {
      this.active -= 1;
      this.admit();
    }
  }

  /** Counts the gap from now, so that a slow connection cannot bunch two requests at the server. */
  markSent(): void {
    this.lastSentAt = performance.now();
  }

  keepAtLeast(delayMs: number): void {
    this.delayMs = Math.max(this.delayMs, delayMs);
  }

  pause(durationMs: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, performance.now() + durationMs);
  }

  struggled(): void {
    this.slowdownMs = Math.min(MAX_SLOWDOWN_MS, Math.max(this.slowdownMs * 2, this.delayMs / 2, FIRST_SLOWDOWN_MS));
  }

  answered(): void {
    this.slowdownMs = this.slowdownMs > FIRST_SLOWDOWN_MS ? this.slowdownMs / 2 : 0;
  }

  private turn(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const enter = () => {
        signal.removeEventListener('abort', leave);
        resolve();
      };
      const leave = () => {
        this.waiting.splice(this.waiting.indexOf(enter), 1);
        if (this.waiting.length === 0) clearTimeout(this.timer);
        reject(signal.reason);
      };
      signal.addEventListener('abort', leave, { once: true });
      this.waiting.push(enter);
      this.admit();
    });
  }

  private admit(): void {
    clearTimeout(this.timer);
    while (this.waiting.length > 0 && this.active < this.pace.concurrency) {
      const gapMs = (this.delayMs + this.slowdownMs) * (1 + this.jitter);
      const waitMs = Math.max(this.lastSentAt + gapMs, this.pausedUntil) - performance.now();
      if (waitMs > 0) {
        this.timer = setTimeout(() => this.admit(), Math.min(Math.ceil(waitMs), 60_000));
        return;
      }
      this.active += 1;
      this.jitter = Math.random() * JITTER;
      this.markSent();
      this.waiting.shift()?.();
    }
  }
}

/** The gates of a whole run, so that payers which share a host share its pace. */
export class HostGates {
  private readonly gates = new Map<string, HostGate>();

  for(url: string, pace: Pace): HostGate {
    const { host } = new URL(url);
    const gate = this.gates.get(host) ?? new HostGate(pace);
    this.gates.set(host, gate);
    gate.keepAtLeast(pace.delayMs);
    return gate;
  }
}
