import type { CheerioAPI } from 'cheerio';
import type { ListedDocument } from '../record/listing-entry.js';
import type { DocumentOptions, NextPage, Routers } from './routes.js';

const POLL_MS = 250;
const MOST_POLLS = 40;

export interface HttpOrBrowserOptions extends DocumentOptions {
  /** How the listing goes on: `{}` for its "Next". Default: it has one page. */
  next?: NextPage;
}

/**
 * Adds both default handlers, for a listing that may or may not need scripts. It is read over HTTP, and in the browser
 * if it shows no document there or its "Next" cannot be followed.
 */
export function listOverHttpOrBrowser(
  { http, browser }: Routers,
  read: ($: CheerioAPI, page: { url: string; collection: string }) => ListedDocument[],
  { next, ...options }: HttpOrBrowserOptions = {},
): void {
  http.addDefaultHandler(async (context) => {
    context.fallBackToBrowser();
    await context.enqueueDocuments(read(context.$, context), options);
    if (next) await context.enqueueNextPage(next);
  });
  browser.addDefaultHandler(async (context) => {
    let documents: ListedDocument[] = [];
    // A script may add the links in batches, so the count has to stand still.
    for (let poll = 0; poll < MOST_POLLS; poll++) {
      const before = documents.length;
      documents = read(await context.parseWithCheerio(), context);
      if (before > 0 && documents.length === before) break;
      await context.page.waitForTimeout(POLL_MS);
    }
    await context.enqueueDocuments(documents, options);
    if (next) await context.enqueueNextPage(next);
  });
}
