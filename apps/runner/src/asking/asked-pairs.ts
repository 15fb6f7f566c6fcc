import { readFile } from 'node:fs/promises';
import { readTypedCode, splitTypedCodes, type TypedQuestion } from '@payercrawl/store';
import { UsageError } from '../exit.js';
import { oneLine, tell } from '../output/print.js';

const isDiagnosis = ({ system }: { system: string }) => system === 'ICD-10-CM';
const KINDS = {
  isProcedure: (text: string) => readTypedCode(text).some((code) => !isDiagnosis(code)),
  isDiagnosis: (text: string) => readTypedCode(text).some(isDiagnosis),
};

/** Pairs each typed procedure with each typed diagnosis, as in `J1745 K50.90`, and with the one `given` by flag. */
export function typedPairs(typed: string[], given?: string): TypedQuestion[] {
  const texts = splitTypedCodes(typed);
  const diagnoses = texts.filter((text) => KINDS.isDiagnosis(text) && !KINDS.isProcedure(text));
  const procedures = texts.filter((text) => !diagnoses.includes(text));
  if (procedures.length === 0 || diagnoses.length === 0) return texts.map((code) => ({ code }));
  if (given !== undefined) diagnoses.push(given);
  return procedures.flatMap((code) => diagnoses.map((diagnosis) => ({ code, diagnosis })));
}

/** Reads a clinic's file of procedures and diagnoses. Each row that gives no pair is named on standard error. */
export async function readAskedPairs(file: string, options: { column?: string; sheet?: string }) {
  const { readPairFile } = await import('@payercrawl/formats/code-list');
  try {
    const { pairs, skipped } = await readPairFile(await readFile(file), KINDS, options);
    for (const { line, sheet, text, unread } of skipped) {
      const place = sheet === undefined ? `line ${line}` : `sheet "${oneLine(sheet)}", row ${line}`;
      const fault = unread ? `a ${unread.part}, "${oneLine(unread.text)}",` : 'a code or date';
      tell(`${file}, ${place}: "${oneLine(text)}" has ${fault} that cannot be read, so it was not looked up.`);
    }
    return { pairs, skipped: skipped.length };
  } catch (error) {
    const { name, code, message } = error as NodeJS.ErrnoException;
    if (name === 'CodeListError') throw new UsageError(`${file}: ${message}`);
    throw code ? new UsageError(`Cannot read ${file}: ${message}. Check the path.`) : error;
  }
}
