import type { ListingEntry } from '../payer/listing-entry.js';
import type { Policy, RawInfo } from '../record/policy.js';

export interface RawDocument {
  raw: RawInfo;
  bytes: Uint8Array;
  /** A known page fetched again. Its per-request tokens give it a hash that will likely never be seen again. */
  passing?: boolean;
}

export interface AttachmentSource {
  url: string;
  copy: RawDocument | null;
  problem: string | null;
}

export interface ParseTask extends RawDocument {
  /** The URL of the module whose default export is the payer. */
  payerModule: string;
  id: string;
  entry: ListingEntry;
  attachments?: AttachmentSource[];
}

export interface Parsed {
  policy: Policy;
  contentHash: string;
  /** The attachments that were supplied but could not be read. */
  unreadAttachments: { url: string; problem: string }[];
}

export type ParseFailure =
  | 'not-a-policy'
  /** The document has text, but the payer's rules found no section and no code in it. */
  | 'nothing-found'
  /** The bytes are damaged, or past a limit. */
  | 'unreadable'
  | 'parser-failed';

/** Why a document gave no policy. The message is fit to show a user. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(
    readonly kind: ParseFailure,
    message: string,
  ) {
    super(message);
  }
}

/** What crosses back from a worker thread, where an error would lose its class. */
export type ParseReply = Parsed | { failure: ParseFailure; message: string };
