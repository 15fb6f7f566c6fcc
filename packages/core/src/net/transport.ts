import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { gotScraping } from 'got-scraping';
import { FetchError } from './fetch-error.js';

const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY|UNABLE_TO_GET_ISSUER/;
/** A body may trickle for this many idle timeouts before it counts as hung. */
const TIMEOUTS_PER_BODY = 20;

export interface WireRequest {
  url: string;
  method?: string;
  headers: Record<string, string>;
  body?: Buffer;
  proxyUrl?: string;
  timeoutMs: number;
  signal: AbortSignal;
  onSent?(): void;
}

export interface WireResponse {
  status: number;
  headers: IncomingHttpHeaders;
  /** Decompressed. Iteration throws a FetchError when the body is cut short. */
  body: AsyncIterable<Buffer>;
}

/** One request and its response, with no redirect and no retry. The connection is freed when `read` settles. */
export async function exchange<T>(request: WireRequest, read: (response: WireResponse) => Promise<T>): Promise<T> {
  const { signal, timeoutMs } = request;
  signal.throwIfAborted();
  const stream = gotScraping.stream({
    url: request.url,
    method: (request.method ?? 'GET') as 'GET',
    headers: request.headers,
    body: request.body,
    proxyUrl: request.proxyUrl,
    useHeaderGenerator: false,
    http2: false,
    followRedirect: false,
    throwHttpErrors: false,
    retry: { limit: 0 },
    https: { rejectUnauthorized: true },
    timeout: { connect: timeoutMs, response: timeoutMs, socket: timeoutMs, request: timeoutMs * TIMEOUTS_PER_BODY },
  });
  const explain = (error: unknown) => (signal.aborted ? signal.reason : networkFailure(error, timeoutMs));
  const abort = () => stream.destroy(new Error('aborted'));
  signal.addEventListener('abort', abort, { once: true });
  stream.once('request', (sent) => sent.once('finish', () => request.onSent?.()));

  async function* body(): AsyncGenerator<Buffer> {
    try {
      yield* stream;
    } catch (error) {
      throw explain(error);
    }
  }

  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      stream.once('response', resolve).on('error', (error) => reject(explain(error)));
    });
    return await read({ status: response.statusCode ?? 0, headers: response.headers, body: body() });
  } finally {
    signal.removeEventListener('abort', abort);
    stream.destroy();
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

export function proxyRefusal(): FetchError {
  return new FetchError(
    'unreachable',
    'the proxy refused the request. Check the user and password in PAYERCRAWL_PROXY.',
  );
}

function networkFailure(error: unknown, timeoutMs: number): FetchError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (BAD_CERTIFICATE.test(code)) {
    const fix = 'If your network has its own certificate authority, set NODE_EXTRA_CA_CERTS.';
    return new FetchError('unreachable', `the TLS certificate was refused (${message}). ${fix}`);
  }
  if (/proxy responded with 40[37]/i.test(message)) return proxyRefusal();
  if (code === 'ETIMEDOUT') return new FetchError('transient', `timed out (the limit is ${timeoutMs / 1000} s)`);
  return new FetchError('transient', `the connection failed (${message || code})`);
}
