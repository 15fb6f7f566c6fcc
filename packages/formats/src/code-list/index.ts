import { type IsCode, isShortNumber, readCell, unwrap } from './cells.js';
import { codeColumns, namedColumns, type Table } from './columns.js';
import { CodeListError } from './error.js';
import { isDiagnosisHeading, meaningOf } from './headings.js';
import { type Row, readRows, readText } from './rows.js';

export { CodeListError };

export interface CodeListEntry {
  text: string;
  /** From 1. */
  line: number;
}

export interface CodeList {
  /** In the file's order, repeats included. */
  codes: CodeListEntry[];
  /** What stood where a code should, and was not taken for one. */
  skipped: CodeListEntry[];
}

const HEADER_SEARCH_ROWS = 20;

/** Reads a clinic's list of codes, saved as text, CSV or TSV. Throws `CodeListError` where it would have to guess. */
export function readCodeList(bytes: Uint8Array, isCode: IsCode, { column }: { column?: string } = {}): CodeList {
  const rows = readRows(readText(bytes));
  const codesIn = ({ cells }: Row) => cells.flatMap((cell) => readCell(cell, isCode).codes);
  const headerAt = findHeader(rows, codesIn);
  const table = { headings: rows[headerAt]?.cells.map(unwrap) ?? [], rows: rows.slice(headerAt + 1) };
  const list: CodeList = { codes: [], skipped: [] };
  const add = (kind: keyof CodeList, texts: string[], line: number) => {
    for (const text of texts) list[kind].push({ text, line });
  };
  const read = (cell: string, line: number, heading = '') => {
    const { codes, skipped } = readCell(cell, isCode);
    const isOldDiagnosis = (code: string) => /^\d/.test(code) && isDiagnosisHeading(heading);
    add('skipped', [...codes.filter(isOldDiagnosis), ...skipped], line);
    add(
      'codes',
      codes.filter((code) => !isOldDiagnosis(code)),
      line,
    );
  };

  for (const row of rows.slice(0, Math.max(headerAt, 0))) add('skipped', codesIn(row), row.line);
  if (column === undefined && !hasColumns(table, codesIn)) {
    for (const row of table.rows) read(lineOf(row), row.line, table.headings[0]);
  } else {
    const indexes = column === undefined ? codeColumns(table, isCode) : namedColumns(table, column);
    for (const row of table.rows) {
      // An unquoted separator, as in 1,500, moves every later cell to the wrong column.
      const isShifted = headerAt >= 0 && row.cells.slice(table.headings.length).some(unwrap);
      if (isShifted) add('skipped', [lineOf(row)], row.line);
      for (const index of indexes) {
        if (!isShifted || index === 0) read(row.cells[index] ?? '', row.line, table.headings[index]);
      }
    }
  }
  if (list.codes.length > 0) return list;
  const [example] = list.skipped;
  const seen = example ? ` Line ${example.line} has ${JSON.stringify(example.text.slice(0, 60))}.` : '';
  throw new CodeListError(
    `The list holds no billing code.${seen} Start each line with a code, such as 27447, or name the codes' column with --column NAME|NUMBER.`,
  );
}

const lineOf = ({ cells }: Row) => cells.map(unwrap).filter(Boolean).join(', ');

/** The header's index, or -1. A title may stand above it. */
function findHeader(rows: Row[], codesIn: (row: Row) => string[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const dataAt = top.findIndex((row) => codesIn(row).length > 0);
  const scores = top.map((row, index) => {
    const headings = row.cells.map(unwrap).filter(Boolean);
    const namesCodes = headings.some((heading) => meaningOf(heading) === 'codes');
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
function hasColumns({ headings, rows }: Table, codesIn: (row: Row) => string[]): boolean {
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
