import { setMaxListeners } from 'node:events';

export type StopCause = 'max-requests' | 'max-duration' | 'interrupted' | 'blocked' | 'unreachable' | 'storage';

/** Thrown into whatever was waiting when a payer's crawl stopped. It is no fault of that request. */
export class Stopped extends Error {
  override readonly name = 'Stopped';

  constructor(
    readonly by: StopCause,
    message: string,
  ) {
    super(message);
  }
}

/** Decides whether one payer's crawl may go on. */
export class RunControl {
  private readonly noNewWork = new AbortController();
  private readonly noWork = new AbortController();
  private requests = 0;

  constructor(private readonly maxRequests = Number.POSITIVE_INFINITY) {
    setMaxListeners(0, this.noNewWork.signal, this.noWork.signal);
  }

  /** Aborts when no further request may start. */
  get halted(): AbortSignal {
    return this.noNewWork.signal;
  }

  /** Aborts when work under way must be dropped too. */
  get aborted(): AbortSignal {
    return this.noWork.signal;
  }

  get stopped(): Stopped | undefined {
    return this.halted.reason;
  }

  /** Lets work under way finish. The first cause stands. */
  halt(by: StopCause, message: string): void {
    this.noNewWork.abort(new Stopped(by, message));
  }

  abort(by: StopCause, message: string): void {
    this.halt(by, message);
    this.noWork.abort(this.stopped);
  }

  /** Call just before each request. Throws `Stopped` when it may not be made. */
  spendRequest(): void {
    if (this.requests >= this.maxRequests) this.halt('max-requests', `reached --max-requests ${this.maxRequests}`);
    this.halted.throwIfAborted();
    this.requests += 1;
  }
}
