import { sniffFormat } from '@payercrawl/documents';
import { FetchError } from '../../net/fetch-error.js';
import type { Fetched } from '../../net/fetcher.js';
import { validatorsOf } from '../../net/validators.js';
import { describeRaw } from '../../parse/describe-raw.js';
import type { Resource } from '../../record/catalog.js';
import { documentBehind } from './document-behind.js';
import type { Site } from './site.js';

const PDF_TAIL_BYTES = 64 * 1024;
const HOME_PATH = /^\/([a-z]{2}\/?)?((index|home)(\.\w+)?\/?)?$/i;

/** `bytes` is null when the server said that the known copy still stands. */
export interface Download {
  resource: Resource;
  bytes: Buffer | null;
}

/** Gets a document's bytes, or word that `known` still stands. */
export type Downloader = (url: string, known: Resource | null) => Promise<Download>;

export const asksForPassword = (html: string) => /<input\b[^<>]*\btype\s*=\s*["']?password/i.test(html);

export const pageAsFile = (html: string) => ({
  name: '',
  bytes: Buffer.from(html),
  contentType: 'text/html; charset=utf-8',
});

/** Downloads by URL with the session's cookies, conditionally when there are validators. */
export function httpDownloader(site: Site, collection?: string): Downloader {
  const { network, gatekeeper, payer } = site;
  const gated = payer.login?.collections.includes(collection ?? '');
  return async (url, known) => {
    const check = ({ status, body, url: finalUrl }: Fetched) => {
      if (status === 304) return;
      if (gated) refuseLoginForm(body);
      const { pathname, search } = new URL(url);
      checkFile(body, /\.pdf(&|$)/i.test(search) ? '.pdf' : pathname);
      if (HOME_PATH.test(new URL(finalUrl).pathname) && !HOME_PATH.test(pathname)) {
        throw new FetchError('wrong-body', 'redirects to the home page');
      }
    };
    let fetched = await gatekeeper.fetch(url, { validators: known, check });
    const behind = collection && fetched.status !== 304 && documentBehind(site, fetched);
    if (behind) {
      // The validators name the address that gave them, so only the same file is asked for conditionally.
      const checkPdf = ({ status, body }: Fetched) => void (status === 304 || checkFile(body, '.pdf'));
      fetched = await gatekeeper.fetch(behind, { validators: known?.givenBy ? known : null, check: checkPdf });
    }
    if (fetched.status === 304 && known) return { resource: known, bytes: null };
    const raw = describeRaw(fetched.body, fetched.headers['content-type']);
    const servedFrom = network.scope.canonical(fetched.url)?.split('?')[0] ?? url;
    const hasMoved = new URL('.', servedFrom).href !== new URL('.', url).href;
    if (collection && hasMoved && raw.contentType.startsWith('text/html')) raw.servedFrom = servedFrom;
    return { resource: { url, raw, ...validatorsOf(url, fetched) }, bytes: fetched.body };
  };
}

/** Some sites answer an expired session with their form, in place and with 200. */
export function refuseLoginForm(bytes: Buffer): void {
  if (sniffFormat(bytes) === 'html' && asksForPassword(bytes.toString('latin1'))) {
    throw new FetchError('sign-in', 'the site asks for a sign-in');
  }
}

/** Throws unless the bytes are whole, and of the type that the file's name promises. */
export function checkFile(bytes: Buffer, name: string): void {
  const format = sniffFormat(bytes);
  if (format === 'empty') throw new FetchError('wrong-body', 'the response is empty');
  if (format === 'pdf') {
    if (!bytes.includes('%%EOF', -PDF_TAIL_BYTES)) throw new FetchError('wrong-body', 'the PDF is cut short');
  } else if (/\.pdf$/i.test(name)) {
    throw new FetchError(
      'wrong-body',
      `expected a PDF, but got ${format === 'html' ? 'a web page' : `${format} data`}`,
    );
  }
}
