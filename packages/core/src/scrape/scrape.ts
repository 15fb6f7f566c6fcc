import type { CheerioCrawlingContext, Request } from '@crawlee/cheerio';
import type { CheerioAPI } from 'cheerio';
import type { PayerEvent } from '../crawl/engine/crawl-event.js';
import { configureCrawlee } from '../crawl/engine/crawlee-setup.js';
import { Crawlers } from '../crawl/engine/crawlers.js';
import { pageAsFile } from '../crawl/engine/downloads.js';
import { toRequest } from '../crawl/engine/job.js';
import { withDefaults, withSite } from '../crawl/engine/payer-run.js';
import type { Site } from '../crawl/engine/site.js';
import { imageUrls } from '../media/image-urls.js';
import { failedWith } from '../net/fetch-error.js';
import { addressOf, resolveLink } from '../net/page-address.js';
import { pageEncoding } from '../net/page-encoding.js';
import { validatorsOf } from '../net/validators.js';
import { definePayer } from '../payer/define-payer.js';
import type { PageNode } from '../payer/page-nodes.js';
import { RUN_STATUSES } from '../record/run-summary.js';
import { type CachedPage, PageCache } from './page-cache.js';
import type { ScrapedItem, ScrapeOptions, ScrapeSummary } from './scrape-options.js';

const COLLECTION = 'pages';
const DEFAULT_DEPTH = 1;
/** Links that are not worth opening as pages. */
const NOT_A_PAGE =
  /\.(pdf|docx?|xls[xm]?|pptx?|csv|rtf|zip|gz|tar|7z|exe|dmg|jpe?g|png|gif|webp|svg|ico|mp[34]|mov|css|js|woff2?)$/i;

