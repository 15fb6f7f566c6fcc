import { LoginError } from '../login/account.js';
import { FetchError, failedWith } from '../net/fetch-error.js';
import type { AttachmentState, CrawlCatalog, RawCache, Resource } from '../storage/catalog.js';
import type { Downloader } from './downloads.js';

export interface FetchedAttachments {
  states: AttachmentState[];
  resources: Resource[];
  /** One failed in a way that the next run may mend. */
  due: boolean;
}

/** Fetches the attachments of one payer's policies into the raw cache, each once in a run. */
export class Attachments {
  private readonly fetched = new Map<string, Promise<Resource>>();

  constructor(
    private readonly download: Downloader,
    private readonly catalog: CrawlCatalog,
    private readonly rawCache: RawCache,
    private readonly force: boolean,
  ) {}

  /** One that cannot be had keeps its copy from `earlier`. */
  async fetchAll(urls: string[], earlier: AttachmentState[]): Promise<FetchedAttachments> {
    const result: FetchedAttachments = { states: [], resources: [], due: false };
    for (const url of urls) {
      const lastGood = earlier.find((state) => state.url === url)?.raw ?? null;
      try {
        const resource = await this.fetchOnce(url);
        result.resources.push(resource);
        result.states.push({
          url,
          raw: lastGood?.sha256 === resource.raw.sha256 ? lastGood : resource.raw,
          problem: null,
        });
      } catch (error) {
        if (!(error instanceof FetchError || error instanceof LoginError)) throw error;
        result.states.push({ url, raw: lastGood, problem: error.message });
        result.due ||= !failedWith(error, 'missing', 'robots', 'out-of-scope', 'refused');
      }
    }
    return result;
  }

  private fetchOnce(url: string): Promise<Resource> {
    const resource = this.fetched.get(url) ?? this.fetch(url);
    this.fetched.set(url, resource);
    return resource;
  }

  private async fetch(url: string): Promise<Resource> {
    const known = this.force ? null : this.catalog.resource(url);
    const usable = known && (await this.rawCache.get(known.raw.sha256)) ? known : null;
    const { resource, bytes } = await this.download(url, usable);
    if (bytes) await this.rawCache.put(resource.raw.sha256, bytes);
    return resource;
  }
}
