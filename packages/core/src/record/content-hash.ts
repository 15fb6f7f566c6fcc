import { type Section, withoutInlineMarkup } from '@payercrawl/documents';
import { isBoilerplate, withCodeRowsSorted, withoutPrintStamps } from './noise.js';
import type { Policy } from './policy.js';
import { sha256 } from './sha256.js';
import { withoutSpacing } from './without-spacing.js';

/** The fields, besides sections and codes, that make a new version when they differ. */
export const CONTENT_FIELDS = [
  'number',
  'title',
  'kind',
  'linesOfBusiness',
  'states',
  'effectiveDate',
  'originalDate',
  'lastReviewDate',
  'nextReviewDate',
] as const;

/**
 * The dates that earlier releases did not record, each under its field's name. The published date does not count,
 * with a day or without.
 */
export function newerDates({ revisionDate, monthOnlyDates = {} }: Policy): Record<string, string> {
  const { publishedDate: _, ...months } = monthOnlyDates;
  const named = Object.entries(months).map(([field, text]) => [`monthOnlyDates.${field}`, text]);
  return Object.fromEntries([...(revisionDate ? [['revisionDate', revisionDate]] : []), ...named.sort()]);
}

/** Whether the record is from a release that did not look for `newerDates`. Their absence then says nothing. */
export const lacksNewerDates = (policy: Policy): boolean => policy.revisionDate === undefined;

/** Whether two records have the same content, as far as the earlier one recorded it. */
export function hasSameContent(earlier: Policy, later: Policy): boolean {
  const comparable = lacksNewerDates(earlier) ? { ...later, revisionDate: null, monthOnlyDates: {} } : later;
  return contentHash(earlier) === contentHash(comparable);
}

/** Whether anything could be read from the policy's document. */
export function hasText(policy: Pick<Policy, 'sections' | 'codes'>): boolean {
  return policy.sections.length > 0 || policy.codes.length > 0;
}

/**
 * Text less what a moved line or page break can alter: where paragraphs split, and spaces. Links and bold type go
 * too. A list's nesting is meaning, so it stays, and so does a space between two numbers.
 */
export function wording(markdown: string | null): string {
  const marked = withoutInlineMarkup(markdown ?? '')
    .replace(/^( *)(?=- |\d+\. )/gm, (indent) => `¶${indent.length}¶`)
    .replace(/\d(?=\s+\d)/g, '$&·')
    .replaceAll('<br>', '');
  // An accent may be saved as a letter of its own, but not in Latin-1.
  return withoutSpacing(/[\u0100-\uffff]/.test(marked) ? marked.normalize('NFC') : marked);
}

/** A section's wording, less its noise. Letter case counts only in criteria, where "ALL" may be a leukaemia. */
export function sectionWording({ role, markdown }: Pick<Section, 'role' | 'markdown'>): string {
  // First, so that a stamp or a code is known for one in bold too.
  const plain = withoutInlineMarkup(markdown);
  const lines = withCodeRowsSorted(withoutPrintStamps(plain).split('\n').filter(Boolean));
  if (role !== 'criteria') return wording(lines.join('\n')).toLowerCase();
  return wording(lines.map((line) => (isBoilerplate(line) ? line.toLowerCase() : line)).join('\n'));
}

export const caselessWording = (text: string | null): string => wording(text).toLowerCase();

/** A hash of what a policy says: not of where it was found, which page a line fell on, or its bytes. */
export function contentHash(policy: Policy): string {
  const rows = policy.codes.map(({ system, code, through, description, coverage, topic, note }) => {
    // A row with no note keeps the hash that it had before rows had notes.
    const words = `${description ?? ''}|${topic ?? ''}${note ? `|${note}` : ''}`;
    return [system, code, through, coverage, caselessWording(words)].join();
  });
  return sha256(
    JSON.stringify([
      CONTENT_FIELDS.map((field) => (field === 'title' ? caselessWording(policy.title) : policy[field])),
      policy.sections.map((section) => [caselessWording(withoutPrintStamps(section.heading)), sectionWording(section)]),
      [...new Set(rows)].sort(),
      policy.related.map(({ title }) => caselessWording(title)),
      // Two scans can be told apart only by their bytes.
      hasText(policy) ? null : policy.raw.sha256,
      // Last, and only where printed, so that the hashes of earlier records stand.
      ...Object.entries(newerDates(policy)).map(([field, text]) => [field, caselessWording(text)]),
    ]),
  );
}
