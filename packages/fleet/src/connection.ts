import { once } from 'node:events';
import { Redis } from 'ioredis';

const CONNECT_TIMEOUT_MS = 10_000;
const RECONNECT_MS = 500;
const REFUSED_LOGIN = /^(?:WRONGPASS|NOAUTH|NOPERM)/;

/** Redis cannot be used, or a request to it makes no sense. The message holds no password. */
export class FleetError extends Error {
  override readonly name = 'FleetError';
}

export type Notice = (message: string) => void;

/** A connection that holds commands back during an outage, and reports each outage once. */
export class Connection {
  readonly redis: Redis;
  private readonly host: string;
  private down = false;
  private served = false;
  private closed = false;

  constructor(
    url: string,
    private readonly notice: Notice,
  ) {
    this.host = new URL(url).host;
    // BullMQ's own copy of the connection shares this, and would otherwise outlive a close during an outage.
    const retryStrategy = () => (this.closed ? null : RECONNECT_MS);
    this.redis = new Redis(url, { maxRetriesPerRequest: null, retryStrategy });
    this.redis.on('error', (error) => {
      if (this.served) this.reportDown(error);
    });
    this.redis.on('ready', () => {
      if (this.down) notice(`Redis at ${this.host} is back.`);
      this.down = false;
      this.served = true;
    });
  }

  get isReady(): boolean {
    return this.redis.status === 'ready';
  }

  /** Fails at the first error. Given `patience`, only a refused login fails, and the rest is waited out until it aborts. */
  async open(patience?: AbortSignal): Promise<void> {
    const signal = patience ?? AbortSignal.timeout(CONNECT_TIMEOUT_MS);
    while (!this.isReady && !patience?.aborted) {
      try {
        await once(this.redis, 'ready', { signal });
      } catch (error) {
        if (patience?.aborted) return;
        const { message } = error as Error;
        if (!patience || REFUSED_LOGIN.test(message)) {
          this.close();
          throw new FleetError(`Cannot use Redis at ${this.host}: ${signal.aborted ? 'it does not answer' : message}`);
        }
        this.reportDown(error as Error);
      }
    }
  }

  close(): void {
    this.closed = true;
    this.redis.disconnect();
  }

  private reportDown({ message }: Error): void {
    if (!this.down) this.notice(`Redis at ${this.host} is out of reach (${message}). Waiting for it.`);
    this.down = true;
  }
}
