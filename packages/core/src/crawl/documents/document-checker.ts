import { isDeepStrictEqual } from 'node:util';
import type { CollectionHistory, Sighting, Stored } from '../../history/collection-history.js';
import type { ListedEntry } from '../../history/roster.js';
import { withAttachments, withStandIns } from '../../history/with-attachments.js';
import { refreshTarget } from '../../net/refresh.js';
import { relisted } from '../../parse/bundle.js';
import { describeRaw } from '../../parse/describe-raw.js';
import type { Edition, SourceParser } from '../../parse/parse-source.js';
import { ParseError } from '../../parse/parse-task.js';
import { isSmall } from '../../parse/small-documents.js';
import type { CrawlCatalog, PolicyState, RawCache } from '../../record/catalog.js';
import type { RunCounts } from '../../record/run-summary.js';
import type { Download, Downloader } from '../engine/downloads.js';
import type { Seat } from '../engine/waiting-room.js';
import type { Attachments } from './attachments.js';
import type { Deferred } from './deferred.js';
import { Line, type PlaceInLine } from './line.js';
import { Shelf, type Shelved } from './shelf.js';

export interface CheckerOptions {
  attachments: Attachments;
  parser: SourceParser;
  catalog: CrawlCatalog;
  rawCache: RawCache;
  spool: RawCache;
  maxAgeMs: number;
  force: boolean;
}

/** A listed document, and how to get it. */
export interface Listed extends ListedEntry {
  history: CollectionHistory;
  download: Downloader;
  /** Its bytes have arrived already, so it is checked however fresh it is. */
  atHand: boolean;
  counts: Pick<RunCounts, 'downloaded' | 'parsed'>;
  seat: Seat;
}

/** Fetches and parses one listed document for its collection's history, doing no step that it need not. */
export class DocumentChecker {
  private readonly underWay = new Map<string, Promise<unknown>>();
  private readonly checkedUrls = new Set<string>();
  /** Which of two editions is seen first can decide whether the older becomes a version. */
  private readonly line = new Line();
  private lastTurn: Promise<undefined> | undefined;
  private readonly shelf: Shelf;

  constructor(private readonly options: CheckerOptions) {
    this.shelf = new Shelf(options.spool);
  }

  /** Collections can share a document. Their checks take turns, so that it is fetched once. */
  async check(listed: Listed): Promise<Stored | Deferred> {
    const { url } = listed.entry;
    const run = () => {
      const place = this.line.join();
      return this.checkAlone(listed, place).finally(place.leave);
    };
    const checking = this.underWay.get(url)?.then(run, run) ?? run();
    this.underWay.set(url, checking);
    try {
      return await checking;
    } finally {
      if (this.underWay.get(url) === checking) this.underWay.delete(url);
    }
  }

  /** Disk reads finish in any order, and a run that is cut short must ask for the first documents first. */
  private inTurn<T>(reading: T): Promise<Awaited<T>> {
    const turn = Promise.all([reading, this.lastTurn]).then(([result]) => result);
    this.lastTurn = turn.then(
      () => undefined,
      () => undefined,
    );
    return turn;
  }

  private async checkAlone(listed: Listed, place: PlaceInLine): Promise<Stored | Deferred> {
    const { id, entry, history, counts, seat } = listed;
    const inForce = history.inForceBefore(listed);
    if (inForce) return history.confirm(inForce);
    const state = history.stateOf(id);
    const storedBytes = await this.inTurn(state && this.options.parser.intactBytes(state.source));
    const settled = storedBytes && history.isSettled(listed) ? state : null;
    const asListed = isDeepStrictEqual(settled?.source.entry, entry) ? settled : null;
    if (asListed && !listed.atHand && this.isFresh(asListed)) return history.confirm(listed);

    const held = settled && this.heldVersion(listed, settled, storedBytes as Buffer);
    const { resource, bytes: served } = held ?? (await this.obtain(listed, settled));
    const isLight = [served, storedBytes].every((bytes) => !bytes || isSmall(bytes));
    if (isLight && !state?.source.attachments.length) seat.take();
    const isAsServed = settled?.servedSha256 === resource.raw.sha256;
    // A large one would keep its memory and its place in the crawler while it waited.
    if (!isLight || (asListed && isAsServed)) place.leave();
    const confirmed = asListed && isAsServed && (await this.confirm(listed, asListed, resource));
    const sighting = { id, entry, resource, raw: served ? resource.raw : (state as PolicyState).source.raw };
    const result =
      confirmed || (await this.read(listed, { ...sighting, bytes: served ?? (storedBytes as Buffer) }, { place }));
    if (!confirmed) counts.parsed += 1;
    if ('outcome' in result) this.checkedUrls.add(entry.url);
    return result;
  }

  /** For a document that is as it was. Null if an attachment is not. */
  private async confirm(listed: Listed, { source, servedSha256 }: PolicyState, resource: Download['resource']) {
    const { states, resources, due } = await this.options.attachments.fetchAll(
      source.attachments.map(({ url }) => url),
      source.attachments,
    );
    if (!isDeepStrictEqual(withStandIns(states, source.attachments), source.attachments)) return null;
    return listed.history.confirm(listed, { servedSha256, due, resources: [resource, ...resources] });
  }

