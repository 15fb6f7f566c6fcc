import type { StorageClient } from '@crawlee/types';
import type { BrowserSettings } from '../../browser/browser-settings.js';
import type { SignInOptions } from '../../login/account.js';
import type { NetworkSettings } from '../../net/network.js';
import type { PayerModule } from '../../payer/load-payer.js';
import type { BackgroundWriter, CrawlCatalog } from '../../record/catalog.js';
import type { CrawlEvent } from './crawl-event.js';

export interface CrawlSettings extends NetworkSettings {
  /** How many links away from a collection's start a listing page may be. */
  maxDepth: number;
  /** For each payer. Redirects and retries count; robots.txt does not. */
  maxRequests?: number;
  maxDurationMs?: number;
  maxAgeMs: number;
  force: boolean;
  /** Retire what is missing even from a listing that has shrunk by over 20%. */
  acceptShrink: boolean;
  /** Store records that have lost their codes or criteria, which are otherwise refused. */
  acceptLoss?: boolean;
  parseTimeoutMs?: number;
  /** Two-letter codes. What a listing says is only for other states is neither fetched nor retired. */
  states?: string[];
  /** Reads only each collection's first list, and two of its documents. For a catalog that is then thrown away. */
  sample?: boolean;
}

export const DEFAULT_SETTINGS: CrawlSettings = {
  maxDepth: 1000,
  maxAgeMs: 12 * 3_600_000,
  force: false,
  acceptShrink: false,
  retries: 3,
  retryDelayMs: 1000,
  timeoutMs: 30_000,
  maxBytes: 64 * 1024 * 1024,
  userAgent: 'Mozilla/5.0 (compatible; payercrawl/0.1)',
  origins: {},
};

export interface CrawlTarget extends PayerModule {
  /** Default: all of the payer's. */
  collections?: string[];
}

export interface CrawlStorage {
  catalog: CrawlCatalog;
  /** Gives Crawlee its request queues, and the raw cache as the key-value store named `RAW_STORE_NAME`. */
  client: StorageClient;
  /** Makes an unpaced crawl faster. It writes to the same catalog and raw cache. */
  openBackgroundWriter?(): BackgroundWriter;
  documentCacheFolder?: string;
  /** Where login state is kept between runs. */
  sessionFolder?: string;
  /** Where files and images go when a handler names no store. */
  mediaFolder?: string;
}

export interface CrawlOptions {
  targets: CrawlTarget[];
  storage: CrawlStorage;
  settings?: Partial<CrawlSettings>;
  browser?: BrowserSettings;
  signIn?: SignInOptions;
  runId?: string;
  /** Where screenshots of failures and traces go. Without it none is kept. */
  runFolder?: string;
  /** Aborting it ends the crawl cleanly. What was stored stays. */
  signal?: AbortSignal;
  onEvent?(event: CrawlEvent): void;
}
