import { setTimeout as sleep } from 'node:timers/promises';
import { sniffFormat } from '@payercrawl/documents';
import { decodeText } from '@payercrawl/documents/read';
import { CookieJar } from 'tough-cookie';
import { isBotWall } from './bot-wall.js';
import { CircuitBreaker } from './circuit-breaker.js';
import { FetchError, failedWith } from './fetch-error.js';
import type { HostGate, HostGates, Pace } from './host-gate.js';
import type { OriginMap } from './origin-map.js';
import { botWallError, failureOf } from './response-status.js';
import { RobotsRules } from './robots.js';
import { type RunControl, Stopped } from './run-control.js';
import type { Scope } from './scope.js';
import { exchange, readBody, type WireResponse } from './transport.js';

const MAX_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_BACKOFF_MS = 60_000;
const MAX_RETRY_AFTER_MS = 15 * 60_000;
const ROBOTS_BYTES = 2 * 1024 * 1024;
const ROBOTS_LIFE_MS = 24 * 3_600_000;

export interface FetcherOptions {
  scope: Scope;
  originMap: OriginMap;
  gates: HostGates;
  pace: Pace;
  control: RunControl;
  retries: number;
  retryDelayMs: number;
  timeoutMs: number;
  maxBytes: number;
  userAgent: string;
  onRetry(url: string, reason: string, waitMs: number): void;
}

export interface FetchOptions {
  /** Sent only to the first URL's origin, never across a redirect to another. */
  headers?: Record<string, string>;
}

/** A 2xx or 304 response. `url` is where the redirects ended. */
export type Answer = WireResponse & { url: string };
export type Fetched = Omit<Answer, 'body'> & { body: Buffer };

type Read<T> = (answer: Answer) => Promise<T>;

/** One payer's way to the network: scope, robots.txt, the pace, redirects, cookies and retries. */
export class Fetcher {
  private readonly cookies = new CookieJar();
  private readonly robots = new Map<string, { rules: Promise<RobotsRules>; expiresAt: number }>();
  private readonly breaker: CircuitBreaker;

  constructor(private readonly options: FetcherOptions) {
    this.breaker = new CircuitBreaker(options.control);
  }

  /** Fetches a whole body. `check` may throw a `wrong-body` FetchError to have it fetched again. */
  fetch(url: string, options: FetchOptions & { check?(fetched: Fetched): void } = {}): Promise<Fetched> {
    return this.stream(url, options, async (answer) => {
      const fetched = { ...answer, body: await readBody(answer.body, this.options.maxBytes) };
      if (['html', 'text'].includes(sniffFormat(fetched.body)) && isBotWall(fetched.body)) throw botWallError();
      options.check?.(fetched);
      return fetched;
    });
  }

  /** Hands the body to `read` as it arrives. `read` runs again on each retry. */
  async stream<T>(url: string, options: FetchOptions, read: Read<T>): Promise<T> {
    try {
      const result = await this.retrying(url, () => this.follow(url, options, read, (hop) => this.permit(hop)));
      this.breaker.succeeded(url);
      return result;
    } catch (error) {
      this.breaker.failed(url, error);
      throw error;
    }
  }

  /** Throws unless the scope and robots.txt allow the URL. */
  private async permit(url: string): Promise<void> {
    if (!this.options.scope.contains(url)) {
      throw new FetchError('out-of-scope', `leads to ${new URL(url).origin}, which is outside the payer's origins`);
    }
    if (!(await this.robotsFor(new URL(url).origin)).allows(url)) {
      throw new FetchError('robots', `robots.txt disallows ${new URL(url).pathname}`);
    }
  }

  private gate(url: string): HostGate {
    return this.options.gates.for(url, this.options.pace);
  }

  private async retrying<T>(url: string, attempt: () => Promise<T>): Promise<T> {
    const { retries, retryDelayMs, control } = this.options;
    for (let retry = 0; ; retry += 1) {
      try {
        return await attempt();
      } catch (error) {
        if (!failedWith(error, 'transient', 'wrong-body') || retry >= retries) throw error;
        const backoffMs = Math.min(MAX_BACKOFF_MS, retryDelayMs * 2 ** retry) * (0.5 + Math.random());
        this.options.onRetry(url, error.message, Math.round(Math.max(backoffMs, error.retryAfterMs ?? 0)));
        await sleep(backoffMs, undefined, { signal: control.halted }).catch(() => control.halted.throwIfAborted());
      }
    }
  }

