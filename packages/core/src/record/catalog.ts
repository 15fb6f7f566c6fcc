import type { Change } from './change.js';
import type { ListingEntry } from './listing-entry.js';
import type { Policy, RawInfo } from './policy.js';
import type { RunSummary } from './run-summary.js';

/** What a URL last served, kept for conditional requests. */
export interface Resource {
  url: string;
  raw: RawInfo;
  etag: string | null;
  lastModified: string | null;
  /** Set when those two came from the end of a redirect: a hash of that URL. */
  givenBy?: string;
}

/** An attachment's copy in the raw cache, why it could not be had, or both when an earlier copy stands in. */
export interface AttachmentState {
  url: string;
  raw: RawInfo | null;
  problem: string | null;
}

/** Hashes of an edition's text. They can be compared only when one parser took both. */
export interface Reading {
  /** Names the code that read it. */
  parser: string;
  /** Of the document, less its noise. */
  text: string;
  /** The same, with its attachments. */
  whole: string;
  /** With its attachments, its letter case and the order of its rows. */
  exact: string;
}

/** All that a record is made from, so that it can be made again with no network. */
export interface PolicySource {
  entry: ListingEntry;
  raw: RawInfo;
  /** One URL has several states while the copies of several earlier attachments stand in for it. */
  attachments: AttachmentState[];
  /** Absent until a version from catalog format 1 has been read again. */
  reading?: Reading;
  /** Why the version's record is empty, while no parser has read it. */
  unread?: string;
  /** Its text was new, but its record said the same as the previous version's, so nobody was told. */
  quiet?: true;
}

/** An edition whose bytes are kept, but which is no version: it did not parse, or it came after a later one. */
export interface HeldEdition {
  /** Orders a payer's held editions, and identifies this one. */
  sequence: number;
  payer: string;
  /** The id that it was listed under. Only what it prints says whose it is. */
  listedId: string;
  entry: ListingEntry;
  raw: RawInfo;
  seenAt: string;
  /** The last parser to try it. */
  parser: string | null;
  /** The hash of its text, the text's start and its length. Null when not even that could be read. */
  text: { hash: string; opening: string; length: number } | null;
  /** Why it did not parse. Null for a superseded edition. */
  reason: string | null;
}

/** What a crawl needs to know of a stored policy, without reading its record. */
export interface PolicyState {
  id: string;
  /** The current version, from 1. */
  version: number;
  contentHash: string;
  source: PolicySource;
  /** The bytes last found to give the current version. They differ from `source.raw` after a mere re-save. */
  servedSha256: string;
  checkedAt: string;
  /** The last try failed, wholly or for an attachment, in a way that another try may mend. */
  due: boolean;
  retiredAt: string | null;
  /** The latest version that a Change led to. */
  announcedVersion: number | null;
}

/** One of a collection's policies, retired or not. */
export interface Member
  extends Pick<
    Policy,
    'id' | 'url' | 'title' | 'number' | 'states' | 'linesOfBusiness' | 'effectiveDate' | 'listingUrl'
  > {
  contentHash: string;
  textHash: string | null;
  listedTitle: string | null;
  /** Grows each time that it is checked. */
  checkPosition: number;
  due: boolean;
  retiredAt: string | null;
}

/** A Change, less what the catalog fills in. */
export type NewChange = Omit<Change, 'policyId' | 'payer' | 'detectedAt' | 'sequence' | 'title' | 'url'>;

export interface PolicyVersion {
  version: number;
  contentHash: string;
  source: PolicySource;
  policy: Policy;
  /** When a new version was first seen, if that was before the check that stores it. */
  seenAt?: string;
}

/** One successful check of a policy, stored whole or not at all. */
export interface PolicyCheck {
  id: string;
  checkedAt: string;
  servedSha256: string;
  due: boolean;
  resources: Resource[];
  /** A new version, better records of known ones, or both; newest last. */
  versions: PolicyVersion[];
  change?: NewChange;
  /** As in `PolicyRereading`. Absent when it stays as it is. */
  readBy?: string | null;
  /** The id that the document was listed under, if that is not the policy's. */
  listedId?: string;
  /** The held editions that have become versions, or are not worth keeping. */
  released?: HeldEdition[];
}

