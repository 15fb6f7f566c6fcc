import { type Document, type ListingEntry, NotAPolicyError, type ParsedPolicy, toSections } from '@payercrawl/core';

/** Reads a policy's sections. */
export function parsePolicy(document: Document, entry: ListingEntry): ParsedPolicy {
  if (document.format === 'html') throw new NotAPolicyError('Expected a PDF but got a web page.');
  return {
    title: entry.title ?? null,
    number: entry.number ?? null,
    states: ['CA'],
    sections: toSections(document.blocks),
  };
}
