import { createHash } from 'node:crypto';
import type { Document } from '@payercrawl/documents';
import { contentHash } from '../record/content-hash.js';
import type { Policy, RawInfo } from '../record/policy.js';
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
  /** The last record that was made from the Document, by a quick digest. */
  record?: { digest: string; contentHash: string };
}

function digestOf({ sections, ...rest }: Policy): string {
  const outline = sections.map((section) => ({ ...section, markdown: section.markdown.length }));
  const hash = createHash('sha256').update(JSON.stringify([rest, outline]), 'utf16le');
  // Most of a record, so it is neither escaped nor encoded.
  for (const { markdown } of sections) hash.update(markdown, 'utf16le');
  return hash.digest('hex');
}

/** One document's hashes. They take nearly as long as its parse, and a new parser leaves most as they were. */
export class KeptHashes {
  private readonly entry: Entry;
  private isChanged = false;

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

  contentHashOf(policy: Policy): string {
    if (!this.place) return contentHash(policy);
    const digest = digestOf(policy);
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