  private parse({ id, entry, raw, bytes }: Sighting, state: PolicyState | null): Promise<Edition> {
    return this.options.parser.parse(id, { entry, raw, attachments: state?.source.attachments ?? [] }, bytes, {
      passing: Boolean(state),
    });
  }

  /** One that was deferred has no place in the line, and is read for the last time. */
  private async read(
    listed: Listed,
    sighting: Sighting,
    { place, parsed }: { place?: PlaceInLine; parsed?: Edition },
  ): Promise<Stored | Deferred> {
    const { history, seat } = listed;
    let { id } = sighting;
    try {
      const first = parsed ?? (await this.parse(sighting, history.stateOf(id)));
      if (place) await place.turn();
      const claim = history.claim(sighting, first, !place);
      if (typeof claim === 'number') return await this.defer(listed, sighting, first, claim);
      if (claim.is !== 'policy') return await history.setAside(sighting, first, claim);
      id = claim.id;
      if (first.policy.attachments.length > 0) seat.giveUp();
      return await this.store(history, sighting, id, first);
    } catch (error) {
      place?.leave();
      throw error instanceof ParseError ? await history.refuse(sighting, error, id) : error;
    }
  }

  private async defer(listed: Listed, seen: Sighting, first: Edition, rank: number): Promise<Deferred> {
    const order = `${rank} ${first.policy.effectiveDate} ${seen.entry.url}`;
    const takeBack = await this.shelf.put(seen, first);
    return { order, isSmall: isSmall(seen.bytes), load: this.loader(listed, takeBack) };
  }

  private loader(listed: Listed, takeBack: () => Promise<Shelved>): Deferred['load'] {
    const { history } = listed;
    return async () => {
      const { sighting: whole, edition } = await takeBack();
      // A known policy's attachments bear on the parse, and the documents before this one may change them.
      // `finish` meets any failure again.
      const parsed = history.knows(whole.id)
        ? undefined
        : (edition ?? (await this.parse(whole, null).catch(() => undefined)));
      const stillGood = () => (history.knows(whole.id) ? undefined : parsed);
      return {
        isUnrelated: () => {
          const edition = stillGood();
          return edition !== undefined && history.isUnlikeAll(edition);
        },
        finish: () => this.read(listed, whole, { parsed: stillGood() }) as Promise<Stored>,
      };
    };
  }

  private async store(history: CollectionHistory, sighting: Sighting, id: string, first: Edition): Promise<Stored> {
    const { catalog, parser, attachments } = this.options;
    // Earlier copies serve only as stand-ins for what the edition links.
    const earlier = (first.policy.attachments.length > 0 && catalog.state(id)?.source.attachments) || [];
    const { states, resources, due } = await attachments.fetchAll(
      first.policy.attachments.map(({ url }) => url),
      earlier,
    );
    const edition = await withAttachments(parser, { id, first, bytes: sighting.bytes, earlier }, states);
    // One that could not be read may have been an error page, so the next run downloads it afresh.
    const unread = edition.unreadAttachments.map(({ url }) => url);
    const sound = resources.filter(({ url }) => !unread.includes(url));
    return history.store(sighting, edition, { resources: sound, due: due || unread.length > 0 });
  }

  private isFresh({ due, checkedAt, retiredAt, servedSha256, source }: PolicyState): boolean {
    const { force, maxAgeMs, catalog } = this.options;
    const ageMs = Date.now() - Date.parse(checkedAt);
    if (force || due || retiredAt || ageMs < 0 || ageMs >= maxAgeMs) return false;
    return (catalog.resource(source.entry.url)?.raw.sha256 ?? servedSha256) === servedSha256;
  }

  /** Null unless the listing names the very version that is stored, which then needs no request. */
  private heldVersion({ entry, atHand }: Listed, { source }: PolicyState, stored: Buffer): Download | null {
    const isHeld = entry.version && entry.version === source.entry.version && entry.url === source.entry.url;
    if (!isHeld || atHand || this.options.force) return null;
    const bytes = entry.api ? relisted(stored, entry) : stored;
    const raw = bytes.equals(stored) ? source.raw : describeRaw(bytes, undefined, new Date(source.raw.fetchedAt));
    return { resource: { url: entry.url, raw, etag: null, lastModified: null }, bytes };
  }

  /** `bytes` is null only when the URL still serves what gave the current version. */
  private async obtain({ entry: { url }, download, counts }: Listed, sound: PolicyState | null): Promise<Download> {
    const { catalog, rawCache, force } = this.options;
    const known = catalog.resource(url);
    const current = known && known.raw.sha256 === sound?.servedSha256;
    const cached = known && !current ? await rawCache.get(known.raw.sha256) : null;
    // A damaged copy is mended by a full download, which validators would prevent.
    // So is a stub that was kept before refreshes were followed.
    const isStub = cached && refreshTarget(cached, {}, url);
    const usable = current || (cached && !isStub) ? known : null;
    if (usable && this.checkedUrls.has(url)) return { resource: usable, bytes: cached };
    const fetched = await download(url, force ? null : usable);
    if (fetched.bytes) counts.downloaded += 1;
    return { resource: fetched.resource, bytes: fetched.bytes ?? cached };
  }
}
