import { resolve } from 'node:path';
import pLimit from 'p-limit';
import { Stopped } from '../net/run-control.js';
import type { FileOptions, FileResult, ImageOptions, ImageResult } from '../payer/media-types.js';
import { StorageError } from '../record/catalog.js';
import type { MediaSite, Wanted } from './download.js';
import { Skipped } from './filters.js';
import { openFolderStore } from './folder-store.js';
import { Keeper } from './keeper.js';
import { type FileSettings, fileSettings, type ImageSettings, imageSettings } from './options.js';
import type { Store } from './store.js';
import { Turns } from './turns.js';

/** Bounds open files and decoded images. Each host's own pace is kept further down. */
const MIN_AT_ONCE = 8;

type Urls = string | Iterable<string>;

const notKept = (url: string, status: 'failed' | 'skipped', reason: string): FileResult => ({
  url,
  path: null,
  checksum: null,
  status,
  reason,
});

/** Downloads files and images for one payer's run. */
export class Media {
  private readonly keepers = new Map<string, Promise<Keeper>>();
  /** What failed or was skipped, so that the next page to link it does not ask again. */
  private readonly refusals = new Map<string, FileResult>();
  private readonly turns = new Turns();
  private readonly limit;

  constructor(
    private readonly site: MediaSite,
    private readonly defaultStore: string | undefined,
  ) {
    this.limit = pLimit(Math.max(MIN_AT_ONCE, site.network.pace.concurrency));
  }

  /** A result for each URL, in order. Throws only for wrong options, a failing store or a stopped run. */
  async files(urls: Urls, pageUrl: string, options: FileOptions = {}): Promise<FileResult[]> {
    return this.keepAll(urls, pageUrl, fileSettings(options));
  }

  /** Like `files`, but keeps each as an RGB JPEG, with its thumbnails. */
  async images(urls: Urls, pageUrl: string, options: ImageOptions = {}): Promise<ImageResult[]> {
    const settings = imageSettings(options);
    return this.keepAll(urls, pageUrl, settings, settings);
  }

  /** Waits for work under way, then frees the stores. */
  async close(): Promise<void> {
    await this.turns.idle();
    const opened = await Promise.allSettled(this.keepers.values());
    this.keepers.clear();
    for (const keeper of opened) if (keeper.status === 'fulfilled') await keeper.value.store.close();
  }

  private keepAll(urls: Urls, pageUrl: string, settings: FileSettings, image?: ImageSettings): Promise<ImageResult[]> {
    const base = URL.canParse(pageUrl) ? pageUrl : undefined;
    return Promise.all(
      [...(typeof urls === 'string' ? [urls] : urls)].map((link) => {
        // An empty link, as from a missing attribute, would resolve to the page itself.
        const url = typeof link === 'string' && link.trim() && this.site.network.scope.canonical(link, base);
        if (!url) return notKept(String(link), 'failed', 'it is not a web address');
        return this.turns.take(url, () => this.limit(() => this.keepOne({ url, pageUrl, settings }, image)));
      }),
    );
  }

  private async keepOne(wanted: Wanted, image?: ImageSettings): Promise<ImageResult> {
    const { url, settings } = wanted;
    this.site.network.control.aborted.throwIfAborted();
    const keeper = await this.keeperFor(settings);
    const request = `${url} ${JSON.stringify({ ...settings, name: String(settings.name) })}`;
    try {
      const refusal = this.refusals.get(request);
      return refusal ? { ...refusal } : await keeper.keep(wanted, image);
    } catch (error) {
      if (error instanceof Stopped || error instanceof StorageError) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      const refusal = notKept(url, error instanceof Skipped ? 'skipped' : 'failed', reason);
      this.refusals.set(request, refusal);
      return { ...refusal };
    }
  }

  private keeperFor({ store = this.defaultStore, s3 }: FileSettings): Promise<Keeper> {
    if (!store) throw new StorageError('There is no place for files. Give `store` a folder or s3://bucket/prefix.');
    const key = store.includes('://') ? JSON.stringify([store, s3]) : resolve(store);
    const keeper = this.keepers.get(key) ?? this.openStore(store, s3).then((opened) => new Keeper(this.site, opened));
    this.keepers.set(key, keeper);
    return keeper;
  }

  private async openStore(address: string, s3: FileSettings['s3']): Promise<Store> {
    const scheme = address.match(/^([a-z][\w+]+):\/\//i)?.[1]?.toLowerCase();
    if (!scheme) return openFolderStore(resolve(address));
    if (scheme !== 's3') throw new StorageError(`A store is a folder or s3://bucket/prefix, not ${scheme}://.`);
    return (await import('./s3-store.js')).openS3Store(address, s3, this.site.network.control.aborted);
  }
}
