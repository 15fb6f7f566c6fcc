import {
  type CodeRange,
  type CodeRow,
  type CodeSystem,
  codeSystemIn,
  parseCodeCell,
  type Table,
  type TableCell,
  type TableRow,
} from '@payercrawl/core';

/** The rows that were read, and a warning for whatever was not. */
export interface CodeReading {
  codes: CodeRow[];
  warnings: string[];
}

interface Layout {
  headings: string[];
  codeColumns: number[];
}

const CODE_HEADING =
  /^(?=.*(?:Code|CPT|HCPCS|CDT|ICD))(?:(?:Applicable|CPT|HCPCS|CDT|ICD-?10(?:-CM)?|Diagnosis|Procedure|Revenue|or|and|Code(?:s|\(s\))?)[\s®*/]*)+$/i;
// Tables of codes in systems that the record does not hold.
const OTHER_SYSTEM = /^(?:Modifier|National Drug Code|NDC|Place of Service|POS|ICD-?10[- ]P)/i;
const CODE_LIKE = /\b(?:[A-Z]?\d{4,6}[A-Z]?|[A-Z]\d[\dA-Z]\.\w+)\b/;
const CITATION_MARKS = / [⁰¹²³⁴-⁹][⁰¹²³⁴-⁹⁻, ]*| \[[a-z]\]/g;

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Whether the table's first column is headed as a column of codes. */
export function leadsWithCodes(table: Table): boolean {
  return CODE_HEADING.test(table.rows[0]?.cells[0]?.text ?? '');
}

/** Each row's cell in every column. A cell that spans stands in all of its places. */
function spread(table: Table): TableCell[][] {
  const grid = table.rows.map((): TableCell[] => []);
  for (const [top, { cells }] of table.rows.entries()) {
    let column = 0;
    for (const cell of cells) {
      while (grid[top]?.[column]) column++;
      for (const row of grid.slice(top, top + (cell.rowSpan ?? 1))) {
        for (let offset = 0; offset < (cell.colSpan ?? 1); offset++) row[column + offset] = cell;
      }
      column += cell.colSpan ?? 1;
    }
  }
  return grid;
}

function layoutOf(cells: TableCell[]): Layout {
  const headings = Array.from(cells, (cell) => oneLine(cell?.text ?? ''));
  const isCodeColumn = (column: number) =>
    cells[column] !== cells[column - 1] && CODE_HEADING.test(headings[column] ?? '');
  return { headings, codeColumns: [...headings.keys()].filter(isCodeColumn) };
}

/** A code as a row. UnitedHealthcare's tables say that listing a code implies nothing about its coverage. */
export function listed(
  range: CodeRange,
  description: string | null,
  topic: string | null,
  page: number | null,
): CodeRow {
  return { ...range, description, coverage: 'listed', topic, page };
}

/** Reads a table of codes with descriptions, or a grid of bare codes. `hint` is the system that its heading names. */
export function readCodeTable(table: Table, hint: CodeSystem | null): CodeReading {
  const reading: CodeReading = { codes: [], warnings: [] };
  const grid = spread(table);
  let layout: Layout | null = null;
  let group: string | null = null;
  let system = hint;
  for (const [index, row] of table.rows.entries()) {
    const cells = grid[index] ?? [];
    const first = oneLine(cells[0]?.text ?? '');
    const header = layoutOf(cells);
    const isAlone = new Set(cells).size === 1 || (!/\d/.test(first) && cells.slice(1).every((cell) => !cell.text));
    if (isAlone && !isOnlyCodes(first, system)) {
      if (CODE_HEADING.test(first)) system = codeSystemIn(first);
      else group = first.replace(/ ?\(continued\)$/i, '') || group;
    } else if (header.codeColumns.length > 0 || OTHER_SYSTEM.test(first)) {
      if (layout) group = null;
      layout = header;
    } else if (layout?.codeColumns.length) readRow(row, cells, layout, group, reading);
    else if (!layout && !row.header) readBareRow(row, system, group, reading);
  }
  return reading;
}

