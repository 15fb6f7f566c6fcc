import type { RequestOptions } from '@crawlee/cheerio';
import { z } from '@payercrawl/reader';
import { sendingOf } from '../../listing/sending.js';
import { NOT_IN_BROWSER, pageRequestSchema } from '../../payer/page-request.js';
import type { PageRequest } from '../../payer/routes.js';
import type { CollectionRun } from '../collection-run.js';
import type { LaneName } from '../engine/frontier.js';
import { type PageJob, toRequest } from '../engine/job.js';
import type { Site } from '../engine/site.js';

export interface DiscoveryOptions {
  site: Site;
  maxDepth: number;
  needsBrowser(label: string | undefined): boolean;
  /** Queues listing pages, and returns how many were new. */
  addPages(lane: LaneName, requests: RequestOptions[], run: CollectionRun): Promise<number>;
}

/** Queues a collection's listing pages, each for the crawler that it needs. */
export class Discovery {
  constructor(private readonly options: DiscoveryOptions) {}

  async enqueuePages(
    run: CollectionRun,
    pages: (string | PageRequest)[],
    from: Pick<PageJob, 'depth' | 'series' | 'promised'>,
  ): Promise<void> {
    const { depth } = from;
    const { needsBrowser, addPages } = this.options;
    const requests = { http: [] as RequestOptions[], browser: [] as RequestOptions[] };
    for (const given of pages) {
      const page: PageRequest = typeof given === 'string' ? { url: given } : given;
      const { label, optional = false, browser = needsBrowser(label) } = page;
      const url = this.resolve(page.url);
      if (!url) continue;
      const { error } = pageRequestSchema.safeParse(page);
      if (error) throw new Error(`the request for ${url} is not valid: ${z.prettifyError(error)}`);
      const sending = sendingOf(page);
      if (sending && browser) throw new Error(`${url}: ${NOT_IN_BROWSER}`);
      const job = { ...from, type: 'page', collection: run.name, optional, browser, sending } as const;
      requests[browser ? 'browser' : 'http'].push(toRequest(url, job, label, this.checkData(page)));
    }
    const total = requests.http.length + requests.browser.length;
    if (total > 0 && !this.admits(run, depth)) return;
    for (const lane of ['http', 'browser'] as const) {
      // Counted before they are queued, since one may be handled before the queue answers.
      run.openPages += requests[lane].length;
      let added = 0;
      try {
        added = await addPages(lane, requests[lane], run);
      } finally {
        run.openPages -= requests[lane].length - added;
      }
    }
  }

  /** Whether a page this deep may be read. If not, the listing is incomplete. */
  admits(run: CollectionRun, depth: number): boolean {
    const { site, maxDepth } = this.options;
    if (depth <= maxDepth) return true;
    if (run.complete) site.notice(`${run.name}: pages past --max-depth ${maxDepth} are left unread`);
    run.complete = false;
    return false;
  }

  /** Null when the link leads outside the payer's origins. */
  resolve(link: string): string | null {
    const { scope } = this.options.site.network;
    const url = scope.canonical(link);
    return url && scope.contains(url) ? url : null;
  }

  private checkData({ label, data }: PageRequest): PageRequest['data'] {
    const result = label ? this.options.site.payer.requestData?.[label]?.safeParse(data ?? {}) : undefined;
    if (result?.error) throw new Error(`the data for label ${label} is not valid: ${z.prettifyError(result.error)}`);
    return data;
  }
}
