import { z } from '@payercrawl/reader';

export const stateCode = z.string().regex(/^[A-Z]{2}$/, 'give a two-letter code in capitals, like TX');

export const listedDocumentSchema = z.object({
  /** Absolute, or relative to the listing page. */
  url: z.string().min(1),
  /** The last part of the policy's id. The default is the URL's file name without its extension. */
  key: z.string().min(1).optional(),
  title: z.string().optional(),
  number: z.string().optional(),
  description: z.string().optional(),
  publishedDate: z.iso.date().optional(),
  /** For a document that prints none. */
  effectiveDate: z.iso.date().optional(),
  /** The listing shows it as an edition to come. It does not replace the current one, which has the same `key`, early. */
  upcoming: z.boolean().optional(),
  /** Where the listing says that it applies. A crawl whose `--state` names none of them passes it over. */
  states: z.array(stateCode).optional(),
  /** Those that the listing puts it under. Like `states`, they stand where the document names none. */
  linesOfBusiness: z.array(z.string()).optional(),
  /** The address of its first reply, for a payer with an `api`. `url` is then the page for people, and is never fetched. */
  api: z.url().optional(),
  /** The payer's own name for this edition. While it and the address stay the same, no request is made. */
  version: z.string().min(1).optional(),
  /** The listing says that it is retired. It is not fetched, and the policy with its `key` is retired. */
  retired: z.boolean().optional(),
  /** Fetch it in the browser: for a page that JavaScript draws, or a PDF that a page embeds. */
  browser: z.boolean().optional(),
  /**
   * For a document with no link: names the browser handler that calls `download` on the page at `url`. The
   * handler finds `key` and `extra` in `request.userData`.
   */
  label: z.string().optional(),
  /** Anything else that `parse` needs from the listing. */
  extra: z.record(z.string(), z.string()).optional(),
});

export const listingEntrySchema = listedDocumentSchema.extend({
  collection: z.string().nullable(),
  listingUrl: z.string().nullable(),
});

/** What a listing says about one document. */
export type ListedDocument = z.output<typeof listedDocumentSchema>;

/**
 * What `parse` is told about its document. For a saved file (`payercrawl parse`), `url` is a `file:` URL
 * and `collection` and `listingUrl` are null.
 */
export type ListingEntry = z.output<typeof listingEntrySchema>;
