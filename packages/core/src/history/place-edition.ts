import { isDeepStrictEqual } from 'node:util';
import { asVersion, type Edition } from '../parse/parse-source.js';
import { ParseError } from '../parse/parse-task.js';
import type { HeldEdition, PolicyVersion } from '../record/catalog.js';
import { contentHash, hasSameContent } from '../record/content-hash.js';
import type { RawInfo } from '../record/policy.js';
import { awaitedAttachment, hollowedByParser, hollowRevision } from './hollow.js';
import type { HistoryParts } from './parts.js';

/** Where an edition goes in its policy's history. */
export interface Placement {
  /** The records to store, newest last. None when nothing is new. */
  versions: PolicyVersion[];
  /** Set when it is a new version of a known policy: the version that it follows. */
  previous?: PolicyVersion;
  /** Earlier records have changed or been added, so the history is worth reading again. */
  stirsThePast: boolean;
}

/** The held editions that come before this one, and this one itself if it was held. */
export interface Backlog {
  earlier: HeldEdition[];
  same?: HeldEdition;
}

/** Decides by its text whether an edition is a new version. Throws a ParseError rather than store a hollow record. */
export async function placeEdition(parts: HistoryParts, edition: Edition, backlog: Backlog): Promise<Placement> {
  const { catalog, parser, acceptLoss } = parts;
  const { id } = edition.policy;
  const state = catalog.state(id);
  if (!state)
    return { versions: await newVersions(parts, edition, backlog, 0), stirsThePast: backlog.earlier.length > 0 };

  const stored = catalog.version(id, state.version) as PolicyVersion;
  const isCaughtUp = backlog.earlier.length === 0;
  const { reading } = edition.source;
  const isPlainlySame = stored.source.reading?.parser === parser.id && stored.source.reading.exact === reading.exact;
  if (isCaughtUp && isPlainlySame) return refresh(parts, stored, edition);

  const again = await readAgain(parts, stored, edition);
  if (isCaughtUp && (await isSameEdition(parts, stored, again, edition))) return refresh(parts, stored, edition);

  const isTrusted = again && (acceptLoss || !hollowedByParser(stored.policy, again));
  const previous = isTrusted ? asVersion(again, stored) : stored;
  const refusal =
    hollowRevision(previous.policy, edition) ??
    (parts.payer.parseAttachment && !parts.fetchesNothing ? awaitedAttachment(previous.policy, edition) : null) ??
    (again && !isTrusted ? hollowedByParser(stored.policy, edition) : null);
  if (refusal && !acceptLoss) throw refusal;
  const added = await newVersions(parts, edition, backlog, stored.version);
  const latest = added.at(-1) as PolicyVersion;
  if (hasSameContent(previous.policy, latest.policy)) latest.source = { ...latest.source, quiet: true };
  const stirsThePast = !isCaughtUp || previous.contentHash !== stored.contentHash;
  return { versions: [...(isTrusted ? [previous] : []), ...added], previous, stirsThePast };
}

/** The current version as today's parser reads it, so that like is compared with like. */
async function readAgain(
  { parser }: HistoryParts,
  { source, policy }: PolicyVersion,
  fresh: Edition,
): Promise<Edition | null> {
  // An attachment that is had for the first time is news to us, but no change of the payer's.
  const moved = fresh.source.attachments.filter(({ url }) => !source.attachments.some((each) => each.url === url));
  const attachments = source.attachments.map((earlier) => {
    const now = !earlier.raw && (fresh.source.attachments.find(({ url }) => url === earlier.url) ?? moved.shift());
    return now ? { ...now, url: earlier.url } : earlier;
  });
  const again = await parser.parseStored(policy.id, { ...source, attachments });
  return again instanceof ParseError ? null : again;
}

