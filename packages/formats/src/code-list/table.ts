import { type IsCode, isShortNumber, readCell, unwrap } from './cells.js';
import type { Table } from './columns.js';
import { meaningOf } from './headings.js';
import type { Row } from './rows.js';
import { isTotalsRow } from './totals.js';

const HEADER_SEARCH_ROWS = 20;

export const codesOfRow = ({ cells }: Row, isCode: IsCode) => cells.flatMap((cell) => readCell(cell, isCode).codes);

/** Parts rows into the titles above a header, its headings, the data and the totals. A repeated header is dropped. */
export function toTable(all: Row[], isCode: IsCode): Table & { above: Row[]; totals: Row[] } {
  const totals = new Set(all.filter(isTotalsRow));
  const headerAt = findHeader(all, (row) => (totals.has(row) ? [] : codesOfRow(row, isCode)));
  const headings = all[headerAt]?.cells.map(unwrap) ?? [];
  const repeatsHeader = ({ cells }: Row) => cells.map(unwrap).every((cell, at) => !cell || cell === headings[at]);
  const below = all.slice(headerAt + 1).filter((row) => !repeatsHeader(row));
  return {
    above: all.slice(0, Math.max(headerAt, 0)).filter((row) => !totals.has(row)),
    headings,
    rows: below.filter((row) => !totals.has(row)),
    totals: below.filter((row) => totals.has(row)),
  };
}

/** The header's index, or -1. A title may stand above it. */
function findHeader(rows: Row[], codesIn: (row: Row) => string[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const dataAt = top.findIndex((row) => codesIn(row).length > 0);
  const scores = top.map((row, index) => {
    const headings = row.cells.map(unwrap).filter(Boolean);
    const namesCodes = headings.some((heading) => meaningOf(heading) === 'codes');
    if (!namesCodes && isTotalsRow(row)) return 0;
    const isAboveData = dataAt < 0 ? index === 0 : index < dataAt;
    if (namesCodes && headings.length > 1) return codesIn(row).every(isShortNumber) ? 1000 + headings.length : 0;
    // A lone cell with a digit may be a mistyped code, which must be reported.
    const isWords = headings.length > 1 ? !/\d{3}/.test(headings[0] ?? '') : !/\d{3}/.test(headings.join());
    return isAboveData && isWords ? headings.length + (namesCodes ? 0.5 : 0) + index / 100 : 0;
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : -1;
}

/** Whether the rows are a table, and not lines that someone typed. */
export function hasColumns({ headings, rows }: Table, isCode: IsCode): boolean {
  const codesIn = (row: Row) => codesOfRow(row, isCode);
  const filled = headings.filter(Boolean);
  if (filled.length > 1) return rows.some(({ cells }) => cells.length > 1);
  const [heading = ''] = filled;
  if (meaningOf(heading) === 'other-data' && heading.split(' ').length <= 2) return true;
  const coded = rows.filter((row) => codesIn(row).length > 0);
  const isOnlyCodes = (row: Row) => {
    const codes = codesIn(row);
    return codes.length >= row.cells.filter(unwrap).length && !codes.some(isShortNumber);
  };
  if (coded.every(({ cells }) => cells.length === 1)) return false;
  if (!coded.every(isOnlyCodes)) return coded.every(({ cells }) => cells.length > 1);
  const isTyped = coded.every(({ cells }) => cells.slice(1).every((cell) => /^( |$)/.test(cell)));
  return !isTyped && coded.length > 1 && new Set(coded.map(({ cells }) => cells.length)).size === 1;
}
