// All that relies on Crawlee's inner workings. test/crawlee-overrides.test.ts fails when an upgrade changes them.
// Every crawl loads this file, so it must not import Playwright.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import {
  type BasicCrawler,
  CheerioCrawler,
  type CheerioCrawlerOptions,
  type Configuration,
  type Dictionary,
  Request,
  type RequestOptions,
  RequestQueue,
} from '@crawlee/cheerio';
import type { RequestSchema } from '@crawlee/types';
import { fetchOptionsOf } from '../../listing/sending.js';
import type { Fetched, FetchOptions } from '../../net/fetcher.js';
import { holdsDocument, jobOf } from './job.js';
import { parsePage } from './parse-page.js';

export interface HttpCrawlerParts {
  fetchPage(url: string, options: FetchOptions): Promise<Fetched>;
  /** Takes the place of the request handler for a request with `skipNavigation`. A rejection ends the run. */
  handleUnfetched(request: Request): Promise<void>;
}

const SEEN_CACHE_MODULE = /@crawlee.core.storages.request_dedup_cache\.js$/;
const SEEN_CACHE_SIZE = 1024;

/**
 * For a process in which nothing else uses Crawlee. To cancel a step that has timed out, Crawlee has Node follow every
 * promise from then on. Only its browsers have limits within reach, so this puts that off until they are loaded.
 */
export function tuneCrawlee(): void {
  const require = createRequire(import.meta.url);
  const browsers = require.resolve('@crawlee/browser-pool');
  const http = createRequire(require.resolve('@crawlee/cheerio')).resolve('@crawlee/http');
  const { storage } = createRequire(http)('@apify/timeout');
  storage.run = (context: object, step: () => void) =>
    browsers in require.cache ? AsyncLocalStorage.prototype.run.call(storage, context, step) : step();
}

export class DocumentQueue extends RequestQueue {
  /**
   * Each queue would fill 16 MB with an empty cache, whose size no option sets. Its client knows every request anyway,
   * so a small one is made in its place.
   */
  static create(...given: ConstructorParameters<typeof RequestQueue>): DocumentQueue {
    const { cache } = createRequire(import.meta.url);
    const loaded = Object.keys(cache).filter((path) => SEEN_CACHE_MODULE.test(path));
    const stock = loaded.map((path) => ({ module: cache[path]?.exports, ...cache[path]?.exports }));
    try {
      for (const { module, RequestDeduplicationCache: Cache } of stock)
        module.RequestDeduplicationCache = Cache?.bind(null, SEEN_CACHE_SIZE);
      return new DocumentQueue(...given);
    } finally {
      for (const { module, RequestDeduplicationCache: Cache } of stock) module.RequestDeduplicationCache = Cache;
    }
  }

  /** A document is only its job. Checking and building a Request for it takes as long as its whole time in the queue. */
  override addRequests(...[requests, options]: Parameters<RequestQueue['addRequests']>) {
    const listed = requests as RequestSchema[];
    const areDocuments = Array.isArray(listed) && listed.every(holdsDocument) && !options?.forefront;
    return areDocuments ? this.client.batchAddRequests(listed) : super.addRequests(requests, options);
  }

  override async getRequest<Data extends Dictionary>(id: string): Promise<Request<Data> | null> {
    const stored = (await this.client.getRequest(id)) as RequestOptions<Data> | undefined;
    if (!stored) return null;
    return holdsDocument(stored) ? (stored as never) : new Request(stored);
  }

  /** As `markRequestHandled`, which spends longer on checking its argument and on caches that only grow. */
  async forget(request: Request): Promise<void> {
    const { id = '', url, uniqueKey } = request;
    this.requestCache.remove(id);
    await this.client.updateRequest({ id, url, uniqueKey, handledAt: new Date().toISOString() });
  }
}

/** CheerioCrawler, with its navigation sent through the payer's Fetcher and its pages read by an HTML5 parser. */
export class HttpCrawler extends CheerioCrawler {
  /** Requests that have left the queue, on their way to Crawlee's own task. */
  private readonly taken: Request[] = [];

  constructor(
    private readonly parts: HttpCrawlerParts,
    options: CheerioCrawlerOptions,
    config: Configuration,
  ) {
    super({ ...options, ignoreSslErrors: false, additionalMimeTypes: ['*/*'] }, config);
  }

  /** A document needs only its turn. Crawlee's task would also give it four timers, a context and statistics. */
  protected override async _runTaskFunction() {
    const request = await super._fetchNextRequest();
    if (!request) return;
    if (!holdsDocument(request) && !request.skipNavigation) {
      this.taken.push(request);
      return super._runTaskFunction();
    }
    await this.parts.handleUnfetched(request);
    await (this.requestQueue as DocumentQueue).forget(request);
  }

  protected override async _fetchNextRequest() {
    return this.taken.shift() ?? null;
  }

  protected override async _requestFunction({ request }: { request: Request }) {
    const job = jobOf(request);
    const options = fetchOptionsOf(job.type === 'page' ? job.sending : undefined);
    const fetched = await this.parts.fetchPage(request.url, options);
    return { ...fetched, statusCode: fetched.status } as never;
  }

  protected override async _parseResponse(_request: Request, response: IncomingMessage) {
    return { ...parsePage(response as unknown as Fetched), response } as never;
  }
}

/** Adds steps to the end of a crawler's run: one while its browser is still open, and one after it has closed. */
export function aroundTeardown(
  crawler: Pick<BasicCrawler, 'teardown'>,
  steps: Record<'before' | 'after', () => Promise<unknown>>,
): void {
  const teardown = crawler.teardown.bind(crawler);
  crawler.teardown = async () => {
    await steps.before();
    await teardown();
    await steps.after();
  };
}
