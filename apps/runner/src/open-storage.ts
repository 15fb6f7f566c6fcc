import { join, resolve } from 'node:path';
import { Storage } from '@payercrawl/store';
import { UsageError } from './exit.js';
import { shellWord, tell } from './output/print.js';

export const demoFolderIn = (folder: string) => join(folder, 'demo');

/** Opens a storage folder, making it if need be, for as long as `work` runs. */
export async function withStorage<T>(folder: string, work: (storage: Storage) => Promise<T>): Promise<T> {
  const storage = new Storage(folder);
  try {
    return await work(storage);
  } finally {
    storage.close();
  }
}

/** For commands that read. A mistyped folder is an error, never an empty answer. */
export function withCatalog<T>(folder: string, work: (storage: Storage) => Promise<T>): Promise<T> {
  if (Storage.exists(folder)) {
    return withStorage(folder, (storage) => {
      if (storage.catalog.isEmpty)
        tell('The catalog holds no policy: no crawl has succeeded yet. `payercrawl status` says why.');
      return work(storage);
    });
  }
  const demo = demoFolderIn(folder);
  const fix = Storage.exists(demo)
    ? `For the demo's policies, add --storage ${shellWord(demo)}`
    : 'Run `payercrawl crawl` or `payercrawl demo` first, or name another folder with --storage.';
  throw new UsageError(`There is no catalog in ${resolve(folder)}. ${fix}`);
}