/** Crawls any site for files, images and tables, with the same engine and politeness as a payer's crawl. */
export function scrape(options: ScrapeOptions): Promise<ScrapeSummary> {
  const { origin, protocol, hostname, port } = new URL(options.url);
  // A site's front door often redirects to its secure or www twin.
  const hosts =
    /^[\d.]+$|^\[|^localhost$/.test(hostname) || port
      ? []
      : [hostname.replace(/^www\./, ''), `www.${hostname.replace(/^www\./, '')}`];
  const twins = hosts.flatMap((host) => [`https://${host}`, `${protocol}//${host}`]);
  const prefixes = (options.scope?.length ? options.scope : [origin, ...twins]).map((prefix) => new URL(prefix).href);
  const origins = [...new Set([origin, ...prefixes.map((prefix) => new URL(prefix).origin)])];
  const site = definePayer({
    id: 'scrape',
    name: hostname,
    origins,
    collections: { [COLLECTION]: [options.url] },
    routes() {},
  });
  return withSite(site, options, (opened, emit) => new Scrape(options, opened, prefixes, emit).run());
}

class Scrape {
  private readonly crawlers: Crawlers;
  private readonly cache: PageCache | undefined;
  private readonly summary: ScrapeSummary = {
    status: 'ok',
    pages: 0,
    files: 0,
    images: 0,
    tables: 0,
    failures: [],
    stopped: null,
  };
  private readonly seen = new Set<string>();
  private readonly counted = new Set<string>();
  /** Pages are read a depth at a time, so that each gets its least depth however slowly another answers. */
  private nextLevel: string[] = [];
  private open = 0;
  private depth = -1;

  constructor(
    private readonly options: ScrapeOptions,
    private readonly site: Site,
    private readonly prefixes: string[],
    private readonly emit: (event: PayerEvent) => void,
  ) {
    const { pageCacheFolder, client } = options.storage;
    this.cache = pageCacheFolder ? new PageCache(pageCacheFolder) : undefined;
    this.crawlers = new Crawlers({
      site,
      config: configureCrawlee(client),
      places: site.network.pace.concurrency + 2,
      fetchPage: (url) => this.fetchPage(url),
      handlePage: (context) => this.readPage(context),
      handleInBrowser: async ({ context, hasFiles, takeFiles }) =>
        context.page.url() === 'about:blank' && (await hasFiles())
          ? (await takeFiles())[0]
          : pageAsFile(await context.page.content()),
      isHarmless: () => false,
      finish: (request, error) => this.finish(request, error),
    });
  }

  async run(): Promise<ScrapeSummary> {
    const { summary, options } = this;
    this.follow(this.site.network.scope.canonical(options.url) ?? options.url);
    await this.crawlers.run(() => this.descend());
    const { stopped } = this.site.network.control;
    const foundNothing =
      (options.files ?? options.images ?? options.tables) && summary.files + summary.images + summary.tables === 0;
    const incomplete = stopped || summary.failures.length > 0;
    const status =
      RUN_STATUSES.find((each) => each === stopped?.by) ?? (incomplete ? 'partial' : foundNothing ? 'empty' : 'ok');
    return {
      ...summary,
      status: summary.status === 'ok' ? status : summary.status,
      stopped: stopped ? { by: stopped.by, reason: stopped.message } : null,
    };
  }

  private follow(url: string): void {
    if (!this.seen.has(url)) this.nextLevel.push(url);
    this.seen.add(url);
  }

  private async descend(): Promise<void> {
    const urls = this.nextLevel.splice(0);
    if (urls.length === 0) return;
    this.depth += 1;
    this.open = urls.length;
    this.emit({ type: 'listed', collection: `depth ${this.depth}`, documents: urls.length, complete: true });
    const job = { type: 'page', collection: COLLECTION, depth: this.depth, optional: false, browser: false } as const;
    await this.crawlers.add(
      'http',
      urls.map((url) => toRequest(url, job)),
    );
  }

  private async fetchPage(url: string): Promise<CachedPage> {
    const { inBrowser, settings } = this.options;
    const { maxAgeMs, force } = withDefaults(settings);
    // A stand-in's pages must never pass for the real site's.
    const key = JSON.stringify([url, Boolean(inBrowser), Object.keys(settings?.origins ?? {}).length > 0]);
    const cached = force ? null : await this.cache?.get(key);
    if (cached && Date.now() - Date.parse(cached.fetchedAt) < maxAgeMs) return cached;
    const fetchedAt = new Date().toISOString();
    let page: CachedPage;
    if (inBrowser) {
      const { url: finalUrl, bytes, contentType } = await this.crawlers.capture(url, COLLECTION);
      page = { url: finalUrl, status: 200, headers: { 'content-type': contentType }, body: bytes, fetchedAt };
    } else {
      const fetched = await this.site.network.fetcher.fetch(url, { validators: cached && validatorsOf(url, cached) });
      page = { ...(cached && fetched.status === 304 ? cached : fetched), fetchedAt };
    }
    await this.cache?.put(key, page);
    return page;
  }

  private async readPage(context: CheerioCrawlingContext): Promise<void> {
    const { files, images, tables, settings, onItem } = this.options;
    const { media, network } = this.site;
    const $ = context.$ as unknown as CheerioAPI;
    const page = context.response as unknown as CachedPage;
    const url = network.scope.canonical(page.url) ?? page.url;
    // Two links may redirect to one page.
    if (this.counted.has(`page ${url}`)) return;
    this.counted.add(`page ${url}`);
    this.seen.add(url);
    const address = addressOf($.root()[0] as PageNode, page.url, pageEncoding(page.body, page.headers['content-type']));
    const resolve = (links: string[]) => [
      ...new Set(links.flatMap((link) => network.scope.canonical(resolveLink(link, address)) ?? [])),
    ];
    const links = resolve(
      $('a[href], area[href]')
        .toArray()
        .map(({ attribs }) => attribs.href ?? ''),
    );
    const isFile = (link: string) => files?.types.some((extension) => endsIn(link, extension));

    if (this.depth < (settings?.maxDepth ?? DEFAULT_DEPTH)) {
      const pages = links.filter((link) => !isFile(link) && !NOT_A_PAGE.test(new URL(link).pathname));
      for (const link of pages) if (this.prefixes.some((prefix) => link.startsWith(prefix))) this.follow(link);
    }
    const item: ScrapedItem = {
      ...{ url, depth: this.depth, title: $('title').first().text().replace(/\s+/g, ' ').trim() || null },
      ...{ fetchedAt: page.fetchedAt, error: null },
      files: files ? await media.files(links.filter(isFile), url, files) : [],
      images: images ? await media.images(resolve(imageUrls($)), url, images) : [],
      tables: tables
        ? (await import('@payercrawl/documents/tables')).readTables(String(context.body), {
            baseUrl: page.url,
            ...tables,
          })
        : [],
    };
    this.count(item);
    await onItem(item, { bytes: page.body, contentType: page.headers['content-type'] ?? '' });
  }

  private count(item: ScrapedItem): void {
    this.summary.pages += 1;
    this.summary.tables += item.tables.length;
    for (const kind of ['files', 'images'] as const) {
      for (const { url, status, reason } of item[kind]) {
        if (this.counted.has(`${kind} ${url}`)) continue;
        this.counted.add(`${kind} ${url}`);
        if (status === 'failed') this.fail(url, reason ?? 'it failed', 'listing');
        else if (status !== 'skipped') this.summary[kind] += 1;
      }
    }
  }

  private fail(url: string, reason: string, stage: 'listing' | 'document'): void {
    this.summary.failures.push({ url, reason });
    this.emit({ type: 'failed', collection: COLLECTION, url, reason, stage });
  }

  private async finish({ url }: Request, error: unknown): Promise<void> {
    // Leaving a link alone, as robots.txt or the scope asks, is no failure.
    if (error && (this.depth === 0 || !failedWith(error, 'robots', 'out-of-scope'))) {
      const reason = this.site.reasonFor(error);
      if (this.depth === 0)
        this.summary.status = failedWith(error, 'robots', 'denied', 'unauthorised', 'bot-wall')
          ? 'blocked'
          : 'unreachable';
      this.fail(url, reason, 'document');
      await this.options.onItem({
        url,
        depth: this.depth,
        title: null,
        fetchedAt: null,
        error: reason,
        files: [],
        images: [],
        tables: [],
      });
    } else this.emit({ type: 'document', collection: COLLECTION, id: url, url, outcome: 'unchanged' });
    this.open -= 1;
    if (this.open === 0) await this.descend();
  }
}

function endsIn(link: string, extension: string): boolean {
  const { pathname, searchParams } = new URL(link);
  return [pathname, ...searchParams.values()].some((part) =>
    part.toLowerCase().endsWith(`.${extension.toLowerCase()}`),
  );
}
