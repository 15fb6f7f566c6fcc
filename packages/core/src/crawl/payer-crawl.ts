import type { Configuration, Request } from '@crawlee/cheerio';
import type { DownloadedFile } from '../browser/take-downloads.js';
import { type CatchUp, catchUp } from '../history/catch-up.js';
import { CollectionHistory, type CrawlHistoryParts } from '../history/collection-history.js';
import { Stopped } from '../net/run-control.js';
import { describeRaw } from '../parse/describe-raw.js';
import type { ParsePool } from '../parse/parse-pool.js';
import { SourceParser } from '../parse/parse-source.js';
import { isForOtherStates } from '../payer/states.js';
import { type BackgroundWriter, type CrawlCatalog, type RawCache, StorageError } from '../record/catalog.js';
import { GroupCommit } from '../record/group-commit.js';
import { Spool } from '../record/spool.js';
import { CollectionRun } from './collection-run.js';
import { bundleDownloader } from './documents/api-replies.js';
import { Attachments } from './documents/attachments.js';
import { CollectionDocuments } from './documents/collection-documents.js';
import { DocumentChecker } from './documents/document-checker.js';
import { inFetchingOrder } from './documents/document-order.js';
import type { Visit } from './engine/browser-lane.js';
import type { PayerEvent } from './engine/crawl-event.js';
import type { CrawlSettings } from './engine/crawl-options.js';
import { Crawlers } from './engine/crawlers.js';
import { checkFile, type Downloader, httpDownloader, refuseLoginForm } from './engine/downloads.js';
import { type DocumentJob, jobOf, toRequest } from './engine/job.js';
import type { Site } from './engine/site.js';
import type { Seat } from './engine/waiting-room.js';
import { expectedMs } from './expected-time.js';
import { isHarmless, Listings } from './listings/listings.js';
import { Sample } from './listings/sample.js';

export interface PayerCrawlOptions {
  site: Site;
  payerModule: string;
  collections: string[];
  settings: CrawlSettings;
  config: Configuration;
  pool: ParsePool;
  catalog: CrawlCatalog;
  rawCache: RawCache;
  background?: BackgroundWriter;
  emit(event: PayerEvent): void;
}

/** One payer's crawl: each collection's listing pages, then its documents. */
export class PayerCrawl {
  private readonly site: Site;
  private readonly collections: Map<string, CollectionRun>;
  private readonly crawlers: Crawlers;
  private readonly listings: Listings;
  private readonly checker: DocumentChecker;
  private readonly history: CrawlHistoryParts;
  private readonly spool = new Spool();
  private readonly documents = new Map<string, CollectionDocuments>();
  private readonly sample: Sample | undefined;
  private caughtUp!: CatchUp;

  constructor(private readonly options: PayerCrawlOptions) {
    const { site, payerModule, settings, pool, catalog, rawCache } = options;
    const { control } = site.network;
    this.site = site;
    this.sample = settings.sample ? new Sample() : undefined;
    this.collections = new Map(options.collections.map((name) => [name, new CollectionRun(name)]));
    // The extra places hold documents that wait for a parser. When they are full, fetching waits.
    const places = site.network.pace.concurrency + pool.threads * 2;
    this.crawlers = new Crawlers({
      site,
      config: options.config,
      places,
      fetchPage: (url, options) => site.gatekeeper.fetch(url, options),
      handlePage: async (context) => this.listings.read(this.runOf(jobOf(context.request)), context),
      handleDocument: (request, seat) => this.handleDocument(request, seat),
      handleInBrowser: (visit) => this.handleInBrowser(visit),
      isHarmless,
      finish: (request, error) => this.finish(request, error),
    });
    this.listings = new Listings({
      ...{ site, crawlers: this.crawlers, spool: this.spool, sample: this.sample },
      ...{ maxDepth: settings.maxDepth, emit: options.emit },
      fail: (run, url, error) => this.fail(run, 'listing', url, error),
      onListed: (run) => this.queueDocuments(run),
    });
    const parser = new SourceParser({ pool, rawCache, payerModule, signal: control.aborted });
    const attachments = new Attachments(httpDownloader(site), { catalog, rawCache, parser, force: settings.force });
    this.checker = new DocumentChecker({ ...settings, parser, attachments, catalog, rawCache, spool: this.spool });
    const { payer, notice } = site;
    const acceptLoss = Boolean(settings.acceptLoss);
    this.history = { payer, catalog, rawCache, parser, acceptLoss, notice, commits: new GroupCommit(options) };
  }

  async run(): Promise<CollectionRun[]> {
    const runs = [...this.collections.values()];
    const { collections, emit } = this.options;
    const { payer, network } = this.site;
    const duration = this.sample ? undefined : expectedMs(payer, collections, network.pace.delayMs);
    emit({ type: 'started', collections, ...(duration && { expectedMs: duration }) });
    for (const run of runs) run.openPages = 1;
    try {
      await this.catchUp();
      this.history.parser.warmUp();
      await this.crawlers.run(() => this.listings.start(runs));
      for (const documents of this.documents.values()) await documents.finishDeferred();
    } catch (error) {
      if (error instanceof StorageError) this.site.network.control.abort('storage', error.message);
      else if (!(error instanceof Stopped)) throw error;
    } finally {
      await this.spool.close();
    }
    return runs;
  }

