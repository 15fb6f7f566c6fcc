import { isDeepStrictEqual } from 'node:util';
import type { SourceParser } from '../parse/parse-source.js';
import { ParseError } from '../parse/parse-task.js';
import type { ListingEntry } from '../payer/listing-entry.js';
import type { RawInfo } from '../record/policy.js';
import type { RunCounts } from '../record/run-summary.js';
import type { CrawlCatalog, PolicyState, RawCache } from '../storage/catalog.js';
import type { Attachments } from './attachments.js';
import type { DocumentOutcome } from './crawl-event.js';
import type { Download, Downloader } from './downloads.js';
import { VersionKeeper } from './version-keeper.js';

export interface CheckerOptions {
  attachments: Attachments;
  parser: SourceParser;
  catalog: CrawlCatalog;
  rawCache: RawCache;
  maxAgeMs: number;
  force: boolean;
}

/** A listed document, and how to get it. */
export interface Listed {
  id: string;
  entry: ListingEntry;
  download: Downloader;
  /** Its bytes have arrived already, so it is checked however fresh it is. */
  atHand: boolean;
  counts: RunCounts;
}

/** The bytes arrived and are in the raw cache, but gave no policy. */
export class UnparsedError extends ParseError {
  constructor(
    cause: ParseError,
    readonly raw: RawInfo,
  ) {
    super(cause.kind, cause.message);
  }
}

/** Takes one listed document through fetch, raw cache, parse and catalog, doing no step that it need not. */
export class DocumentChecker {
  private readonly versions: VersionKeeper;
  private readonly underWay = new Map<string, Promise<unknown>>();
  private readonly checkedUrls = new Set<string>();

  constructor(private readonly options: CheckerOptions) {
    this.versions = new VersionKeeper(options.catalog, options.parser);
  }

  /** Collections can share a document. Their checks take turns, so that it is fetched once. */
  async check(listed: Listed): Promise<DocumentOutcome> {
    const { entry } = listed;
    const run = () => this.checkAlone(listed);
    const checking = this.underWay.get(entry.url)?.then(run, run) ?? run();
    this.underWay.set(entry.url, checking);
    try {
      return await checking;
    } finally {
      if (this.underWay.get(entry.url) === checking) this.underWay.delete(entry.url);
    }
  }

  private async checkAlone(listed: Listed): Promise<DocumentOutcome> {
    const { id, entry, counts } = listed;
    const { catalog, parser, rawCache, attachments } = this.options;
    const state = catalog.state(id);
    const storedBytes = state && (await parser.intactBytes(state.source));
    const sound = storedBytes ? state : null;
    const sameEntry = isDeepStrictEqual(state?.source.entry, entry);
    if (sound && sameEntry && !listed.atHand && this.isFresh(sound)) return 'unchanged';

    const { resource, bytes: served } = await this.obtain(listed, sound);
    const check = { id, checkedAt: new Date().toISOString(), servedSha256: resource.raw.sha256 };
    const same = sound?.servedSha256 === resource.raw.sha256 ? sound : null;
    const earlier = state?.source.attachments ?? [];
    let fetched = await attachments.fetchAll(same ? earlier.map(({ url }) => url) : [], earlier);
    if (same && sameEntry && isDeepStrictEqual(fetched.states, earlier)) {
      catalog.recordCheck({ ...check, due: fetched.due, resources: [resource, ...fetched.resources] });
      this.checkedUrls.add(entry.url);
      return 'unchanged';
    }

    const bytes = (same ? storedBytes : served) as Buffer;
    const raw = state && (same || state.source.raw.sha256 === resource.raw.sha256) ? state.source.raw : resource.raw;
    const parse = async () => {
      try {
        return await parser.parse(id, { entry, raw, attachments: fetched.states }, bytes);
      } catch (error) {
        if (!(error instanceof ParseError) || error.kind === 'not-a-policy') throw error;
        await rawCache.put(raw.sha256, bytes);
        throw new UnparsedError(error, raw);
      }
    };
    let parsed = await parse();
    const linked = parsed.policy.attachments.map(({ url }) => url);
    if (linked.join() !== fetched.states.map(({ url }) => url).join()) {
      fetched = await attachments.fetchAll(linked, earlier);
      parsed = await parse();
    }
    for (const { url, problem } of parsed.unreadAttachments) {
      const lastGood = { url, problem, raw: earlier.find((each) => each.url === url)?.raw ?? null };
      fetched.states = fetched.states.map((each) => (each.url === url ? lastGood : each));
    }
    if (parsed.unreadAttachments.length > 0) parsed = await parse();
    counts.parsed += 1;

    const source = { entry, raw, attachments: fetched.states };
    const { outcome, ...kept } = await this.versions.place(state, storedBytes, source, parsed);
    // A web page that says the same is dropped: its per-request tokens would fill the disk with copies.
    if (!same && (kept.version || raw.contentType === 'application/pdf')) await rawCache.put(raw.sha256, bytes);
    catalog.recordCheck({ ...check, ...kept, due: fetched.due, resources: [resource, ...fetched.resources] });
    this.checkedUrls.add(entry.url);
    return outcome;
  }

  private isFresh({ due, checkedAt }: PolicyState): boolean {
    const ageMs = Date.now() - Date.parse(checkedAt);
    return !this.options.force && !due && ageMs >= 0 && ageMs < this.options.maxAgeMs;
  }

  /** `bytes` is null only when the URL still serves what gave the current version. */
  private async obtain({ entry: { url }, download, counts }: Listed, sound: PolicyState | null): Promise<Download> {
    const { catalog, rawCache, force } = this.options;
    const known = catalog.resource(url);
    const current = known && known.raw.sha256 === sound?.servedSha256;
    const cached = known && !current ? await rawCache.get(known.raw.sha256) : null;
    // A damaged copy is mended by a full download, which validators would prevent.
    const usable = current || cached ? known : null;
    if (usable && this.checkedUrls.has(url)) return { resource: usable, bytes: cached };
    const fetched = await download(url, force ? null : usable);
    if (fetched.bytes) counts.downloaded += 1;
    return { resource: fetched.resource, bytes: fetched.bytes ?? cached };
  }
}
