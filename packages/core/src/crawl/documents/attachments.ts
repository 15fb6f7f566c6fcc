import { LoginError } from '../../login/account.js';
import { FetchError, failedWith } from '../../net/fetch-error.js';
import type { SourceParser } from '../../parse/parse-source.js';
import type { AttachmentState, CrawlCatalog, RawCache, Resource } from '../../record/catalog.js';
import type { Downloader } from '../engine/downloads.js';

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
    private readonly parts: { catalog: CrawlCatalog; rawCache: RawCache; parser: SourceParser; force: boolean },
  ) {}

  /** One that has the text of a copy in `earlier` is given that copy. */
  async fetchAll(urls: string[], earlier: AttachmentState[]): Promise<FetchedAttachments> {
    const result: FetchedAttachments = { states: [], resources: [], due: false };
    for (const url of new Set(urls)) {
      try {
        const resource = await this.fetchOnce(url, earlier);
        result.resources.push(resource);
        result.states.push({ url, raw: resource.raw, problem: null });
      } catch (error) {
        if (!(error instanceof FetchError || error instanceof LoginError)) throw error;
        result.states.push({ url, raw: null, problem: error.message });
        result.due ||= !failedWith(error, 'missing', 'robots', 'out-of-scope', 'refused');
      }
    }
    return result;
  }

  private fetchOnce(url: string, earlier: AttachmentState[]): Promise<Resource> {
    const resource = this.fetched.get(url) ?? this.fetch(url, earlier);
    this.fetched.set(url, resource);
    return resource;
  }

  private async fetch(url: string, earlier: AttachmentState[]): Promise<Resource> {
    const { catalog, rawCache, parser, force } = this.parts;
    const known = catalog.resource(url);
    const usable = known && (await rawCache.get(known.raw.sha256)) ? known : null;
    const { resource, bytes } = await this.download(url, force ? null : usable);
    if (!bytes || usable?.raw.sha256 === resource.raw.sha256) return resource;
    const copies = usable ? [usable.raw] : earlier.flatMap(({ raw }) => raw ?? []);
    const text = copies.length > 0 && (await parser.text(resource.raw, bytes));
    // The same text in new bytes keeps no copy.
    for (const raw of copies) if (text && (await parser.text(raw))?.hash === text.hash) return { ...resource, raw };
    await rawCache.put(resource.raw.sha256, bytes);
    return resource;
  }
}
