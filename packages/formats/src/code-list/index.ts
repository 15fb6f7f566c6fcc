import type { IsCode } from './cells.js';
import { CodeListError, NoCodesError } from './error.js';
import { type CodeList, readCodes } from './read-codes.js';
import { readRows, readText } from './rows.js';
import { namedSheet, readSheets } from './sheets.js';

export { type Pair, type PairFile, readPairFile } from './pairs.js';
export type { CodeListEntry } from './read-codes.js';
export type { Row, Sheet } from './rows.js';
export { toTable } from './table.js';
export { type CodeList, CodeListError, namedSheet, readSheets };

/** Reads a clinic's list of codes, saved as text, CSV or TSV. Throws `CodeListError` where it would have to guess. */
export function readCodeList(bytes: Uint8Array, isCode: IsCode, { column }: { column?: string } = {}): CodeList {
  return readCodes(readRows(readText(bytes)), isCode, column);
}

export interface CodeFile extends CodeList {
  /** The sheets that have rows and were left out. */
  unreadSheets: { name: string; reason: string }[];
}

/** As `readCodeList`, and also .xlsx workbooks: the named sheet, or each visible one that holds codes. */
export async function readCodeFile(
  bytes: Uint8Array,
  isCode: IsCode,
  { column, sheet }: { column?: string; sheet?: string } = {},
): Promise<CodeFile> {
  const all = await readSheets(bytes);
  const chosen = sheet === undefined ? all : [{ ...namedSheet(all, sheet), isHidden: false }];
  const file: CodeFile = { codes: [], skipped: [], unreadSheets: [] };
  const problems: string[] = [];
  for (const { name, isHidden, rows } of chosen) {
    if (name === undefined) return { ...file, ...readCodes(rows, isCode, column) };
    if (rows.length === 0) continue;
    if (isHidden) {
      file.unreadSheets.push({ name, reason: 'it is hidden' });
      problems.push(`Sheet ${JSON.stringify(name)} is hidden. To read it, name it with --sheet.`);
      continue;
    }
    try {
      const list = readCodes(rows, isCode, column);
      for (const kind of ['codes', 'skipped'] as const)
        for (const entry of list[kind]) file[kind].push({ ...entry, sheet: name });
    } catch (error) {
      if (!(error instanceof CodeListError)) throw error;
      const problem = `Sheet ${JSON.stringify(name)}: ${error.message}`;
      if (!(error instanceof NoCodesError))
        throw new CodeListError(chosen.length > 1 ? `${problem} Or read one sheet alone, with --sheet NAME.` : problem);
      problems.push(problem);
      file.unreadSheets.push({ name, reason: column ? 'it has no codes in that column' : 'no codes were found in it' });
    }
  }
  if (file.codes.length > 0) return file;
  throw new CodeListError(problems.join('\n') || 'The workbook holds no billing code: it is empty.');
}
