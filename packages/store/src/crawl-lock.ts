import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { Sqlite } from './sqlite.js';
import { storageFailure } from './storage-failure.js';

/**
 * Takes a lock that the operating system frees when the process ends, however it ends. Returns the
 * function that frees it, or null when it is held.
 */
export function tryLock(path: string): (() => void) | null {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw storageFailure(dirname(path), error);
  }
  const database = new Sqlite(path, 100);
  try {
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    if (/locked|busy/i.test(String((error as Error).cause))) return null;
    throw error;
  }
  return () => {
    database.exec('ROLLBACK');
    database.close();
  };
}