  /** Without `permit` it is fetching robots.txt, which may redirect to any host and spends no request. */
  private async follow<T>(
    start: string,
    options: FetchOptions,
    read: Read<T>,
    permit?: (url: string) => Promise<void>,
  ) {
    const { scope, originMap } = this.options;
    let url = start;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
      await permit?.(url);
      const headers = new URL(url).origin === new URL(start).origin ? options.headers : undefined;
      const outcome = await this.send(url, headers, Boolean(permit), read);
      if ('result' in outcome) return outcome.result;
      const next = scope.locate(originMap.fromWire(outcome.location, url));
      if (!next) throw new FetchError('refused', 'redirects to something that is not a web address');
      url = next.href;
    }
    throw new FetchError('refused', `redirects more than ${MAX_REDIRECTS} times`);
  }

  private send<T>(url: string, headers: FetchOptions['headers'], counted: boolean, read: Read<T>) {
    const { control, originMap, userAgent, timeoutMs } = this.options;
    const wireUrl = originMap.toWire(url);
    const gate = this.gate(url);
    return gate.run(control.halted, async (): Promise<{ result: T } | { location: string }> => {
      if (counted) control.spendRequest();
      const cookie = this.cookies.getCookieStringSync(url);
      const request = {
        url: wireUrl,
        headers: { 'user-agent': userAgent, accept: '*/*', ...(cookie && { cookie }), ...headers },
        timeoutMs,
        signal: control.aborted,
        onSent: () => gate.markSent(),
      };
      try {
        const outcome = await exchange(request, (response) => this.receive({ ...response, url }, read));
        gate.answered();
        return outcome;
      } catch (error) {
        if (failedWith(error, 'transient')) this.backOff(url, error);
        // Stop before the gate lets the next request through.
        if (failedWith(error, 'bot-wall')) this.breaker.failed(url, error);
        throw error;
      }
    });
  }

  private async receive<T>(answer: Answer, read: Read<T>): Promise<{ result: T } | { location: string }> {
    const { status, headers, url } = answer;
    for (const cookie of headers['set-cookie'] ?? []) this.cookies.setCookieSync(cookie, url, { ignoreError: true });
    if (REDIRECTS.has(status) && headers.location) return { location: headers.location };
    if (status === 206 || (status >= 300 && status !== 304)) throw await failureOf(answer);
    return { result: await read(answer) };
  }

  private backOff(url: string, { retryAfterMs = 0 }: FetchError): void {
    this.gate(url).struggled();
    if (retryAfterMs <= MAX_RETRY_AFTER_MS) this.gate(url).pause(retryAfterMs);
    else {
      const minutes = Math.ceil(retryAfterMs / 60_000);
      this.options.control.halt(
        'blocked',
        `${new URL(url).host} asked for a pause of ${minutes} minutes. Run again then.`,
      );
    }
  }

  private robotsFor(origin: string): Promise<RobotsRules> {
    const known = this.robots.get(origin);
    if (known && known.expiresAt > Date.now()) return known.rules;
    const rules = this.readRobots(origin).then((text) => {
      const parsed = new RobotsRules(origin, text);
      this.gate(origin).keepAtLeast(parsed.crawlDelayMs);
      return parsed;
    });
    this.robots.set(origin, { rules, expiresAt: Date.now() + ROBOTS_LIFE_MS });
    return rules;
  }

  /** RFC 9309: with a 4xx everything is allowed, and with a 5xx or no answer nothing is. */
  private async readRobots(origin: string): Promise<string> {
    const url = `${origin}/robots.txt`;
    const read = async ({ body }: Answer) => decodeText(await readBody(body, ROBOTS_BYTES, true));
    try {
      return await this.retrying(url, () => this.follow(url, {}, read));
    } catch (error) {
      if (failedWith(error, 'missing', 'denied', 'refused')) return '';
      if (error instanceof Stopped || failedWith(error, 'bot-wall', 'unreachable')) throw error;
      throw new FetchError(
        'unreachable',
        `${url} cannot be read, so nothing may be crawled: ${(error as Error).message}`,
      );
    }
  }
}
