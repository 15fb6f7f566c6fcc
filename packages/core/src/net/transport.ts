import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { gotScraping, type Options, TimeoutError } from 'got-scraping';
import { pooledRequest } from './connection-pool.js';
import { decompress } from './decompress.js';
import { FetchError } from './fetch-error.js';
import type { Route } from './secure-connection.js';
import { timedOut, wireFailure } from './wire-failure.js';

/** A body may trickle for this many idle timeouts before it counts as hung. */
const TIMEOUTS_PER_BODY = 20;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface WireRequest extends Route {
  url: string;
  method?: string;
  headers: Record<string, string>;
  body?: Buffer;
  onSent?(): void;
}

export interface WireResponse {
  status: number;
  headers: IncomingHttpHeaders;
  /** Decompressed. Iteration throws a FetchError when the body is cut short. */
  body: AsyncIterable<Buffer>;
}

/** got-scraping, with its disguise, its lenient decompression and its unchecked connections all turned off. */
const client = gotScraping.extend({
  mutableDefaults: true,
  http2: false,
  decompress: false,
  followRedirect: false,
  https: { rejectUnauthorized: true, minVersion: 'TLSv1.2' },
});
// Those live in its hooks and its handler, which would run for each request only to find that they are not wanted.
client.defaults.options.hooks = { ...client.defaults.options.hooks, init: [], beforeRequest: [] };
client.defaults.handlers.length = 0;

/** All that `pooledRequest` takes from got. Its own form makes 17 KB of hidden classes for each request in Node 20. */
function methodAndHeaders(this: Options): ReturnType<Options['createNativeRequestOptions']> {
  return { method: this.method, headers: this.headers } as never;
}

/** One request and its response, with no redirect and no retry. The connection is freed when `read` settles. */
export async function exchange<T>(request: WireRequest, read: (response: WireResponse) => Promise<T>): Promise<T> {
  const { signal, timeoutMs, method = 'GET' } = request;
  signal.throwIfAborted();
  const wholeMs = Math.min(timeoutMs * TIMEOUTS_PER_BODY, LONGEST_TIMER_MS);
  const deadline = performance.now() + wholeMs;
  const stream = client.stream(request.url, {
    method: method as 'GET',
    headers: request.headers,
    // With no body at all, got would wait for one to be written.
    body: /^(GET|HEAD)$/i.test(method) ? undefined : (request.body ?? Buffer.alloc(0)),
    request: (url, native) => pooledRequest(url, native, request),
    timeout: { response: timeoutMs, socket: timeoutMs, request: wholeMs },
  });
  stream.options.createNativeRequestOptions = methodAndHeaders;
  const explain = (error: unknown) => {
    if (signal.aborted) return signal.reason;
    if (error instanceof TimeoutError) return timedOut(error.event === 'request' ? wholeMs : timeoutMs);
    const { cause } = error as Error;
    return wireFailure(cause instanceof FetchError ? cause : error);
  };
  const checkTime = () => {
    signal.throwIfAborted();
    if (performance.now() > deadline) throw timedOut(wholeMs);
  };
  const abort = () => stream.destroy(new Error('aborted'));
  signal.addEventListener('abort', abort, { once: true });
  stream.once('request', (sent) => sent.once('finish', () => request.onSent?.()));

  let unread = true;
  const begin = () => {
    unread = false;
    return stream;
  };

  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      stream.once('response', resolve).on('error', (error) => reject(explain(error)));
    });
    const { 'content-encoding': encoding, ...headers } = response.headers;
    const body = decompress(received(begin, explain), encoding, checkTime);
    const result = await read({ status: response.statusCode ?? 0, headers, body });
    // A 304 or a redirect is not read, and its connection can be kept only once it has been.
    if (unread && response.complete) await finished(stream.resume(), { writable: false }).catch(() => {});
    return result;
  } finally {
    signal.removeEventListener('abort', abort);
    stream.destroy();
  }
}

/** Not within `exchange`: V8 keeps a generator function, and all that it can see, until a full collection. */
async function* received(begin: () => AsyncIterable<Buffer>, explain: (error: unknown) => unknown) {
  try {
    yield* begin();
  } catch (error) {
    throw explain(error);
  }
}

/** Collects a body. Past `maxBytes` it is refused, or with `truncate` cut there. */
export async function readBody(body: AsyncIterable<Buffer>, maxBytes: number, truncate = false): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    length += chunk.length;
    if (length <= maxBytes) continue;
    if (truncate) break;
    throw tooLarge(maxBytes);
  }
  return Buffer.concat(chunks, Math.min(length, maxBytes));
}

export function tooLarge(maxBytes: number): FetchError {
  return new FetchError(
    'refused',
    `larger than the limit of ${maxBytes} bytes. Raise --max-bytes if that is expected.`,
  );
}