  private async catchUp(): Promise<void> {
    const { collections, pool } = this.options;
    const signal = this.site.network.control.halted;
    this.caughtUp = await catchUp(this.history, { collections, as: 'crawl', width: pool.threads * 2, signal });
    const rereadings = [...this.caughtUp.rereadings.values()];
    const [read, failed] = [rereadings.flatMap((each) => each.read), rereadings.flatMap((each) => each.failures)];
    const kept = failed.length > 0 ? `; ${failed.length} kept their earlier records, and \`reparse\` says why` : '';
    if (rereadings.length > 0) this.site.notice(`read ${read.length} stored versions again with this parser${kept}`);
  }

  private async handleDocument(request: Request, seat: Seat): Promise<void> {
    const job = jobOf(request);
    const run = this.runOf(job);
    if (job.type !== 'document' || run.layout.isHopeless) return;
    const { id, entry, raw } = job;
    const download = this.downloaderFor(job);
    await this.documents.get(run.name)?.check({ id, entry, download, atHand: Boolean(raw), seat });
    if (isPlainLink(job)) this.offerAsWitness(entry.url);
  }

  private offerAsWitness(url: string): void {
    const { fetcher, sender } = this.site.network;
    const ask = () => fetcher.fetch(url, { validators: this.options.catalog.resource(url) });
    sender.breaker.offer({ url, ask });
  }

  private async handleInBrowser(visit: Visit): Promise<DownloadedFile | undefined> {
    const { request } = visit.context;
    const job = jobOf(request);
    if (job.type === 'page') return void (await this.listings.readInBrowser(this.runOf(job), visit));
    const file = await this.listings.handlers.capture(this.runOf(job), visit);
    if (this.site.payer.login?.collections.includes(job.collection)) refuseLoginForm(file.bytes);
    checkFile(file.bytes, file.name || new URL(request.url).pathname);
    return file;
  }

  private downloaderFor(job: DocumentJob): Downloader {
    const { raw, entry, collection } = job;
    if (entry.api) return bundleDownloader(this.site, entry);
    return async (url, known) => {
      if (isPlainLink(job)) {
        const download = await httpDownloader(this.site, collection)(url, known);
        // Not only once it is parsed: by then a whole run of others may have been refused.
        this.offerAsWitness(url);
        return download;
      }
      const unvalidated = { url, etag: null, lastModified: null };
      if (raw) return { resource: { ...unvalidated, raw }, bytes: await this.spool.get(raw.sha256) };
      const { bytes, contentType } = await this.crawlers.capture(url, collection, entry.label, {
        ...entry.extra,
        key: entry.key,
      });
      return { resource: { ...unvalidated, raw: describeRaw(bytes, contentType) }, bytes };
    };
  }

  private async finish(request: Request, error: unknown): Promise<void> {
    const job = jobOf(request);
    const run = this.runOf(job);
    if (job.type === 'document') return this.documents.get(job.collection)?.close(job, error);
    await this.listings.finish(run, request, error);
  }

  private fail(run: CollectionRun, stage: 'listing' | 'document', url: string, error: unknown): string {
    const reason = this.site.reasonFor(error);
    run.fail(stage, { url, reason }, error);
    this.options.emit({ type: 'failed', collection: run.name, stage, url, reason });
    return reason;
  }

  /** Documents wait for the whole listing, because an id can depend on what else is listed. */
  private async queueDocuments(run: CollectionRun): Promise<void> {
    const { emit } = this.options;
    const collection = run.name;
    run.passOverUpcoming(emit);
    const { states = [] } = this.options.settings;
    const all = [...run.listed.values()];
    const wanted = all.filter((entry) => !isForOtherStates(entry.states, states));
    const others = all.filter((entry) => isForOtherStates(entry.states, states));
    if (others.length > 0) this.site.notice(`${collection}: ${others.length} for other states are not checked`);
    emit({ type: 'listed', collection, documents: wanted.length, complete: run.complete });
    const entries = this.sample?.documentsOf(wanted) ?? wanted;
    run.counts.discovered = entries.length;
    run.isAllForOtherStates = all.length > 0 && wanted.length === 0;
    const listing = { collection, entries, complete: run.complete, leftOut: { states, entries: others } };
    const history = new CollectionHistory(this.history, this.caughtUp, listing);
    if (this.site.network.pace.delayMs === 0)
      this.history.commits.expect(history.listed.filter(({ id }) => !history.knows(id)).length);
    const report = (url: string, error: unknown) => this.fail(run, 'document', url, error);
    const parts = { run, history, checker: this.checker, commits: this.history.commits, emit, report };
    this.documents.set(collection, new CollectionDocuments(parts));
    run.rollCall = history.rollCall;
    run.listed.clear();
    // A run that may be cut short goes on from where the last one was.
    const { maxRequests, maxDurationMs } = this.options.settings;
    const listed = (maxRequests ?? maxDurationMs) ? history.byAge : history.listed;
    const requests = inFetchingOrder(listed, (id) => history.rollCall.triesOf(id)).map(({ id, entry }) =>
      toRequest(entry.url, { type: 'document', collection, id, entry, raw: run.downloaded.get(entry.url) }),
    );
    await this.crawlers.add('http', requests);
  }

  private runOf({ collection }: { collection: string }): CollectionRun {
    return this.collections.get(collection) as CollectionRun;
  }
}

const isPlainLink = ({ raw, entry }: DocumentJob) => !raw && !entry.api && !entry.browser && !entry.label;
