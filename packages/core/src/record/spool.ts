import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type RawCache, StorageError } from './catalog.js';

/** Holds bytes for the length of a run, until it is known whether the raw cache needs them. */
export class Spool implements RawCache {
  private folder: Promise<string> | undefined;
  private readonly writes = new Map<string, Promise<string>>();

  async get(sha256: string): Promise<Buffer | null> {
    const path = await this.writes.get(sha256);
    return path ? readFile(path) : null;
  }

  async put(sha256: string, bytes: Buffer): Promise<void> {
    if (!this.writes.has(sha256)) this.writes.set(sha256, this.write(sha256, bytes));
    await this.writes.get(sha256);
  }

  async close(): Promise<void> {
    await this.folder?.then((folder) => rm(folder, { recursive: true, force: true })).catch(() => undefined);
  }

  private async write(sha256: string, bytes: Buffer): Promise<string> {
    try {
      this.folder ??= mkdtemp(join(tmpdir(), 'payercrawl-spool-'));
      const path = join(await this.folder, sha256);
      await writeFile(path, bytes);
      return path;
    } catch (cause) {
      throw new StorageError(
        `Cannot write in ${tmpdir()}: ${(cause as Error).message}. Free some space, or set TMPDIR.`,
        { cause },
      );
    }
  }
}
