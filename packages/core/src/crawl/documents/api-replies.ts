import { FetchError } from '../../net/fetch-error.js';
import { bundleBytes } from '../../parse/bundle.js';
import { describeRaw } from '../../parse/describe-raw.js';
import type { ApiDefinition, ApiRow, Bundle } from '../../payer/api.js';
import type { ListingEntry } from '../../record/listing-entry.js';
import type { Downloader } from '../engine/downloads.js';
import type { Site } from '../engine/site.js';

const MAX_PAGES = 1000;

type Page = { rows: ApiRow[]; next: string | null };

function apiOf({ payer }: Site): ApiDefinition {
  if (!payer.api) throw new Error(`payer ${payer.id} reads an API, so its definition needs \`api\``);
  return payer.api;
}

function readPage(site: Site, url: string, text: string): Page {
  const api = apiOf(site);
  try {
    // An API may echo the token that it was sent.
    const reply: unknown = JSON.parse(site.secrets.mask(text));
    const [rows, next] = [api.rows(reply), api.nextPage?.(reply, new URL(url))];
    return { rows, next: next ? new URL(next, url).href : null };
  } catch (error) {
    const reason = error instanceof SyntaxError ? 'the reply is not JSON' : (error as Error).message;
    throw new FetchError('wrong-body', reason);
  }
}

async function fetchPage(site: Site, url: string): Promise<Page> {
  let page: Page | undefined;
  try {
    await site.gatekeeper.fetch(url, {
      headers: { accept: 'application/json' },
      check: ({ body }) => {
        page = readPage(site, url, new TextDecoder().decode(body));
      },
    });
  } catch (error) {
    // A failure is reported under the document's or the listing's address, which does not say which reply it was.
    if (!(error instanceof FetchError)) throw error;
    throw Object.assign(new FetchError(error.kind, `${url}: ${error.message}`), { page: error.page });
  }
  return page as Page;
}

/** The rows at an address, through all its pages. `first` is the first page's text, if that is at hand. */
export async function apiRows(site: Site, url: string, first?: string): Promise<ApiRow[]> {
  let page = first === undefined ? await fetchPage(site, url) : readPage(site, url, first);
  const pages = new Map([[url, page.rows]]);
  while (page.next) {
    const { next } = page;
    if (pages.has(next) || pages.size >= MAX_PAGES) throw new FetchError('refused', `the pages of ${url} never end`);
    page = await fetchPage(site, next);
    pages.set(next, page.rows);
  }
  return [...pages.values()].flat();
}

/** Fetches every part of a document that is listed with `api`, as one bundle. If a part fails, the document does. */
export function bundleDownloader(site: Site, entry: ListingEntry): Downloader {
  return async (url) => {
    const document = await apiRows(site, entry.api as string);
    if (document.length === 0) throw new FetchError('missing', `${entry.api} gave no row, though it is listed`);
    const parts: Bundle['parts'] = { document };
    const nextWanted = () =>
      Object.entries(apiOf(site).parts?.(parts, entry) ?? {}).find(([name]) => !Object.hasOwn(parts, name));
    for (let wanted = nextWanted(); wanted; wanted = nextWanted()) parts[wanted[0]] = await apiRows(site, wanted[1]);
    const bytes = bundleBytes(entry, parts);
    return { resource: { url, raw: describeRaw(bytes, undefined), etag: null, lastModified: null }, bytes };
  };
}
