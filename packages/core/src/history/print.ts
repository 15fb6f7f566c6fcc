import { withoutInlineMarkup } from '@payercrawl/documents';
import type { Policy } from '../record/policy.js';

/** What a policy prints to say which policy it is. */
export type Print = Pick<Policy, 'number' | 'title' | 'states' | 'linesOfBusiness'>;

const USUAL_EDITION_MARKS = /[\s,._-]*(?<![a-z])(?:v|ver|version|rev)\.? ?\d+(?:\.\d+)?$/i;
const SHARE_OF_CODES = 0.5;
const SHARE_OF_WORDS = 0.9;

export const wordsOf = (text: string | null): string[] => text?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Null when there is nothing to go by. */
export const titleKey = (title: string | null | undefined): string | null => wordsOf(title ?? null).join(' ') || null;

/** The part of a number that stays the same from one edition to the next. */
export function numberKey(number: string | null, editionMarks = USUAL_EDITION_MARKS): string | null {
  if (!number) return null;
  const marks = new RegExp(editionMarks.source, `${editionMarks.flags.replace(/[gy]/g, '')}g`);
  return titleKey(number.replace(marks, '')) ?? titleKey(number);
}

const SCOPES = ['states', 'linesOfBusiness'] as const;

/** Whether both name their states, or their plans, and share none. */
export const scopesConflict = (one: Print, other: Print): boolean =>
  SCOPES.some(
    (scope) =>
      one[scope].length > 0 && other[scope].length > 0 && !one[scope].some((each) => other[scope].includes(each)),
  );

export const scopesEqual = (one: Print, other: Print): boolean =>
  SCOPES.every((scope) => one[scope].toSorted().join() === other[scope].toSorted().join());

/** Whether one title is the other with words added or endings changed. */
export function titlesResemble(one: Print, other: Print): boolean {
  const [shorter = [], longer = []] = [one, other]
    .map(({ title }) => wordsOf(title))
    .sort((a, b) => a.length - b.length);
  const alike = (a: string, b: string) =>
    a === b || (Math.min(a.length, b.length) > 3 && (a.startsWith(b) || b.startsWith(a)));
  return shorter.every((word) => longer.some((each) => alike(word, each)));
}

/** Whether two records list mostly the same codes or, with none to compare, use mostly the same words. */
export function bodiesResemble(one: Policy, other: Policy, othersUnreadCodes: string[]): boolean {
  const codes = overlap(ownCodes(one), [...ownCodes(other), ...othersUnreadCodes]);
  if (codes !== null) return codes >= SHARE_OF_CODES;
  return (overlap(wordsOf(bodyOf(one)), wordsOf(bodyOf(other))) ?? 0) >= SHARE_OF_WORDS;
}

export const shareNoCode = (one: Policy, other: Policy): boolean => overlap(ownCodes(one), ownCodes(other)) === 0;

/** A document's attachments are fetched only once it is known whose it is. */
const ownCodes = ({ codes }: Policy) => codes.flatMap(({ code, attachmentUrl }) => (attachmentUrl ? [] : code));

/** The share of the larger set that is in both. Null when either is empty. */
function overlap(one: string[], other: string[]): number | null {
  const [these, those] = [new Set(one), new Set(other)];
  if (these.size === 0 || those.size === 0) return null;
  return [...these].filter((item) => those.has(item)).length / Math.max(these.size, those.size);
}

export const bodyOf = ({ sections }: Policy): string =>
  sections.map(({ heading, markdown }) => `${heading}\n${withoutInlineMarkup(markdown)}`).join('\n');
