import type { Cell } from '../rows.js';

const CELL_CHARACTERS = 32_767;
/** Leaves room for the note that says where the text goes on. */
const PIECE_CHARACTERS = 32_700;
const SHEET_COLUMNS = 16_384;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
/** What XML cannot hold, and text that would be read as the escape for it. */
const NEEDS_ESCAPE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\dA-Fa-f]{4})/gu;

function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function escaped(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(/[&<>\r]/g, (character) => ENTITIES[character] ?? character);
}

function cellXml(cell: Cell, reference: string, style: number): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c r="${reference}" t="b"><v>${Number(cell)}</v></c>`;
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

/** One row of a sheet; row 1 is the header. Text too long for a cell goes on in cells after the last column. */
export function rowXml(values: Cell[], number: number): string {
  const cells = [...values];
  let xml = '';
  for (let index = 0; index < cells.length; index++) {
    let cell = cells[index] ?? null;
    if (typeof cell === 'string' && cell.length > CELL_CHARACTERS) {
      const piece = cell.slice(0, PIECE_CHARACTERS).replace(/[\ud800-\udbff]$/, '');
      const nextIndex = cells.push(cell.slice(piece.length)) - 1;
      cell = `${piece} [continued in ${columnLetters(nextIndex)}${number}]`;
    }
    xml += cellXml(cell, columnLetters(index) + number, number === 1 ? 2 : 1);
  }
  if (cells.length > SHEET_COLUMNS) throw new RangeError('A row is too wide for a workbook. Use csv or parquet.');
  return `<row r="${number}">${xml}</row>`;
}
