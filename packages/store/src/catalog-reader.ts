import { join } from 'node:path';
import { Catalog } from './catalog/catalog.js';
import { migrate } from './catalog/schema.js';
import { Queries } from './queries/queries.js';
import { RawFiles } from './raw-files.js';
import { openVocabulary } from './search/vocabulary.js';
import { Sqlite } from './sqlite.js';
import { CATALOG_FILE, Storage } from './storage.js';

/** A long-lived view of a storage folder that cannot write. Until the folder has a catalog, it reads as empty. */
export class CatalogReader {
  private readonly rawFiles: RawFiles;
  private database: Sqlite;

  constructor(private readonly folder: string) {
    this.rawFiles = new RawFiles(join(folder, 'raw'));
    this.database = this.open();
  }

  get queries(): Queries {
    return new Queries(this.current());
  }

  get isEmpty(): boolean {
    return new Catalog(this.current()).isEmpty;
  }

  get isPractice(): boolean {
    return new Catalog(this.current()).isPractice;
  }

  /** Null when the bytes are missing or damaged. */
  readRaw(sha256: string): Promise<Buffer | null> {
    return this.rawFiles.get(sha256);
  }

  close(): void {
    this.database.close();
  }

  private current(): Sqlite {
    if (this.database.path === '' && Storage.exists(this.folder)) {
      const standIn = this.database;
      this.database = this.open();
      standIn.close();
    }
    return this.database;
  }

  private open(): Sqlite {
    const database = new Sqlite(Storage.exists(this.folder) ? join(this.folder, CATALOG_FILE) : '');
    migrate(database);
    openVocabulary(database);
    database.exec('PRAGMA query_only = ON; PRAGMA cache_size = -131072');
    return database;
  }
}
