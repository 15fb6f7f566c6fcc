import type { Edition } from '../parse/parse-source.js';
import { ParseError } from '../parse/parse-task.js';
import type { CrawlCatalog, NewChange, PolicyState, PolicyVersion } from '../record/catalog.js';
import type { Policy } from '../record/policy.js';
import { isSavedFile } from '../record/saved-file.js';
import { changeFor } from './announce.js';
import { stillPrinted } from './hollow.js';
import { identifySaved } from './identify-saved.js';
import { currentRecord, type HistoryParts, isCrawled } from './parts.js';
import { placeEdition } from './place-edition.js';
import { decidingDates, leadingDate, printedDates } from './printed-dates.js';
import { reread } from './reread.js';
import { Roster } from './roster.js';
import { withAttachments } from './with-attachments.js';

const NOT_FETCHED = 'an import fetches nothing';
const ELSEWHERE = 'To keep it, import it into another --collection';

/** The version that a saved file is. */
export interface Filed {
  id: string;
  version: number;
  outcome: 'created' | 'updated' | 'unchanged';
  warnings: string[];
}

/** What one import adds to one collection's history. It retires, reinstates and confirms nothing. */
export class SavedHistory {
  private readonly roster: Roster;
  /** Every version, by the hash of its bytes and by that of its text. */
  private readonly versions = new Map<string, { id: string; version: number }>();

  constructor(
    private readonly parts: HistoryParts & { catalog: CrawlCatalog },
    collection: string,
  ) {
    this.roster = new Roster(parts, collection);
    for (const { id } of this.roster.all) for (const version of parts.catalog.outline(id)) this.index(id, version);
  }

  /** The version that has these bytes or this text already. It is given the bytes if it has lost them. */
  async find(hash: string, file: { sha256: string; bytes: Buffer }): Promise<Filed | null> {
    const { catalog, rawCache } = this.parts;
    const found = this.versions.get(hash);
    if (!found) return null;
    const isItsCopy = catalog.version(found.id, found.version)?.source.raw.sha256 === file.sha256;
    if (isItsCopy && !(await rawCache.get(file.sha256))) await rawCache.put(file.sha256, file.bytes);
    return { ...found, outcome: 'unchanged', warnings: [] };
  }

  /** Give the oldest first. A new policy's id ends in `key`. Throws a ParseError for an edition that has no place. */
  async add(first: Edition, bytes: Buffer, key: string): Promise<Filed> {
    const { parts, roster } = this;
    const { catalog, parser, rawCache } = parts;
    const { entry, raw, reading } = first.source;
    const held = await this.find(reading.text, { sha256: raw.sha256, bytes });
    if (held) return held;

    const identity = identifySaved(parts, roster, first);
    const id = typeof identity === 'string' ? identity : roster.newId({ ...entry, key });
    const state = catalog.state(id);
    const unfetched = first.policy.attachments.map(({ url }) => ({ url, raw: null, problem: NOT_FETCHED }));
    const earlier = state?.source.attachments ?? [];
    const edition = await withAttachments(parser, { id, first, bytes, earlier }, unfetched);
    // A page as a browser saves it has other text than as it is served, and gives the same record.
    const twin = catalog.outline(id).findLast(({ contentHash }) => contentHash === edition.contentHash);
    if (twin && !(twin.version === state?.version && isSavedFile(state.source.entry.url)))
      return { id, version: twin.version, outcome: 'unchanged', warnings: [] };

    const doubts = state && !twin ? orderDoubts(currentRecord(parts, id) as Policy, edition.policy) : [];
    if (typeof identity !== 'string' && identity.like.length > 0)
      doubts.push(
        `It cannot be told whether this is ${identity.like.join(' or ')}, so it starts a history of its own.`,
      );
    const placement = await placeEdition(parts, edition, { earlier: [] });
    if (state && !placement.previous) return { id, version: state.version, outcome: 'unchanged', warnings: [] };

    const latest = placement.versions.at(-1) as PolicyVersion;
    const missed = placement.previous ? stillPrinted(placement.previous.policy, edition) : [];
    // A file does not show that a retired policy is listed again.
    const asListed = state && { ...state, retiredAt: null };
    const change = changeFor(asListed, placement, { outline: () => catalog.outline(id), stillPrinted: missed });
    change?.warnings.push(...doubts);
    await rawCache.put(raw.sha256, bytes);
    this.record(id, state, placement.versions, change, placement.stirsThePast ? null : parser.id);
    roster.take(id, edition);
    this.index(id, latest);
    if (placement.stirsThePast) await reread(parts, id, true);
    const told = change?.warnings ?? ['Its text differs only where the parser does not read. It is kept as a version.'];
    const warnings = [...new Set([...told, ...edition.policy.warnings])];
    return { id, version: latest.version, outcome: state ? (change ? 'updated' : 'unchanged') : 'created', warnings };
  }

  private record(
    id: string,
    state: PolicyState | null,
    versions: PolicyVersion[],
    change: NewChange | undefined,
    readBy: string | null,
  ): void {
    const { catalog, payer } = this.parts;
    if (state && isCrawled(payer, this.roster.collection)) {
      // When a crawl last confirmed the policy, and whether one has failed to, stay as they are.
      catalog.recordRereading({ id, versions, changes: change ? [change] : [], readBy });
      return;
    }
    const failure = catalog.failures(payer.id).find((each) => each.id === id);
    const check = { id, checkedAt: new Date().toISOString(), servedSha256: '', due: false, resources: [] };
    catalog.recordCheck({ ...check, versions, change, readBy });
    if (failure) catalog.recordFailure(failure);
  }

  private index(id: string, { version, source }: Pick<PolicyVersion, 'version' | 'source'>): void {
    for (const hash of [source.raw.sha256, source.reading?.text]) if (hash) this.versions.set(hash, { id, version });
  }
}

/** Refuses an edition that may not follow the current one. Where the dates are silent, only a file follows a file. */
function orderDoubts(current: Policy, next: Policy): string[] {
  const [its, stored] = [printedDates(next), printedDates(current)];
  const deciding = decidingDates(its, stored);
  if (deciding && deciding[0] > deciding[1]) return [];
  if (deciding) {
    const why = `it is dated ${deciding[0]}, and is older than the stored history of ${current.id}, which has reached ${deciding[1]}`;
    throw new ParseError(
      'unreadable',
      `${why}. Versions are only added at the end. ${ELSEWHERE}, with the later editions.`,
    );
  }
  const [date, storedDate] = [leadingDate(its), leadingDate(stored)];
  const doubt = `its text differs from that of ${current.id}, but their dates (${date ?? 'none'} and ${storedDate ?? 'none'}) do not say which is the later`;
  if (!isSavedFile(current.url) || (storedDate && !date)) throw new ParseError('unreadable', `${doubt}. ${ELSEWHERE}.`);
  return [`The order of the editions is a guess: ${doubt}. This one was imported last, or its path sorts last.`];
}
