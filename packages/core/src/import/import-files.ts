import { basename, resolve } from 'node:path';
import pLimit from 'p-limit';
import { catchUp } from '../history/catch-up.js';
import { dateOrder, printedDates } from '../history/printed-dates.js';
import { type Filed, SavedHistory } from '../history/saved-history.js';
import { describeRaw } from '../parse/describe-raw.js';
import { ParsePool } from '../parse/parse-pool.js';
import { SourceParser } from '../parse/parse-source.js';
import { asParseError } from '../parse/parse-task.js';
import type { PayerModule } from '../payer/load-payer.js';
import type { CrawlCatalog, RawCache } from '../record/catalog.js';
import { policyId } from '../record/policy-id.js';
import { IMPORTED_COLLECTION, savedFileUrl } from '../record/saved-file.js';
import type { FoundFile, FoundFiles } from './find-files.js';
import { keyOf, readSaved, requirePolicy } from './read-file.js';

const MAX_BYTES = 64 * 1024 * 1024;
const byPath = new Intl.Collator('en', { numeric: true }).compare;

export interface ImportOptions {
  payer: PayerModule;
  /** Default: `imported`. */
  collection?: string;
  /** From `findFiles`. */
  found: FoundFiles;
  storage: { catalog: CrawlCatalog; raw: RawCache; documentCacheFolder?: string };
  timeoutMs?: number;
  maxBytes?: number;
  /** Stores editions that have lost their codes or criteria, which are otherwise refused. */
  acceptLoss?: boolean;
  /** Aborting it keeps what is stored. That is the oldest editions, so the rest can follow later. */
  signal?: AbortSignal;
  onFile?(file: ImportedFile): void;
}

export type ImportedFile = ({ path: string } & Filed) | FoundFiles['passedOver'][number];

export interface ImportSummary extends Record<ImportedFile['outcome'], number> {
  payer: string;
  collection: string;
  status: 'ok' | 'partial';
  failures: { path: string; reason: string }[];
  files: ImportedFile[];
  stopped: { by: 'interrupted'; reason: string } | null;
}

/** Stores saved files as versions of their policies, in the order of their printed dates. It makes no request. */
export async function importFiles(options: ImportOptions): Promise<ImportSummary> {
  const { payer, collection = IMPORTED_COLLECTION, storage, timeoutMs, signal } = options;
  const pool = new ParsePool({ timeoutMs, cacheFolder: storage.documentCacheFolder });
  const files: ImportedFile[] = [];
  const report = (file: ImportedFile) => {
    files.push(file);
    options.onFile?.(file);
  };
  try {
    for (const file of options.found.passedOver) report(file);
    await storeAll({ ...options, collection }, pool, report);
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
  } finally {
    await pool.close();
  }
  const count = (wanted: string) => files.filter(({ outcome }) => outcome === wanted).length;
  const failures = files.flatMap((file) => (file.outcome === 'failed' ? { path: file.path, reason: file.reason } : []));
  const stopped = signal?.aborted ? ({ by: 'interrupted', reason: 'interrupted' } as const) : null;
  return {
    ...{ payer: payer.payer.id, collection, status: stopped || failures.length > 0 ? 'partial' : 'ok' },
    ...{ created: count('created'), updated: count('updated'), unchanged: count('unchanged') },
    ...{ skipped: count('skipped'), failed: failures.length, failures, files, stopped },
  };
}

async function storeAll(
  options: ImportOptions & { collection: string },
  pool: ParsePool,
  report: (file: ImportedFile) => void,
): Promise<void> {
  const { collection, storage, signal, maxBytes = MAX_BYTES, acceptLoss = false } = options;
  const { payer, url: payerModule } = options.payer;
  const { catalog, raw: rawCache } = storage;
  const parser = new SourceParser({ pool, rawCache, payerModule, signal });
  const parts = { payer, catalog, rawCache, parser, acceptLoss, fetchesNothing: true };
  const width = pool.threads * 2;
  await catchUp(parts, { collections: [collection], as: 'crawl', width, signal });
  const history = new SavedHistory(parts, collection);

  /** Null when the file's outcome is known already, and has been reported. */
  async function read(file: FoundFile) {
    signal?.throwIfAborted();
    const { path } = file;
    const bytes = await readSaved(file, maxBytes, Boolean(payer.api));
    if (!bytes) return done({ path, outcome: 'skipped', reason: 'it is not a PDF, a web page or a text file.' });
    const raw = describeRaw(bytes, undefined);
    const held = await history.find(raw.sha256, { sha256: raw.sha256, bytes });
    if (held) return done({ path, ...held });
    const entry = { url: savedFileUrl(basename(path), raw.sha256), collection, listingUrl: null };
    const edition = await parser.parse(policyId(payer.id, collection, entry), { entry, raw, attachments: [] }, bytes);
    requirePolicy(edition.policy);
    return { edition, bytes };
  }
  function done(file: ImportedFile): null {
    report(file);
    return null;
  }
  const failed = (path: string) => (error: unknown) =>
    done({ path, outcome: 'failed', reason: asParseError(error).message });

  // Only the dates are kept from this first reading, so that a large folder needs no more memory than a small one.
  const dated = await pLimit(width).map(options.found.files, async (file) => {
    const policy = (await read(file).catch(failed(file.path)))?.edition.policy;
    return policy ? [{ file, order: dateOrder(printedDates(policy)), place: resolve(file.path) }] : [];
  });
  const oldestFirst = dated
    .flat()
    .sort((a, b) => (a.order === b.order ? byPath(a.place, b.place) : a.order < b.order ? -1 : 1));
  async function store(file: FoundFile): Promise<void> {
    const { path } = file;
    const { edition, bytes } = (await read(file)) ?? {};
    if (edition && bytes) report({ path, ...(await history.add(edition, bytes, keyOf(path, edition.policy))) });
  }
  for (const { file } of oldestFirst) await store(file).catch(failed(file.path));
}
