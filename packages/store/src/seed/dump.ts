import { StorageError, writeAtomically } from '@payercrawl/core/storage';
import type { CatalogContent } from '../content/catalog-content.js';
import { readSnapshot } from '../content/open-content.js';
import { type CopySummary, emptySummary } from '../content/shapes.js';
import type { RawFiles } from '../raw-files.js';
import type { Storage } from '../storage.js';
import { type ArchiveEntry, packArchive } from './archive.js';

export interface DumpOptions {
  /** Writes the seed even if raw files are missing or damaged, and lists them in the summary. */
  allowMissing?: boolean;
}

/** Writes the catalog and its raw files as one archive. An earlier file at `path` stays unless that succeeds. */
export async function dumpSeed(storage: Storage, path: string, options: DumpOptions = {}): Promise<CopySummary> {
  storage.verify();
  const summary = emptySummary();
  async function* entries(content: CatalogContent): AsyncGenerator<ArchiveEntry> {
    yield* catalogEntries(content, summary);
    yield* rawEntries(content, storage.raw, summary);
    const [first] = summary.missingRaw;
    if (!first || options.allowMissing) return;
    throw new StorageError(
      `No seed was written, since raw files are missing or damaged (${summary.missingRaw.length}, such as ` +
        `${storage.raw.pathOf(first)}). A crawl fetches current versions again. Add --allow-missing to dump without them.`,
    );
  }
  try {
    await readSnapshot(storage, (content) => writeAtomically(path, packArchive(entries(content))));
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new StorageError(`Cannot write ${path}: ${message}. Check the path and the free space.`, { cause: error });
  }
  return summary;
}

const jsonEntry = (folder: string, number: number, value: unknown): ArchiveEntry => ({
  name: `${folder}/${String(number).padStart(6, '0')}.json`,
  bytes: Buffer.from(`${JSON.stringify(value)}\n`),
});

function* catalogEntries(content: CatalogContent, summary: CopySummary): Generator<ArchiveEntry> {
  for (const [index, payer] of content.payers().entries()) {
    const ledger = content.ledger(payer);
    summary.runs += ledger.runs.length;
    yield jsonEntry('payers', index, ledger);
    for (const state of content.states(payer)) {
      const history = content.history(state);
      summary.policies += 1;
      summary.versions += history.versions.length;
      summary.changes += history.changes.length;
      yield jsonEntry('policies', summary.policies, history);
    }
  }
}

async function* rawEntries(content: CatalogContent, raw: RawFiles, summary: CopySummary): AsyncGenerator<ArchiveEntry> {
  for (const { hash, needed } of content.rawFiles(content.payers())) {
    const bytes = await raw.get(hash);
    if (bytes) {
      summary.rawFiles += 1;
      yield { name: `raw/${hash}`, bytes };
    } else if (needed) summary.missingRaw.push(hash);
  }
}
