import { collapse } from '../html/flow.js';
import { convert } from './convert.js';
import { cellBudget, type GridRow, layOut, type SourceTable } from './grid.js';
import { countHeaderRows, keyedRow, nameColumns } from './headers.js';
import {
  CELL_TYPES,
  type CellLink,
  type CellProblem,
  type CellType,
  type DataTable,
  TableOptionError,
  type TableOptions,
} from './model.js';

const folded = (text: string) => collapse(text).trim().toLowerCase();

function finder(wanted: string | RegExp): (text: string | undefined) => boolean {
  if (typeof wanted !== 'string') return (text) => text !== undefined && text.search(wanted) >= 0;
  const words = folded(wanted);
  return (text) => text !== undefined && folded(text).includes(words);
}

function isChosen({ rows, about }: SourceTable, { match, heading }: TableOptions): boolean {
  if (heading !== undefined && !finder(heading)(about.heading)) return false;
  if (match === undefined) return true;
  const isFoundIn = finder(match);
  return isFoundIn(about.caption) || rows.some(({ cells }) => cells.some(({ text }) => isFoundIn(text)));
}

function linksOf(rows: GridRow[], headers: string[], rowNumber: (index: number) => number): CellLink[] {
  return rows.flatMap(({ slots }, index) =>
    headers.flatMap((column, at) =>
      (slots[at]?.links ?? []).map((link) => ({ row: rowNumber(index), column, ...link })),
    ),
  );
}

function typeOf(header: string, types: Record<string, CellType>): CellType | undefined {
  if (Object.hasOwn(types, header)) return types[header];
  return Object.entries(types).find(([name]) => folded(name) === folded(header))?.[1];
}

function toDataTable(source: SourceTable, options: TableOptions, spend: (cells: number) => void): DataTable[] {
  const { grid, width } = layOut(source.rows, spend);
  if (grid.length === 0) return [];
  // Short rows are padded, so they cost more than their own cells.
  spend(grid.reduce((sum, { slots }) => sum + Math.max(0, width - slots.length), 0));
  const headerRows = options.headerRows ?? countHeaderRows(grid);
  const headers = nameColumns(grid.slice(0, headerRows), width);
  const types = headers.map((header) => typeOf(header, options.types ?? {}));
  const problems: CellProblem[] = [];
  const rows = grid.slice(headerRows).map(({ slots }, index) => {
    const values = headers.map((column, at) => {
      const text = slots[at]?.text ?? '';
      const type = types[at];
      if (!type) return text;
      const value = convert(text, type);
      if (value === null && text) problems.push({ row: index + 1, column, text, type });
      return value;
    });
    return keyedRow(headers, values);
  });
  const table: DataTable = { headers, rows, ...source.about };
  if (options.links) table.links = linksOf(grid, headers, (index) => Math.max(0, index + 1 - headerRows));
  if (options.types) {
    table.types = Object.fromEntries(headers.flatMap((header, at) => (types[at] ? [[header, types[at]]] : [])));
    table.problems = problems;
  }
  return [table];
}

function checkOptions({ headerRows = 0, types = {} }: TableOptions): void {
  if (!Number.isInteger(headerRows) || headerRows < 0) {
    throw new TableOptionError(`${headerRows} is not a number of header rows. Give a whole number, 0 or more.`);
  }
  const unknown = Object.values(types).find((type) => !CELL_TYPES.includes(type));
  if (unknown) throw new TableOptionError(`"${unknown}" is not a column type. Give one of: ${CELL_TYPES.join(', ')}.`);
}

/** The tables that the options choose, as rows keyed by header. A table with nothing in it is left out. */
export function toDataTables(sources: SourceTable[], options: TableOptions): DataTable[] {
  checkOptions(options);
  const spend = cellBudget();
  const tables = sources
    .filter((source) => isChosen(source, options))
    .flatMap((source) => toDataTable(source, options, spend));
  const headers = [...new Set(tables.flatMap((table) => table.headers))];
  const missing = Object.keys(options.types ?? {}).find(
    (name) => !headers.some((header) => folded(header) === folded(name)),
  );
  if (tables.length > 0 && missing !== undefined) {
    const known = headers.slice(0, 30).map((header) => JSON.stringify(header));
    throw new TableOptionError(
      `No table has a column "${missing}" to convert. The columns include ${known.join(', ')}.`,
    );
  }
  return tables;
}
