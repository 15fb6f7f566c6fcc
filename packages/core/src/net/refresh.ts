import type { IncomingHttpHeaders } from 'node:http';
import { DocumentError, sniffFormat } from '@payercrawl/documents';
import { decodeText } from '@payercrawl/documents/read';
import { parseTree } from '@payercrawl/documents/tree';
import { addressOf, liveElements, resolveLink } from './page-address.js';
import { pageEncoding } from './page-encoding.js';
import { refuseBotWall } from './response-status.js';
import type { WireResponse } from './transport.js';

/** A longer wait is a session's time-out, and the page is meant to be read. */
const MAX_REDIRECT_SECONDS = 30;
const HEAD_BYTES = 256 * 1024;
const MENTIONS_REFRESH = /http-equiv\s*=\s*["']?refresh/i;
const DELAY = /^\s*(?=[\d.])(\d*)[\d.]*(?:$|(?=[\s;,])\s*[;,]?\s*)/;

/** Reads the value of a Refresh header or tag by the HTML standard. An empty `link` means the page itself. */
function parseRefresh(value: string): { seconds: number; link: string } | null {
  const delay = DELAY.exec(value);
  if (!delay) return null;
  const rest = value.slice(delay[0].length).replace(/^url\s*=\s*/i, '');
  const [quote = ''] = /^["']/.exec(rest) ?? [];
  return { seconds: Number(delay[1]), link: (quote ? (rest.split(quote)[1] ?? '') : rest).trim() };
}

/** Where a page soon sends its reader, if it does. */
export function refreshTarget(page: Buffer, headers: IncomingHttpHeaders, url: string): string | null {
  const head = page.subarray(0, HEAD_BYTES);
  if (!['html', 'xml', 'text', 'empty'].includes(sniffFormat(head))) return null;
  const declared = [headers.refresh ?? []].flat().map((value) => ({
    // Node reads a header as Latin-1.
    value: decodeText(Buffer.from(value, 'latin1')),
    address: { base: url, encoding: 'utf-8' },
  }));
  const [soonest] = [...declared, ...refreshTags(head, headers['content-type'], url)]
    .flatMap(({ value, address }) => {
      const refresh = parseRefresh(value);
      return refresh ? { ...refresh, address } : [];
    })
    .sort((a, b) => a.seconds - b.seconds);
  if (!soonest?.link || soonest.seconds > MAX_REDIRECT_SECONDS) return null;
  return resolveLink(soonest.link, soonest.address);
}

/** Looks at the start of a response for a refresh. `body` is the whole body still. */
export async function peekForRefresh(response: WireResponse, url: string) {
  const { headers } = response;
  const mayRefresh = headers.refresh || /html/i.test(headers['content-type'] ?? 'html');
  if (!mayRefresh || response.status === 304) return { target: null, body: response.body };
  const source = response.body[Symbol.asyncIterator]();
  const chunks: Buffer[] = [];
  for (let length = 0; length < HEAD_BYTES; ) {
    const { done, value } = await source.next();
    if (done) break;
    chunks.push(value);
    length += value.length;
  }
  const head = Buffer.concat(chunks);
  const target = refreshTarget(head, headers, url);
  // A wall may refresh to its own challenge.
  if (target) refuseBotWall(head);
  return { target, body: rejoined(head, source) };
}

async function* rejoined(head: Buffer, rest: AsyncIterator<Buffer>): AsyncGenerator<Buffer> {
  if (head.length > 0) yield head;
  yield* { [Symbol.asyncIterator]: () => rest };
}

/** Only a parser can tell a tag from its likeness in a comment, a script or `<noscript>`. */
function refreshTags(head: Buffer, contentType: string | undefined, url: string) {
  const html = decodeText(head, contentType);
  if (!MENTIONS_REFRESH.test(html)) return [];
  try {
    const tree = parseTree(html);
    const address = addressOf(tree, url, pageEncoding(head, contentType));
    return [...liveElements(tree)]
      .filter(({ name, attribs }) => name === 'meta' && attribs?.['http-equiv']?.toLowerCase() === 'refresh')
      .map(({ attribs }) => ({ value: attribs?.content ?? '', address }));
  } catch (error) {
    // Whoever reads the page meets the same limit, and reports it.
    if (error instanceof DocumentError) return [];
    throw error;
  }
}