async function isSameEdition({ parser }: HistoryParts, stored: PolicyVersion, again: Edition | null, fresh: Edition) {
  const { reading } = fresh.source;
  if (again) {
    const earlier = again.source.reading;
    // Letter case and the order of rows are noise, unless they change what the record says.
    return (
      earlier.exact === reading.exact || (earlier.whole === reading.whole && again.contentHash === fresh.contentHash)
    );
  }
  const copiesOf = ({ source }: PolicyVersion | Edition) =>
    source.attachments.flatMap(({ raw }) => raw?.sha256 ?? []).join();
  const text = await parser.text(stored.source.raw);
  if (text?.hash === reading.text && copiesOf(stored) === copiesOf(fresh)) return true;
  if (stored.source.reading?.whole === reading.whole) return true;
  const isSameBytes = stored.source.raw.sha256 === fresh.source.raw.sha256 && copiesOf(stored) === copiesOf(fresh);
  return isSameBytes || (!text && hasSameContent(stored.policy, fresh.policy));
}

/** Brings the current version's address, warnings and record up to date. It keeps its bytes if they still serve. */
async function refresh(parts: HistoryParts, stored: PolicyVersion, fresh: Edition): Promise<Placement> {
  const { parser, acceptLoss } = parts;
  const settingOf = ({ source }: PolicyVersion | Edition) => [source.entry, source.attachments, source.reading?.parser];
  const isAsStored = isDeepStrictEqual(settingOf(stored), settingOf(fresh)) && stored.contentHash === fresh.contentHash;
  const hasSameBytes = stored.source.raw.sha256 === fresh.source.raw.sha256;
  if (isAsStored && (hasSameBytes || (await parser.intactBytes(stored.source))))
    return { versions: [], stirsThePast: false };
  const edition = (await onKeptBytes(parts, fresh, stored.source.raw)) ?? fresh;
  const refusal = hollowedByParser(stored.policy, edition);
  if (refusal && !acceptLoss) throw refusal;
  const version = asVersion(edition, stored);
  return {
    versions: isDeepStrictEqual(version, stored) ? [] : [version],
    stirsThePast: version.contentHash !== stored.contentHash,
  };
}

/** A version for each edition that did not parse, so that it has its place when one day it does, and then this one. */
async function newVersions(
  parts: HistoryParts,
  fresh: Edition,
  { earlier, same }: Backlog,
  last: number,
): Promise<PolicyVersion[]> {
  const twin =
    last > 0 &&
    parts.catalog.outline(fresh.policy.id).find(({ source }) => source.reading?.text === fresh.source.reading.text);
  const keptRaw = same?.raw ?? (twin ? twin.source.raw : null);
  const kept = keptRaw && (await onKeptBytes(parts, fresh, keptRaw));
  const edition = kept?.contentHash === fresh.contentHash ? kept : fresh;
  return [
    ...earlier.map((held, index) => unreadVersion(held, fresh, last + index + 1)),
    { ...asVersion(edition, { version: last + earlier.length + 1 }), seenAt: same?.seenAt },
  ];
}

/** The edition as read from bytes that are kept already, unless those are lost or link other attachments. */
async function onKeptBytes({ parser }: HistoryParts, fresh: Edition, raw: RawInfo): Promise<Edition | null> {
  if (isDeepStrictEqual(raw, fresh.source.raw)) return fresh;
  if (raw.sha256 === fresh.source.raw.sha256 && raw.contentType === fresh.source.raw.contentType)
    return { ...fresh, source: { ...fresh.source, raw }, policy: { ...fresh.policy, raw } };
  const kept = await parser.parseStored(fresh.policy.id, { ...fresh.source, raw });
  const linksOf = ({ policy }: Edition) => policy.attachments.map(({ url }) => url).join();
  return kept instanceof ParseError || linksOf(kept) !== linksOf(fresh) || hollowedByParser(fresh.policy, kept)
    ? null
    : kept;
}

function unreadVersion({ entry, raw, seenAt, reason }: HeldEdition, next: Edition, version: number): PolicyVersion {
  const policy = {
    ...next.policy,
    ...{ effectiveDate: null, originalDate: null, lastReviewDate: null, nextReviewDate: null, publishedDate: null },
    ...{ revisionDate: null, monthOnlyDates: {} },
    ...{ sections: [], codes: [], related: [], attachments: [], url: entry.url, listingUrl: entry.listingUrl, raw },
    warnings: [`This edition could not be read (${reason}). Its bytes are kept for a later parser.`],
  };
  return {
    version,
    seenAt,
    policy,
    contentHash: contentHash(policy),
    source: { entry, raw, attachments: [], unread: reason ?? '' },
  };
}
