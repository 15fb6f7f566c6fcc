import type { Edition } from '../parse/parse-source.js';
import type { Member } from '../record/catalog.js';
import { isSavedFile } from '../record/saved-file.js';
import type { HistoryParts } from './parts.js';
import { scopesEqual, titleKey } from './print.js';
import type { Roster } from './roster.js';
import { hasBodyOf, type Lead, leadsFor, SIGNS } from './signs.js';

/** What a document is to a collection. */
export type Identity =
  /** The policy itself, at whatever address. */
  | { is: 'policy'; id: string }
  /** A second copy of a policy that is elsewhere, or an edition of it that a later one has replaced. */
  | { is: 'copy' | 'superseded'; id: string }
  /** It may be this policy, of which nothing could be learnt in this run. */
  | { is: 'undecided'; id: string }
  /** `like` names the policies that it cannot be told from, and is not joined to. */
  | { is: 'new'; like: string[] };

/** Call it when the run has read all that it can, for the surest documents first. */
export function identify(parts: HistoryParts, roster: Roster, edition: Edition): Identity {
  const like = new Set<string>();
  for (const { sign, members } of leadsFor(parts, roster, edition)) {
    const [member, rival] = members;
    const identity = member && !rival && follow(parts, roster, edition, sign, member);
    if (identity) return identity;
    if (sign !== 'place') for (const { id } of members) like.add(id);
  }
  for (const { id, retiredAt } of roster.find('number', roster.numberOf(edition.policy))) if (retiredAt) like.add(id);
  for (const member of roster.find('url', edition.source.entry.url))
    if (!member.retiredAt && roster.presenceOf(member) !== 'confirmed') like.add(member.id);
  return { is: 'new', like: [...like] };
}

/** The identity, if no other document could change it. Otherwise how sure its best sign is: 0 is the surest. */
export function identifyAtOnce(parts: HistoryParts, roster: Roster, edition: Edition): Identity | number {
  const { url } = edition.source.entry;
  const [lead] = leadsFor(parts, roster, edition);
  const isUnlike = roster.count('url', url) + roster.count('number', roster.numberOf(edition.policy)) === 0;
  if (!lead) return isUnlike ? { is: 'new', like: [] } : SIGNS.length;
  const [member, rival] = lead.members as [Member, Member?];
  const presence = roster.presenceOf(member);
  const printsTheSame =
    roster.numberOf(member) === roster.numberOf(edition.policy) &&
    titleKey(member.title) === titleKey(edition.policy.title) &&
    scopesEqual(member, edition.policy);
  const isSure =
    member.url === url
      ? presence !== 'confirmed' && (lead.sign === 'same-text' || printsTheSame)
      : presence === 'absent' && lead.sign === 'same-text';
  if (isSure && !rival) return { is: 'policy', id: member.id };
  // An earlier edition may be a leftover, so any other document has the first claim.
  return wasCurrent(parts, member, edition) ? SIGNS.length : SIGNS.indexOf(lead.sign);
}

function wasCurrent({ catalog }: HistoryParts, { id, textHash }: Member, { source: { reading } }: Edition): boolean {
  return textHash !== reading.text && catalog.outline(id).some(({ source }) => source.reading?.text === reading.text);
}

/** Where a sign leads, given where the policy is known to be. Null if it leads nowhere. */
function follow(
  parts: HistoryParts,
  roster: Roster,
  edition: Edition,
  sign: Lead['sign'],
  member: Member,
): Identity | null {
  const { id } = member;
  const { policy, source } = edition;
  const presence = roster.presenceOf(member);
  if (member.url === source.entry.url) return { is: 'policy', id };
  const [its, current] = [policy.effectiveDate, member.effectiveDate];
  const isOlder = Boolean(its && current && its < current);
  // Only a whole listing shows that a later edition has gone, since links shift from page to page.
  const mayBeLeftover = !roster.isComplete && (isOlder || wasCurrent(parts, member, edition));
  // The site has not gone back: it has yet to show the edition that was imported.
  if (isSavedFile(member.url) && wasCurrent(parts, member, edition)) return { is: 'superseded', id };
  if (presence === 'absent' && !mayBeLeftover) return { is: 'policy', id };
  const sameTitle = titleKey(member.title) === titleKey(policy.title);
  if (sign === 'same-text') {
    if (presence === 'unlisted') return { is: 'policy', id };
    // Two names that arrive together with one text may be two policies that have yet to part.
    const isApart = roster.newcomers.has(id) && !roster.find('name', roster.nameOf(source.entry)).includes(member);
    return sameTitle && scopesEqual(member, policy) && !isApart ? { is: 'copy', id } : null;
  }

  if (wasCurrent(parts, member, edition)) return { is: 'superseded', id };
  const sameNumber = member.number !== null && roster.numberOf(member) === roster.numberOf(policy);
  const isSure =
    sign === 'number-and-title' ||
    (sign === 'place-and-name' && sameNumber) ||
    (sameTitle && hasBodyOf(parts, id, edition));
  if (!isSure) return presence === 'confirmed' ? null : { is: 'undecided', id };
  if (isOlder) return { is: 'superseded', id };
  if (presence !== 'confirmed') return sign === 'number-and-title' ? { is: 'policy', id } : { is: 'undecided', id };
  // Side by side, only their dates make two documents editions of one policy.
  return its && current && its > current && scopesEqual(member, policy) ? { is: 'policy', id } : null;
}
