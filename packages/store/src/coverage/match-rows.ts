import type { CodeRange } from '@payercrawl/core';
import { codeSpan } from '../catalog/code-order.js';
import type { Row } from './answer.js';

/** The rows that share a code with any of those asked. */
export function rowsTouching(rows: Row[], asked: CodeRange[]): Row[] {
  const spans = asked.map(codeSpan);
  const isDiagnosis = asked[0]?.system === 'ICD-10-CM';
  return rows.filter((row) => {
    if ((row.system === 'ICD-10-CM') !== isDiagnosis) return false;
    // Most rows of a long list of diagnoses are in another chapter.
    if (isDiagnosis && !row.through && !asked.some(({ code, through }) => through || code[0] === row.code[0]))
      return false;
    const span = codeSpan(row);
    return spans.some(({ low, high }) => span.low <= high && span.high >= low);
  });
}

/** Whether a row lists the whole of a code, and not only some of its subdivisions. */
export function holds(row: CodeRange, asked: CodeRange): boolean {
  const [outer, inner] = [codeSpan(row), codeSpan(asked)];
  return outer.low <= inner.low && outer.high >= inner.high;
}

/** Of rows that touch the code, an exact one beats the ranges and parents that hold it. */
export function mostExact(rows: Row[], asked: CodeRange[]): Row[] {
  const isExact = (row: Row) => !row.through && asked.some(({ code }) => code === row.code);
  if (!rows.some(isExact)) return rows;
  return rows.filter((row) => isExact(row) || !asked.some((code) => holds(row, code)));
}

/** Keeps the order in which the keys first occur. */
export function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}
