import type { Criterion } from '@payercrawl/core';
import { countThatFits, sizeOf } from './bounds.js';

export interface CriteriaAnswer {
  criteria: Criterion[];
  definitions: unknown[];
  appendices: unknown[];
}

const countNodes = (trees: Criterion[]): number => trees.reduce((sum, { items }) => sum + 1 + countNodes(items), 0);

/**
 * As much as fits, from `offset` on. One tree can be hundreds of lines, so pages count nodes in reading order, and then
 * definitions and appendices.
 */
export function criteriaPage(answer: CriteriaAnswer, offset: number): object {
  const { criteria, definitions, appendices } = answer;
  const nodes = countNodes(criteria);
  const total = nodes + definitions.length + appendices.length;
  const pageOf = (count: number) => {
    const end = offset + count;
    const part = (list: unknown[], start: number) => list.slice(Math.max(0, offset - start), Math.max(0, end - start));
    return {
      ...answer,
      criteria: nodesBetween(criteria, offset, end),
      definitions: part(definitions, nodes),
      appendices: part(appendices, nodes + definitions.length),
      ...{ total, offset, nextOffset: end < total ? end : null },
    };
  };
  return pageOf(countThatFits(Math.max(0, total - offset), (count) => sizeOf(pageOf(count))));
}

/** The nodes from `start` up to `end`, under the lead-ins that govern them. */
function nodesBetween(trees: Criterion[], start: number, end: number): Criterion[] {
  let position = 0;
  const keep = (nodes: Criterion[]): Criterion[] =>
    nodes.flatMap((node) => {
      const isWithin = position >= start && position < end;
      position += 1;
      const items = keep(node.items);
      return isWithin || items.length > 0 ? { ...node, items } : [];
    });
  return keep(trees);
}
