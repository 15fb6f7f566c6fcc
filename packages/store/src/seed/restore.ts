import { sha256 } from '@payercrawl/core/storage';
import { type RestoreOptions, replaceContent } from '../content/open-content.js';
import {
  asHistory,
  asLedger,
  type CopySummary,
  emptySummary,
  type Ledger,
  type PolicyHistory,
} from '../content/shapes.js';
import type { Storage } from '../storage.js';
import { unpackArchive, unreadableSeed } from './archive.js';

type Part = { history: PolicyHistory } | { ledger: Ledger } | { hash: string; bytes: Buffer };

async function* readParts(path: string): AsyncGenerator<Part> {
  try {
    for await (const { name, bytes } of unpackArchive(path)) {
      if (name.startsWith('policies/')) yield { history: asHistory(JSON.parse(bytes.toString())) };
      else if (name.startsWith('payers/')) yield { ledger: asLedger(JSON.parse(bytes.toString())) };
      else {
        const hash = sha256(bytes);
        if (name !== `raw/${hash}`) throw new Error(`${name} does not match its checksum`);
        yield { hash, bytes };
      }
    }
  } catch (error) {
    throw unreadableSeed(path, error);
  }
}

/** A seed file that has been read through and found sound. */
export interface VerifiedSeed {
  /** Makes the seed the storage folder's catalog, wholly or not at all. */
  restore(storage: Storage, options?: RestoreOptions): Promise<CopySummary>;
}

/** Reads a whole seed and writes nothing. Throws a StorageError if it is damaged or of a newer format. */
export async function verifySeed(path: string): Promise<VerifiedSeed> {
  for await (const _part of readParts(path));
  return { restore: (storage, options = {}) => restore(path, storage, options) };
}

function restore(path: string, storage: Storage, options: RestoreOptions): Promise<CopySummary> {
  return replaceContent(storage, options, async (content) => {
    const summary = emptySummary();
    const restored = new Set<string>();
    for await (const part of readParts(path)) {
      if ('history' in part) {
        content.putHistory(part.history);
        summary.policies += 1;
        summary.versions += part.history.versions.length;
        summary.changes += part.history.changes.length;
      } else if ('ledger' in part) {
        content.putLedger(part.ledger);
        summary.runs += part.ledger.runs.length;
      } else {
        await storage.raw.put(part.hash, part.bytes);
        restored.add(part.hash);
      }
    }
    for (const { hash, needed } of content.rawFiles(content.payers())) {
      if (needed && !restored.has(hash) && !(await storage.raw.get(hash))) summary.missingRaw.push(hash);
    }
    return { ...summary, rawFiles: restored.size };
  });
}
