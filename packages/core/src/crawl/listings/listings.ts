import type { CheerioCrawlingContext, Request } from '@crawlee/cheerio';
import { NoAccountError } from '../../login/account.js';
import { FetchError, failedWith } from '../../net/fetch-error.js';
import type { Fetched } from '../../net/fetcher.js';
import { Stopped } from '../../net/run-control.js';
import { startUrlOf } from '../../payer/start-url.js';
import { type RawCache, StorageError } from '../../record/catalog.js';
import { type CollectionRun, EmptyListingError } from '../collection-run.js';
import type { Visit } from '../engine/browser-lane.js';
import type { PayerEvent } from '../engine/crawl-event.js';
import type { Crawlers } from '../engine/crawlers.js';
import { jobOf, toRequest } from '../engine/job.js';
import { obstacleTo, type Site } from '../engine/site.js';
import { Discovery } from './discovery.js';
import { PageHandlers } from './page-handlers.js';
import type { Sample } from './sample.js';
import { SavedListings } from './saved-listings.js';

const AGAIN = ' after signing in';

export interface ListingsParts {
  site: Site;
  crawlers: Crawlers;
  spool: RawCache;
  maxDepth: number;
  sample: Sample | undefined;
  emit(event: PayerEvent): void;
  fail(run: CollectionRun, url: string, error: unknown): void;
  /** Called once for each collection, when its last page has been dealt with. */
  onListed(run: CollectionRun): Promise<void>;
}

/** Takes each collection's listing from its first pages to its end. */
export class Listings {
  readonly handlers: PageHandlers;
  private readonly discovery: Discovery;
  private readonly saved: SavedListings;

  constructor(private readonly parts: ListingsParts) {
    const { site, crawlers, spool, maxDepth, sample } = parts;
    this.saved = new SavedListings(site);
    this.discovery = new Discovery({
      site,
      maxDepth,
      needsBrowser: (label) => this.handlers.needsBrowser(label),
      addPages: async (lane, requests, run) =>
        sample ? sample.hold(run.name, lane, requests) : crawlers.add(lane, requests, true),
    });
    this.handlers = new PageHandlers({ site, discovery: this.discovery, spool });
  }

  async start(runs: CollectionRun[]): Promise<void> {
    const { site, fail } = this.parts;
    const registered = Promise.resolve().then(() => this.handlers.register());
    for (const run of runs) {
      try {
        await registered;
        const obstacle = obstacleTo(site, run.name);
        if (obstacle) throw obstacle;
        await this.discovery.enqueuePages(run, site.payer.collections[run.name] ?? [], { depth: 0 });
      } catch (error) {
        fail(run, startUrlOf(site.payer, run.name), error);
      }
      await this.closePage(run);
    }
  }

  async read(run: CollectionRun, context: CheerioCrawlingContext): Promise<void> {
    const { body, headers } = context.response as unknown as Fetched;
    await this.handlers.readPage(run, context).catch((error) => {
      this.saved.hold(context.request, { body, contentType: headers['content-type'] });
      throw error;
    });
  }

  async readInBrowser(run: CollectionRun, visit: Visit): Promise<void> {
    const { page, request } = visit.context;
    await this.handlers.readPageInBrowser(run, visit).catch(async (error) => {
      const html = await page.content().catch(() => undefined);
      if (html) this.saved.hold(request, { body: Buffer.from(html), contentType: 'text/html; charset=utf-8' });
      throw error;
    });
  }

  /** Call once for each page. `error` is undefined if all went well. */
  async finish(run: CollectionRun, request: Request, error: unknown): Promise<void> {
    if (this.maySignInHelp(request, error)) {
      const failure = await this.parts.site.session.ensure().catch((thrown) => thrown);
      if (failure instanceof Stopped || failure instanceof StorageError) throw failure;
      return failure ? this.finish(run, request, failure) : this.visitAgain(request);
    }
    if (error instanceof FetchError) this.saved.hold(request, error.page);
    if (error && isHarmless(request, error)) {
      run.vanishedPages.add(request.url);
      this.saved.setAside(request);
    } else if (error) {
      this.parts.fail(run, request.url, error);
      this.tellOfSaved(run, await this.saved.save(request));
    }
    await this.closePage(run);
  }

  /** A page may send its visitors to sign in by a script that only a browser runs. */
  private maySignInHelp(request: Request, error: unknown): boolean {
    const job = jobOf(request);
    const isGated = this.parts.site.hasAccount && this.parts.site.payer.login?.collections.includes(job.collection);
    const isStart = job.type === 'page' && job.depth === 0 && !job.optional;
    return error instanceof EmptyListingError && Boolean(isGated) && isStart && !request.uniqueKey.endsWith(AGAIN);
  }

  private async visitAgain(request: Request): Promise<void> {
    const { url, method, payload, headers, userData, label, uniqueKey } = request;
    const job = jobOf(request);
    const again = { ...toRequest(url, job, label, userData), method, payload, headers, uniqueKey: uniqueKey + AGAIN };
    await this.parts.crawlers.add(job.type === 'page' && job.browser ? 'browser' : 'http', [again], true);
  }

  private tellOfSaved({ name }: CollectionRun, paths: string[]): void {
    for (const path of paths) this.parts.emit({ type: 'saved', collection: name, path });
  }

  private async closePage(run: CollectionRun): Promise<void> {
    const { site, sample, crawlers, fail, onListed } = this.parts;
    if (site.network.control.stopped) run.complete = false;
    run.openPages -= 1;
    if (run.openPages > 0) return;
    const next = sample?.nextPage(run);
    if (next) {
      run.openPages += 1;
      return void (await crawlers.add(next.lane, [next.request]));
    }
    if (run.complete && run.listed.size === 0) {
      fail(run, startUrlOf(site.payer, run.name), new EmptyListingError());
      this.tellOfSaved(run, await this.saved.saveSetAside(run.name));
    }
    await onListed(run);
  }
}

/** A page that was only a guess may turn out to be absent, and a later page of a series may be empty. */
export function isHarmless(request: Request, error: unknown): boolean {
  const job = jobOf(request);
  if (job.type !== 'page') return false;
  if (!job.optional) return Boolean(job.series) && error instanceof EmptyListingError;
  if (error instanceof EmptyListingError || failedWith(error, 'missing')) return true;
  return job.depth > 0 && (failedWith(error, 'robots') || error instanceof NoAccountError);
}
