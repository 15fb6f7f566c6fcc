import type { EditionText } from '../parse/edition-text.js';
import type { Edition } from '../parse/parse-source.js';
import type { ParseError } from '../parse/parse-task.js';
import type { HeldEdition, Member, PolicySource } from '../record/catalog.js';
import type { Policy, RawInfo } from '../record/policy.js';
import { currentRecord, type HistoryParts } from './parts.js';
import { bodyOf, titleKey, wordsOf } from './print.js';
import type { ListedEntry, Roster } from './roster.js';

/** An error page can name a policy too, but is much shorter than it. */
const LEAST_SHARE_OF_LENGTH = 0.4;
const LEAST_SHARE_OF_WORDS = 0.7;
const SHORTEST_POLICY_LENGTH = 200;

type Sighting = ListedEntry & { raw: RawInfo; bytes: Buffer };
interface Holding {
  raw: RawInfo | null;
  isEdition: boolean;
  /** The policies that it may be an edition of. Variants for several states print the same name. */
  suspects: string[];
}
type Text = HeldEdition['text'];

const outlineOf = (text: EditionText | null): Text =>
  text && { hash: text.hash, opening: text.opening, length: text.length };

/** One collection's editions that are no version: their bytes wait here, in order, for a parser that reads them. */
export class HeldEditions {
  private editions: HeldEdition[];
  /** In this run. A text that several addresses serve is an error page. */
  private readonly refusedTexts = new Set<string | undefined>();

  constructor(
    private readonly parts: HistoryParts,
    private readonly roster: Roster,
  ) {
    this.editions = parts.catalog
      .heldEditions(parts.payer.id)
      .filter(({ entry }) => entry.collection === roster.collection);
  }

  get unparsed(): HeldEdition[] {
    return this.editions.filter(({ reason }) => reason !== null);
  }

  at(url: string): HeldEdition[] {
    return this.editions.filter(({ entry, reason }) => entry.url === url && reason !== null);
  }

  /**
   * Holds a document that gave no record, unless its text is held already. `raw` is where its text is kept, if
   * anywhere, and `isEdition` tells a policy from an error page.
   */
  async holdUnparsed(sighting: Sighting, error: ParseError): Promise<Holding> {
    const { catalog, parser, rawCache } = this.parts;
    const { id, entry, raw, bytes } = sighting;
    const text = outlineOf(await parser.text(raw, bytes));
    const owner = this.ownerOf(text, id);
    if (error.kind === 'not-a-policy' && !owner) return { raw: null, isEdition: false, suspects: [] };
    const suspects = owner ? [owner] : this.namedIn(text).map((member) => member.id);
    const isShared = this.refusedTexts.has(text?.hash);
    this.refusedTexts.add(text?.hash);
    const isStranger = !this.roster.get(id) && (text?.length ?? 0) >= SHORTEST_POLICY_LENGTH;
    const isEdition = !isShared && (owner !== undefined || isStranger);

    const versions = catalog.outline(owner ?? id);
    const twin = await this.versionWith(versions, raw, text);
    // An error page between two sightings of one edition does not make two of it.
    const previous = this.at(entry.url).findLast((held) => this.ownerOf(held.text, id) === owner);
    const isAsHeld = previous && (previous.raw.sha256 === raw.sha256 || (text && previous.text?.hash === text.hash));
    if (isAsHeld && (await rawCache.get(previous.raw.sha256))) return { raw: previous.raw, isEdition, suspects };
    // At another address, an earlier edition is a leftover and no return.
    const isReturn = twin !== versions.at(-1) && entry.url === versions.at(-1)?.source.entry.url;
    if (twin && !previous && !isReturn) return { raw: twin.source.raw, isEdition, suspects };
    return { raw: await this.hold(sighting, text, error.message, twin?.source.raw), isEdition, suspects };
  }

  /** Keeps the bytes of an edition that was first seen after a later one, unless some version has them. */
  async holdSuperseded(sighting: Sighting, policyId: string, { source: { reading } }: Edition): Promise<void> {
    const hashes = [
      ...this.parts.catalog.outline(policyId).map(({ source }) => source.reading?.text),
      ...this.editions.map(({ text }) => text?.hash),
    ];
    if (!hashes.includes(reading.text)) await this.hold(sighting, { hash: reading.text, opening: '', length: 0 }, null);
  }

