import { z } from '@payercrawl/reader';
import { apiRowsSchema, type Bundle, listedFactsSchema } from '../payer/api.js';
import type { ListingEntry } from '../record/listing-entry.js';

const FORMAT = 1;

const bundleSchema = z.object({
  payercrawlBundle: z.literal(FORMAT),
  listed: listedFactsSchema,
  parts: z.object({ document: apiRowsSchema }).catchall(apiRowsSchema),
});

/** JSON with its keys in order, so that the same rows always give the same bytes. */
export const canonicalJson = (value: unknown): string =>
  JSON.stringify(value, (_, each) =>
    each && typeof each === 'object' && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );

/** A bundle as the raw cache keeps it. It has no envelope, cursor or token. */
export function bundleBytes(entry: Bundle['listed'], parts: Bundle['parts']): Buffer {
  return Buffer.from(`${canonicalJson({ payercrawlBundle: FORMAT, listed: listedFactsSchema.parse(entry), parts })}\n`);
}

/** Null for JSON that is no bundle. */
export function asBundle(json: unknown): Bundle | null {
  if (!json || typeof json !== 'object' || !('payercrawlBundle' in json)) return null;
  const { data, error } = bundleSchema.safeParse(json);
  if (error) throw new Error('it is a damaged bundle, or one from a later release');
  return { listed: data.listed, parts: data.parts };
}

/** A stored bundle with what the listing says today. Where the listing now says nothing, the bundle's word stands. */
export function relisted(stored: Buffer, entry: ListingEntry): Buffer {
  const bundle = asBundle(JSON.parse(stored.toString()));
  return bundle ? bundleBytes({ ...bundle.listed, ...entry }, bundle.parts) : stored;
}
