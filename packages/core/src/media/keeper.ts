import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ImageResult } from '../payer/media-types.js';
import { download, type MediaSite, type Wanted } from './download.js';
import { checkFile, checkImage } from './filters.js';
import { type Entry, Ledger } from './ledger.js';
import { thumbnailPath, wantedPath } from './naming.js';
import type { ImageSettings } from './options.js';
import type { Store } from './store.js';

const DAY_MS = 24 * 3_600_000;

/** One request's way through the store. */
interface Job {
  owner: string;
  entry: Entry;
  /** The local copy's path, where there is one. */
  file: string;
  /** Makes sure of the local copy. */
  load(): Promise<void>;
}

/** Brings URLs into one store, from the site or from a copy that is young enough. Call it once at a time per URL. */
export class Keeper {
  private readonly ledger: Ledger;
  private readonly downloaded = new Set<string>();

  constructor(
    private readonly site: MediaSite,
    readonly store: Store,
  ) {
    this.ledger = new Ledger(store);
  }

  /** With `image`, what is kept is a JPEG and its thumbnails. */
  async keep(wanted: Wanted, image?: ImageSettings): Promise<ImageResult> {
    const file = join(this.store.incoming, randomUUID());
    try {
      return await this.keepThrough(file, wanted, image);
    } finally {
      await Promise.all([file, `${file}.thumb`].map((path) => rm(path, { force: true })));
    }
  }

  private async keepThrough(file: string, wanted: Wanted, image?: ImageSettings): Promise<ImageResult> {
    const { store, ledger } = this;
    const { url, settings } = wanted;
    const owner = `${image ? 'image' : 'file'} ${url}`;
    const copy = await this.freshCopy(owner, settings.expiryDays);
    let entry = copy?.entry ?? (await download(this.site, wanted, file));
    if (copy) {
      checkFile(entry.source, settings);
      if (image && entry.size) checkImage(entry.size, image);
    } else if (image) entry = await (await import('./jpeg.js')).convertToJpeg(file, entry, image);

    const before = JSON.stringify(entry);
    let loading: Promise<void> | undefined;
    const load = async () => {
      if (copy) loading ??= store.get(copy.path, file);
      await loading;
    };
    const { bytes, checksum, contentType } = entry.stored;
    const path = await ledger.claim(wantedPath(wanted, entry), owner);
    const thumbnails = image && (await this.thumbnails({ owner, entry, file, load }, path, image));
    if (!entry.paths.includes(path) || (path !== copy?.path && (await store.size(path)) !== bytes)) {
      await load();
      await store.put(path, file, contentType);
      entry.paths = [...new Set([path, ...entry.paths])];
    }
    if (JSON.stringify(entry) !== before) await ledger.write(owner, entry);
    if (!copy) this.downloaded.add(owner);
    const status = copy ? 'uptodate' : 'downloaded';
    const picture = image && { ...entry.size, thumbnails };
    return { url, path, checksum, status, finalUrl: entry.finalUrl, bytes, contentType, ...picture };
  }

  private async freshCopy(owner: string, expiryDays: number): Promise<{ entry: Entry; path: string } | undefined> {
    const entry = await this.ledger.read(owner);
    if (!entry) return undefined;
    const ageMs = Math.abs(Date.now() - Date.parse(entry.fetchedAt));
    if (ageMs >= expiryDays * DAY_MS && !this.downloaded.has(owner)) return undefined;
    for (const path of entry.paths) {
      if ((await this.store.size(path)) === entry.stored.bytes) return { entry, path };
    }
    return undefined;
  }

  /** Makes the thumbnails that are missing or were made for another box. */
  private async thumbnails({ owner, entry, file, load }: Job, imagePath: string, settings: ImageSettings) {
    const results: ImageResult['thumbnails'] = {};
    for (const [name, limits] of Object.entries(settings.thumbnails)) {
      const path = await this.ledger.claim(thumbnailPath(name, imagePath), `thumbnail ${name} of ${owner}`);
      const box = `${limits.width}x${limits.height}`;
      let made = entry.thumbnails[path];
      if (made?.box !== box || !(await this.store.size(path))) {
        await load();
        made = { ...(await (await import('./jpeg.js')).writeThumbnail(file, `${file}.thumb`, limits)), box };
        await this.store.put(path, `${file}.thumb`, entry.stored.contentType);
        entry.thumbnails[path] = made;
      }
      results[name] = { path, width: made.width, height: made.height };
    }
    return results;
  }
}
