import type { CrawlCatalog, DocumentFailure, Member, PolicyState } from '../record/catalog.js';
import type { ListedDocument } from '../record/listing-entry.js';
import type { RawInfo } from '../record/policy.js';
import { noDifferences } from './changes/compare-policies.js';
import { titleKey } from './print.js';
import type { ListedEntry, Roster } from './roster.js';

/** A run that loses more than this share of a collection's policies is more likely broken than true. */
const MAX_SHRINK = 0.2;
/** A link is long dead once it has failed in this many runs in a row, or in two that are this far apart. */
const DEAD_TRIES = 3;
const DEAD_MS = 48 * 3_600_000;
/** For this many runs, a failing link holds up the retirement of a policy that may be behind it. */
const WAITING_TRIES = 14;

export interface Closing {
  retired: Member[];
  /** How many missing policies may be behind a link that fails. */
  waiting: number;
  /** Why the missing policies were not retired unasked, if there is a reason. */
  doubt: string | null;
}

/** Keeps count of what one run could not confirm, and retires only what no failure can explain. */
export class RollCall {
  private readonly earlier: Map<string, DocumentFailure>;
  private readonly failures = new Map<string, DocumentFailure>();
  private readonly glimpsed = new Map<string, string>();
  private readonly activeBefore: number;
  private readonly listedCount: number;

  constructor(
    private readonly catalog: CrawlCatalog,
    private readonly payer: string,
    private readonly roster: Roster,
    listed: ListedEntry[],
    /** Whether this run was not meant to check a policy. */
    private readonly isPassedOver: (member: Member) => boolean,
  ) {
    const failures = catalog.failures(payer).filter(({ entry }) => entry.collection === roster.collection);
    this.earlier = new Map(failures.map((failure) => [failure.id, failure]));
    this.activeBefore = roster.all.filter((member) => this.isExpected(member)).length;
    this.listedCount = listed.length;
  }

  /** In how many runs in a row, before this one, the document has failed. */
  triesOf(id: string): number {
    return this.earlier.has(id) ? (this.earlier.get(id)?.tries ?? 1) : 0;
  }

  /** A document that did not parse prints this policy's name, so the policy is not gone. */
  glimpse(id: string, url: string): void {
    this.glimpsed.set(id, url);
  }

  /** `raw` is set when the bytes came, but did not parse. */
  fail({ id, entry }: ListedEntry, reason: string, raw: RawInfo | null = null): void {
    const failedAt = new Date().toISOString();
    const earlier = this.earlier.get(id);
    const since = earlier?.since ?? earlier?.failedAt ?? failedAt;
    // A dead link that has come to life is a new suspect.
    const mayBe = Boolean(earlier?.raw) === Boolean(raw) ? earlier?.mayBe : undefined;
    const tries = this.triesOf(id) + 1;
    this.record({ id, payer: this.payer, entry, reason, raw, failedAt, since, tries, ...(mayBe && { mayBe }) });
  }

  /** Whether all that failed is a few links that have long been dead, which nobody here can mend. */
  get hasOnlyDeadLinks(): boolean {
    const failures = [...this.failures.values()];
    const isDead = ({ raw, tries = 1, since = '', failedAt }: DocumentFailure) =>
      !raw && (tries >= DEAD_TRIES || Date.parse(failedAt) - Date.parse(since) >= DEAD_MS);
    const stale = failures.filter(({ id }) => this.roster.get(id)).length;
    return failures.every(isDead) && stale <= Math.max(1, this.activeBefore * MAX_SHRINK);
  }

  /** Only for a complete listing. A missing policy that is not retired is left a failure, which marks it stale. */
  close(run: {
    isSound: boolean;
    acceptShrink: boolean;
    vanishedPages: Set<string>;
    listedAsRetired?: ListedDocument[];
  }): Closing {
    const { catalog, roster } = this;
    const missing = roster.all.filter((member) => this.isExpected(member) && roster.presenceOf(member) === 'absent');
    // The payer's own word needs no guard.
    const named = new Set(run.listedAsRetired?.flatMap((document) => roster.find('name', roster.nameOf(document))));
    const unexplained = missing.filter((member) => !named.has(member));
    const links = this.suspectLinks(unexplained);
    for (const { id } of named) links.delete(id);
    const gone = missing.filter(({ id }) => !links.has(id));
    const isGuarded = run.isSound && !run.acceptShrink && gone.some((member) => !named.has(member));
    const doubt = isGuarded ? this.doubt(unexplained, missing.length - unexplained.length, run.vanishedPages) : null;
    const retired = gone.filter((member) => named.has(member) || (run.isSound && !doubt));
    for (const { id } of missing) {
      const { version, source } = catalog.state(id) as PolicyState;
      if (retired.some((member) => member.id === id)) {
        catalog.recordRetirement(id, { kind: 'retired', fromVersion: version, toVersion: null, ...noDifferences() });
      } else if (!this.failures.has(id)) {
        const why = links.has(id)
          ? `It may have moved to ${links.get(id)}, which fails`
          : 'If that is right, add --accept-shrink';
        this.fail({ id, entry: source.entry }, `it is no longer listed. ${why}.`);
      }
    }
    if (run.isSound) catalog.forgetFailures(this.payer, roster.collection, [...this.failures.keys()]);
    return { retired, doubt, waiting: missing.length - gone.length };
  }

  private isExpected(member: Member): boolean {
    return !member.retiredAt && !this.isPassedOver(member);
  }

  /** For each missing policy that may be behind a failing link, that link. */
  private suspectLinks(missing: Member[]): Map<string, string> {
    const { roster } = this;
    const listedTitles = roster.all.map(({ listedTitle }) => titleKey(listedTitle));
    const links = new Map(this.glimpsed);
    for (const failure of [...this.failures.values()]) {
      const { id, entry } = failure;
      const title = titleKey(entry.title);
      const isTelling = title && listedTitles.indexOf(title) === listedTitles.lastIndexOf(title);
      const namesakes = roster.find('name', roster.nameOf(entry));
      const looksLike = (member: Member) =>
        namesakes.includes(member) || (isTelling && titleKey(member.listedTitle) === title);
      // Any address can hide a policy that has been pushed out of its own, as when two files swap names.
      const mayHide = (member: Member) =>
        roster.lists(member.url) || looksLike(member) || (failure.mayBe?.includes(member.id) ?? !roster.get(id));
      const suspects = (failure.tries ?? 1) <= WAITING_TRIES ? missing.filter(mayHide) : [];
      for (const member of suspects) links.set(member.id, entry.url);
      this.record({ ...failure, mayBe: suspects.map((member) => member.id) });
    }
    return links;
  }

  private doubt(missing: Member[], explained: number, vanishedPages: Set<string>): string | null {
    const before = this.activeBefore - explained;
    const listed = this.listedCount;
    if ((before - listed) / before > MAX_SHRINK) return `the listing shrank from ${before} to ${listed}`;
    if (missing.length > Math.max(1, before * MAX_SHRINK)) return `${missing.length} of ${before} policies are missing`;
    const page = missing.find(({ listingUrl }) => vanishedPages.has(listingUrl ?? ''))?.listingUrl;
    return page ? `${page} no longer lists anything` : null;
  }

  private record(failure: DocumentFailure): void {
    this.failures.set(failure.id, failure);
    this.catalog.recordFailure(failure);
  }
}