function isOnlyCodes(text: string, system: CodeSystem | null): boolean {
  const { codes, unread } = parseCodeCell(text.replace(CITATION_MARKS, ' '), system);
  return codes.length > 0 && unread.length === 0;
}

function readRow(row: TableRow, cells: TableCell[], layout: Layout, group: string | null, reading: CodeReading): void {
  const { headings, codeColumns } = layout;
  for (const column of codeColumns) {
    const cell = cells[column];
    const heading = headings[column] ?? '';
    if (!cell?.text) continue;
    const system = codeSystemIn(heading);
    const text = cell.text.replace(CITATION_MARKS, ' ');
    if (text.includes('Code(s):') || /^Code\(s\)$/.test(heading)) {
      const service = oneLine(cells[0]?.text.split('\n')[0] ?? '');
      reading.codes.push(...listsIn(text).map((range) => listed(range, null, column > 0 ? service : group, row.page)));
      continue;
    }
    const { codes, unread } = parseCodeCell(text, system);
    if (unread.some((rest) => /\d/.test(rest))) reading.warnings.push(unreadWarning(cell.text, row.page));
    const described = headings.findIndex((other, at) => at > column && /description/i.test(other));
    const beside = described >= 0 ? cells[described] : cells[column === 0 ? 1 : column - 1];
    const description = (beside !== cell && oneLine(beside?.text ?? '')) || null;
    const topic = group ?? qualifierOf(cells, headings);
    reading.codes.push(...codes.map((range) => listed(range, description, topic, row.page)));
  }
}

/** What further columns say of the row: the drugs that a diagnosis is ticked for, or an omnibus conclusion. */
function qualifierOf(cells: TableCell[], headings: string[]): string | null {
  const ticked = headings.filter(
    (heading, column) => /^[x✓✔]\**$/i.test(cells[column]?.text ?? '') && isOnlyCodes(heading, null),
  );
  if (ticked.length > 0) return `Applies to ${[...new Set(ticked)].join(' ').split(/[ ,]+/).join(', ')}`;
  return oneLine(cells[headings.indexOf('Conclusion')]?.text ?? '') || null;
}

/** The lists of codes in a cell that mixes them with labels and notes. A code inside a sentence is not in a list. */
function listsIn(text: string): CodeRange[] {
  return text.split(/[\n:]+/).flatMap((piece, index, pieces) => {
    const system = /Revenue Code\S*$/i.test(pieces[index - 1] ?? '') ? 'REV' : null;
    const bare = piece.replace(/\([^)]*\)|^[•◦▪]/g, ' ').trim();
    const [list = ''] = /^(?:(?:(?:and|or) )?\*?[A-Z]?\d[\dA-Z.]{1,7}\b[*,;.\s–-]*)+/.exec(bare) ?? [];
    return /^[a-z]/.test(bare.slice(list.length)) && !list.includes(',') ? [] : parseCodeCell(list, system).codes;
  });
}

function readBareRow(row: TableRow, system: CodeSystem | null, group: string | null, reading: CodeReading): void {
  for (const [column, { text }] of row.cells.entries()) {
    if (isOnlyCodes(text, system)) {
      const next = row.cells[column + 1]?.text ?? '';
      const description = (!isOnlyCodes(next, system) && /[a-z]/.test(next) && oneLine(next)) || null;
      const { codes } = parseCodeCell(text.replace(CITATION_MARKS, ' '), system);
      reading.codes.push(...codes.map((range) => listed(range, description, group, row.page)));
    } else if (text.length < 20 && CODE_LIKE.test(text) && !/\d\/\d|[a-z]/.test(text)) {
      reading.warnings.push(unreadWarning(text, row.page));
    }
  }
}

function unreadWarning(text: string, page: number | null): string {
  return `A cell of a code table on page ${page} could not be read in full: "${oneLine(text).slice(0, 80)}".`;
}
