import type { Edition } from '../parse/parse-source.js';
import { ParseError } from '../parse/parse-task.js';
import type { CheckToStore, CrawlCatalog, PolicyCheck, PolicyState, Resource } from '../record/catalog.js';
import type { GroupCommit } from '../record/group-commit.js';
import type { ListingEntry } from '../record/listing-entry.js';
import type { RawInfo } from '../record/policy.js';
import { isSavedFile } from '../record/saved-file.js';
import { changeFor } from './announce.js';
import type { CatchUp } from './catch-up.js';
import { HeldEditions } from './held-editions.js';
import { stillPrinted } from './hollow.js';
import { type Identity, identify, identifyAtOnce } from './identify.js';
import type { HistoryParts } from './parts.js';
import { type LeftOut, passingOver } from './passed-over.js';
import { type Placement, placeEdition } from './place-edition.js';
import { reread } from './reread.js';
import { RollCall } from './roll-call.js';
import { type ListedEntry, Roster } from './roster.js';
import { SIGNS } from './signs.js';
import { isEarly } from './upcoming.js';

/** A document whose policy is undecided waits this many runs, and then starts a history of its own. */
const UNDECIDED_TRIES = 3;
const EDITION_IN_NAME =
  /(?:19|20)\d\d(?:[._-]?\d\d){0,2}|(?<![a-z])(?:v\d+|future|upcoming|current|new|old)(?![a-z])|[^a-z\d]/gi;

export interface CrawlHistoryParts extends HistoryParts {
  catalog: CrawlCatalog;
  commits: GroupCommit;
  notice(message: string): void;
}

/** A listed document's bytes, as they were served. */
export interface Sighting extends ListedEntry {
  resource: Resource;
  raw: RawInfo;
  bytes: Buffer;
}

export interface Stored {
  /** The policy's, which need not be the id that the document was listed under. */
  id: string;
  outcome: 'created' | 'updated' | 'unchanged';
}

/** The bytes arrived, but gave no record that could be stored. */
export class UnparsedError extends ParseError {
  constructor(
    cause: ParseError,
    /** The policy's, if it is known whose they are. */
    readonly id: string,
    /** Null when they were not worth keeping. */
    readonly raw: RawInfo | null,
    /** They are a policy's, and no error page's. */
    readonly isEdition: boolean,
  ) {
    super(cause.kind, cause.message);
  }
}

/** What one crawl adds to one collection's history. */
export class CollectionHistory {
  readonly listed: ListedEntry[];
  readonly rollCall: RollCall;
  private readonly roster: Roster;
  private readonly held: HeldEditions;
  /** How many listed documents have each name, less what names an edition. */
  private readonly names = new Map<string, number>();
  /** The new policies that could not be told from known ones, and those. */
  private readonly doubts = new Map<string, string[]>();

  constructor(
    private readonly parts: CrawlHistoryParts,
    private readonly caughtUp: CatchUp,
    listing: { collection: string; entries: ListingEntry[]; complete: boolean; leftOut?: LeftOut },
  ) {
    this.roster = new Roster(parts, listing.collection);
    this.held = new HeldEditions(parts, this.roster);
    this.listed = this.roster.list(listing.entries, listing.complete);
    const isPassedOver = passingOver(parts, this.roster, listing.leftOut);
    this.rollCall = new RollCall(parts.catalog, parts.payer.id, this.roster, this.listed, isPassedOver);
    for (const name of listing.entries.map((entry) => this.nameOf(entry)))
      this.names.set(name, (this.names.get(name) ?? 0) + 1);
  }

  /** The listed documents, the longest unchecked first. */
  get byAge(): ListedEntry[] {
    const positionOf = ({ id }: ListedEntry) => this.roster.get(id)?.checkPosition ?? 0;
    return this.listed.toSorted((a, b) => positionOf(a) - positionOf(b));
  }

