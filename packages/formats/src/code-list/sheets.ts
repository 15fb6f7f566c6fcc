import { CodeListError } from './error.js';
import { readRows, readText, type Sheet } from './rows.js';

const ZIP = Buffer.from('504b0304', 'hex');
/** The container of both .xls files and workbooks with a password. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

/** The rows of text, CSV, TSV, a Markdown table or each sheet of an .xlsx workbook, told apart by their bytes. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const startsWith = (mark: Buffer) => file.subarray(0, mark.length).equals(mark);
  if (startsWith(ZIP)) return (await import('./workbook.js')).readWorkbook(file);
  if (!startsWith(COMPOUND_FILE)) return [{ isHidden: false, rows: readRows(readText(file)) }];
  throw new CodeListError(
    file.includes('EncryptedPackage', 0, 'utf16le')
      ? 'The workbook has a password. Save a copy without one (in Excel: File, Info, Protect Workbook, Encrypt with Password), or as CSV.'
      : 'The list is in an old Office format, such as .xls. Save it as .xlsx or CSV (in Excel: File, Save As).',
  );
}

/** The one sheet that the user named, by its name or its number from 1. */
export function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  if (sheets.some(({ name }) => name === undefined))
    throw new CodeListError('The list is not a workbook, so it has no sheets. Leave out --sheet.');
  const folded = wanted.trim().toLowerCase();
  const sheet = sheets.find(({ name }) => name?.trim().toLowerCase() === folded) ?? sheets[Number(folded) - 1];
  if (sheet) return sheet;
  const choices = sheets.map(({ name }, index) => `${index + 1} (${JSON.stringify(name)})`).join(', ');
  throw new CodeListError(
    `The workbook has no sheet ${JSON.stringify(wanted)}. Give --sheet one of these, by name or number: ${choices}.`,
  );
}
