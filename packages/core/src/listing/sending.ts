import { z } from '@payercrawl/reader';
import type { FetchOptions } from '../net/fetcher.js';
import { type FormFields, isPlainGet, isPost, type RequestContent } from '../payer/page-request.js';
import { sha256 } from '../record/sha256.js';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** A request's headers and body, as a queue can hold them. */
export const sendingSchema = z.object({
  headers: z.record(z.string(), z.string()),
  post: z.object({ type: z.string(), base64: z.string() }).optional(),
});

export type Sending = z.output<typeof sendingSchema>;

export const entriesOf = (fields: FormFields): [string, string][] =>
  Object.entries(fields).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  );

/** Undefined for a plain GET. */
export function sendingOf(request: RequestContent): Sending | undefined {
  if (isPlainGet(request)) return undefined;
  const given = Object.entries(request.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value] as const);
  const all = Object.fromEntries(given);
  if (!isPost(request)) return { headers: all };
  const [type, content] = contentOf(request);
  const { 'content-type': named = type, ...headers } = all;
  return { headers, post: { type: named, base64: Buffer.from(content).toString('base64') } };
}

function contentOf({ form = {}, json, body }: RequestContent): [type: string, content: string | Uint8Array] {
  if (json !== undefined) return ['application/json', JSON.stringify(json)];
  if (body !== undefined) return ['text/plain;charset=UTF-8', body];
  return [FORM_TYPE, new URLSearchParams(entriesOf(form)).toString()];
}

/** Tells apart the requests for one URL. Which page a request came from makes no difference. */
export function sendingKey(sending: Sending | undefined): string {
  const headers = Object.entries(sending?.headers ?? {}).filter(([name]) => name !== 'referer');
  return sending?.post || headers.length > 0 ? ` ${sha256(JSON.stringify([headers.sort(), sending?.post]))}` : '';
}

export function fetchOptionsOf(sending: Sending | undefined): FetchOptions {
  const post = sending?.post && { type: sending.post.type, body: Buffer.from(sending.post.base64, 'base64') };
  return { headers: sending?.headers, post };
}
