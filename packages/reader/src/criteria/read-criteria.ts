import type { Section } from '@payercrawl/documents';
import { arrange } from './arrange.js';
import { type Clause, type Criterion, clause, MAX_DEPTH } from './criterion.js';
import { splitLabel } from './labels.js';
import { readLines } from './lines.js';
import { ruleOf } from './logic.js';
import { nest } from './nest.js';
import { passVerdicts } from './stance.js';

/** The criteria sections as trees. Each section's heading is a node, over its statements and its subsections. */
export function readCriteria(sections: readonly Section[]): Criterion[] {
  return readClauses(sections).map(toCriterion);
}

/** The same trees, with how each node is printed. */
export function readClauses(sections: readonly Section[]): Clause[] {
  const roots: Clause[] = [];
  let open: { level: number; node: Clause }[] = [];
  for (const section of sections) {
    open = open.filter(({ level }) => level < section.level).slice(0, MAX_DEPTH);
    if (section.role !== 'criteria') continue;
    const { label, text } = splitLabel(section.heading);
    const node = clause('heading', text, section.page, label);
    node.items = nest(readLines(section));
    arrange(node);
    (open.at(-1)?.node.items ?? roots).push(node);
    open.push({ level: section.level, node });
  }
  for (const root of roots) setRules(root);
  passVerdicts(roots, null);
  return roots;
}

function setRules(node: Clause): void {
  Object.assign(node, ruleOf(node));
  for (const item of node.items) setRules(item);
}

function toCriterion({ text, label, page, items, logic, least, stance }: Clause): Criterion {
  return { text, label, page, items: items.map(toCriterion), logic, least, stance };
}
