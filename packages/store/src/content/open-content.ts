import { join } from 'node:path';
import { StorageError } from '@payercrawl/core/storage';
import { Sqlite } from '../sqlite.js';
import { CATALOG_FILE, type Storage } from '../storage.js';
import { CatalogContent } from './catalog-content.js';

type Work<T> = (content: CatalogContent) => Promise<T>;

export interface RestoreOptions {
  /** Discards the catalog that is there. */
  replace?: boolean;
}

async function connected<T>(storage: Storage, work: (database: Sqlite) => Promise<T>): Promise<T> {
  const database = new Sqlite(join(storage.folder, CATALOG_FILE));
  try {
    database.exec('PRAGMA synchronous = NORMAL');
    return await work(database);
  } finally {
    database.close();
  }
}

/** Each write stands alone, so crawls of other payers go on. */
export const editContent = <T>(storage: Storage, work: Work<T>) =>
  connected(storage, (database) => work(new CatalogContent(database)));

/** `work` sees the catalog as it was at one moment, whatever a crawl writes meanwhile. */
export const readSnapshot = <T>(storage: Storage, work: Work<T>) =>
  connected(storage, (database) => database.longTransaction('DEFERRED', () => work(new CatalogContent(database))));

/** `work` fills an emptied catalog. Until it has succeeded, readers and later runs find the earlier content. */
export function replaceContent<T>(storage: Storage, { replace }: RestoreOptions, work: Work<T>): Promise<T> {
  return storage.exclusively(async () => {
    if (!replace && !storage.catalog.isEmpty) {
      throw new StorageError(
        `${storage.folder} already holds policies. Add --replace to discard them, or use another --storage folder.`,
      );
    }
    return connected(storage, (database) =>
      database.longTransaction('IMMEDIATE', () => {
        const content = new CatalogContent(database);
        content.clear();
        return work(content);
      }),
    );
  });
}
