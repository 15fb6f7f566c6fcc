import type { Request } from '@crawlee/cheerio';
import type { DownloadedFile } from '../browser/take-downloads.js';
import { describeRaw } from '../parse/describe-raw.js';
import type { Downloader } from './downloads.js';
import type { Frontier } from './frontier.js';
import { type DocumentJob, toRequest } from './job.js';

interface Waiter {
  file?: DownloadedFile;
  resolve(file: DownloadedFile): void;
  reject(error: unknown): void;
}

/** Lets a document's check borrow the browser, once it knows that the document is due. */
export class BrowserCaptures {
  private readonly waiting = new Map<string | undefined, Waiter>();

  constructor(
    private readonly frontier: Frontier,
    private readonly halted: AbortSignal,
  ) {
    halted.addEventListener('abort', () => {
      for (const { reject } of this.waiting.values()) reject(halted.reason);
    });
  }

  downloader({ collection, entry }: DocumentJob): Downloader {
    return async (url) => {
      this.halted.throwIfAborted();
      const request = toRequest(url, { type: 'capture', collection }, entry.label, { ...entry.extra, key: entry.key });
      const { bytes, contentType } = await new Promise<DownloadedFile>((resolve, reject) => {
        this.waiting.set(request.uniqueKey, { resolve, reject });
        this.frontier.add('browser', [request]).catch(reject);
      }).finally(() => this.waiting.delete(request.uniqueKey));
      return { resource: { url, raw: describeRaw(bytes, contentType), etag: null, lastModified: null }, bytes };
    };
  }

  /** Keeps the file until the visit is known to have gone well. */
  hold({ uniqueKey }: Request, file: DownloadedFile): void {
    const waiter = this.waiting.get(uniqueKey);
    if (waiter) waiter.file = file;
  }

  settle({ uniqueKey }: Request, error: unknown): void {
    const waiter = this.waiting.get(uniqueKey);
    if (waiter?.file && !error) waiter.resolve(waiter.file);
    else waiter?.reject(error);
  }
}
