import { isDeepStrictEqual } from 'node:util';
import { refuseHollowRevision } from '../parse/hollow-revision.js';
import type { SourceParser } from '../parse/parse-source.js';
import { type Parsed, ParseError } from '../parse/parse-task.js';
import type { ListingEntry } from '../payer/listing-entry.js';
import type { RawInfo } from '../record/policy.js';
import type { RunCounts } from '../record/run-summary.js';
import type { CrawlCatalog, PolicyState, PolicyVersion, RawCache } from '../storage/catalog.js';
import { GroupCommit } from '../storage/group-commit.js';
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
  counts: Pick<RunCounts, 'downloaded' | 'parsed'>;
  /** Asked of a document that is new to the catalog. */
  claimMoved?(parsed: Parsed): string | undefined;
}

export interface Checked {
  /** Another than was listed, if the document turned out to be a known policy that has moved. */
  id: string;
  outcome: DocumentOutcome;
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
  private readonly commits: GroupCommit;
  private readonly underWay = new Map<string, Promise<unknown>>();
  private readonly checkedUrls = new Set<string>();

  constructor(private readonly options: CheckerOptions) {
    this.versions = new VersionKeeper(options.catalog, options.parser);
    this.commits = new GroupCommit(options.catalog);
  }

  /** Collections can share a document. Their checks take turns, so that it is fetched once. */
  async check(listed: Listed): Promise<Checked> {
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

  private async checkAlone(listed: Listed): Promise<Checked> {
    const { id, entry, counts } = listed;
    const { catalog, parser, rawCache, attachments } = this.options;
    const state = catalog.state(id);
    const storedBytes = state && (await parser.intactBytes(state.source));
    const sound = storedBytes ? state : null;
    const sameEntry = isDeepStrictEqual(state?.source.entry, entry);
    if (sound && sameEntry && !listed.atHand && this.isFresh(sound)) return { id, outcome: 'unchanged' };

    const { resource, bytes: served } = await this.obtain(listed, sound);
    const checkedAt = new Date().toISOString();
    const same = sound?.servedSha256 === resource.raw.sha256 ? sound : null;
    const earlier = state?.source.attachments ?? [];
    let fetched = await attachments.fetchAll(same ? earlier.map(({ url }) => url) : [], earlier);
    const record = async (versions: PolicyVersion[]): Promise<Checked> => {
      const change = this.versions.change(id, state, versions);
      const resources = [resource, ...fetched.resources];
      await this.commits.record({
        id,
        checkedAt,
        servedSha256: resource.raw.sha256,
        due: fetched.due,
        resources,
        versions,
        change,
      });
      this.checkedUrls.add(entry.url);
      return { id, outcome: change ? (change.kind === 'created' ? 'created' : 'updated') : 'unchanged' };
    };
    if (same && sameEntry && isDeepStrictEqual(fetched.states, earlier)) return record([]);

    const bytes = (same ? storedBytes : served) as Buffer;
    const raw = state && (same || state.source.raw.sha256 === resource.raw.sha256) ? state.source.raw : resource.raw;
    const parse = async () => {
      try {
        const result = await parser.parse(id, { entry, raw, attachments: fetched.states }, bytes, Boolean(state));
        if (state && !same) refuseHollowRevision(result.policy, () => catalog.version(id, state.version)?.policy);
        return result;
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
      // It may have been an error page, so the next run downloads it afresh.
      fetched.resources = fetched.resources.filter((each) => each.url !== url);
      fetched.due = true;
    }
    if (parsed.unreadAttachments.length > 0) parsed = await parse();
    counts.parsed += 1;

    const movedId = !state && listed.claimMoved?.(parsed);
    if (movedId) {
      const download = async () => ({ resource, bytes });
      return this.checkAlone({ id: movedId, entry, download, atHand: true, counts: { downloaded: 0, parsed: 0 } });
    }

    const source = { entry, raw, attachments: fetched.states };
    const versions = await this.versions.place(state, storedBytes, source, parsed);
    // A web page that says the same is dropped: its per-request tokens would fill the disk with copies.
    if (!same && (versions.length > 0 || raw.contentType === 'application/pdf')) await rawCache.put(raw.sha256, bytes);
    return record(versions);
  }

  private isFresh({ due, checkedAt, retiredAt }: PolicyState): boolean {
    const ageMs = Date.now() - Date.parse(checkedAt);
    return !this.options.force && !due && !retiredAt && ageMs >= 0 && ageMs < this.options.maxAgeMs;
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
