import type { CheerioCrawlingContext, RouterHandler } from '@crawlee/cheerio';
import type { PlaywrightCrawlingContext } from '@crawlee/playwright';
import type { DataTable, TableOptions } from '@payercrawl/documents/tables';
import type { CheerioAPI } from 'cheerio';
import type { z } from 'zod';
import type { ListedDocument } from '../record/listing-entry.js';
import type { ApiRow } from './api.js';
import type { FileOptions, FileResult, ImageOptions, ImageResult } from './media-types.js';
import type { FormFields, RequestContent } from './page-request.js';

/** A listing page to visit. */
export interface PageRequest extends RequestContent {
  /** Absolute, or relative to the page that enqueues it. */
  url: string;
  /** Names the router handler. Without it the default handler runs. */
  label?: string;
  /** Reaches the handler as `request.userData`, checked by the payer's `requestData[label]`. */
  data?: Record<string, unknown>;
  /** Open it in the browser. A label that only the browser's router has does the same. */
  browser?: boolean;
  /** The page is a guess, so it is no failure if it is missing or lists nothing. */
  optional?: boolean;
}

/** A form of the page, filled in. Its hidden fields and its defaults are sent as a browser sends them. */
export interface FormSubmission extends Pick<PageRequest, 'label' | 'data' | 'optional' | 'headers'> {
  /** Selects the form. Default: the only one, or the only one that has all of `fields`. */
  selector?: string;
  /** Values in place of the form's own, or beside them. Null leaves a field out. */
  fields?: Record<string, FormFields[string] | null>;
  /** Selects the submit button to press, or with false none. Default: the first, as the Enter key does. */
  button?: string | false;
}

/** How a listing goes on. */
export type NextPage =
  /** A link, a postback or a button. Without a selector: rel=next, what reads "Next", or the next page number. */
  | { selector?: string }
  /** A counter in the query, or in a POST's form or JSON. For an offset, `step` is the page size. `first` is its value where it is absent: 1, or 0 for an offset. */
  | { param: string; step?: number; first?: number }
  /** An address that the page gives, as a JSON endpoint does. Nothing means that the listing ends. */
  | ({ url: string | null | undefined } & RequestContent);

export interface SitemapFilter {
  /** URLs that match are policy documents. */
  documents?: RegExp;
  /** URLs that match are listing pages, for the handler that `label` names. */
  pages?: RegExp;
  label?: string;
}

export interface DocumentOptions {
  /** What becomes of a link outside the payer's origins. With `fail` it is a failed document, and is not fetched. Default: `drop`. */
  outside?: 'drop' | 'fail';
}

/** What every handler can do, whichever crawler runs it. */
export interface ListingTools {
  /** The collection that this page belongs to. */
  collection: string;
  /** The page's canonical URL, after redirects. */
  url: string;
  /** Queues policy documents. Repeats are dropped, and by default so are URLs outside the payer's origins. */
  enqueueDocuments(documents: Iterable<string | ListedDocument>, options?: DocumentOptions): Promise<void>;
  /** Queues further listing pages of this collection. */
  enqueuePages(pages: Iterable<string | PageRequest>): Promise<void>;
  /**
   * Has this handler read the next page too, unless this page turns out empty or repeats an earlier one.
   * An enabled "Next" that cannot be followed fails the page, which leaves the listing incomplete.
   */
  enqueueNextPage(next?: NextPage): Promise<void>;
  /** Reads this page as a sitemap, and follows a sitemap index. */
  enqueueSitemap(filter: SitemapFilter): Promise<void>;
  /** Downloads files that are not policies. Resolves to a result for each URL, in order. */
  files(urls: string | Iterable<string>, options?: FileOptions): Promise<FileResult[]>;
  /** The same for images, as JPEGs with thumbnails. By default, every image on the page. */
  images(urls?: string | Iterable<string>, options?: ImageOptions): Promise<ImageResult[]>;
  /** The page's tables, as rows keyed by header. */
  tables(options?: TableOptions): Promise<DataTable[]>;
}

/** Crawlee's own ways to fetch, enqueue and store, which would bypass the pace, robots.txt and the catalog. */
type Bypasses = 'enqueueLinks' | 'addRequests' | 'sendRequest' | 'pushData' | 'getKeyValueStore';

type Contained<Context> = Omit<Context, '$' | 'parseWithCheerio' | Bypasses> & Record<Bypasses, never>;

export type HttpContext = Contained<CheerioCrawlingContext> &
  ListingTools & {
    /** The page, read by an HTML5 parser. */
    $: CheerioAPI;
    /** The decoded body, for XML and JSON listings. */
    text: string;
    /** For a payer with an `api`: the rows of this page or of another address, through all their pages. */
    apiRows(url?: string): Promise<ApiRow[]>;
    /** Queues the page that a form of this one leads to. */
    submitForm(submission?: FormSubmission): Promise<void>;
    /** Has the browser's router read this page instead, if it lists nothing or its "Next" cannot be followed. */
    fallBackToBrowser(): void;
  };

export type BrowserContext = Contained<PlaywrightCrawlingContext> &
  ListingTools & {
    /** The page as it is now drawn, for the same readers that take `$`. */
    parseWithCheerio(): Promise<CheerioAPI>;
    /** Clicks a "show more" button until it is gone or adds nothing new. `each` reads a list that replaces its rows. */
    showMore(selector: string, each?: () => Promise<unknown>): Promise<void>;
    /** Scrolls until that adds nothing new. */
    scrollToEnd(each?: () => Promise<unknown>): Promise<void>;
    /**
     * Runs `trigger` and takes the files that it makes the browser fetch, in any way. Without a trigger it takes
     * those that the page has loaded by itself. On a listing page each file becomes a policy; in a document's
     * handler there must be exactly one. `name` keeps only the files whose names match.
     */
    download(trigger?: () => Promise<unknown>, options?: { name?: RegExp }): Promise<void>;
  };

/** A zod schema for the request data of each label. */
export type RequestSchemas = Record<string, z.ZodObject>;

type RouteData<Schemas extends RequestSchemas> = { [Label in keyof Schemas]: z.output<Schemas[Label]> };

export interface Routers<Schemas extends RequestSchemas = RequestSchemas> {
  /** CheerioCrawler's router. */
  http: RouterHandler<HttpContext, RouteData<Schemas>>;
  /** PlaywrightCrawler's router. The browser starts only when a request needs it. */
  browser: RouterHandler<BrowserContext, RouteData<Schemas>>;
}
