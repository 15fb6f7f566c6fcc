import type { CheerioCrawlingContext, Configuration, Request, RequestOptions } from '@crawlee/cheerio';
import type { DownloadedFile } from '../../browser/take-downloads.js';
import type { Fetched, FetchOptions } from '../../net/fetcher.js';
import { Stopped } from '../../net/run-control.js';
import { StorageError } from '../../record/catalog.js';
import type { Visit } from './browser-lane.js';
import { HttpCrawler } from './crawlee-overrides.js';
import { crawlerOptions, openQueue } from './crawlee-setup.js';
import { Frontier, type Lane, type LaneName } from './frontier.js';
import { jobOf, toRequest } from './job.js';
import type { Site } from './site.js';
import { type Seat, WaitingRoom } from './waiting-room.js';

/** A file got through the browser, and the URL of the page that it came from. */
export type Captured = DownloadedFile & { url: string };

export interface CrawlersOptions {
  site: Site;
  config: Configuration;
  /** How many requests the HTTP crawler holds at once. The pace decides how many of them are on the wire. */
  places: number;
  fetchPage(url: string, options: FetchOptions): Promise<Fetched>;
  handlePage(context: CheerioCrawlingContext): Promise<void>;
  /** For the HTTP crawler's other requests, which fetch for themselves if they must. */
  handleDocument?(request: Request, seat: Seat): Promise<void>;
  /** For a capture, resolves to its file. */
  handleInBrowser(visit: Visit): Promise<DownloadedFile | undefined>;
  /** Whether a failure is expected, and needs no screenshot. */
  isHarmless(request: Request, error: unknown): boolean;
  /** Called once for each request that was not dropped by a stop. `error` is undefined if all went well. */
  finish(request: Request, error: unknown): Promise<void>;
}

interface Waiter {
  file?: Captured;
  resolve(file: Captured): void;
  reject(error: unknown): void;
}

/** One site's CheerioCrawler and PlaywrightCrawler, each with its own queue. Either can queue for the other. */
export class Crawlers {
  private readonly frontier: Frontier;
  private readonly room = new WaitingRoom((error) => this.frontier.crashed(error));
  private readonly waiting = new Map<string | undefined, Waiter>();

  constructor(private readonly options: CrawlersOptions) {
    const { control } = options.site.network;
    this.frontier = new Frontier({ http: () => this.openHttp(), browser: () => this.openBrowser() }, control);
    control.halted.addEventListener('abort', () => {
      for (const { reject } of this.waiting.values()) reject(control.stopped);
    });
  }

  /** Resolves when all that `seed` adds, and all that this leads to, has been dealt with. */
  run(seed: () => Promise<void>): Promise<void> {
    return this.frontier.run(seed, () => this.room.emptied());
  }

  /** Returns how many of the requests were new. */
  add(lane: LaneName, requests: RequestOptions[], forefront = false): Promise<number> {
    return this.frontier.add(lane, requests, forefront);
  }

  /** Lets an HTTP request's handler borrow the browser, once it knows that it must. */
  async capture(url: string, collection: string, label?: string, data?: object): Promise<Captured> {
    this.options.site.network.control.halted.throwIfAborted();
    const request = toRequest(url, { type: 'capture', collection }, label, data);
    return new Promise<Captured>((resolve, reject) => {
      this.waiting.set(request.uniqueKey, { resolve, reject });
      this.add('browser', [request]).catch(reject);
    }).finally(() => this.waiting.delete(request.uniqueKey));
  }

  private async openHttp(): Promise<Lane> {
    const { config, places, fetchPage, handlePage, handleDocument = async () => {} } = this.options;
    const queue = await openQueue(config);
    const handleUnfetched = (request: Request) =>
      this.room.admit((seat) => this.finishAfter(request, handleDocument(request, seat)));
    const crawler = new HttpCrawler(
      { fetchPage, handleUnfetched },
      {
        ...crawlerOptions(queue, places, () => this.frontier.finished),
        requestHandler: (context) => this.finishAfter(context.request, handlePage(context)),
        failedRequestHandler: ({ request }, error) => this.finish(request, error),
      },
      config,
    );
    return { queue, crawler };
  }

  private async openBrowser(): Promise<Lane> {
    const { openBrowserLane } = await import('./browser-lane.js');
    return openBrowserLane({
      ...this.options,
      isFinished: () => this.frontier.finished,
      handle: async (visit) => {
        const { uniqueKey, url, loadedUrl = url } = visit.context.request;
        const file = await this.options.handleInBrowser(visit);
        const waiter = this.waiting.get(uniqueKey);
        // Held until the whole visit is known to have gone well.
        if (waiter && file) waiter.file = { ...file, url: loadedUrl };
      },
      finish: (request, error) => this.finish(request, error),
    });
  }

  private async finishAfter(request: Request, handling: Promise<void>): Promise<void> {
    await this.finish(request, await handling.catch((error) => error ?? new Error('the handler failed')));
  }

  private async finish(request: Request, error: unknown): Promise<void> {
    try {
      if (jobOf(request).type === 'capture') {
        const waiter = this.waiting.get(request.uniqueKey);
        return waiter?.file && !error ? waiter.resolve(waiter.file) : waiter?.reject(error);
      }
      if (error instanceof Stopped || error instanceof StorageError) throw error;
      await this.options.finish(request, error);
    } catch (stop) {
      if (stop instanceof StorageError) this.options.site.network.control.abort('storage', stop.message);
      else if (!(stop instanceof Stopped)) throw stop;
    } finally {
      this.frontier.settle();
    }
  }
}