/** What reading a policy's stored bytes again has given, stored whole or not at all. */
export interface PolicyRereading {
  id: string;
  versions: PolicyVersion[];
  changes: NewChange[];
  /** The parser that has gone over the whole history. Null when a crawl has yet to, or a Change is owed. */
  readBy: string | null;
}

/** A document that could not be stored. It stands until a later check succeeds. */
export interface DocumentFailure {
  id: string;
  payer: string;
  entry: ListingEntry;
  reason: string;
  failedAt: string;
  /** Set when the bytes arrived but could not be parsed, and are in the raw cache. */
  raw: RawInfo | null;
  /** When the unbroken run of failures began, and how many it holds. */
  since?: string;
  tries?: number;
  /** The policies that were missing when this link first failed. It may be the new address of one. */
  mayBe?: string[];
}

/** The catalog, as a crawl uses it. */
export interface CrawlCatalog extends ReparseCatalog {
  resource(url: string): Resource | null;
  /** For a document that is a second copy of a policy, or a superseded edition of one. */
  recordCopy(payer: string, listedId: string | undefined, resource: Resource): void;
  recordFailure(failure: DocumentFailure): void;
  recordRetirement(id: string, change: NewChange): void;
  /** Drops the collection's failures, but for these. */
  forgetFailures(payer: string, collection: string, keptIds: string[]): void;
  nextRunSequence(): number;
  recordRun(summary: RunSummary): void;
}

/** The catalog, as `reparse` uses it. */
export interface ReparseCatalog {
  members(payer: string, collection: string): Member[];
  /** A payer's policies. With `notReadBy`, only those that this parser has not gone over. */
  policiesOf(payer: string, notReadBy?: string): { id: string; collection: string }[];
  state(id: string): PolicyState | null;
  version(id: string, version: number): PolicyVersion | null;
  /** A version's record as its JSON in UTF-8, for a catalog that holds it so. */
  recordJson?(id: string, version: number): Buffer | null;
  /** Each version without its record, oldest first. */
  outline(id: string): Omit<PolicyVersion, 'policy'>[];
  /** Oldest first. */
  changesOf(id: string): Change[];
  failures(payer: string): DocumentFailure[];
  /** Oldest first. */
  heldEditions(payer: string): HeldEdition[];
  /** With a sequence, it replaces that edition. */
  hold(edition: Omit<HeldEdition, 'sequence'> & { sequence?: number }): HeldEdition;
  /** Stores all of the checks or none. */
  recordCheck(...checks: PolicyCheck[]): void;
  recordRereading(rereading: PolicyRereading): void;
}

/** Bytes as served, by their SHA-256. */
export interface RawCache {
  /** Null when the bytes are absent or no longer match their hash. */
  get(sha256: string): Promise<Buffer | null>;
  /** Whether nothing else holds the bytes that `get` gives, so that they may be moved to another thread. */
  readonly givesCopies?: boolean;
  put(sha256: string, bytes: Buffer): Promise<void>;
}

/** A check, and the bytes that must be in the raw cache before the catalog names them. */
export interface CheckToStore {
  check: PolicyCheck;
  file?: { sha256: string; bytes: Uint8Array };
}

/** Stores groups of checks without holding up the thread that fetches. */
export interface BackgroundWriter {
  /** Stores every check of the group, or none. */
  write(group: CheckToStore[]): Promise<void>;
  /** Gets ready for groups that are about to come. */
  warmUp?(): void;
  close(): Promise<void>;
}

/** The name of the Crawlee KeyValueStore that is the raw cache. */
export const RAW_STORE_NAME = 'raw';

/** The storage folder cannot be used. The message names the cause and the fix. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
}
