/** What a column can be converted to. Each of them drops footnote marks, and `text` does nothing else. */
export const CELL_TYPES = ['text', 'number', 'money', 'percent', 'date'] as const;
export type CellType = (typeof CELL_TYPES)[number];

/** A string, unless the column was given a type. Null is a typed cell that is blank or would not convert. */
export type CellValue = string | number | null;
export type DataRow = Record<string, CellValue>;

export interface TableOptions {
  /** Keeps tables that have this in a cell or their caption. A string matches in any case and with any spacing. */
  match?: string | RegExp;
  /** Keeps tables that have this in the nearest heading before them. */
  heading?: string | RegExp;
  /** Keeps the tables that this CSS selector names, and those inside any other element that it names. */
  selector?: string;
  /** How many rows are the header, in place of what the table marks. */
  headerRows?: number;
  /** Headers, and the type to convert each one's column to. */
  types?: Record<string, CellType>;
  /** Lists the links in cells. */
  links?: boolean;
  /** The page's address, against which links are resolved. */
  baseUrl?: string;
  /** Keeps the rows, cells and text that a table hides. */
  hidden?: boolean;
}

export interface DataTable {
  /** Never empty, and never repeated. */
  headers: string[];
  /** Each has every header as a key, in order. */
  rows: DataRow[];
  caption?: string;
  /** The nearest heading before the table. */
  heading?: string;
  /** The page of a PDF on which it starts. */
  page?: number;
  /** Present when links were asked for. */
  links?: CellLink[];
  /** Present when types were asked for: the type of each converted column, by its header. */
  types?: Record<string, CellType>;
  /** Present when types were asked for: the cells that would not convert. */
  problems?: CellProblem[];
  /** How many hidden elements with text in them were left out, if any were. */
  hiddenParts?: number;
}

export interface CellPlace {
  /** From 1, so the row is `rows[row - 1]`. The header is row 0. */
  row: number;
  /** The column's header. */
  column: string;
}

export interface CellLink extends CellPlace {
  text: string;
  url: string;
}

export interface CellProblem extends CellPlace {
  text: string;
  type: CellType;
}

/** An option that cannot be used. The message names the cause and is fit to show a user. */
export class TableOptionError extends Error {
  override readonly name = 'TableOptionError';
}
