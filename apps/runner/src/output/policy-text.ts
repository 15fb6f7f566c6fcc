import type { Policy } from '@payercrawl/core';
import { toggle } from '../settings/values.js';
import { columns, counted } from './print.js';

export const FULL_SETTING = {
  schema: toggle,
  only: 'flag',
  help: 'show every section, not only the criteria',
} as const;

export const COVERAGE_WORDS = {
  covered: 'covered if criteria are met',
  'not-covered': 'not-covered',
  listed: 'listed',
} as const;

export const codeLabel = ({ code, through }: { code: string; through: string | null }) =>
  through ? `${code}-${through}` : code;

/** The paragraphs that any text of a policy starts with. A fact with no value is left out. */
export function policyOpening(policy: Policy, facts: Record<string, string | null | undefined>, cautions: string[]) {
  return [
    `# ${policy.title ?? 'Untitled'}`,
    ...cautions,
    Object.entries(facts)
      .flatMap(([name, value]) => (value ? `- ${name}: ${value}` : []))
      .join('\n'),
    ...policy.warnings.map((warning) => `Warning: ${warning}`),
  ];
}

/** A policy as Markdown for a terminal: its facts, its criteria and its codes. */
export function policyText(
  policy: Policy,
  everySection: boolean,
  moreFacts: Record<string, string | undefined> = {},
  cautions: string[] = [],
): string {
  const months = policy.monthOnlyDates ?? {};
  const facts = {
    Id: policy.id,
    Number: policy.number,
    Effective: policy.effectiveDate ?? months.effectiveDate,
    Revised: policy.revisionDate ?? months.revisionDate,
    'Last review': policy.lastReviewDate ?? months.lastReviewDate,
    'Next review': policy.nextReviewDate ?? months.nextReviewDate,
    'Lines of business': policy.linesOfBusiness.join(', '),
    States: policy.states.join(', '),
    Contractor: policy.contractor,
    Source: policy.url,
    ...moreFacts,
  };
  const sections = policy.sections.filter(({ role }) => everySection || role === 'criteria');
  const others = policy.sections.length - sections.length;
  // Many rows share a note, so each is printed once, under the table.
  const notes = new Map([...new Set(policy.codes.flatMap(({ note }) => note ?? []))].map((note, at) => [note, at + 1]));
  const codes = policy.codes.map((row) => [
    row.system,
    codeLabel(row),
    COVERAGE_WORDS[row.coverage] + (row.note ? ` [${notes.get(row.note)}]` : ''),
    (row.description ?? '').slice(0, 80),
  ]);
  return [
    ...policyOpening(policy, facts, cautions),
    ...sections.flatMap(({ heading, level, markdown }) => [
      `${'#'.repeat(Math.min(6, level + 1))} ${heading}`,
      markdown,
    ]),
    `## ${counted(codes.length, 'code row')}`,
    codes.length > 0 && columns(['system', 'code', 'coverage', 'description'], codes),
    [...notes].map(([note, number]) => `[${number}] ${note.replaceAll('\n', ' · ')}`).join('\n'),
    others > 0 && `Not shown: ${counted(others, 'other section')}. Add --full to see them.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
