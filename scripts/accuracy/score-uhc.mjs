import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { readPrintedPolicy, systemOf } from './printed-uhc.mjs';

const CODE_TARGET = 0.995;
const settled = JSON.parse(await readFile(new URL('settled.json', import.meta.url), 'utf8')).files;

/** Scores one UnitedHealthcare PDF. `parse` resolves to the policy, or to `{ error }`. */
export async function scoreUhc(scorecard, { path, corpus, parse }) {
  const file = basename(path);
  const [{ stdout }, policy] = await Promise.all([
    promisify(execFile)('pdftotext', ['-layout', '-enc', 'UTF-8', path, '-'], { maxBuffer: 2 ** 27 }),
    parse(),
  ]);
  const printed = readPrintedPolicy(stdout);
  if (!printed) {
    scorecard.compare('UHC non-policies refused', file, policy.error?.name, 'NotAPolicyError');
    return;
  }
  scorecard.compare('UHC policies parsed', file, policy.error?.message, undefined);
  scorecard.compare('UHC number', file, policy.number, printed.number);
  scorecard.compare('UHC title', file, closeUpMarks(policy.title), closeUpMarks(printed.title));
  scorecard.compare('UHC effective date', file, policy.effectiveDate, printed.effectiveDate);
  if (printed.hasRationale) {
    const hasCriteria = policy.sections?.some(({ role, markdown }) => role === 'criteria' && markdown.trim());
    scorecard.compare('UHC criteria where there is a Coverage Rationale', file, hasCriteria, true);
  }

  for (const { codes, printed: isPrinted, page } of settled[file]?.tables ?? []) {
    for (const code of codes.split(' ')) {
      if (isPrinted) printed.codes.set(code, page);
      else printed.codes.delete(code);
    }
  }
  scoreCodes(scorecard, file, policy.codes ?? [], printed.codes);
  // The key describes the current edition, so it says nothing of the other revisions.
  const answer = (await readAnswers(corpus)).find((entry) => entry.file === file);
  if (answer) crossCheck(scorecard, file, answer, printed);
}

/** pdftotext guesses at the spaces around a raised ® or ™. */
function closeUpMarks(title) {
  return title?.replace(/ ?([®™]) ?/g, '$1');
}

function scoreCodes(scorecard, file, rows, printedCodes) {
  const parsed = new Map(
    rows
      .toReversed()
      .map(({ system, code, through, page }) => [`${system} ${code}${through ? `-${through}` : ''}`, page]),
  );
  const printed = new Map([...printedCodes].map(([code, page]) => [`${systemOf(code.split('-')[0])} ${code}`, page]));
  for (const [figure, problem, these, others] of [
    ['recall', 'printed but not parsed', printed, parsed],
    ['precision', 'parsed but not in a printed table', parsed, printed],
  ]) {
    const unmatched = [];
    for (const [code, page] of these) {
      const kind = code.startsWith('ICD') ? 'diagnosis' : 'procedure';
      scorecard.count(`UHC ${kind} code ${figure}`, others.has(code), CODE_TARGET);
      if (!others.has(code)) unmatched.push(`${code} (p. ${page})`);
    }
    if (unmatched.length > 0) scorecard.note(file, `${problem}: ${unmatched.join(', ')}`);
  }
}

/** Checks the reference itself against what UnitedHealthcare wrote in the PDF's metadata. */
function crossCheck(scorecard, file, answer, printed) {
  const known = new Set(settled[file]?.answerKey?.flatMap(({ values }) => values.split(' ')));
  const check = (figure, differences) => {
    scorecard.count(figure, differences.length === 0, null);
    const open = differences.filter((value) => !known.has(value));
    if (open.length > 0) scorecard.note(file, `the answer key and the page differ on ${open.join(' ')}`);
  };
  if (answer.effectiveDate) {
    check(
      'UHC answer key agrees with the printed date',
      answer.effectiveDate === printed.effectiveDate ? [] : [answer.effectiveDate],
    );
  }
  if (answer.procedureCodes?.length > 0) {
    const procedures = [...printed.codes.keys()].filter((code) => !['ICD-10-CM', 'REV'].includes(systemOf(code)));
    check('UHC answer key agrees with the printed codes', [
      ...answer.procedureCodes.filter((code) => !printed.codes.has(code)),
      ...procedures.filter((code) => !answer.procedureCodes.includes(code)),
    ]);
  }
}

async function readAnswers(corpus) {
  const lines = (await readFile(join(corpus, 'uhc/answers.jsonl'), 'utf8')).trim().split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
