import { type Cell, type Column, cellsOf, inChunks, type Rows, type Writer } from '../rows.js';

/** Without it, Excel reads UTF-8 as a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
const FORMULA_START = /^([\t\r]|[\s\p{Cc}]*[=+\-@＝＋－＠])/u;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  return `"${FORMULA_START.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
}

const line = (cells: Cell[]) => `${cells.map(field).join(',')}\r\n`;

async function* lines(columns: readonly Column[], rows: Rows) {
  yield BYTE_ORDER_MARK + line(columns.map(({ name }) => name));
  for await (const row of rows) yield line(cellsOf(columns, row));
}

export const writeCsv: Writer = (columns, rows) => inChunks(lines(columns, rows));
