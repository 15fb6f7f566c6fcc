import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { CrawlStorage } from '@payercrawl/core/crawl';
import { type BackgroundWriter, StorageError } from '@payercrawl/core/storage';
import { Catalog } from './catalog/catalog.js';
import { migrate } from './catalog/schema.js';
import { tryLock } from './crawl-lock.js';
import { StorageClient } from './crawlee/storage-client.js';
import { Queries } from './queries/queries.js';
import { RawFiles } from './raw-files.js';
import { Sqlite } from './sqlite.js';
import { storageFailure } from './storage-failure.js';
import { ThreadWriter } from './writing/background-writer.js';

export const CATALOG_FILE = 'catalog.sqlite';
/** Held during a restore. Payers' locks end in `.lock`, so none can have this name. */
const RESTORE_LOCK = 'restore';

/** An open storage folder. Pass it to `crawl`, or read its catalog. */
export class Storage implements CrawlStorage {
  readonly folder: string;
  readonly catalog: Catalog;
  readonly queries: Queries;
  readonly raw: RawFiles;
  readonly client: CrawlStorage['client'];
  readonly documentCacheFolder: string;
  readonly sessionFolder: string;
  readonly mediaFolder: string;
  private readonly database: Sqlite;
  private readonly unlocks: (() => void)[] = [];

  /** Whether the folder has a catalog. */
  static exists(folder: string): boolean {
    return existsSync(join(folder, CATALOG_FILE));
  }

  /** Makes the folder if need be. Throws a StorageError when it cannot be used, or is of a newer format. */
  constructor(folder: string) {
    this.folder = resolve(folder);
    try {
      mkdirSync(this.folder, { recursive: true });
    } catch (error) {
      throw storageFailure(this.folder, error);
    }
    this.raw = new RawFiles(join(this.folder, 'raw'));
    this.database = new Sqlite(join(this.folder, CATALOG_FILE));
    migrate(this.database);
    this.catalog = new Catalog(this.database);
    this.queries = new Queries(this.database);
    this.client = new StorageClient(this.raw);
    this.documentCacheFolder = join(this.folder, 'documents');
    this.sessionFolder = join(this.folder, 'sessions');
    this.mediaFolder = join(this.folder, 'files');
  }

  openBackgroundWriter(): BackgroundWriter {
    return new ThreadWriter({ catalog: this.database.path, raw: this.raw.folder });
  }

  runFolder(runId: string): string {
    return join(this.folder, 'runs', runId);
  }

  /** Throws a StorageError if the catalog's file is damaged. */
  verify(): void {
    const verdict = this.database.get<{ quick_check: string }>('PRAGMA quick_check(1)')?.quick_check;
    if (verdict !== 'ok') throw storageFailure(this.database.path, new Error(`it is malformed (${verdict})`));
  }

  /** Keeps other writers away from these payers until `unlock` or `close`. */
  lock(payers: string[]): void {
    for (const payer of payers) {
      const unlock = tryLock(join(this.folder, 'locks', `${encodeURIComponent(payer)}.lock`));
      if (!unlock) {
        throw new StorageError(
          `Another crawl of ${payer} is already running in ${this.folder}. Wait for it, or use another --storage folder.`,
        );
      }
      this.unlocks.push(unlock);
    }
    const restoreLock = join(this.folder, 'locks', RESTORE_LOCK);
    if (!existsSync(restoreLock)) return;
    const unlock = tryLock(restoreLock);
    if (!unlock)
      throw new StorageError(`A seed is being restored into ${this.folder}. Run again when it has finished.`);
    unlock();
  }

  /** Keeps other runs from a job that is no crawl. Returns the function that frees it, or null when one is at it. */
  claim(job: string): (() => void) | null {
    // No payer's id has a dot.
    return tryLock(join(this.folder, 'locks', `job.${encodeURIComponent(job)}.lock`));
  }

  unlock(): void {
    for (const unlock of this.unlocks.splice(0)) unlock();
  }

  /** Keeps every other writer away while `work` runs. */
  async exclusively<T>(work: () => Promise<T>): Promise<T> {
    const folder = join(this.folder, 'locks');
    const unlocks: (() => void)[] = [];
    const take = (name: string) => {
      const unlock = tryLock(join(folder, name));
      if (!unlock) throw new StorageError(`A crawl or a restore is running in ${this.folder}. Wait for it to finish.`);
      unlocks.push(unlock);
    };
    try {
      take(RESTORE_LOCK);
      for (const name of readdirSync(folder)) if (name.endsWith('.lock')) take(name);
      return await work();
    } finally {
      for (const unlock of unlocks) unlock();
    }
  }

  close(): void {
    this.unlock();
    this.database.close();
  }
}
