import {
  type Document,
  findLabelledDate,
  type ListingEntry,
  NotAPolicyError,
  type ParsedPolicy,
  parseGeneric,
  textOf,
} from '@payercrawl/core';

export function parse(document: Document, entry: ListingEntry): ParsedPolicy {
  const text = textOf(document.blocks);
  if (text.includes('Monthly newsletter')) throw new NotAPolicyError('it is a newsletter');
  const policy = parseGeneric(document, entry);
  return { ...policy, kind: 'medical', states: ['OH'], effectiveDate: findLabelledDate(text, 'In force from') };
}
