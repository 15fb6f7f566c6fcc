import { type CheerioCrawlingContext, log, type Request, Router } from '@crawlee/cheerio';
import { sniffFormat } from '@payercrawl/documents';
import type { CheerioAPI } from 'cheerio';
import type { DownloadedFile } from '../../browser/take-downloads.js';
import { MARKED_CONTROL, snapshotOf } from '../../listing/drawn-page.js';
import { loadPage } from '../../listing/load-page.js';
import { UnreadPagesError } from '../../listing/pager-page.js';
import { FetchError } from '../../net/fetch-error.js';
import type { Fetched } from '../../net/fetcher.js';
import { encodingNamed, pageEncoding } from '../../net/page-encoding.js';
import type { BrowserContext, HttpContext, Routers } from '../../payer/routes.js';
import type { RawCache } from '../../record/catalog.js';
import { type CollectionRun, EmptyListingError } from '../collection-run.js';
import { apiRows } from '../documents/api-replies.js';
import type { Visit } from '../engine/browser-lane.js';
import { asksForPassword, pageAsFile } from '../engine/downloads.js';
import { jobOf } from '../engine/job.js';
import { parsePage } from '../engine/parse-page.js';
import type { Site } from '../engine/site.js';
import type { Discovery } from './discovery.js';
import { ListingPage, type ListingPageOptions } from './listing-page.js';

/** Runs a payer's route handlers, in either crawler. */
export class PageHandlers {
  private readonly routers = { http: Router.create(), browser: Router.create() } as unknown as Routers;
  private readonly labels = { http: new Set<unknown>(), browser: new Set<unknown>() };

  constructor(private readonly parts: { site: Site; discovery: Discovery; spool: RawCache }) {}

  register(): void {
    for (const name of ['http', 'browser'] as const) {
      const router = this.routers[name] as Routers['http'];
      const { addHandler } = router;
      router.addHandler = (label: string, handler: never) => {
        this.labels[name].add(label);
        addHandler(label, handler);
      };
    }
    this.parts.site.payer.routes(this.routers);
  }

  needsBrowser(label: string | undefined): boolean {
    return this.labels.browser.has(label) && !this.labels.http.has(label);
  }

  async readPage(run: CollectionRun, context: CheerioCrawlingContext): Promise<void> {
    const $ = context.$ as unknown as CheerioAPI;
    const { body, headers, posted } = context.response as unknown as Fetched;
    const encoding = sniffFormat(body) === 'html' ? pageEncoding(body, headers['content-type']) : 'utf-8';
    const page = this.open({
      run,
      request: context.request,
      read: async () => $,
      encoding,
      posted,
      linkHeader: headers.link,
    });
    let mayNeedScripts = false;
    const tools: Pick<HttpContext, 'submitForm' | 'fallBackToBrowser' | 'apiRows'> = {
      submitForm: (submission) => page.submitForm(submission),
      apiRows: (url) => {
        const { site } = this.parts;
        const own = context.request.url;
        return url ? apiRows(site, new URL(url, own).href) : apiRows(site, own, String(context.body));
      },
      fallBackToBrowser() {
        mayNeedScripts = true;
      },
    };
    await this.routers.http(Object.assign(context, page.tools(), tools) as unknown as HttpContext);
    if (!mayNeedScripts) await page.turn($);
    else if (await page.turnOrOpenInBrowser($)) return;
    if (page.isEmpty) throw new EmptyListingError();
  }

  async readPageInBrowser(run: CollectionRun, visit: Visit): Promise<void> {
    const read = () => this.runInBrowser(run, visit, (files, listing) => listing.listFiles(files));
    const page = await read();
    if (!page.isEmpty) return this.turnInBrowser(run, visit, page, read);
    const gated = this.parts.site.payer.login?.collections.includes(run.name);
    if (gated && asksForPassword(await visit.context.page.content()))
      throw new FetchError('sign-in', 'the site asks for a sign-in');
    throw new EmptyListingError();
  }

