import type { Edition } from '../parse/parse-source.js';
import type { Member } from '../record/catalog.js';
import { currentRecord, type HistoryParts } from './parts.js';
import { bodiesResemble, scopesConflict, scopesEqual, shareNoCode, titleKey, titlesResemble } from './print.js';
import type { Roster } from './roster.js';

/** Why a document may be a known policy, from the surest reason to the least sure. */
export const SIGNS = ['same-text', 'number-and-title', 'place-and-name', 'number', 'title', 'place'] as const;

/** A policy may have a variant for each state and plan. More that share a name are not worth going through. */
const MOST_VARIANTS = 200;

export interface Lead {
  sign: (typeof SIGNS)[number];
  /** Those that the sign fits best. With more than one, it is unclear. */
  members: Member[];
}

/** A parser that has missed the code table still tells which codes start a row. */
export const hasBodyOf = (parts: HistoryParts, id: string, { policy, unreadCodes }: Edition): boolean =>
  bodiesResemble(currentRecord(parts, id) ?? policy, policy, policy.codes.length === 0 ? unreadCodes : []);

/** Each sign that points to some policy, surest first. What a document prints comes before where it is. */
export function* leadsFor(parts: HistoryParts, roster: Roster, edition: Edition): Generator<Lead> {
  const { policy, source, contentHash } = edition;
  const { url } = source.entry;
  const [number, title] = [roster.numberOf(policy), titleKey(policy.title)];
  const namesakes = roster.find('name', roster.nameOf(source.entry));
  const inPlace = [...roster.find('url', url), ...namesakes];

  const hasNumber = (member: Member) => number !== null && roster.numberOf(member) === number;
  const hasTitle = (member: Member) => title !== null && titleKey(member.title) === title;
  const hasOtherNumber = (member: Member) => number !== null && member.number !== null && !hasNumber(member);
  const hasBody = ({ id }: Member) => hasBodyOf(parts, id, edition);
  const resembles = (member: Member) => titlesResemble(member, policy) || hasBody(member);
  const isUnrelated = ({ id }: Member) => shareNoCode(currentRecord(parts, id) ?? policy, policy);
  // A title or number that two policies of one scope share tells nothing.
  const only = (index: 'number' | 'title', key: string | null) => {
    const sharers = roster.count(index, key) > MOST_VARIANTS ? [] : roster.find(index, key);
    const inScope = sharers.filter((member) => !scopesConflict(member, policy));
    return inScope.length === 1 ? inScope : [];
  };
  const isRenumbered = (member: Member) => member.url === url && (only('title', title).length === 1 || hasBody(member));

  const fits: Record<Lead['sign'], () => Member[]> = {
    'same-text': () => [...roster.find('text', source.reading.text), ...roster.find('content', contentHash)],
    'number-and-title': () => roster.find('number', number).filter(hasTitle),
    'place-and-name': () =>
      inPlace.filter(
        (member) => hasNumber(member) || (hasTitle(member) && (!hasOtherNumber(member) || isRenumbered(member))),
      ),
    number: () =>
      only('number', number).filter((member) => resembles(member) || (!member.retiredAt && !isUnrelated(member))),
    title: () => only('title', title).filter((member) => !hasOtherNumber(member)),
    place: () =>
      inPlace.filter(
        (member) =>
          !hasOtherNumber(member) &&
          (member.number === policy.number ? resembles(member) : titlesResemble(member, policy)),
      ),
  };
  const preferences = [
    (member: Member) => scopesEqual(member, policy),
    (member: Member) => member.url === url,
    (member: Member) => roster.presenceOf(member) !== 'confirmed',
    (member: Member) => !member.retiredAt,
    (member: Member) => namesakes.includes(member),
  ];
  for (const sign of SIGNS) {
    // With the same text at the same address, only the listing can have changed the scope.
    const isExempt = (member: Member) => sign === 'same-text' && member.url === url;
    let members = [...new Set(fits[sign]())].filter((member) => isExempt(member) || !scopesConflict(member, policy));
    for (const isPreferred of preferences) if (members.some(isPreferred)) members = members.filter(isPreferred);
    if (members.length > 0) yield { sign, members };
  }
}
