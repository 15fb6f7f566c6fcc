import { stripVTControlCharacters } from 'node:util';
import { decodeText } from '@payercrawl/documents/read';
import { parse } from 'csv-parse/sync';
import { CodeListError } from './error.js';

export interface Row {
  cells: string[];
  /** Where the row starts, from 1. */
  line: number;
}

export interface Sheet {
  /** Absent for a text file, which is one sheet. */
  name?: string;
  isHidden: boolean;
  /** Those that are not blank. */
  rows: Row[];
}

const SEPARATORS = ['\t', ';', '|', ','];
/** `#` alone and `# of claims` are headings. */
const COMMENT = /^[ "]*(#(?!"?[,;|\t]| of |N\/A|[A-Z]+[!?])|\/\/).*/gm;

/** The file's text, with its comment lines and Markdown's marks emptied. */
export function readText(bytes: Uint8Array): string {
  // A list that was copied from a terminal may have its colours.
  const text = stripVTControlCharacters(decodeText(bytes))
    .replace(/\r\n?/g, '\n')
    .replace(/\cZ\s*$/, '');
  const binaryAt = text.search(/^(%PDF-|\{\\rtf)|[^\P{Cc}\s\u0080-\u009f]/u);
  if (binaryAt >= 0) {
    const line = text.slice(0, binaryAt).split('\n').length;
    const cause =
      line > 1
        ? `Line ${line} of the list has a control character, as a binary file does.`
        : 'The list is a document or another binary file.';
    throw new CodeListError(`${cause} Save it as CSV (in Excel: File, Save As, CSV), as .xlsx or as plain text.`);
  }
  return withoutMarkdown(text).replace(COMMENT, '');
}

/** Empties fences and rules, and makes a table's line a plain row. Every line keeps its number. */
function withoutMarkdown(text: string): string {
  const plain = (line: string) => {
    if (/^(```|~~~)[`~]*\s*[\w-]*$/.test(line) || (/^[\s|:=*_-]+$/.test(line) && /--|===|\*\*\*/.test(line))) return '';
    if (!/^\|.*\|$/.test(line)) return undefined;
    const cells = line.slice(1, -1).split(/(?<!\\)\|/);
    return cells.map((cell) => cell.trim().replaceAll('\\|', '/')).join('|');
  };
  return text.replace(/^.+$/gm, (line) => plain(line.trim()) ?? line);
}

/** The rows that are not blank, split at the declared separator or else the one that the most rows have. */
export function readRows(text: string): Row[] {
  const [declaration = '', declared] = /^"?sep=(.)"?.*/i.exec(text) ?? [];
  const body = text.slice(declaration.length);
  const splitCount = (rows: Row[]) => rows.filter(({ cells }) => cells.length > 1).length;
  const separators = declared ? [declared] : SEPARATORS;
  const readings = separators.flatMap((separator) => splitAt(separator, body) ?? []);
  const [best] = readings.sort((first, second) => splitCount(second.rows) - splitCount(first.rows));
  if (!best || (readings.length < separators.length && splitCount(best.rows) === 0)) {
    throw new CodeListError('A quotation mark in the list is never closed. Close it or remove it.');
  }
  return best.rows;
}

function splitAt(delimiter: string, text: string): { rows: Row[] } | null {
  const rows: Row[] = [];
  let line = 1;
  try {
    for (const cells of parse(text, { delimiter, relax_quotes: true, relax_column_count: true })) {
      if (cells.some((cell) => cell.trim())) rows.push({ cells, line });
      line += cells.join('').split('\n').length;
    }
  } catch {
    return null;
  }
  return { rows };
}
