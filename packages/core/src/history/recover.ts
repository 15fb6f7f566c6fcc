import type { Edition } from '../parse/parse-source.js';
import { asParseError, ParseError } from '../parse/parse-task.js';
import type { DocumentFailure, HeldEdition } from '../record/catalog.js';
import { HeldEditions } from './held-editions.js';
import { identify } from './identify.js';
import type { HistoryParts } from './parts.js';
import { placeEdition } from './place-edition.js';
import { withKeptAttachments } from './reread.js';
import { Roster } from './roster.js';

export interface Recovery {
  /** The policies that held editions have turned out to belong to. Their Changes are still owed. */
  recovered: Set<string>;
  /** Why each document that a crawl still fails on gives no record, by id. */
  failures: Map<string, string>;
}

/** Tries a collection's held editions, oldest first. Without `again`, only those that this parser has not tried. */
export async function recover(
  parts: HistoryParts,
  collection: string,
  again: boolean,
  signal?: AbortSignal,
): Promise<Recovery> {
  const { catalog, parser, payer } = parts;
  const failing = catalog.failures(payer.id).filter(({ entry }) => entry.collection === collection);
  holdFormat1Failures(parts, failing);
  const recovery: Recovery = { recovered: new Set(), failures: new Map() };
  const isDue = (held: HeldEdition) => held.entry.collection === collection && (again || held.parser !== parser.id);
  if (!catalog.heldEditions(payer.id).some(isDue)) return recovery;

  const roster = new Roster(parts, collection);
  const editions = new HeldEditions(parts, roster);
  const failingIds = new Set(failing.map(({ id }) => id));
  // There is no listing here, but the last crawl left a failure for each policy that it could not find.
  for (const member of roster.all) if (!member.retiredAt && !failingIds.has(member.id)) roster.confirm(member);
  for (const held of editions.unparsed.filter(isDue)) {
    if (signal?.aborted) break;
    const first = await parser.parseStored(held.listedId, { entry: held.entry, raw: held.raw, attachments: [] });
    const outcome =
      first instanceof ParseError ? first : await place(parts, roster, editions, held, first).catch(asParseError);
    if (outcome instanceof ParseError) {
      await editions.retried(held, outcome.message);
      if (failingIds.has(held.listedId)) recovery.failures.set(held.listedId, outcome.message);
    } else if (outcome) {
      recovery.recovered.add(outcome);
      recovery.failures.delete(held.listedId);
    }
  }
  return recovery;
}

/** Resolves to the id of the policy that took the edition. One whose policy is unclear is left for a crawl. */
async function place(parts: HistoryParts, roster: Roster, editions: HeldEditions, held: HeldEdition, first: Edition) {
  const { catalog } = parts;
  const { listedId, seenAt } = held;
  const identity = identify(parts, roster, first);
  if (identity.is !== 'policy' && (identity.is !== 'new' || identity.like.length > 0)) {
    await editions.retried(held, identity.is === 'copy' || identity.is === 'superseded' ? null : held.reason);
    return null;
  }
  const id = identity.is === 'policy' ? identity.id : roster.get(listedId) ? roster.newId(held.entry) : listedId;
  const edition = await withKeptAttachments(parts, id, first, catalog.state(id));
  if (edition instanceof ParseError) return edition;
  const { released, ...backlog } = editions.before(edition, held.sequence);
  const { versions } = await placeEdition(parts, edition, backlog);
  // It stays due, and counts as unserved, so that the next crawl reads it afresh with its attachments.
  const check = { id, checkedAt: seenAt, servedSha256: '', due: true, resources: [], readBy: null };
  catalog.recordCheck({ ...check, versions, released, listedId: roster.get(listedId) ? undefined : listedId });
  editions.forget(released);
  roster.take(id, edition);
  return id;
}

/** Format 1 kept only the latest bytes that did not parse, in the document's failure. */
function holdFormat1Failures({ catalog, payer }: HistoryParts, failures: DocumentFailure[]): void {
  for (const { id, entry, raw, reason, failedAt, tries } of failures) {
    if (!raw || tries || catalog.heldEditions(payer.id).some((held) => held.raw.sha256 === raw.sha256)) continue;
    catalog.hold({ payer: payer.id, listedId: id, entry, raw, seenAt: failedAt, text: null, reason, parser: null });
  }
}
