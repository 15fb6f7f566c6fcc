import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type RawCache, StorageError, sha256 } from '@payercrawl/core/storage';
import { newerFormat, storageFailure } from './storage-failure.js';
import { writeDurably } from './write-durably.js';

const RAW_FORMAT = 1;

/** The raw cache: each document's bytes as served, in a file named by their SHA-256. Opening it reads none. */
export class RawFiles implements RawCache {
  readonly givesCopies = true;
  private stamped = false;

  constructor(readonly folder: string) {
    const stamp = join(folder, 'FORMAT');
    const format = existsSync(stamp) ? Number(readFileSync(stamp, 'utf8')) : 0;
    if (format > RAW_FORMAT) throw newerFormat(folder, format, RAW_FORMAT);
    this.stamped = format === RAW_FORMAT;
  }

  pathOf(hash: string): string {
    if (!/^[0-9a-f]{64}$/.test(hash)) throw new StorageError(`"${hash}" is not a SHA-256, so it names no raw file.`);
    return join(this.folder, hash.slice(0, 2), hash);
  }

  async get(hash: string): Promise<Buffer | null> {
    const path = this.pathOf(hash);
    try {
      // The hash blocks for about as long, and an asynchronous read wakes a thread for every step.
      const bytes = readFileSync(path);
      return sha256(bytes) === hash ? bytes : null;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
      throw storageFailure(path, error);
    }
  }

  /** Waits for the disk: once the payer has replaced a version, bytes lost to a power cut cannot be fetched again. */
  async put(hash: string, bytes: Uint8Array): Promise<void> {
    const path = this.pathOf(hash);
    try {
      this.stamp();
      await writeDurably(path, bytes);
    } catch (error) {
      throw storageFailure(this.folder, error);
    }
  }

  private stamp(): void {
    if (this.stamped) return;
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(join(this.folder, 'FORMAT'), `${RAW_FORMAT}\n`);
    this.stamped = true;
  }
}
