import { readFile } from 'node:fs/promises';
import type { CodeRange } from '@payercrawl/core';
import { z } from '@payercrawl/core';
import { type Queries, readTypedCode, splitTypedCodes } from '@payercrawl/store';
import { UsageError } from '../exit.js';
import { oneLine, tell } from '../output/print.js';
import type { Setting } from '../settings/settings.js';

export const COLUMN_SETTING = {
  schema: z.string().optional(),
  only: 'flag',
  value: '<name|number>',
  help: "the file's column of codes, if that is not plain",
} satisfies Setting;

export const SHEET_SETTING = {
  schema: z.string().optional(),
  only: 'flag',
  value: '<name|number>',
  help: "the workbook's sheet to read (default: each visible one that holds codes)",
} satisfies Setting;

export interface AskedCodes {
  /** For each distinct code asked about, what it is taken to be. */
  readings: CodeRange[][];
  /** How many entries of the file are not codes. Each has been named on standard error. */
  skipped: number;
}

/** Reads the codes that were typed, and those in a clinic's own file. */
export async function readAskedCodes(
  queries: Queries,
  typed: string[],
  file?: string,
  column?: string,
  sheet?: string,
): Promise<AskedCodes> {
  const texts = splitTypedCodes(typed);
  const notCode = texts.find((text) => readTypedCode(text).length === 0);
  if (notCode !== undefined) {
    throw new UsageError(
      `"${notCode}" is not a billing code. Give one like 27447, J1745, M17.11 or D4341; for words, use search.`,
    );
  }
  const list = file === undefined ? { codes: [], skipped: [], unreadSheets: [] } : await readList(file, column, sheet);
  for (const { name, reason } of list.unreadSheets)
    tell(`${file}: sheet "${oneLine(name)}" was not read, as ${reason}.`);
  for (const { line, text, sheet: name } of list.skipped) {
    const place = name === undefined ? `line ${line}` : `sheet "${oneLine(name)}", row ${line}`;
    const fix =
      name !== undefined && text.startsWith('=') ? " Save the workbook in Excel, to store its formulas' values." : '';
    tell(`${file}, ${place}: "${oneLine(text)}" is not a code, so it was not looked up.${fix}`);
  }

  const readings = new Map<string, CodeRange[]>();
  for (const text of [...texts, ...list.codes.map((code) => code.text)]) {
    const { codes, passedOver } = queries.readCode(text);
    readings.set(labelOf(codes), codes);
    const diagnosis = passedOver.find(({ system }) => system === 'ICD-10-CM');
    if (diagnosis && queries.codeRows([diagnosis], { limit: 1 }).total > 0) {
      tell(`${text.trim()} is read as a procedure code. For the diagnosis, write ${diagnosis.code}.`);
    }
  }
  return { readings: [...readings.values()], skipped: list.skipped.length };
}

export const labelOf = (reading: CodeRange[]) => reading.map(({ system, code }) => `${code} (${system})`).join(' or ');

async function readList(file: string, column: string | undefined, sheet: string | undefined) {
  const { readCodeFile } = await import('@payercrawl/formats/code-list');
  try {
    return await readCodeFile(await readFile(file), (text) => readTypedCode(text).length > 0, { column, sheet });
  } catch (error) {
    const { name, code, message } = error as NodeJS.ErrnoException;
    if (name === 'CodeListError') throw new UsageError(`${file}: ${message}`);
    throw code ? new UsageError(`Cannot read ${file}: ${message}. Check the path.`) : error;
  }
}
