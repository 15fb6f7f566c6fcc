import type { Document } from '@payercrawl/documents';
import { contentHash } from '../record/content-hash.js';
import type { Policy, RawInfo } from '../record/policy.js';
import { sha256 } from '../record/sha256.js';
import { readEntry, writeEntry } from './cache-entry.js';
import { type EditionText, editionText } from './edition-text.js';

/** The file beside a cached Document, and the digest of the code that hashes. */
export interface HashesPlace {
  path: string;
  hasher: string;
}

interface Entry {
  hasher: string;
  text?: EditionText;
  /** The last record that was made from the Document, by the hash of its JSON. */
  record?: { digest: string; contentHash: string };
}

/** One document's hashes. They take nearly as long as its parse, and a new parser leaves most as they were. */
export class KeptHashes {
  private readonly entry: Entry;
  private isChanged = false;
  private recordHash: string | undefined;

  /** With no place, nothing is kept. */
  constructor(private readonly place: HashesPlace | null) {
    const kept = place && readEntry<Entry>(place.path);
    this.entry = kept && kept.hasher === place.hasher ? kept : { hasher: place?.hasher ?? '' };
  }

  textOf(document: Document, raw: RawInfo): EditionText {
    this.isChanged ||= !this.entry.text;
    this.entry.text ??= editionText(document, raw);
    return this.entry.text;
  }

  /** Of the record's JSON. */
  recordHashOf(policy: Policy): string {
    this.recordHash ??= sha256(JSON.stringify(policy));
    return this.recordHash;
  }

  contentHashOf(policy: Policy): string {
    if (!this.place) return contentHash(policy);
    const digest = this.recordHashOf(policy);
    if (this.entry.record?.digest !== digest) {
      this.entry.record = { digest, contentHash: contentHash(policy) };
      this.isChanged = true;
    }
    return this.entry.record.contentHash;
  }

  async save(): Promise<void> {
    if (this.place && this.isChanged) await writeEntry(this.place.path, this.entry);
  }
}
