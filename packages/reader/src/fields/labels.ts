import { remembered } from '../remembered.js';
import { DATE_LABEL, datesNamedBy } from './date-labels.js';
import { listOf, longestOf, matchesOf } from './words.js';

const each = (nouns: string, endings: string) =>
  listOf(nouns).flatMap((noun) => listOf(endings).map((ending) => `${noun} ${ending}`));
const NUMBER_WORDS = 'number, numbers, number(s), no., no, num, ID, #';

/** What a masthead calls each field. */
export const LABELS = {
  number: [
    ...each(
      'policy, guideline, document, doc, doc., bulletin, LCD, NCD, article, program, criteria, protocol',
      NUMBER_WORDS,
    ),
    ...listOf('policy#, guideline#, document#, manual section number'),
  ],
  /** These often number something else, such as the source that a policy is adapted from. */
  otherNumber: [...each('reference, topic', NUMBER_WORDS), ...listOf('number, ref #, policy, guideline')],
  title: [
    ...each('policy, medical policy, guideline, document, LCD, NCD, article, criteria', 'title, name, subject'),
    ...listOf('subject, title, policy name & number, policy name and number'),
  ],
  /** These name the subject only where nothing else does. */
  otherTitle: listOf(`name, topic, policy, medication, medications, medication(s), drug, drugs, drug(s), drug name,
    drug class, brand name, generic name, service, procedure`),
  plans: listOf(`line of business, lines of business, line(s) of business, LOB, LOB(s), business line, plan, plans,
    plan(s), plan type, product, products, product(s), product line, product lines, applicable products,
    applicable lines of business, products affected, product applicability, program name`),
  states: listOf('state, states, state(s), applicable states, applicable state(s), states affected, jurisdiction'),
  /** These are followed by plans, states or both. */
  scope: listOf('applies to, applicable to, policy applies to, applicability, market, markets, market(s)'),
  other: listOf(`page, pages, status, section, subsection, category, version, type, policy type, program, department,
    owner, approved by, replaces, file name, HCPCS, place of service, handbook area, does not apply to, excludes,
    annual review, date`),
};

export type LabelName = keyof typeof LABELS;

const NAMES = new Map(
  Object.entries(LABELS).flatMap(([name, list]) => list.map((label) => [label.toLowerCase(), name as LabelName])),
);
const ANY = longestOf([...NAMES.keys()]);
const WHOLE_LABEL = new RegExp(`^(?:${ANY}) ?:?$`, 'i');
const WHOLE_DATE_LABEL = new RegExp(`^${DATE_LABEL} ?:?$`, 'i');
const NEXT_LABEL = new RegExp(
  [
    `(?<![a-z])(?:${ANY}) ?:`,
    String.raw`\b(?:${longestOf(LABELS.number)}) ?[A-Z_.-]{0,12}\d`,
    String.raw`\bpage \d`,
  ].join('|'),
  'i',
);
const NEXT_DATE_LABEL = new RegExp(String.raw`\b${DATE_LABEL}(?= ?:| \d{1,2}[/.-]\d| [A-Z][a-z]+\.? \d)`, 'gi');

/** Whether the text is a label and nothing else. */
export function isLabel(text: string): boolean {
  return text.length < 60 && (WHOLE_LABEL.test(text) || (WHOLE_DATE_LABEL.test(text) && datesNamedBy(text).length > 0));
}

/** The text before the next label, since a masthead sets several fields on one line. */
export function untilLabel(text: string): string {
  const date = matchesOf(NEXT_DATE_LABEL, text).find(([label]) => datesNamedBy(label).length > 0);
  return text.slice(0, Math.min(date?.index ?? text.length, NEXT_LABEL.exec(text)?.index ?? text.length)).trim();
}

/** A labelled value, and the index of the line that it is on. */
export interface Labelled {
  value: string;
  index: number;
}

const labelPattern = remembered((labels) => new RegExp(`(?<![a-z])(?:${labels})(?: ?:[ :]*|$)`, 'gi'));

/** What follows each `Label:`. A label that ends its line has its value on the next. */
export function valuesOf(lines: readonly string[], labels: string): Labelled[] {
  const label = labelPattern(labels);
  return lines.flatMap((line, index) =>
    matchesOf(label, line).flatMap((found) => {
      const [before, after] = [line.slice(0, found.index), line.slice(found.index + found[0].length)];
      // The label may be the end of a longer one, as in "File Name", or of a sentence.
      if (before && (!after || !endsField(before))) return [];
      const value = untilLabel(after || (lines[index + 1] ?? ''));
      return value && !isLabel(value) ? { value, index: after ? index : index + 1 } : [];
    }),
  );
}

const endsField = (before: string) => /(?:[\d|•;)]|: .+|\b(?:policy|guideline)) ?$/i.test(before.slice(-80));
