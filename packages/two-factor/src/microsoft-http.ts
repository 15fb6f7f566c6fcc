import { errorName, inSeconds, refused, unreachable } from './failures.js';
import { withTimeLimit } from './time-limit.js';

const REQUEST_LIMIT_MS = 15_000;

/** Rewrites an outgoing URL, or throws to forbid it. */
export type MapUrl = (url: string) => string;

/** One request to a Microsoft host. `body` is undefined unless the answer is JSON. */
export async function requestJson(url: string, init: RequestInit, mapUrl: MapUrl | undefined, signal: AbortSignal) {
  const { host } = new URL(url);
  let target: string;
  try {
    target = mapUrl ? mapUrl(url) : url;
  } catch (error) {
    throw refused(`No request may go to ${host}: ${error instanceof Error ? error.message : error}`);
  }
  const late = () => unreachable(host, `no answer in ${inSeconds(REQUEST_LIMIT_MS)}`);
  return withTimeLimit(REQUEST_LIMIT_MS, late, [signal], async (limited) => {
    try {
      // A redirect would carry the client secret past `mapUrl`.
      const response = await fetch(target, { ...init, redirect: 'manual', signal: limited });
      return { status: response.status, headers: response.headers, body: parseJson(await response.text()) };
    } catch (error) {
      throw unreachable(host, errorName((error as { cause?: { code?: unknown } }).cause?.code, 'connection failed'));
    }
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}
