import type { Reading } from '../record/catalog.js';
import type { ListingEntry } from '../record/listing-entry.js';
import type { Policy, RawInfo } from '../record/policy.js';

export interface RawDocument {
  raw: RawInfo;
  bytes: Uint8Array;
  /** A known document fetched again. Its per-request tokens may give it a hash that will never be seen again. */
  passing?: boolean;
  /** The caller has no more use for the bytes, so a large document's are moved to the thread and not copied. */
  isSpare?: boolean;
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
  /** The hash of the JSON of a record that the caller holds. If the new one is the same, the reply has no `policy`. */
  heldRecord?: string;
}

/** Asks for a document's text alone, whatever the payer's parser would make of it. */
export interface TextTask extends RawDocument {
  payerModule: string;
  textOnly: true;
}

/** Asks for the record alone, where no history is kept. */
export interface RecordTask extends ParseTask {
  recordOnly: true;
}

export type Task = ParseTask | RecordTask | TextTask;

/** What a thread is sent. */
export interface ParseOrder {
  tasks: Task[];
  /** Where Documents and their hashes are kept, and the digest of the code that hashes. */
  cache?: { folder: string; hasher: string };
}

export interface Parsed {
  policy: Policy;
  contentHash: string;
  hashes: Omit<Reading, 'parser'>;
  /** Codes that start a row of the document, and that the record lacks. */
  unreadCodes: string[];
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

/** For `catch`: makes a ParseError a result, and lets any other error pass. */
export function asParseError(error: unknown): ParseError {
  if (error instanceof ParseError) return error;
  throw error;
}

/** What crosses back from a worker thread, where an error would lose its class. */
export type ParseReply<Result = Parsed> = Result | { failure: ParseFailure; message: string };
