import type { RequestOptions } from '@crawlee/cheerio';
import { z } from 'zod';
import type { PageRequest } from '../payer/routes.js';
import type { CollectionRun } from './collection-run.js';
import type { LaneName } from './frontier.js';
import { toRequest } from './job.js';
import type { Site } from './site.js';

export interface DiscoveryOptions {
  site: Site;
  maxDepth: number;
  needsBrowser(label: string | undefined): boolean;
  /** Queues listing pages, and returns how many were new. */
  addPages(lane: LaneName, requests: RequestOptions[]): Promise<number>;
}

/** Queues a collection's listing pages, each for the crawler that it needs. */
export class Discovery {
  constructor(private readonly options: DiscoveryOptions) {}

  async enqueuePages(
    run: CollectionRun,
    pages: (string | PageRequest)[],
    from: { depth: number; base?: string; series?: string },
  ): Promise<void> {
    const { depth, base, series } = from;
    const { site, maxDepth, needsBrowser, addPages } = this.options;
    const requests = { http: [] as RequestOptions[], browser: [] as RequestOptions[] };
    for (const given of pages) {
      const page: PageRequest = typeof given === 'string' ? { url: given } : given;
      const { label, optional = false, browser = needsBrowser(label) } = page;
      const url = this.resolve(page.url, base);
      if (!url) continue;
      const job = { type: 'page', collection: run.name, depth, optional, browser, series } as const;
      requests[browser ? 'browser' : 'http'].push(toRequest(url, job, label, this.checkData(page)));
    }
    const total = requests.http.length + requests.browser.length;
    if (total > 0 && depth > maxDepth) {
      if (run.complete) site.notice(`${run.name}: pages past --max-depth ${maxDepth} are left unread`);
      run.complete = false;
      return;
    }
    for (const lane of ['http', 'browser'] as const) {
      // Counted before they are queued, since one may be handled before the queue answers.
      run.openPages += requests[lane].length;
      let added = 0;
      try {
        added = await addPages(lane, requests[lane]);
      } finally {
        run.openPages -= requests[lane].length - added;
      }
    }
  }

  /** Null when the link leads outside the payer's origins. */
  resolve(link: string, base: string | undefined): string | null {
    const { scope } = this.options.site.network;
    const url = scope.canonical(link, base);
    return url && scope.contains(url) ? url : null;
  }

  private checkData({ label, data }: PageRequest): PageRequest['data'] {
    const result = label ? this.options.site.payer.requestData?.[label]?.safeParse(data ?? {}) : undefined;
    if (result?.error) throw new Error(`the data for label ${label} is not valid: ${z.prettifyError(result.error)}`);
    return data;
  }
}
