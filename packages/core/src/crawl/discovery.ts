import type { RequestOptions } from '@crawlee/cheerio';
import { z } from 'zod';
import type { Scope } from '../net/scope.js';
import type { Payer } from '../payer/define-payer.js';
import { listedDocumentSchema } from '../payer/listing-entry.js';
import type { ListingTools, PageRequest } from '../payer/routes.js';
import type { CollectionRun } from './collection-run.js';
import { toRequest } from './job.js';

export interface DiscoveryOptions {
  payer: Payer;
  scope: Scope;
  maxDepth: number;
  /** Queues listing pages, and returns how many were new. */
  addPages(requests: RequestOptions[]): Promise<number>;
  notice(message: string): void;
}

/** Turns what handlers find on listing pages into queued pages and listed documents. */
export class Discovery {
  constructor(private readonly options: DiscoveryOptions) {}

  /** The tools for one page's handler, and a count of the links that it has offered so far. */
  toolsFor(run: CollectionRun, url: string, depth: number): { tools: ListingTools; found(): number } {
    let found = 0;
    const tools: ListingTools = {
      collection: run.name,
      url,
      enqueueDocuments: async (documents) => {
        for (const document of documents) {
          const listed = parseListed(typeof document === 'string' ? { url: document } : document);
          const documentUrl = this.resolve(listed.url, url);
          if (!documentUrl) continue;
          found += 1;
          // Pages finish in any order, so a fixed rule picks between two that list the same document.
          const rival = run.listed.get(documentUrl)?.listingUrl;
          if (rival && rival <= url) continue;
          run.listed.set(documentUrl, { ...listed, url: documentUrl, collection: run.name, listingUrl: url });
          run.counts.discovered = run.listed.size;
        }
      },
      enqueuePages: async (pages) => {
        const requests = [...pages].map((page) => (typeof page === 'string' ? { url: page } : page));
        // A guess is no sign that this page was understood.
        found += requests.filter((page) => !page.optional && this.resolve(page.url, url)).length;
        await this.enqueuePages(run, requests, depth + 1, url);
      },
    };
    return { tools, found: () => found };
  }

  async enqueuePages(run: CollectionRun, pages: (string | PageRequest)[], depth: number, base?: string): Promise<void> {
    const requests = pages.flatMap((page) => {
      const { url: link, label, data, optional = false }: PageRequest = typeof page === 'string' ? { url: page } : page;
      const url = this.resolve(link, base);
      if (!url) return [];
      return toRequest(
        url,
        { type: 'page', collection: run.name, depth, optional },
        label,
        this.checkData(label, data),
      );
    });
    if (requests.length > 0 && depth > this.options.maxDepth) {
      if (run.complete)
        this.options.notice(`${run.name}: pages past --max-depth ${this.options.maxDepth} are left unread`);
      run.complete = false;
      return;
    }
    // Counted before they are queued, since one may be handled before the queue answers.
    run.openPages += requests.length;
    const added = await this.options.addPages(requests);
    run.openPages -= requests.length - added;
  }

  private resolve(link: string, base: string | undefined): string | null {
    const url = this.options.scope.canonical(link, base);
    return url && this.options.scope.contains(url) ? url : null;
  }

  private checkData(label: string | undefined, data: PageRequest['data']): PageRequest['data'] {
    const result = label ? this.options.payer.requestData?.[label]?.safeParse(data ?? {}) : undefined;
    if (result?.error) throw new Error(`the data for label ${label} is not valid: ${z.prettifyError(result.error)}`);
    return data;
  }
}

function parseListed(document: unknown) {
  const result = listedDocumentSchema.safeParse(document);
  if (result.error) throw new Error(`enqueueDocuments was given an invalid entry: ${z.prettifyError(result.error)}`);
  return result.data;
}
