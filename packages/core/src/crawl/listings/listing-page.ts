import type { Request } from '@crawlee/cheerio';
import { z } from '@payercrawl/reader';
import type { CheerioAPI } from 'cheerio';
import type { DownloadedFile } from '../../browser/take-downloads.js';
import { reportsError } from '../../listing/error-page.js';
import { chooseForm, formRequest } from '../../listing/form-request.js';
import { UnreadPagesError } from '../../listing/pager-page.js';
import { sendingKey, sendingOf } from '../../listing/sending.js';
import { readSitemap } from '../../listing/sitemap.js';
import { type Press, turnOf } from '../../listing/turn.js';
import { imageUrls } from '../../media/image-urls.js';
import { addressOf, type PageAddress, resolveLink } from '../../net/page-address.js';
import { describeRaw } from '../../parse/describe-raw.js';
import type { PageNode } from '../../payer/page-nodes.js';
import type { DocumentOptions, FormSubmission, ListingTools, NextPage, PageRequest } from '../../payer/routes.js';
import type { RawCache } from '../../record/catalog.js';
import { type ListedDocument, listedDocumentSchema } from '../../record/listing-entry.js';
import { sha256 } from '../../record/sha256.js';
import type { CollectionRun } from '../collection-run.js';
import { checkFile } from '../engine/downloads.js';
import { jobOf, type PageJob } from '../engine/job.js';
import type { Site } from '../engine/site.js';
import type { Discovery } from './discovery.js';

const LOOK = 'The site may have failed: run again, or open that page to see what it shows.';

export interface ListingPageOptions {
  site: Site;
  discovery: Discovery;
  spool: RawCache;
  run: CollectionRun;
  request: Request;
  /** The page as it is now. */
  read(): Promise<CheerioAPI>;
  /** That of the page's queries and forms. */
  encoding: string;
  /** It is the answer to its request's POST, and not to a redirect from there. */
  posted?: boolean;
  linkHeader?: string | string[];
}

/** One page, for as long as its handler runs: the tools that the handler gets, and what it has found with them. */
export class ListingPage {
  private readonly url: string;
  private readonly found: string[] = [];
  private readonly job: Partial<PageJob>;
  private readonly addresses = new WeakMap<CheerioAPI, PageAddress>();
  private next: NextPage | undefined;

  constructor(private readonly options: ListingPageOptions) {
    const { url, loadedUrl = url } = options.request;
    this.url = options.site.network.scope.canonical(loadedUrl) ?? url;
    const job = jobOf(options.request);
    this.job = job.type === 'page' ? job : {};
  }

  get isEmpty(): boolean {
    return this.found.length === 0;
  }

  get wantsNextPage(): boolean {
    return this.next !== undefined;
  }

  /** The same for two pages of a series that hold the same. */
  get fingerprint(): string {
    return sha256([this.series, ...this.found.toSorted()].join('\n'));
  }

  tools(): ListingTools {
    const { site, run, read } = this.options;
    const { url } = this;
    const keep = <Result extends { url: string }>(results: Result[]) => {
      for (const result of results) this.found.push(result.url);
      return results;
    };
    return {
      collection: run.name,
      url,
      enqueueDocuments: (documents, options) => this.enqueueDocuments(documents, options),
      enqueuePages: (pages) => this.enqueuePages([...pages]),
      enqueueNextPage: async (next = {}) => {
        this.next = next;
      },
      enqueueSitemap: async (filter) => {
        const { documents, pages, sitemaps } = readSitemap(await read(), filter);
        await this.enqueueDocuments(documents);
        await this.enqueuePages(pages);
        await this.enqueuePages(
          sitemaps.map((sitemap) => this.sibling({ url: sitemap })),
          { series: this.series },
        );
      },
      files: async (urls, options) => keep(await site.media.files(await this.resolveAll(urls), url, options)),
      images: async (urls, options) =>
        keep(await site.media.images(await this.resolveAll(urls ?? imageUrls(await read())), url, options)),
      tables: async (options) => {
        const { readTables } = await import('@payercrawl/documents/tables');
        return readTables((await read()).html(), { baseUrl: (await this.address()).url, ...options });
      },
    };
  }

  /** Lists each file that the page has given as a document. */
  async listFiles(files: DownloadedFile[]): Promise<void> {
    for (const { name, bytes, contentType } of files) {
      checkFile(bytes, name);
      const raw = describeRaw(bytes, contentType);
      await this.options.spool.put(raw.sha256, bytes);
      // A form's, a blob's or a signed link's own URL would not lead to the file again.
      const url = `${this.url}#${encodeURIComponent(name)}`;
      this.options.run.downloaded.set(url, raw);
      this.list({ url, key: name.replace(/\.\w{2,4}$/, '') || undefined });
    }
  }

  async submitForm(submission: FormSubmission = {}): Promise<void> {
    const { label, data, optional } = submission;
    const sent = formRequest(chooseForm(await this.options.read(), submission), await this.address());
    if (!this.options.discovery.resolve(sent.url)) {
      throw new Error(`the form is sent to ${new URL(sent.url).origin}, which is outside the payer's origins`);
    }
    await this.enqueuePages([{ ...sent, headers: { ...sent.headers, ...submission.headers }, label, data, optional }]);
  }

