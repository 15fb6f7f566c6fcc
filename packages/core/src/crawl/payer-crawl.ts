import { type CheerioCrawlingContext, type Configuration, type Request, Router } from '@crawlee/cheerio';
import { failedWith } from '../net/fetch-error.js';
import { Fetcher } from '../net/fetcher.js';
import type { HostGates } from '../net/host-gate.js';
import { OriginMap } from '../net/origin-map.js';
import { type RunControl, Stopped } from '../net/run-control.js';
import { Scope } from '../net/scope.js';
import type { ParsePool } from '../parse/parse-pool.js';
import { SourceParser } from '../parse/parse-source.js';
import type { HttpContext, Routers } from '../payer/routes.js';
import { assignIds } from '../record/policy-id.js';
import { type CrawlCatalog, type RawCache, StorageError } from '../storage/catalog.js';
import { CollectionRun, EmptyListingError } from './collection-run.js';
import type { PayerEvent } from './crawl-event.js';
import type { CrawlSettings, CrawlTarget } from './crawl-options.js';
import { crawlerOptions, openQueue } from './crawlee-setup.js';
import { Discovery } from './discovery.js';
import { DocumentChecker, UnparsedError } from './document-checker.js';
import { Frontier, type Lane } from './frontier.js';
import { HttpCrawler } from './http-crawler.js';
import { type DocumentJob, jobOf, type PageJob, toRequest } from './job.js';

export interface PayerCrawlOptions {
  target: CrawlTarget;
  settings: CrawlSettings;
  control: RunControl;
  config: Configuration;
  gates: HostGates;
  pool: ParsePool;
  catalog: CrawlCatalog;
  rawCache: RawCache;
  emit(event: PayerEvent): void;
}

/** One payer's crawl: each collection's listing pages, then its documents. */
export class PayerCrawl {
  private readonly collections: Map<string, CollectionRun>;
  private readonly scope: Scope;
  private readonly fetcher: Fetcher;
  private readonly frontier: Frontier<'http'>;
  private readonly discovery: Discovery;
  private readonly checker: DocumentChecker;
  private readonly routers: Routers;
  private readonly concurrency: number;

  constructor(private readonly options: PayerCrawlOptions) {
    const { target, settings, control, gates, pool, catalog, rawCache, emit } = options;
    const { payer, collections = Object.keys(payer.collections) } = target;
    this.collections = new Map(collections.map((name) => [name, new CollectionRun(name)]));
    this.concurrency = settings.concurrency ?? payer.pace.concurrency;
    this.scope = new Scope(payer);
    this.fetcher = new Fetcher({
      ...settings,
      scope: this.scope,
      originMap: new OriginMap(settings.origins),
      pace: { delayMs: settings.delayMs ?? payer.pace.delayMs, concurrency: this.concurrency },
      gates,
      control,
      onRetry: (url, reason, waitMs) => emit({ type: 'retry', url, reason, waitMs }),
    });
    this.frontier = new Frontier({ http: () => this.openHttpLane() }, control);
    this.discovery = new Discovery({
      payer,
      scope: this.scope,
      maxDepth: settings.maxDepth,
      addPages: (requests) => this.frontier.add('http', requests, true),
      notice: (message) => emit({ type: 'notice', message }),
    });
    const parser = new SourceParser({ pool, rawCache, payerModule: target.url, signal: control.aborted });
    this.checker = new DocumentChecker({ ...settings, fetcher: this.fetcher, parser, catalog, rawCache });
    this.routers = { http: Router.create<HttpContext>() as Routers['http'] };
  }

  async run(): Promise<CollectionRun[]> {
    const { payer } = this.options.target;
    const runs = [...this.collections.values()];
    this.options.emit({ type: 'started', collections: runs.map(({ name }) => name) });
    await this.frontier.run(async () => {
      for (const run of runs) run.openPages = 1;
      try {
        payer.routes(this.routers);
      } catch (error) {
        for (const run of runs) this.fail(run, 'listing', payer.origins[0] as string, error);
        return;
      }
      for (const run of runs) {
        await this.discovery.enqueuePages(run, payer.collections[run.name] ?? [], 0);
        await this.closePage(run);
      }
    });
    return runs;
  }

