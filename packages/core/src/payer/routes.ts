import type { CheerioAPI } from 'cheerio';
import type { CheerioCrawlingContext, RouterHandler } from 'crawlee';
import type { z } from 'zod';
import type { ListedDocument } from './listing-entry.js';

/** A listing page to visit. */
export interface PageRequest {
  /** Absolute, or relative to the page that enqueues it. */
  url: string;
  /** Names the router handler. Without it the default handler runs. */
  label?: string;
  /** Reaches the handler as `request.userData`, checked by the payer's `requestData[label]`. */
  data?: Record<string, unknown>;
  /** The page is a guess, so a 404 or 410 does not leave the collection incomplete. */
  optional?: boolean;
}

/** What every handler can do, whichever crawler runs it. */
export interface ListingTools {
  /** The collection that this page belongs to. */
  collection: string;
  /** The page's canonical URL, after redirects. */
  url: string;
  /** Queues policy documents. Repeats, and URLs outside the payer's origins, are dropped. */
  enqueueDocuments(documents: Iterable<string | ListedDocument>): Promise<void>;
  /** Queues further listing pages of this collection. */
  enqueuePages(pages: Iterable<string | PageRequest>): Promise<void>;
}

// Crawlee's own ways to fetch and enqueue are left out: they would bypass the pace, robots.txt and the scope.
export type HttpContext = Omit<CheerioCrawlingContext, '$' | 'enqueueLinks' | 'sendRequest'> &
  ListingTools & {
    /** The page, read by an HTML5 parser. */
    $: CheerioAPI;
    /** The decoded body, for XML and JSON listings. */
    text: string;
  };

/** A zod schema for the request data of each label. */
export type RequestSchemas = Record<string, z.ZodObject>;

type RouteData<Schemas extends RequestSchemas> = { [Label in keyof Schemas]: z.output<Schemas[Label]> };

export interface Routers<Schemas extends RequestSchemas = RequestSchemas> {
  /** CheerioCrawler's router. */
  http: RouterHandler<HttpContext, RouteData<Schemas>>;
}
