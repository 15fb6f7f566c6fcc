import type { Parsed } from '../parse/parse-task.js';
import type { ListingEntry } from '../payer/listing-entry.js';
import type { Member } from '../storage/catalog.js';

/** A listing that loses more than this share of a collection is more likely broken than true. */
const MAX_SHRINK = 0.2;

/** Compares one complete listing with the policies that the catalog holds for its collection. */
export class RollCall {
  private readonly absent: Set<Member>;
  private readonly activeBefore: number;
  private readonly strangers = new Map<string, ListingEntry>();
  readonly listedIds: string[];

  /** `vanishedPages` are optional listing pages that turned out to be missing or empty. */
  constructor(
    private readonly members: Member[],
    listed: { id: string; entry: ListingEntry }[],
    private readonly vanishedPages: Set<string>,
  ) {
    this.listedIds = listed.map(({ id }) => id);
    const [present, known] = [new Set(this.listedIds), new Set(members.map(({ id }) => id))];
    this.absent = new Set(members.filter(({ id }) => !present.has(id)));
    this.activeBefore = members.filter(({ retiredAt }) => !retiredAt).length;
    if (this.absent.size === 0) return;
    for (const { id, entry } of listed) if (!known.has(id)) this.strangers.set(id, entry);
  }

  /** For a document that is new to the catalog: the id of the absent policy that it is, at a new address. */
  claimMoved(newId: string, { policy, contentHash }: Parsed): string | undefined {
    this.strangers.delete(newId);
    const signs: ((member: Member) => unknown)[] = [
      (member) => member.contentHash === contentHash,
      ({ number }) => number && number === policy.number,
      ({ title }) => title && title === policy.title,
    ];
    for (const sign of signs) {
      // A title or number that two policies share tells nothing.
      const [match, rival] = this.absent.size > 0 ? this.members.filter(sign) : [];
      if (!match || rival || !this.absent.has(match)) continue;
      this.absent.delete(match);
      return match.id;
    }
    return undefined;
  }

  /** The policies that are gone. One that may be a new document which could not be fetched waits for another run. */
  get missing(): Member[] {
    const unread = new Set([...this.strangers.values()].flatMap(({ title }) => title ?? []));
    return [...this.absent].filter(({ retiredAt, listedTitle }) => !retiredAt && !unread.has(listedTitle ?? ''));
  }

  /** Why the missing policies should not be retired unasked, if there is a reason. */
  get doubt(): string | null {
    const listed = this.listedIds.length;
    if ((this.activeBefore - listed) / this.activeBefore > MAX_SHRINK)
      return `the listing shrank from ${this.activeBefore} to ${listed}`;
    const page = this.missing.find(({ listingUrl }) => this.vanishedPages.has(listingUrl ?? ''))?.listingUrl;
    return page ? `${page} no longer lists anything` : null;
  }
}