  /** For a saved page. A browser handler gets it as drawn already, with no tab. */
  async readSaved(run: CollectionRun, request: Request, body: Buffer): Promise<void> {
    const response = { body, headers: {} };
    const parsed = parsePage(response);
    const { $, text, contentType } = parsed;
    const job = jobOf(request);
    if (job.type === 'page' && !job.browser) {
      const json = contentType.type === 'application/json' ? JSON.parse(text) : undefined;
      return this.readPage(run, { ...parsed, json, request, response, log } as unknown as CheerioCrawlingContext);
    }
    const page = this.open({ run, request, read: async () => $, encoding: 'utf-8' });
    const each = async (step?: () => Promise<unknown>) => void (await step?.());
    const tools = {
      parseWithCheerio: async () => $,
      scrollToEnd: each,
      showMore: (_: string, step?: never) => each(step),
    };
    const tab = new Proxy({}, { get: (_, name) => (String(name).startsWith('waitFor') ? async () => {} : undefined) });
    await this.routers.browser({ request, log, page: tab, ...page.tools(), ...tools } as unknown as BrowserContext);
    await page.turn($);
    if (page.isEmpty) throw new EmptyListingError();
  }

  /** A document's file: what its handler downloads, or else the page itself. */
  async capture(run: CollectionRun, visit: Visit): Promise<DownloadedFile> {
    const files: DownloadedFile[] = [];
    if (visit.context.request.label) await this.runInBrowser(run, visit, async (taken) => void files.push(...taken));
    else if (await visit.hasFiles()) files.push(...(await visit.takeFiles()));
    if (files.length > 1) {
      const fix = "Choose one with download's `name`, or queue the page with enqueuePages to make each a policy.";
      throw new Error(`it gave ${files.length} files (${files.map(({ name }) => name).join(', ')}). ${fix}`);
    }
    return files[0] ?? pageAsFile(await visit.context.page.content());
  }

  /** A "Next" that is no link is pressed, and the handler runs again on what the same tab then shows. */
  private async turnInBrowser(run: CollectionRun, visit: Visit, first: ListingPage, read: () => Promise<ListingPage>) {
    const { page: tab, request } = visit.context;
    const job = jobOf(request);
    let depth = job.type === 'page' ? job.depth : 0;
    // The run learns of these pages only at the end, since a visit starts again after a sign-in.
    const seen = new Set(run.seenPages);
    let mayBeOff = false;
    const markNext = async (page: ListingPage) => {
      const { html, mark } = await snapshotOf(tab);
      const turn = await page.turn(loadPage(html), seen, page !== first);
      if (!turn || !this.parts.discovery.admits(run, ++depth)) return false;
      await mark(turn.press);
      mayBeOff = turn.doubtful === true;
      return true;
    };
    if (!first.wantsNextPage) return;
    let isPending = await markNext(first);
    let presses = 0;
    if (isPending) {
      await visit.grow(MARKED_CONTROL, async () => {
        if (presses++ === 0) return;
        request.loadedUrl = tab.url();
        const page = await read();
        if (page.isEmpty) throw new UnreadPagesError('led to a page that lists nothing');
        if (seen.has(page.fingerprint)) throw new UnreadPagesError('led back to a page that was already read');
        isPending = await markNext(page);
      });
    }
    if (isPending && !mayBeOff) throw new UnreadPagesError('showed nothing new when it was pressed');
    for (const fingerprint of seen) run.seenPages.add(fingerprint);
  }

  private async runInBrowser(
    run: CollectionRun,
    visit: Visit,
    keep: (files: DownloadedFile[], page: ListingPage) => Promise<void>,
  ) {
    const parseWithCheerio = async () => loadPage(await visit.context.page.content());
    // Asking fails while a script is replacing the page.
    const charset = await visit.context.page.evaluate(() => document.characterSet).catch(() => undefined);
    const encoding = encodingNamed(charset) ?? 'utf-8';
    const linkHeader = visit.context.response?.headers().link;
    const page = this.open({ run, request: visit.context.request, read: parseWithCheerio, encoding, linkHeader });
    const tools: Pick<BrowserContext, 'download' | 'showMore' | 'scrollToEnd' | 'parseWithCheerio'> = {
      parseWithCheerio,
      showMore: (selector, each) => visit.grow(selector, each),
      scrollToEnd: (each) => visit.grow(undefined, each),
      async download(trigger, { name } = {}) {
        const files = (await visit.takeFiles(trigger)).filter((file) => !name || file.name.match(name));
        if (files.length === 0) throw new Error(`no downloaded file is named like ${name}`);
        await keep(files, page);
      },
    };
    await this.routers.browser(Object.assign(visit.context, page.tools(), tools) as unknown as BrowserContext);
    return page;
  }

  private open(page: Omit<ListingPageOptions, 'site' | 'discovery' | 'spool'>): ListingPage {
    return new ListingPage({ ...this.parts, ...page });
  }
}