  private async openHttpLane(): Promise<Lane> {
    const { config, pool } = this.options;
    const queue = await openQueue(config);
    // The extra places hold documents that wait for a parser. When they are full, fetching waits.
    const places = this.concurrency + pool.threads * 2;
    const crawler = new HttpCrawler(
      this.fetcher,
      {
        ...crawlerOptions(queue, places, () => this.frontier.finished),
        requestHandler: (context) => this.handle(context),
        failedRequestHandler: ({ request }, error) => this.finish(request, error),
      },
      config,
    );
    return { queue, crawler };
  }

  private async handle(context: CheerioCrawlingContext): Promise<void> {
    const job = jobOf(context.request);
    let failure: unknown;
    try {
      await (job.type === 'document' ? this.checkDocument(job) : this.readPage(job, context));
    } catch (error) {
      failure = error ?? new Error('the handler failed');
    }
    await this.finish(context.request, failure);
  }

  private async readPage(job: PageJob, context: CheerioCrawlingContext): Promise<void> {
    const { url, loadedUrl = url } = context.request;
    const { tools, found } = this.discovery.toolsFor(
      this.runOf(job),
      this.scope.canonical(loadedUrl) ?? url,
      job.depth,
    );
    await this.routers.http(Object.assign(context, tools) as unknown as HttpContext);
    if (found() === 0) throw new EmptyListingError();
  }

  private async checkDocument(job: DocumentJob): Promise<void> {
    const { id, entry, collection } = job;
    const { counts } = this.runOf(job);
    const outcome = await this.checker.check(id, entry, counts);
    counts[outcome] += 1;
    this.options.emit({ type: 'document', collection, id, url: entry.url, outcome });
  }

  private async finish(request: Request, error: unknown): Promise<void> {
    const job = jobOf(request);
    const run = this.runOf(job);
    try {
      if (error instanceof Stopped || error instanceof StorageError) throw error;
      if (job.type === 'document') {
        if (error) this.failDocument(job, error);
        return;
      }
      const absent = error instanceof EmptyListingError || failedWith(error, 'missing');
      const harmless = job.optional && (absent || (job.depth > 0 && failedWith(error, 'robots')));
      if (error && !harmless) this.fail(run, 'listing', request.url, error);
      await this.closePage(run);
    } catch (stop) {
      if (stop instanceof StorageError) this.options.control.abort('storage', stop.message);
      else if (!(stop instanceof Stopped)) throw stop;
    } finally {
      this.frontier.settle();
    }
  }

  private failDocument(job: DocumentJob, error: unknown): void {
    const { id, entry } = job;
    const reason = this.fail(this.runOf(job), 'document', entry.url, error);
    const raw = error instanceof UnparsedError ? error.raw : null;
    const { catalog, target } = this.options;
    catalog.recordFailure({ id, payer: target.payer.id, entry, reason, raw, failedAt: new Date().toISOString() });
  }

  private fail(run: CollectionRun, stage: 'listing' | 'document', url: string, thrown: unknown): string {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    run.fail(stage, url, error);
    this.options.emit({ type: 'failed', collection: run.name, stage, url, reason: error.message });
    return error.message;
  }

  /** Documents wait for the whole listing, because an id can depend on what else is listed. */
  private async closePage(run: CollectionRun): Promise<void> {
    const { catalog, target, control, emit } = this.options;
    if (control.stopped) run.complete = false;
    run.openPages -= 1;
    if (run.openPages > 0) return;
    const collection = run.name;
    if (run.complete && run.listed.size === 0) {
      const [start = ''] = target.payer.collections[collection] ?? [];
      this.fail(run, 'listing', typeof start === 'string' ? start : start.url, new EmptyListingError());
    }
    emit({ type: 'listed', collection, documents: run.listed.size, complete: run.complete });
    const members = catalog.members(target.payer.id, collection);
    const documents = assignIds(target.payer.id, collection, [...run.listed.values()], members);
    run.listed.clear();
    const requests = documents.map(({ id, entry }) =>
      toRequest(entry.url, { type: 'document', collection, id, entry }),
    );
    await this.frontier.add('http', requests);
  }

  private runOf({ collection }: { collection: string }): CollectionRun {
    return this.collections.get(collection) as CollectionRun;
  }
}
