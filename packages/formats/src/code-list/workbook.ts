import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { CodeListError } from './error.js';
import type { Sheet } from './rows.js';
import { readSheetMarks, type SheetMarks } from './sheet-marks.js';

const MAX_XML_BYTES = 200_000_000;

/** Each sheet of an .xlsx workbook, with its cells as text. A formula gives the value that was saved with it. */
export async function readWorkbook(file: Buffer): Promise<Sheet[]> {
  try {
    const sheets: Sheet[] = [];
    // By name, since reading all at once fails on a sheet that is only a chart.
    for (const [name, marks] of readSheetMarks(unpack(file))) {
      const grid = (await readSheet(file, name)).map((row) => row.map(cellText));
      applyMarks(grid, marks);
      sheets.push({ name, isHidden: marks.isHidden, rows: filledRows(grid) });
    }
    return sheets;
  } catch (error) {
    if (error instanceof CodeListError) throw error;
    throw new CodeListError(
      `The workbook is damaged or cut short (${(error as Error).message}). Open it in Excel and save it again, as .xlsx or CSV.`,
    );
  }
}

/** Gives a function from a part's path to its XML. */
function unpack(file: Buffer): (path: string) => string {
  let total = 0;
  const parts = unzipSync(file, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      total += originalSize;
      if (total <= MAX_XML_BYTES) return true;
      throw new CodeListError('The workbook holds over 200 MB of data. Save the sheet of codes alone, or as CSV.');
    },
  });
  if (!parts['xl/workbook.xml']) {
    throw new CodeListError(
      'The list is not an .xlsx workbook, but another kind such as .ods, .xlsb, .numbers or .docx. Save it as .xlsx or CSV.',
    );
  }
  return (path) => strFromU8(parts[path] ?? new Uint8Array());
}

/** Every row is as wide as the widest, as in the CSV that Excel would save. */
function filledRows(grid: string[][]): Sheet['rows'] {
  const width = grid.reduce((most, { length }) => Math.max(most, length), 0);
  return grid.flatMap((cells, index) =>
    cells.some(Boolean) ? { cells: Array.from({ length: width }, (_, at) => cells[at] ?? ''), line: index + 1 } : [],
  );
}

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#DATE' : value.toISOString().slice(0, 10);
  // Excel shows 15 digits, which hides a formula's rounding.
  return String(typeof value === 'number' ? Number(value.toPrecision(15)) : (value ?? ''));
}

function applyMarks(grid: string[][], { unreadable, merges }: SheetMarks): void {
  const put = (row: number, column: number, text: string) => {
    grid[row] ??= [];
    grid[row][column] = text;
  };
  for (const { row, column, text } of unreadable) put(row, column, text);
  // A cell merged downwards belongs to each of its rows. One merged sideways is a title, and stays single.
  for (const { row, column, lastRow } of merges) {
    const text = grid[row]?.[column];
    for (let below = row + 1; text && below <= lastRow && below < grid.length; below += 1) put(below, column, text);
  }
}
