import type { Document } from '@payercrawl/documents';
import { readPolicy } from '@payercrawl/reader';
import type { ListingEntry } from '../record/listing-entry.js';
import type { ParsedPolicy } from '../record/policy.js';

/** The reader with no layout. Throws `NotAPolicyError` for an error page, a sign-in page or a home page. */
export const parseGeneric = (document: Document, entry: ListingEntry): ParsedPolicy => readPolicy(document, entry);
