import { type IsCode, isShortNumber, readCell, unwrap } from './cells.js';
import { CodeListError, NoCodesError } from './error.js';
import { headingWords, meaningOf } from './headings.js';
import type { Row } from './rows.js';

export interface Table {
  /** Empty when there is no header. */
  headings: string[];
  rows: Row[];
}

const widthOf = ({ headings, rows }: Table) =>
  headings.length || rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
const indexesOf = (table: Table) => Array.from({ length: widthOf(table) }, (_, index) => index);
const cellsOf = ({ rows }: Table, index: number) => rows.map(({ cells }) => unwrap(cells[index] ?? '')).filter(Boolean);

function describe(table: Table, indexes: number[]): string {
  const label = (index: number) => table.headings[index] || cellsOf(table, index)[0] || '';
  return indexes.map((index) => `${index + 1} (${JSON.stringify(label(index).slice(0, 40))})`).join(', ');
}

/** The columns that the user named: a heading, a number from 1, or several with commas between. */
export function namedColumns(table: Table, column: string): number[] {
  const all = indexesOf(table);
  const headed = (name: string) =>
    all.filter((index) => table.headings[index] && headingWords(table.headings[index]) === headingWords(name));
  const names = headed(column).length > 0 ? [column] : column.split(',');
  const found = names.flatMap((name) => {
    const indexes = /^\s*\d+\s*$/.test(name) ? all.filter((index) => index + 1 === Number(name)) : headed(name);
    if (indexes.length > 0) return indexes;
    throw new NoCodesError(
      `The list has no column ${JSON.stringify(name)}. Give --column one of these, by name or number: ${describe(table, all)}.`,
    );
  });
  return [...new Set(found)];
}

/** The columns that hold codes, by their headings or else by their cells. Doubt is an error. */
export function codeColumns(table: Table, isCode: IsCode): number[] {
  const columns = indexesOf(table).map((index) => {
    const cells = cellsOf(table, index);
    const codes = cells.flatMap((cell) => readCell(cell, isCode).codes.slice(0, 1));
    return {
      index,
      codes,
      meaning: meaningOf(table.headings[index] ?? ''),
      isMostlyCodes: codes.length > 0 && codes.length * 2 >= cells.length,
      hasLetters: codes.some((code) => /[A-Z]/i.test(code)),
    };
  });
  const indexes = (some: typeof columns) => some.map(({ index }) => index);
  const doubt = (some: typeof columns) =>
    new CodeListError(
      `Cannot tell which column holds the codes, as fees and ZIP codes look the same: ${describe(table, indexes(some))}. Name it with --column NAME|NUMBER, or several with --column 1,2.`,
    );

  const headed = columns.filter(({ meaning }) => meaning === 'codes');
  const possible = columns.filter(({ meaning, isMostlyCodes }) => meaning === 'maybe-codes' && isMostlyCodes);
  if (headed.length > 0) {
    // "Procedure" may head descriptions, and a "Code" beside "CPT" is often the clinic's own number.
    const filled = headed.filter(({ codes }) => codes.length > 0);
    const isBare = ({ index, hasLetters }: (typeof columns)[number]) =>
      !hasLetters && /^(service |billing )?codes?$/.test(headingWords(table.headings[index] ?? ''));
    const hasProcedures = filled.some(({ index }) => /cpt|hcpc/i.test(table.headings[index] ?? ''));
    if (possible.length > 0 || (hasProcedures && filled.some(isBare))) throw doubt([...filled, ...possible]);
    if (filled.length > 0) return indexes(filled);
  }

  const followsState = (index: number) => {
    const before = cellsOf(table, index - 1);
    return before.length > 0 && before.every((cell) => /(^|, )[A-Z]{2}$/.test(cell));
  };
  const candidates = columns.filter(({ meaning, isMostlyCodes }) => meaning !== 'other-data' && isMostlyCodes);
  if (candidates.length === 0) {
    throw new NoCodesError(
      `No column holds billing codes: ${describe(table, indexesOf(table))}. Check the file, or name one with --column NAME|NUMBER.`,
    );
  }
  const likely = candidates.filter(({ codes }) => !codes.every(isShortNumber));
  const isSure = ({ index, meaning, hasLetters }: (typeof columns)[number]) =>
    hasLetters ||
    (likely.length === 1 && (meaning === 'maybe-codes' || (!table.headings[index] && !followsState(index))));
  if (likely.length === 0 || !likely.every(isSure)) throw doubt(candidates);
  return indexes(likely);
}
