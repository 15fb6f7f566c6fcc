import { type CheerioCrawlingContext, type Request, Router } from '@crawlee/cheerio';
import { load } from 'cheerio';
import type { Visit } from '../browser/browser-lane.js';
import type { DownloadedFile } from '../browser/take-downloads.js';
import { FetchError } from '../net/fetch-error.js';
import type { BrowserContext, HttpContext, Routers } from '../payer/routes.js';
import { type CollectionRun, EmptyListingError } from './collection-run.js';
import type { Discovery, PageTools } from './discovery.js';
import { asksForPassword } from './downloads.js';
import type { Site } from './site.js';

/** Runs a payer's route handlers, in either crawler. */
export class PageHandlers {
  private readonly routers = { http: Router.create(), browser: Router.create() } as unknown as Routers;
  private readonly labels = { http: new Set<unknown>(), browser: new Set<unknown>() };

  constructor(
    private readonly site: Site,
    private readonly discovery: Discovery,
  ) {}

  register(): void {
    for (const name of ['http', 'browser'] as const) {
      const router = this.routers[name] as Routers['http'];
      const { addHandler } = router;
      router.addHandler = (label: string, handler: never) => {
        this.labels[name].add(label);
        addHandler(label, handler);
      };
    }
    this.site.payer.routes(this.routers);
  }

  needsBrowser(label: string | undefined): boolean {
    return this.labels.browser.has(label) && !this.labels.http.has(label);
  }

  async readPage(run: CollectionRun, depth: number, context: CheerioCrawlingContext): Promise<void> {
    const page = this.toolsFor(run, depth, context.request);
    await this.routers.http(Object.assign(context, page.tools) as unknown as HttpContext);
    if (page.found() === 0) throw new EmptyListingError();
  }

  async readPageInBrowser(run: CollectionRun, depth: number, visit: Visit): Promise<void> {
    const page = this.toolsFor(run, depth, visit.context.request);
    await this.runInBrowser(visit, page, page.listFiles);
    if (page.found() > 0) return;
    if (this.site.payer.login?.collections.includes(run.name) && asksForPassword(await visit.context.page.content())) {
      throw new FetchError('sign-in', 'the site asks for a sign-in');
    }
    throw new EmptyListingError();
  }

  /** A document's file: what its handler downloads, or else the page's own PDF, or else the page as drawn. */
  async capture(run: CollectionRun, visit: Visit): Promise<DownloadedFile> {
    const { request, page } = visit.context;
    const files: DownloadedFile[] = [];
    if (request.label)
      await this.runInBrowser(visit, this.toolsFor(run, 0, request), async (taken) => void files.push(...taken));
    else if (await visit.hasFiles()) files.push(...(await visit.takeFiles()));
    if (files.length > 1) {
      const fix = "Choose one with download's `name`, or queue the page with enqueuePages to make each a policy.";
      throw new Error(`it gave ${files.length} files (${files.map(({ name }) => name).join(', ')}). ${fix}`);
    }
    return files[0] ?? { name: '', bytes: Buffer.from(await page.content()), contentType: 'text/html; charset=utf-8' };
  }

  private async runInBrowser(visit: Visit, { tools }: PageTools, keep: (files: DownloadedFile[]) => Promise<void>) {
    const download: BrowserContext['download'] = async (trigger, { name } = {}) => {
      const files = (await visit.takeFiles(trigger)).filter((file) => !name || file.name.match(name));
      if (files.length === 0) throw new Error(`no downloaded file is named like ${name}`);
      await keep(files);
    };
    const parseWithCheerio = async () => load(await visit.context.page.content());
    await this.routers.browser(
      Object.assign(visit.context, tools, { download, parseWithCheerio }) as unknown as BrowserContext,
    );
  }

  private toolsFor(run: CollectionRun, depth: number, { url, loadedUrl = url }: Request): PageTools {
    return this.discovery.toolsFor(run, this.site.network.scope.canonical(loadedUrl) ?? url, depth);
  }
}
