import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Fetched } from '../net/fetcher.js';
import { StorageError } from '../record/catalog.js';
import { sha256 } from '../record/sha256.js';
import { writeAtomically } from '../record/write-atomically.js';

export interface CachedPage extends Fetched {
  fetchedAt: string;
}

/** The pages that scrapes have fetched, so that a stopped one resumes without asking for them again. */
export class PageCache {
  constructor(private readonly folder: string) {}

  /** A missing or damaged entry only costs a request. */
  async get(key: string): Promise<CachedPage | null> {
    try {
      const { page, checksum } = deserialize(await readFile(this.pathOf(key)));
      return sha256(page.body) === checksum ? page : null;
    } catch {
      return null;
    }
  }

  async put(key: string, { url, status, headers: served, body, fetchedAt }: CachedPage): Promise<void> {
    // Never cookies.
    const headers = {
      'content-type': served['content-type'],
      etag: served.etag,
      'last-modified': served['last-modified'],
    };
    const entry = serialize({ page: { url, status, headers, body, fetchedAt }, checksum: sha256(body) });
    await writeAtomically(this.pathOf(key), entry).catch((error) => {
      throw new StorageError(`Cannot write to ${this.folder}: ${error.message}. Check the disk and its free space.`);
    });
  }

  private pathOf(key: string): string {
    const name = sha256(key);
    return join(this.folder, name.slice(0, 2), name);
  }
}
