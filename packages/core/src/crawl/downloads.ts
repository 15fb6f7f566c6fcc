import { sniffFormat } from '@payercrawl/documents';
import { FetchError } from '../net/fetch-error.js';
import type { Fetched, Fetcher } from '../net/fetcher.js';
import { describeRaw } from '../parse/describe-raw.js';
import type { Resource } from '../storage/catalog.js';

const PDF_TAIL_BYTES = 64 * 1024;
const HOME_PATH = /^\/([a-z]{2}\/?)?((index|home)(\.\w+)?\/?)?$/i;

/** `bytes` is null when the server said that `known` still stands. */
export interface Download {
  resource: Resource;
  bytes: Buffer | null;
}

/** Fetches a document, conditionally when `known` has validators. */
export async function download(fetcher: Fetcher, url: string, known: Resource | null): Promise<Download> {
  const headers = {
    ...(known?.etag && { 'if-none-match': known.etag }),
    ...(known?.lastModified && { 'if-modified-since': known.lastModified }),
  };
  const check = (fetched: Fetched) => {
    if (fetched.status !== 304) checkDocument(url, fetched);
    else if (Object.keys(headers).length === 0) throw new FetchError('wrong-body', 'HTTP 304 to a plain request');
  };
  const fetched = await fetcher.fetch(url, { headers, check });
  if (fetched.status === 304 && known) return { resource: known, bytes: null };
  const raw = describeRaw(fetched.body, fetched.headers['content-type']);
  const { etag = null, 'last-modified': lastModified = null } = fetched.headers;
  return { resource: { url, raw, etag, lastModified }, bytes: fetched.body };
}

function checkDocument(url: string, { body, url: finalUrl }: Fetched): void {
  const format = sniffFormat(body);
  const { pathname, search } = new URL(url);
  if (format === 'empty') throw new FetchError('wrong-body', 'the response is empty');
  if (format === 'pdf') {
    if (body.includes('%%EOF', -PDF_TAIL_BYTES)) return;
    throw new FetchError('wrong-body', 'the PDF is cut short');
  }
  if (/\.pdf$/i.test(pathname) || /\.pdf(&|$)/i.test(search)) {
    throw new FetchError(
      'wrong-body',
      `expected a PDF, but got ${format === 'html' ? 'a web page' : `${format} data`}`,
    );
  }
  const final = new URL(finalUrl);
  if (finalUrl !== url && HOME_PATH.test(final.pathname) && !HOME_PATH.test(pathname)) {
    throw new FetchError('wrong-body', 'redirects to the home page');
  }
}
