import { type CheckToStore, storeChecks } from '@payercrawl/core/storage';
import { workerData as paths } from 'piscina';
import { Catalog } from '../catalog/catalog.js';
import { migrate } from '../catalog/schema.js';
import { RawFiles } from '../raw-files.js';
import { Sqlite } from '../sqlite.js';

const database = new Sqlite(paths.catalog);
migrate(database);
// A group's pages would not fit the default 2 MB, and some would be written twice.
database.exec('PRAGMA cache_size = -8000; PRAGMA temp_store = MEMORY');
const parts = { catalog: new Catalog(database), rawCache: new RawFiles(paths.raw) };

export const write = (group: CheckToStore[]): Promise<void> => storeChecks(parts, group);

export const close = (): void => database.close();
