import type { RequestOptions } from '@crawlee/cheerio';
import { z } from 'zod';
import type { DownloadedFile } from '../browser/take-downloads.js';
import { describeRaw } from '../parse/describe-raw.js';
import { type ListedDocument, listedDocumentSchema } from '../payer/listing-entry.js';
import type { ListingTools, PageRequest } from '../payer/routes.js';
import type { RawCache } from '../storage/catalog.js';
import type { CollectionRun } from './collection-run.js';
import { checkFile } from './downloads.js';
import type { LaneName } from './frontier.js';
import { toRequest } from './job.js';
import type { Site } from './site.js';

export interface DiscoveryOptions {
  site: Site;
  rawCache: RawCache;
  maxDepth: number;
  needsBrowser(label: string | undefined): boolean;
  /** Queues listing pages, and returns how many were new. */
  addPages(lane: LaneName, requests: RequestOptions[]): Promise<number>;
}

export interface PageTools {
  tools: ListingTools;
  /** Lists each file that the page has given as a document. */
  listFiles(files: DownloadedFile[]): Promise<void>;
  /** How many links and files the handler has offered so far. */
  found(): number;
}

/** Turns what handlers find on listing pages into queued pages and listed documents. */
export class Discovery {
  constructor(private readonly options: DiscoveryOptions) {}

  toolsFor(run: CollectionRun, url: string, depth: number): PageTools {
    let found = 0;
    const list = (document: ListedDocument) => {
      found += 1;
      // Pages finish in any order, so a fixed rule picks between two that list the same document.
      const rival = run.listed.get(document.url)?.listingUrl;
      if (rival && rival <= url) return;
      run.listed.set(document.url, { ...document, collection: run.name, listingUrl: url });
      run.counts.discovered = run.listed.size;
    };
    const enqueueDocuments: ListingTools['enqueueDocuments'] = async (documents) => {
      for (const document of documents) {
        const listed = parseListed(typeof document === 'string' ? { url: document } : document);
        const documentUrl = this.resolve(listed.url, url);
        // Several buttons can share a page, so only the key tells their documents apart.
        const fragment = listed.label && listed.key ? `#${encodeURIComponent(listed.key)}` : '';
        if (documentUrl) list({ ...listed, url: documentUrl + fragment });
      }
    };
    const enqueuePages: ListingTools['enqueuePages'] = async (pages) => {
      const requests = [...pages].map((page) => (typeof page === 'string' ? { url: page } : page));
      // A guess is no sign that this page was understood.
      found += requests.filter((page) => !page.optional && this.resolve(page.url, url)).length;
      await this.enqueuePages(run, requests, depth + 1, url);
    };
    const listFiles = async (files: DownloadedFile[]) => {
      for (const { name, bytes, contentType } of files) {
        checkFile(bytes, name);
        const raw = describeRaw(bytes, contentType);
        await this.options.rawCache.put(raw.sha256, bytes);
        // A form's, a blob's or a signed link's own URL would not lead to the file again.
        const fileUrl = `${url}#${encodeURIComponent(name)}`;
        run.downloaded.set(fileUrl, raw);
        list({ url: fileUrl, key: name.replace(/\.\w{2,4}$/, '') || undefined });
      }
    };
    return { tools: { collection: run.name, url, enqueueDocuments, enqueuePages }, listFiles, found: () => found };
  }

  async enqueuePages(run: CollectionRun, pages: (string | PageRequest)[], depth: number, base?: string): Promise<void> {
    const { site, maxDepth, needsBrowser, addPages } = this.options;
    const requests = { http: [] as RequestOptions[], browser: [] as RequestOptions[] };
    for (const given of pages) {
      const page: PageRequest = typeof given === 'string' ? { url: given } : given;
      const { label, optional = false, browser = needsBrowser(label) } = page;
      const url = this.resolve(page.url, base);
      if (!url) continue;
      const job = { type: 'page', collection: run.name, depth, optional, browser } as const;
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

  private resolve(link: string, base: string | undefined): string | null {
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

function parseListed(document: unknown) {
  const result = listedDocumentSchema.safeParse(document);
  if (result.error) throw new Error(`enqueueDocuments was given an invalid entry: ${z.prettifyError(result.error)}`);
  // As it will come back from the catalog: with no undefined field.
  return JSON.parse(JSON.stringify(result.data)) as ListedDocument;
}
