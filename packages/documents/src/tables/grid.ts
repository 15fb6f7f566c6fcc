import { DocumentError } from '../document-error.js';
import type { DataTable } from './model.js';

const MAX_PAGE_CELLS = 5_000_000;

export interface SourceCell {
  text: string;
  colSpan: number;
  rowSpan: number;
  /** The column, from 0, that a grid says the cell is in. */
  column?: number;
  links: { text: string; url: string }[];
}

export interface SourceRow {
  cells: SourceCell[];
  /** `declared` for a row of the table's head, and `implied` for one of header cells elsewhere. */
  header: 'declared' | 'implied' | null;
  /** Whether it is the first of a `thead`, `tbody` or `tfoot`. */
  startsGroup: boolean;
}

/** A table as HTML, ARIA or a PDF gives it: a cell that spans appears once. */
export interface SourceTable {
  rows: SourceRow[];
  about: Pick<DataTable, 'caption' | 'heading' | 'page' | 'hiddenParts'>;
}

export interface GridRow {
  header: SourceRow['header'];
  /** The cell that covers each column. */
  slots: (SourceCell | undefined)[];
}

/** Returns a function that counts cells, and throws once spans have blown a document up beyond reason. */
export function cellBudget(): (cells: number) => void {
  let left = MAX_PAGE_CELLS;
  return (cells) => {
    left -= cells;
    if (left >= 0) return;
    throw new DocumentError(
      'too-large',
      `The tables span more than ${MAX_PAGE_CELLS} cells. Choose fewer, or check that the document is not damaged.`,
    );
  };
}

/** Puts each cell in every slot that it spans, and leaves out blank rows. */
export function layOut(rows: SourceRow[], spend: (cells: number) => void): { grid: GridRow[]; width: number } {
  const grid: GridRow[] = [];
  const lastRowOf = new Map<SourceCell, number>();
  let above: GridRow['slots'] = [];
  // A column in which no cell starts, at the right edge, is only an overlong colspan.
  let width = 0;
  for (const [index, { cells, header, startsGroup }] of rows.entries()) {
    let slots = above.map((cell) => (cell && (lastRowOf.get(cell) ?? 0) >= index ? cell : undefined));
    // A span crosses from the head into the body only where the body has left room for it.
    if (startsGroup && cells.reduce((sum, cell) => sum + cell.colSpan, slots.filter(Boolean).length) > above.length) {
      slots = [];
    }
    spend(slots.length);
    let column = 0;
    for (const cell of cells) {
      spend(Math.max(0, (cell.column ?? 0) - column));
      column = Math.max(column, cell.column ?? 0);
      while (slots[column]) column++;
      width = Math.max(width, column + 1);
      spend(cell.colSpan);
      if (cell.rowSpan > 1) lastRowOf.set(cell, index + cell.rowSpan - 1);
      for (const end = column + cell.colSpan; column < end; column++) slots[column] ??= cell;
    }
    above = slots.slice(0, slots.findLastIndex(Boolean) + 1);
    if (cells.length > 0 && slots.some((cell) => cell?.text || cell?.links.length)) grid.push({ header, slots });
  }
  return { grid, width };
}