  /**
   * Call when the handler is done. A series of pages ends at one that is empty, or that repeats an earlier one,
   * unless a "Next" promised more. In the browser it may resolve to a control of `$` that leads on when pressed.
   */
  async turn($: CheerioAPI, seenPages = this.options.run.seenPages, pressed = false): Promise<Press | undefined> {
    const { promised, browser = false, sending, series, optional } = this.job;
    const { fingerprint, next, url } = this;
    if (this.isEmpty && promised && promised.by !== 'link')
      throw new UnreadPagesError('led to a page that lists nothing', LOOK);
    if (this.isEmpty && next && series && !optional && reportsError($))
      throw new UnreadPagesError('led to an error page', LOOK);
    if (!next || this.isEmpty) return undefined;
    if (seenPages.has(fingerprint)) {
      if (promised) throw new UnreadPagesError('led back to a page that was already read');
      return undefined;
    }
    seenPages.add(fingerprint);
    const { scope } = this.options.site.network;
    const post = this.options.posted ? sending?.post : undefined;
    const ownUrls = post ? [] : [url];
    const found = new Set(this.found.map((each) => scope.canonical(each) ?? each));
    const address = await this.address($);
    const reachedBy = pressed ? 'press' : series ? 'request' : undefined;
    const { linkHeader } = this.options;
    const turn = turnOf(
      { $, address, scope, url, ownUrls, found, post, inBrowser: browser, reachedBy, linkHeader },
      next,
    );
    if (!turn || 'press' in turn) return turn ?? undefined;
    // Past its end a site may repeat its last page. A second page that repeats the first was never turned.
    const by = turn.by === 'link' && series ? undefined : turn.by;
    await this.enqueuePages([this.sibling(turn.request)], {
      series: this.series,
      promised: by && { by, after: fingerprint },
    });
    return undefined;
  }

  /** In place of `turn`, for a page that may need scripts. Resolves to whether it was left to the browser. */
  async turnOrOpenInBrowser($: CheerioAPI): Promise<boolean> {
    const { discovery, run, request } = this.options;
    const { series, optional, depth = 0 } = this.job;
    try {
      await this.turn($);
      if (!this.isEmpty || series) return false;
    } catch (error) {
      // The browser could not start where a later page is.
      if (series || !(error instanceof UnreadPagesError)) throw error;
      run.seenPages.delete(this.fingerprint);
    }
    const { label, ...data } = request.userData;
    await discovery.enqueuePages(run, [{ url: request.url, label, data, optional, browser: true }], { depth });
    return true;
  }

  /** Names the first page of the series that this one is in. */
  private get series(): string {
    return this.job.series ?? this.url + sendingKey(this.job.sending);
  }

  /** A request that is handled as this one is, and on its origin has its headers. */
  private sibling(page: PageRequest): PageRequest {
    const { request } = this.options;
    const { label, ...data } = request.userData;
    const url = this.options.discovery.resolve(page.url);
    const isSameOrigin = url && new URL(url).origin === new URL(request.url).origin;
    const headers = { ...(isSameOrigin && this.job.sending?.headers), ...page.headers };
    return { ...page, headers, label, data, browser: this.job.browser ?? false };
  }

  private async enqueueDocuments(
    documents: Iterable<string | ListedDocument>,
    options: DocumentOptions = {},
  ): Promise<void> {
    const address = await this.address();
    for (const document of documents) {
      const listed = parseListed(typeof document === 'string' ? { url: document } : document);
      const link = resolveLink(listed.url, address);
      // The fetcher refuses a link outside the origins, and names it. An API document's page is never fetched.
      const url =
        options.outside === 'fail' || listed.api
          ? this.options.site.network.scope.canonical(link)
          : this.options.discovery.resolve(link);
      // Several buttons can share a page, so only the key tells their documents apart.
      const fragment = listed.label && listed.key ? `#${encodeURIComponent(listed.key)}` : '';
      if (url) this.list({ ...listed, url: url + fragment });
    }
  }

  private async enqueuePages(
    pages: (string | PageRequest)[],
    from?: Pick<PageJob, 'series' | 'promised'>,
  ): Promise<void> {
    const { discovery, run } = this.options;
    const address = await this.address();
    const requests = pages
      .map((page): PageRequest => (typeof page === 'string' ? { url: page } : page))
      .map((page) => ({ ...page, url: resolveLink(page.url, address) }));
    for (const page of requests) {
      // A guess is no sign that this page was understood.
      if (!page.optional && discovery.resolve(page.url)) this.found.push(page.url + sendingKey(sendingOf(page)));
    }
    await discovery.enqueuePages(run, requests, { ...from, depth: (this.job.depth ?? 0) + 1 });
  }

  private async address(page?: CheerioAPI): Promise<PageAddress> {
    const { read, request, encoding } = this.options;
    const $ = page ?? (await read());
    const address =
      this.addresses.get($) ?? addressOf($.root()[0] as PageNode, request.loadedUrl ?? request.url, encoding);
    this.addresses.set($, address);
    return address;
  }

  /** An empty link, as from a missing attribute, is left for the download to refuse. */
  private async resolveAll(links: string | Iterable<string>): Promise<string[]> {
    const address = await this.address();
    const all = typeof links === 'string' ? [links] : [...links];
    return all.map((link) => (typeof link === 'string' && link.trim() ? resolveLink(link, address) : link));
  }

  private list(document: ListedDocument): void {
    const { run } = this.options;
    this.found.push(document.url);
    if (document.retired) return void run.listedAsRetired.push(document);
    // Pages finish in any order, so a fixed rule picks between two that list the same document.
    const rival = run.listed.get(document.url)?.listingUrl;
    if (rival && (rival.length - this.url.length || rival.localeCompare(this.url)) <= 0) return;
    run.listed.set(document.url, { ...document, collection: run.name, listingUrl: this.url });
    run.counts.discovered = run.listed.size;
  }
}

function parseListed(document: unknown): ListedDocument {
  const result = listedDocumentSchema.safeParse(document);
  if (result.error) throw new Error(`enqueueDocuments was given an invalid entry: ${z.prettifyError(result.error)}`);
  // As it will come back from the catalog: with no undefined field.
  return JSON.parse(JSON.stringify(result.data));
}
