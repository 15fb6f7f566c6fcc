import type { Edition } from '../parse/parse-source.js';
import type { Member } from '../record/catalog.js';
import type { ListingEntry } from '../record/listing-entry.js';
import { assignIds, freeId, policyId } from '../record/policy-id.js';
import type { HistoryParts } from './parts.js';
import { numberKey, titleKey } from './print.js';

type Index = 'text' | 'content' | 'number' | 'title' | 'url' | 'name';

/** A listed document, under the id of the policy last seen at its address or else under one that is free. */
export interface ListedEntry {
  id: string;
  entry: ListingEntry;
}

/** One collection's policies, and what this run has found out about where each is. */
export class Roster {
  private readonly members = new Map<string, Member>();
  /** Nearly every key has one member, for which a list is far smaller than a set. */
  private readonly indexes: Record<Index, Map<string, Member[]>> = {
    ...{ text: new Map(), content: new Map(), number: new Map() },
    ...{ title: new Map(), url: new Map(), name: new Map() },
  };
  private readonly confirmed = new Set<string>();
  /** The policies that this run has created. */
  readonly newcomers = new Set<string>();
  /** Listed addresses whose document has not been read in this run. */
  private readonly unread = new Set<string>();
  private readonly listedUrls = new Set<string>();
  private readonly listedIds = new Set<string>();
  /** The listing pages that were read, when some were not. */
  private pagesRead: Set<string | null> | undefined;

  constructor(
    private readonly parts: HistoryParts,
    readonly collection: string,
  ) {
    for (const member of parts.catalog.members(parts.payer.id, collection)) this.add(member);
  }

  get all(): Member[] {
    return [...this.members.values()];
  }

  /** Whether a whole listing has been read. */
  get isComplete(): boolean {
    return this.listedUrls.size > 0 && !this.pagesRead;
  }

  get(id: string): Member | undefined {
    return this.members.get(id);
  }

  /** Gives each listed document an id, whatever the order of the listing. */
  list(entries: ListingEntry[], complete: boolean): ListedEntry[] {
    if (!complete) this.pagesRead = new Set(entries.map(({ listingUrl }) => listingUrl));
    const doubt = ({ retiredAt, due }: Member) => (retiredAt ? 2 : Number(due));
    const likeliestLast = this.all.sort((a, b) => doubt(b) - doubt(a));
    const listed = assignIds(this.parts.payer.id, this.collection, entries, likeliestLast);
    for (const { id, entry } of listed) {
      this.listedIds.add(id);
      this.listedUrls.add(entry.url);
      this.unread.add(entry.url);
    }
    return listed;
  }

  newId(entry: ListingEntry): string {
    const taken = { has: (id: string) => this.members.has(id) || this.listedIds.has(id) };
    const id = freeId(this.nameOf(entry), entry.url, taken);
    this.listedIds.add(id);
    return id;
  }

  /** The id that a document's key or file name would give it. */
  nameOf(entry: Pick<ListingEntry, 'url' | 'key'>): string {
    return policyId(this.parts.payer.id, this.collection, entry);
  }

  numberOf({ number }: Pick<Member, 'number'>): string | null {
    return numberKey(number, this.parts.payer.editionMarks);
  }

  find(index: Index, key: string | null): Member[] {
    return key === null ? [] : [...(this.indexes[index].get(key) ?? [])];
  }

  count(index: Index, key: string | null): number {
    return key === null ? 0 : (this.indexes[index].get(key)?.length ?? 0);
  }

  isUnlikeAll({ policy, contentHash, source }: Edition): boolean {
    const { url } = source.entry;
    const print = { ...policy, id: this.nameOf(source.entry), url, contentHash, textHash: source.reading.text };
    return this.keysOf(print).every(([index, key]) => this.count(index, key) === 0);
  }

  lists(url: string): boolean {
    return this.listedUrls.has(url);
  }

  markRead(url: string): void {
    this.unread.delete(url);
  }

  markUnread(url: string): void {
    this.unread.add(url);
  }

  /** The policy is still at its address. */
  confirm(member: Pick<Member, 'id' | 'url'>): void {
    this.confirmed.add(member.id);
    this.markRead(member.url);
  }

  /** The policy, new or known, is now this edition at this address. */
  take(id: string, { policy, contentHash, source }: Edition): void {
    const known = this.members.get(id);
    if (!known) this.newcomers.add(id);
    else this.removeFromIndexes(known);
    const { title, number, states, linesOfBusiness, effectiveDate } = policy;
    const { url, listingUrl, title: listedTitle = null } = source.entry;
    const print = { title, number, states, linesOfBusiness, effectiveDate, contentHash, textHash: source.reading.text };
    this.add({
      id,
      url,
      listingUrl,
      listedTitle,
      retiredAt: null,
      due: false,
      checkPosition: known?.checkPosition ?? 0,
      ...print,
    });
    this.confirm({ id, url });
  }

  /**
   * - `confirmed`: its document has been read in this run.
   * - `unread`: its address is listed, but has not answered.
   * - `unlisted`: the listing page that it was on could not be read.
   * - `absent`: the listing lacks it, or its address serves another policy.
   */
  presenceOf({ id, url, listingUrl }: Member): 'confirmed' | 'unread' | 'unlisted' | 'absent' {
    if (this.confirmed.has(id)) return 'confirmed';
    if (this.unread.has(url)) return 'unread';
    return this.pagesRead && !this.pagesRead.has(listingUrl) ? 'unlisted' : 'absent';
  }

  private add(member: Member): void {
    this.members.set(member.id, member);
    for (const [index, key] of this.keysOf(member))
      if (!this.indexes[index].get(key)?.push(member)) this.indexes[index].set(key, [member]);
  }

  private removeFromIndexes(member: Member): void {
    for (const [index, key] of this.keysOf(member)) {
      const sharers = this.indexes[index].get(key) as Member[];
      sharers.splice(sharers.indexOf(member), 1);
    }
  }

  private keysOf(
    member: Pick<Member, 'id' | 'url' | 'title' | 'number' | 'textHash' | 'contentHash'>,
  ): [Index, string][] {
    const fileName = this.nameOf({ url: member.url });
    const keys: [Index, string | null][] = [
      ['text', member.textHash],
      ['content', member.contentHash],
      ['number', this.numberOf(member)],
      ['title', titleKey(member.title)],
      ['url', member.url],
      ['name', member.id],
      ['name', fileName === member.id ? null : fileName],
    ];
    return keys.filter((pair): pair is [Index, string] => pair[1] !== null);
  }
}
