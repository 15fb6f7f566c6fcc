import { isDeepStrictEqual } from 'node:util';
import { asVersion, type Edition } from '../parse/parse-source.js';
import { asParseError, ParseError } from '../parse/parse-task.js';
import type { NewChange, PolicyVersion } from '../record/catalog.js';
import type { Policy } from '../record/policy.js';
import { owedChanges } from './announce.js';
import { hollowedByParser, hollowRevision } from './hollow.js';
import type { HistoryParts } from './parts.js';
import { numberKey, scopesConflict, titleKey } from './print.js';
import { readAlike, type StoredVersion, storedVersions } from './stored-versions.js';
import { withAttachments } from './with-attachments.js';

export interface Rereading {
  /** The versions that were read, and the fields in which each came out differently. */
  read: { version: number; fields: string[] }[];
  /** Their stored records stand. */
  failures: { version: number; reason: string }[];
  /** The current version could not be read, so no record was changed. */
  refused: boolean;
  announced: NewChange[];
}

/** The first test is quick. The second overlooks what JSON does not keep, such as an undefined field. */
const storesAlike = (a: unknown, b: unknown) => isDeepStrictEqual(a, b) || JSON.stringify(a) === JSON.stringify(b);

/** Reads all of a policy's versions again from the raw cache. Without `announce`, what that reveals stays owed. */
export async function reread(parts: HistoryParts, id: string, announce: boolean): Promise<Rereading> {
  const { catalog, parser } = parts;
  const stored = storedVersions(catalog, id);
  const result: Rereading = { read: [], failures: [], refused: false, announced: [] };
  const unreadCodes = new Map<number, string[]>();
  const versions: PolicyVersion[] = [];
  for (const each of stored) {
    const edition = await (each.source.unread === undefined
      ? readAgain(parts, id, each)
      : readAtLast(parts, each, versions));
    const { version, seenAt } = each;
    if (edition instanceof ParseError) {
      result.failures.push({ version, reason: edition.message });
      versions.push(each);
      continue;
    }
    unreadCodes.set(version, edition.unreadCodes);
    if (!edition.policy) {
      result.read.push({ version, fields: [] });
      versions.push(readAlike(each, edition));
      continue;
    }
    const names = Object.keys(edition.policy) as (keyof Policy)[];
    result.read.push({
      version,
      fields: names.filter((name) => !storesAlike(edition.policy[name], each.policy[name])),
    });
    versions.push({ ...asVersion(edition, each), seenAt });
  }
  if (versions.at(-1) === stored.at(-1)) {
    catalog.recordRereading({ id, versions: [], changes: [], readBy: null });
    return { ...result, read: [], refused: true };
  }
  const owed = owedChanges(versions, catalog.changesOf(id), unreadCodes);
  const differing = new Set(result.read.flatMap(({ version, fields }) => (fields.length > 0 ? version : [])));
  const changed = versions.filter(({ version, source, contentHash }, index) => {
    return (
      differing.has(version) ||
      contentHash !== stored[index]?.contentHash ||
      !storesAlike(source, stored[index]?.source)
    );
  });
  const announced = announce ? owed : [];
  catalog.recordRereading({
    id,
    versions: changed,
    changes: announced,
    readBy: announced.length < owed.length ? null : parser.id,
  });
  return { ...result, announced };
}

async function readAgain({ parser, acceptLoss }: HistoryParts, id: string, stored: StoredVersion) {
  const edition = await parser.parseAgain(id, stored.source, stored.recordHash);
  if (edition instanceof ParseError || acceptLoss || !edition.policy) return edition;
  return hollowedByParser(stored.policy, edition) ?? edition;
}

/** For a version that no parser has read. Its attachments were never fetched, so the previous version's stand in. */
async function readAtLast(parts: HistoryParts, { source, policy }: PolicyVersion, earlier: PolicyVersion[]) {
  const previous = earlier.findLast((version) => version.source.unread === undefined);
  const first = await parts.parser.parseStored(policy.id, source);
  if (first instanceof ParseError) return first;
  const edition = await withKeptAttachments(parts, policy.id, first, previous);
  if (edition instanceof ParseError) return edition;
  const namesOf = ({ number, title }: Policy) => [numberKey(number, parts.payer.editionMarks), titleKey(title)];
  const differs = (other: Policy) =>
    scopesConflict(edition.policy, other) ||
    namesOf(edition.policy).every((name, index) => name && name !== (namesOf(other)[index] ?? name));
  if (differs(policy) && differs(previous?.policy ?? policy))
    return new ParseError('not-a-policy', `it turns out to be another policy, ${edition.policy.title}`);
  return (!parts.acceptLoss && hollowRevision(previous?.policy ?? policy, edition)) || edition;
}

/** Reads a stored edition as the policy `id`, with `previous`'s attachments in place of those that were never fetched. */
export async function withKeptAttachments(
  { parser }: HistoryParts,
  id: string,
  first: Edition,
  previous: Pick<PolicyVersion, 'source'> | null | undefined,
): Promise<Edition | ParseError> {
  const bytes = (await parser.intactBytes(first.source)) as Buffer;
  const unfetched = first.policy.attachments.map(({ url }) => ({ url, raw: null, problem: 'it was not fetched' }));
  return withAttachments(parser, { id, first, bytes, earlier: previous?.source.attachments ?? [] }, unfetched).catch(
    asParseError,
  );
}
