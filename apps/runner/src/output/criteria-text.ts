import { type Clause, criteriaElsewhere, type Policy, readClauses, ruleWords } from '@payercrawl/core';
import { editionDate } from '@payercrawl/store';
import { policyOpening } from './policy-text.js';

const STANCES = { necessary: 'covered if criteria are met', 'not-necessary': 'not covered' } as const;

/** A policy's criteria as an indented checklist. */
export function criteriaText(
  policy: Policy,
  moreFacts: Record<string, string | undefined> = {},
  cautions: string[] = [],
): string {
  const dated = editionDate(policy);
  const dateName = dated?.label === 'last reviewed' ? 'Last review' : 'Effective';
  const facts = { Id: policy.id, [dateName]: dated?.date, Source: policy.url, ...moreFacts };
  const trees = readClauses(policy.sections).map((root) => linesOf(root, undefined, '').join('\n'));
  return [
    ...policyOpening(policy, facts, cautions),
    ...criteriaElsewhere(policy.sections).map(
      ({ source, text, page }) => `Criteria in ${source} are not shown here: "${text}"${page ? ` (page ${page})` : ''}`,
    ),
    ...trees,
    trees.length > 0
      ? "Words in {braces} are a program's reading. Where there are none, read the payer's words."
      : 'No criteria section was found in this policy. `show ID --full` prints all of its text.',
  ]
    .filter(Boolean)
    .join('\n\n');
}

const lastPageOf = (node: Clause | undefined): number | null | undefined =>
  node && (lastPageOf(node.items.at(-1)) ?? node.page);

/** A verdict or a page is marked where it starts, and not again on every item. */
function linesOf(node: Clause, parent: Clause | undefined, indent: string, pageBefore?: number | null): string[] {
  const { kind, label, text, stance, page, items } = node;
  const isUngoverned = !stance && parent?.stance && kind !== 'note';
  const marks = [
    stance && stance !== parent?.stance && STANCES[stance],
    isUngoverned && 'no single verdict',
    ruleWords(node),
    page !== pageBefore && page && `page ${page}`,
  ].filter(Boolean);
  const box = kind !== 'item' && kind !== 'row' ? '' : parent?.logic ? '[ ] ' : label ? '' : '- ';
  const [first, ...notes] = text.split('\n');
  const head = `${indent}${box}${label ? `${label} ` : ''}${first}${marks.length > 0 ? ` {${marks.join('; ')}}` : ''}`;
  return [
    head,
    ...notes.map((note) => `${indent}    ${note}`),
    ...items.flatMap((item, at) => linesOf(item, node, `${indent}  `, lastPageOf(items[at - 1]) ?? page)),
  ];
}
