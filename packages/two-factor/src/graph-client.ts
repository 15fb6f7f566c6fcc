import { setTimeout as sleep } from 'node:timers/promises';
import { type EntraApp, EntraTokens } from './entra-tokens.js';
import { errorName, refused, unreachable } from './failures.js';
import { requestJson } from './microsoft-http.js';

export const GRAPH_ORIGIN = 'https://graph.microsoft.com';
const MAX_THROTTLED_TRIES = 5;
const FIRST_BACKOFF_MS = 500;
const GRANT_ADVICE =
  'In Exchange Online, give the app the "Application Mail.Read" role, scoped to this mailbox. ' +
  'The steps are in docs/signing-in.md, in the manual that `payercrawl --help` points to. ' +
  'A new grant can take up to two hours to work. Do not grant Mail.Read in Entra instead: that opens every mailbox in the tenant.';

/** Makes a function that GETs from Graph. It renews a rejected token once, and waits as long as Graph asks. */
export function graphClient(app: EntraApp, address: string) {
  const tokens = new EntraTokens(app, `${GRAPH_ORIGIN}/.default`);
  let pausedUntilMs = 0;

  /** `body` is undefined when the message asked for is gone. */
  return async function get<T>(url: string, signal: AbortSignal): Promise<{ body?: T; serverTimeMs: number }> {
    if (!url.startsWith(`${GRAPH_ORIGIN}/`)) {
      throw refused('Graph linked to a page on another host, so the token was not sent. Check any proxy in between.');
    }
    let renewed = false;
    for (let tries = 1; ; tries++) {
      if (pausedUntilMs > Date.now()) await sleep(pausedUntilMs - Date.now(), undefined, { signal });
      // Ordinary ids change on a move, which would make old mail look new.
      const headers = { authorization: `Bearer ${await tokens.get(signal)}`, prefer: 'IdType="ImmutableId"' };
      const { status, body, headers: answer } = await requestJson(url, { headers }, app.mapUrl, signal);
      const serverTimeMs = Date.parse(answer.get('date') ?? '') || Date.now();
      if (status === 200 && body) return { body: body as T, serverTimeMs };

      const code = errorName((body as { error?: { code?: unknown } } | undefined)?.error?.code, 'no reason given');
      if (code === 'ErrorItemNotFound' && url.includes('/messages/')) return { serverTimeMs };
      if (status === 401 && !renewed) {
        renewed = true;
        tokens.forget();
        continue;
      }
      const askedMs = Number(answer.get('retry-after')) * 1000;
      if (status === 429 || askedMs > 0) {
        pausedUntilMs = Date.now() + (askedMs > 0 ? askedMs : FIRST_BACKOFF_MS * 2 ** (tries - 1));
        if (tries < MAX_THROTTLED_TRIES) continue;
      }
      const why = `HTTP ${status}, ${code}`;
      if (status < 400 || status >= 500 || status === 408 || status === 429) throw unreachable('Microsoft Graph', why);
      const fix =
        status === 401 || status === 403
          ? GRANT_ADVICE
          : 'Check that the address is that of an Exchange Online mailbox in this tenant.';
      throw refused(`Microsoft Graph refused to read ${address} (${why}). ${fix}`);
    }
  };
}
