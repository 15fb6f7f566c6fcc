import type { Document } from '@payercrawl/documents';
import { z } from '@payercrawl/reader';
import { type ListingEntry, listedDocumentSchema } from '../record/listing-entry.js';
import type { ParsedPolicy } from '../record/policy.js';

export const apiRowsSchema = z.array(z.record(z.string(), z.unknown()));
export type ApiRow = z.output<typeof apiRowsSchema>[number];

/** What a bundle keeps of its listing entry, so that it can be read with no listing at hand. */
export const listedFactsSchema = listedDocumentSchema.pick({
  url: true,
  title: true,
  number: true,
  version: true,
  states: true,
  extra: true,
});

/** A document that is made of several replies. */
export interface Bundle {
  /** Null for a single reply that was saved by hand. */
  listed: z.output<typeof listedFactsSchema> | null;
  /** Each part's rows, with its pages joined. `document` is the reply at the entry's `api` address. */
  parts: { document: ApiRow[] } & Record<string, ApiRow[]>;
}

/** A bearer token that the API hands out. It is a secret, and is asked for again when it expires. */
export interface TokenDefinition {
  url: string;
  /** How the addresses that need it start. Any other on its origin gets it after answering 401. */
  neededFor: string[];
  /** `terms` is the text of what the request has accepted, which is saved. */
  read(reply: unknown): { token: string; terms?: string };
  /** Set when asking for the token accepts terms. It is then never asked for without `--accept-terms`. */
  accepts?: {
    /** What is accepted, and where to read it. */
    summary: string;
    /** Those that cannot do without the token. They are skipped unless the user accepts, or names them. */
    collections: string[];
  };
}

/** For a payer whose documents come from a JSON API. */
export interface ApiDefinition {
  /** The rows of one reply. Throw for a reply that reports an error. */
  rows(reply: unknown): ApiRow[];
  /** The address of the page after this reply, if there is one. */
  nextPage?(reply: unknown, url: URL): string | null | undefined;
  token?: TokenDefinition;
  /** The addresses of a document's other parts, by name. It is asked again with those, until it names no new one. */
  parts?(parts: Bundle['parts'], entry: ListingEntry): Record<string, string>;
  /** Pure. `readHtml` makes a Document of a field that holds HTML. */
  parse(bundle: Bundle, entry: ListingEntry, readHtml: (html: string) => Document): ParsedPolicy;
}

/** A bundle as a Document. Its blocks are its rows, so that an edition is told from another with no parser. */
export interface BundleDocument extends Document {
  bundle: Bundle;
  readHtml(html: string): Document;
}

export const isBundleDocument = (document: Document): document is BundleDocument => 'bundle' in document;