  knows(id: string): boolean {
    return this.roster.get(id) !== undefined;
  }

  /** The roster has every stored policy, so a new document needs no query. */
  stateOf(id: string): PolicyState | null {
    return this.knows(id) ? this.parts.catalog.state(id) : null;
  }

  /** Whether no sign could lead from the edition to a policy. Its claim then reads nothing from the catalog. */
  isUnlikeAll(edition: Edition): boolean {
    return this.roster.isUnlikeAll(edition);
  }

  /** Whether the bytes that a policy was last served as would tell nothing new. */
  isSettled({ id, entry }: ListedEntry): boolean {
    return !this.caughtUp.rereadings.get(id)?.refused && this.held.at(entry.url).length === 0;
  }

  /** For an upcoming edition with a `version`: the policy in force under its key, which stands with no request. */
  inForceBefore({ entry }: ListedEntry): ListedEntry | null {
    if (!entry.upcoming || !entry.version) return null;
    const member = this.roster.find('name', this.roster.nameOf(entry)).find((each) => !each.retiredAt);
    if (!member) return null;
    const held = this.parts.catalog.state(member.id)?.source.entry;
    return held && !held.upcoming ? { id: member.id, entry: held } : null;
  }

  /** For a policy that is as it was. Without `check` it was too fresh to ask for. */
  async confirm(
    { id, entry }: ListedEntry,
    check?: Pick<PolicyCheck, 'servedSha256' | 'due' | 'resources'>,
  ): Promise<Stored> {
    this.roster.confirm({ id, url: entry.url });
    return check ? this.commit(id, { versions: [], stirsThePast: false }, check) : this.outcome(id);
  }

  /**
   * Whose a document is, and the policy's id. While other documents are still to be read it may instead be a number:
   * ask again with `isLast` when they have been, for the lowest numbers first.
   */
  claim(listed: ListedEntry, edition: Edition, isLast: boolean): Exclude<Identity, { is: 'new' }> | number {
    const { parts, roster } = this;
    roster.markRead(listed.entry.url);
    let identity = (isLast ? identify : identifyAtOnce)(parts, roster, edition);
    if (typeof identity === 'number') return identity;
    // Editions that are listed together become versions in the order of their dates.
    if (!isLast && identity.is === 'new' && (this.names.get(this.nameOf(listed.entry)) ?? 0) > 1) return SIGNS.length;
    if (identity.is === 'undecided' && this.rollCall.triesOf(listed.id) >= UNDECIDED_TRIES)
      identity = { is: 'new', like: [identity.id] };
    if (identity.is === 'new') {
      const id = roster.get(listed.id) ? roster.newId(listed.entry) : listed.id;
      if (identity.like.length > 0) this.doubts.set(id, identity.like);
      identity = { is: 'policy', id };
    }
    if (
      identity.is === 'policy' &&
      edition.source.entry.upcoming &&
      isEarly(edition, parts.catalog.state(identity.id))
    ) {
      roster.confirm({ id: identity.id, url: listed.entry.url });
      parts.notice(
        `${identity.id}: only a future edition is listed, so the stored one stands until that takes effect.`,
      );
      return { is: 'superseded', id: identity.id };
    }
    if (identity.is === 'policy') roster.take(identity.id, edition);
    return identity;
  }

  /** Stores a claimed policy's edition, with its bytes if a version needs them. */
  async store(sighting: Sighting, edition: Edition, attached: Pick<PolicyCheck, 'due' | 'resources'>): Promise<Stored> {
    const { id } = edition.policy;
    const { released, ...backlog } = this.held.before(edition);
    const placement = await placeEdition(this.parts, edition, backlog);
    const { rawCache, catalog } = this.parts;
    const { sha256 } = sighting.raw;
    const needsBytes = (placement.versions.at(-1) ?? catalog.state(id))?.source.raw.sha256 === sha256;
    const lacksBytes = needsBytes && !(placement.versions.length === 0 && (await rawCache.get(sha256)));
    const file = lacksBytes ? { sha256, bytes: sighting.bytes } : undefined;
    const check = {
      servedSha256: sighting.resource.raw.sha256,
      due: attached.due,
      resources: [sighting.resource, ...attached.resources],
    };
    const missed = placement.previous ? stillPrinted(placement.previous.policy, edition) : [];
    const stored = await this.commit(
      id,
      placement,
      { ...check, released, listedId: this.strangerId(sighting) },
      { missed, file },
    );
    this.held.forget(released);
    return stored;
  }

