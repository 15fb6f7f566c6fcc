import { STATUS_CODES } from 'node:http';
import { isBotWall } from './bot-wall.js';
import { FetchError } from './fetch-error.js';
import { readBody, type WireResponse } from './transport.js';

const ERROR_PAGE_BYTES = 512 * 1024;

export const botWallError = () =>
  new FetchError('bot-wall', 'the site answered with a CAPTCHA or bot wall. Ask the payer for access, or try later.');

/** Says what an error response means. Reads its body, since a bot wall can hide behind any status. */
export async function failureOf({ status, headers, body }: WireResponse): Promise<FetchError> {
  const page = await readBody(body, ERROR_PAGE_BYTES, true).catch(() => Buffer.alloc(0));
  if (isBotWall(page)) return botWallError();
  const message = `HTTP ${status} ${STATUS_CODES[status] ?? ''}`.trim();
  if (status === 408 || status === 429 || status >= 500) {
    return new FetchError('transient', message, retryAfterMs(headers['retry-after']));
  }
  if (status === 404 || status === 410) return new FetchError('missing', message);
  return new FetchError(status === 401 || status === 403 ? 'denied' : 'refused', message);
}

function retryAfterMs(header: string | undefined): number | undefined {
  if (!header) return undefined;
  const waitMs = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return waitMs >= 0 ? waitMs : undefined;
}
