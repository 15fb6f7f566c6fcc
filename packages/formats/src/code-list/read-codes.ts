import { type IsCode, readCell, unwrap } from './cells.js';
import { codeColumns, namedColumns } from './columns.js';
import { NoCodesError } from './error.js';
import { isDiagnosisHeading } from './headings.js';
import type { Row } from './rows.js';
import { codesOfRow, hasColumns, toTable } from './table.js';
import { isTally } from './totals.js';

export interface CodeListEntry {
  text: string;
  /** From 1. In a workbook, the row. */
  line: number;
  /** Only in a workbook. */
  sheet?: string;
}

export interface CodeList {
  /** In the file's order, repeats included. */
  codes: CodeListEntry[];
  /** What stood where a code should, and was not taken for one. */
  skipped: CodeListEntry[];
}

const lineOf = ({ cells }: Row) => cells.map(unwrap).filter(Boolean).join(', ');

/** The codes in the rows of one file or sheet. */
export function readCodes(rows: Row[], isCode: IsCode, column: string | undefined): CodeList {
  if (rows.length === 0)
    throw new NoCodesError('The list is empty, so it holds no billing code. Check that it was saved.');
  const table = toTable(rows, isCode);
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

  for (const row of table.above) add('skipped', codesOfRow(row, isCode), row.line);
  if (column === undefined && !hasColumns(table, isCode)) {
    for (const row of table.rows) read(lineOf(row), row.line, table.headings[0]);
    const found = list.codes.map(({ text }) => text);
    for (const row of table.totals) {
      const numbers = lineOf(row).match(/(?<![$\d.,])\d{5}(?![\d.,]\d)\b/g) ?? [];
      add(
        'skipped',
        numbers.filter((number) => !isTally(number, found)),
        row.line,
      );
    }
  } else {
    const indexes = column === undefined ? codeColumns(table, isCode) : namedColumns(table, column);
    for (const row of table.rows) {
      // An unquoted separator, as in 1,500, moves every later cell to the wrong column.
      const isShifted = table.headings.length > 0 && row.cells.slice(table.headings.length).some(unwrap);
      if (isShifted) add('skipped', [lineOf(row)], row.line);
      for (const index of indexes) {
        if (!isShifted || index === 0) read(row.cells[index] ?? '', row.line, table.headings[index]);
      }
    }
    for (const index of indexes) {
      const others = table.rows.map(({ cells }) => cells[index] ?? '');
      for (const { cells, line } of table.totals) {
        const cell = unwrap(cells[index] ?? '');
        if (isCode(cell) && !isTally(cell, others)) read(cell, line, table.headings[index]);
      }
    }
    list.codes.sort((first, second) => first.line - second.line);
  }
  if (list.codes.length > 0) return list;
  const [example] = list.skipped;
  const seen = example ? ` Line ${example.line} has ${JSON.stringify(example.text.slice(0, 60))}.` : '';
  throw new NoCodesError(
    `The list holds no billing code.${seen} Start each line with a code, such as 27447, or name the codes' column with --column NAME|NUMBER.`,
  );
}