  /** For a document that is listed beside the policy that it is a copy or an old edition of. */
  async setAside(sighting: Sighting, edition: Edition, { is, id }: Identity & { id: string }): Promise<Stored> {
    const { catalog, payer } = this.parts;
    if (is === 'undecided')
      throw new ParseError(
        'unreadable',
        `it may be ${id}, whose own address or listing page failed. It waits for another run.`,
      );
    for (const held of this.held.at(sighting.entry.url))
      if (held.text?.hash === edition.source.reading.text) await this.held.retried(held, null);
    const member = this.roster.get(id);
    // A policy whose current edition was imported has no address of its own, and is still listed.
    if (member && isSavedFile(member.url)) this.roster.confirm(member);
    if (is === 'superseded') await this.held.holdSuperseded(sighting, id, edition);
    catalog.recordCopy(payer.id, this.strangerId(sighting), sighting.resource);
    return { id, outcome: 'unchanged' };
  }

  /** Holds the bytes of a document that could not be stored, for a later run or parser. */
  async refuse(sighting: Sighting, error: ParseError, id = sighting.id): Promise<UnparsedError> {
    this.roster.markUnread(sighting.entry.url);
    const { raw, isEdition, suspects } = await this.held.holdUnparsed({ ...sighting, id }, error);
    for (const suspect of suspects) this.rollCall.glimpse(suspect, sighting.entry.url);
    return new UnparsedError(error, id, raw, isEdition);
  }

  private async commit(
    id: string,
    placement: Placement,
    check: Omit<PolicyCheck, 'id' | 'checkedAt' | 'versions'>,
    { missed = [], file }: { missed?: string[]; file?: CheckToStore['file'] } = {},
  ): Promise<Stored> {
    const { catalog, commits, parser, notice } = this.parts;
    const state = catalog.state(id);
    const { versions, previous, stirsThePast } = placement;
    const change = changeFor(state, placement, { outline: () => catalog.outline(id), stillPrinted: missed });
    const like = this.doubts.get(id);
    if (change && like) {
      const doubt = `It cannot be told whether this is ${like.join(' or ')}, so it starts a history of its own.`;
      change.warnings.push(doubt);
      notice(`${id}: ${doubt}`);
    }
    if (previous && versions.at(-1)?.source.quiet)
      notice(`${id}: its text has changed where the parser does not read. The edition is kept, and nobody is told.`);
    const readBy = stirsThePast ? null : state ? undefined : parser.id;
    const checkedAt = new Date().toISOString();
    await commits.record({ check: { id, checkedAt, versions, change, readBy, ...check }, file });
    const revealed = stirsThePast ? (await reread(this.parts, id, true)).announced : [];
    return this.outcome(id, (change ?? revealed[0])?.kind);
  }

  private outcome(id: string, kind?: string): Stored {
    const outcome = kind === 'created' ? kind : (this.caughtUp.announced.get(id) ?? (kind ? 'updated' : 'unchanged'));
    return { id, outcome };
  }

  /** The id that a document was listed under, unless that is a policy's. */
  private strangerId({ id }: ListedEntry): string | undefined {
    return this.roster.get(id) ? undefined : id;
  }

  private nameOf(entry: ListingEntry): string {
    return this.roster.nameOf(entry).replace(EDITION_IN_NAME, '');
  }
}
