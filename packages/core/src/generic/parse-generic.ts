import { type Document, findLabelledDate, textOf, toSections } from '@payercrawl/documents';
import type { ListingEntry } from '../payer/listing-entry.js';
import type { ParsedPolicy } from '../record/policy.js';

/** Reads a policy in a layout that it has never seen. */
export function parseGeneric(document: Document, entry: ListingEntry): ParsedPolicy {
  return {
    title: entry.title || document.blocks.find((block) => block.type === 'heading')?.text || null,
    effectiveDate: findLabelledDate(textOf(document.blocks.slice(0, 20)), 'Effective Date'),
    sections: toSections(document.blocks),
  };
}