  /**
   * What is held from before an edition that is about to be stored: the policy's `earlier` editions, oldest first,
   * the `same` one if it was held too, and all that need be held no longer.
   */
  before({ policy, source }: Edition, until = Number.POSITIVE_INFINITY) {
    const isHere = (held: HeldEdition) => held.entry.url === source.entry.url;
    const isSame = (held?: HeldEdition) =>
      held !== undefined && (held.raw.sha256 === source.raw.sha256 || held.text?.hash === source.reading.text);
    const current = this.unparsed.length > 0 && this.parts.catalog.state(policy.id)?.source.reading?.text;
    // Beside an edition that stands as it was, one that is still listed is its successor.
    const isAhead = (held: HeldEdition) =>
      current === source.reading.text && !isHere(held) && this.roster.lists(held.entry.url);
    const due = this.unparsed.filter((held) => held.sequence <= until && !isAhead(held));
    const own = due.filter((held) => isSame(held) || this.isEditionOf(policy, held.text, isHere(held)));
    const earlier = own.filter(
      (held, index) => !held.text || held.text.hash !== (index === 0 ? current : own[index - 1]?.text?.hash),
    );
    const same = isSame(earlier.at(-1)) ? earlier.pop() : undefined;
    const isAnothers = (held: HeldEdition) => this.namedIn(held.text).some(({ id }) => id !== policy.id);
    return { earlier, same, released: due.filter((held) => own.includes(held) || (isHere(held) && !isAnothers(held))) };
  }

  /** Notes that this parser has tried an edition. With no reason, it has turned out to be superseded. */
  async retried(held: HeldEdition, reason: string | null): Promise<void> {
    const { catalog, parser } = this.parts;
    const text = outlineOf(await parser.text(held.raw));
    Object.assign(held, catalog.hold({ ...held, text, reason, parser: parser.id }));
  }

  /** Call once the catalog has released them. */
  forget(released: HeldEdition[]): void {
    if (released.length > 0) this.editions = this.editions.filter((held) => !released.includes(held));
  }

  private async hold(
    { id, entry, raw, bytes }: Sighting,
    text: Text,
    reason: string | null,
    copy?: RawInfo,
  ): Promise<RawInfo> {
    const { catalog, rawCache, payer, parser } = this.parts;
    const twin = copy ?? (text && this.editions.find((held) => held.text?.hash === text.hash)?.raw);
    const kept = twin && (await rawCache.get(twin.sha256)) ? twin : raw;
    if (kept === raw) await rawCache.put(raw.sha256, bytes);
    const held = {
      payer: payer.id,
      listedId: id,
      entry,
      raw: kept,
      seenAt: raw.fetchedAt,
      text,
      reason,
      parser: parser.id,
    };
    this.editions.push(catalog.hold(held));
    return kept;
  }

  /** The id of the policy that a text seems to be an edition of. */
  private ownerOf(text: Text, listedId: string): string | undefined {
    const named = this.namedIn(text);
    const hadText = ({ id }: Member) =>
      this.parts.catalog.outline(id).some(({ source }) => source.reading?.text === text?.hash);
    // The roster also knows the text of an edition that was claimed and then refused.
    const twin = [...this.roster.find('text', text?.hash ?? null), ...named].find(hadText);
    if (twin) return twin.id;
    return [listedId, ...named.map(({ id }) => id)].find((id) => {
      const policy = currentRecord(this.parts, id);
      return policy && this.isEditionOf(policy, text, id === listedId);
    });
  }

  /** The latest version that has this text, and whose bytes are sound. */
  private async versionWith<Version extends { source: PolicySource }>(versions: Version[], raw: RawInfo, text: Text) {
    const { parser, rawCache } = this.parts;
    const current = versions.at(-1);
    // The current version's stored hash may be another parser's, or absent.
    const currentHash = current && (await parser.text(current.source.raw))?.hash;
    const hashOf = (version: Version) => (version === current ? currentHash : version.source.reading?.text);
    const twin = versions.findLast(
      (each) => each.source.raw.sha256 === raw.sha256 || (text && hashOf(each) === text.hash),
    );
    return twin && (await rawCache.get(twin.source.raw.sha256)) ? twin : undefined;
  }

  /** At the policy's own address its number, its title or its wording will do. Elsewhere it must print them all. */
  private isEditionOf(policy: Policy, text: Text, isAtItsAddress: boolean): boolean {
    const body = bodyOf(policy);
    if (!text || text.length < body.length * LEAST_SHARE_OF_LENGTH) return false;
    const prints = printedIn(text);
    const names = [policy.number, policy.title].filter(Boolean);
    const others = this.namedIn(text).filter(({ id }) => id !== policy.id);
    if (names.length > 0 && names.every(prints)) return isAtItsAddress || others.length === 0;
    if (!isAtItsAddress || others.length > 0) return false;
    const [words, known] = [wordsOf(text.opening), new Set(wordsOf(`${body} ${policy.codes.map(({ code }) => code)}`))];
    return names.some(prints) || words.filter((word) => known.has(word)).length >= words.length * LEAST_SHARE_OF_WORDS;
  }

  /** The policies whose number and title a text prints. */
  private namedIn(text: Text): Member[] {
    if (!text) return [];
    const prints = printedIn(text);
    return this.roster.all.filter(({ number, title }) =>
      number ? prints(number) && (!title || prints(title)) : prints(title),
    );
  }
}

function printedIn(text: NonNullable<Text>): (name: string | null) => boolean {
  const opening = ` ${titleKey(text.opening)} `;
  return (name) => titleKey(name) !== null && opening.includes(` ${titleKey(name)} `);
}
