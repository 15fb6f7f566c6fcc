import type { ListingEntry } from '../payer/listing-entry.js';
import type { Change } from '../record/change.js';
import type { Policy, RawInfo } from '../record/policy.js';
import type { RunSummary } from '../record/run-summary.js';

/** What a URL last served, kept for conditional requests. */
export interface Resource {
  url: string;
  raw: RawInfo;
  etag: string | null;
  lastModified: string | null;
}

/** An attachment's copy in the raw cache, why it could not be had, or both when an earlier copy stands in. */
export interface AttachmentState {
  url: string;
  raw: RawInfo | null;
  problem: string | null;
}

/** All that a record is made from, so that it can be made again with no network. */
export interface PolicySource {
  entry: ListingEntry;
  raw: RawInfo;
  attachments: AttachmentState[];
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
  /** The version that the latest Change led to. It lags only after `reparse` has recovered a document. */
  announcedVersion: number | null;
}

/** One of a collection's policies, retired or not. */
export interface Member extends Pick<Policy, 'id' | 'url' | 'title' | 'number' | 'listingUrl'> {
  contentHash: string;
  listedTitle: string | null;
  retiredAt: string | null;
}

/** A Change, less what the catalog fills in. */
export type NewChange = Omit<Change, 'policyId' | 'payer' | 'detectedAt' | 'sequence' | 'title' | 'url'>;

export interface PolicyVersion {
  version: number;
  contentHash: string;
  source: PolicySource;
  policy: Policy;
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
}

/** The catalog, as a crawl uses it. */
export interface CrawlCatalog {
  members(payer: string, collection: string): Member[];
  state(id: string): PolicyState | null;
  version(id: string, version: number): PolicyVersion | null;
  resource(url: string): Resource | null;
  /** Stores all of the checks or none. */
  recordCheck(...checks: PolicyCheck[]): void;
  recordFailure(failure: DocumentFailure): void;
  recordRetirement(id: string, change: NewChange): void;
  /** Drops the failures of documents that the collection no longer lists. */
  forgetFailures(payer: string, collection: string, listedIds: string[]): void;
  recordRun(summary: RunSummary): void;
}

/** The catalog, as `reparse` uses it. */
export interface ReparseCatalog extends Pick<CrawlCatalog, 'state' | 'version' | 'recordCheck'> {
  versionKeys(payer: string): { id: string; version: number }[];
  failures(payer: string): DocumentFailure[];
  replaceVersion(version: PolicyVersion): void;
}

/** Bytes as served, by their SHA-256. */
export interface RawCache {
  /** Null when the bytes are absent or no longer match their hash. */
  get(sha256: string): Promise<Buffer | null>;
  put(sha256: string, bytes: Buffer): Promise<void>;
}

/** The name of the Crawlee KeyValueStore that is the raw cache. */
export const RAW_STORE_NAME = 'raw';

/** The storage folder cannot be used. The message names the cause and the fix. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
}
