import { type Document, type ListingEntry, NotAPolicyError, type ParsedPolicy } from '@payercrawl/core';
import { numberInUrl } from './addresses.js';
import { parseDental } from './dental.js';
import { parseMedical } from './medical.js';
import { withPrintedStructure } from './printed.js';

/** Reads a medical or dental bulletin, told apart by the page itself, and checks that it is the one requested. */
export function parse(document: Document, entry: ListingEntry): ParsedPolicy {
  const page = document.format === 'html' ? document : withPrintedStructure(document);
  const policy = parseDental(page) ?? parseMedical(page);
  if (!policy) {
    const title = document.title ? ` Its title is "${document.title.slice(0, 120)}".` : '';
    throw new NotAPolicyError(
      `The document is not an Aetna Clinical Policy Bulletin: it lacks a number or a body.${title}`,
    );
  }
  const requested = entry.url.startsWith('file:') ? null : numberInUrl(entry.url);
  if (requested && requested !== policy.number) {
    throw new NotAPolicyError(`Bulletin ${requested} was requested, but the site sent bulletin ${policy.number}.`);
  }
  return policy;
}
