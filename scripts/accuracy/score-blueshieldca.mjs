// The reference for Blue Shield is read from extracted text by patterns. It shares no code with the parsers.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';

const RUNNING_HEADER = /^\S+ .*\nPage \d+ of \d+\s+Reproduction.*$/gm;
const ROW_START = /^(?:HCPCS +| *)(\d{4}[0-9A-Z]|[A-Z]\d{4})(?= |$)/m;

/** Scores one medical policy's extracted text. `parse` resolves to the policy, or to `{ error }`. */
export async function scoreBlueShield(scorecard, { path, parse }) {
  const file = basename(path);
  const [source, policy] = await Promise.all([readFile(path, 'utf8'), parse()]);
  // The parser reads page 1, so the reference reads the header of page 2.
  const [, number, title] = /^(\S+) (.*?) *\nPage 2 of/m.exec(source) ?? [];
  scorecard.compare('Blue Shield policies parsed', file, policy.error?.message, undefined);
  scorecard.compare('Blue Shield number', file, policy.number, number);
  scorecard.compare('Blue Shield title', file, policy.title, title);
  scorecard.compare('Blue Shield dates', file, policy.originalDate, dateAfter('Original Policy Date:', source));
  scorecard.compare('Blue Shield dates', file, policy.effectiveDate, dateAfter('Effective Date:', source));

  const text = source.replace(RUNNING_HEADER, '');
  const table = between(text, /^Type Code Description/m, /^Policy History/m);
  const [, ...cells] = table.replace(/^(?:Type Code Description|CPT|®|HCPCS None) *$/gm, '').split(ROW_START);
  const rows = new Map(policy.codes?.map((row) => [row.code, row]));
  for (let index = 0; index < cells.length; index += 2) {
    const row = rows.get(cells[index]);
    rows.delete(cells[index]);
    scorecard.compare('Blue Shield code rows', file, row?.code, cells[index]);
    scorecard.compare('Blue Shield code descriptions', file, lettersOf(row?.description), lettersOf(cells[index + 1]));
  }
  scorecard.compare('Blue Shield policies with no extra code', file, [...rows.keys()].join(' '), '');

  const printed = between(text, /^Policy Statement *\n(?!Locations)/m, /^Policy Guidelines *$/m).replace(/^o /gm, '');
  const statement = policy.sections?.find(({ heading }) => heading === 'Policy Statement')?.markdown;
  const isSame = lettersOf(statement) === lettersOf(printed);
  scorecard.compare('Blue Shield statements, letter for letter', file, isSame, true);
}

function between(text, start, end) {
  const found = start.exec(text);
  const rest = found ? text.slice(found.index + found[0].length) : '';
  return rest.slice(0, rest.search(end));
}

function lettersOf(text) {
  return text?.replace(/[^a-z\d]/gi, '');
}

function dateAfter(label, text) {
  const printed = new RegExp(`${label} *(\\w+ +\\d+, \\d{4})`).exec(text)?.[1];
  return printed ? new Date(`${printed} UTC`).toJSON()?.slice(0, 10) : null;
}
