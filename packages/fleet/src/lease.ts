import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { leaseKey } from './names.js';

const RENEWALS_PER_TERM = 6;
/** The rest of the term is the holder's time to stop. */
const TRUSTED_SHARE = 2 / 3;

// A reconnecting client may send a command twice, so taking one's own lease succeeds.
const TAKE = `
for _, key in ipairs(KEYS) do
  local holder = redis.call('GET', key)
  if holder and holder ~= ARGV[1] then return 0 end
end
for _, key in ipairs(KEYS) do redis.call('SET', key, ARGV[1], 'PX', ARGV[2]) end
return 1`;

const EXPIRE_IN = `
local held = 1
for _, key in ipairs(KEYS) do
  if redis.call('GET', key) == ARGV[1] then redis.call('PEXPIRE', key, ARGV[2]) else held = 0 end
end
return held`;

/** The sole right to some resources, all or none. It renews itself, and lapses when its holder dies. */
export class Lease {
  private readonly token = randomUUID();
  private readonly doubt = new AbortController();
  private renewals: NodeJS.Timeout | undefined;
  private deadline: NodeJS.Timeout | undefined;
  private released = false;

  constructor(
    private readonly redis: Redis,
    private readonly resources: string[],
    private readonly termMs: number,
  ) {}

  /** Aborts when the lease is gone, or before it can lapse for want of a renewal. */
  get lost(): AbortSignal {
    return this.doubt.signal;
  }

  /** Resolves to false if another holds any of the resources. */
  async take(): Promise<boolean> {
    if (!(await this.extend(TAKE))) return false;
    const renew = async () => {
      // After an error the deadline decides.
      if (!(await this.extend(EXPIRE_IN).catch(() => true))) this.doubt.abort();
    };
    this.renewals = setInterval(renew, this.termMs / RENEWALS_PER_TERM).unref();
    return true;
  }

  /** The resources become free after `restMs`. */
  async release(restMs: number): Promise<void> {
    this.released = true;
    clearInterval(this.renewals);
    clearTimeout(this.deadline);
    await this.run(EXPIRE_IN, restMs).catch(() => 'it lapses by itself');
  }

  private async extend(script: string): Promise<boolean> {
    // Redis starts the term at some moment after this one.
    const askedAt = performance.now();
    if (!(await this.run(script, this.termMs))) return false;
    if (this.released) return true;
    clearTimeout(this.deadline);
    const trustedMs = askedAt + this.termMs * TRUSTED_SHARE - performance.now();
    this.deadline = setTimeout(() => this.doubt.abort(), Math.max(0, trustedMs)).unref();
    return true;
  }

  private run(script: string, expiryMs: number): Promise<unknown> {
    const keys = this.resources.map(leaseKey);
    return this.redis.eval(script, keys.length, ...keys, this.token, Math.ceil(expiryMs));
  }
}
