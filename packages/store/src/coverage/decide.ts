import type { CodeRange } from '@payercrawl/core';
import type { Finding, Row } from './answer.js';
import { type DiagnosisList, listsFor } from './join-diagnoses.js';
import { groupsOf, holds, mostExact, rowsTouching } from './match-rows.js';
import { isDiagnosis, type Question } from './question.js';

export interface Decision {
  finding: Finding;
  procedure: Row[];
  diagnosis: Row[];
  cautions: string[];
}

/** What a policy's tables hold. Without a diagnosis, the rows of the code are enough. */
export interface Tables {
  rows: Row[];
  /** The text of its codes sections. */
  text: string;
  /** Whether a list of codes could not be read. */
  isIncomplete: boolean;
}

/** What one row of the code says, with the diagnoses that go with it. */
interface Outcome {
  /** Null when it says nothing. */
  finding: Finding | null;
  diagnosis?: Row[];
  caution?: string;
  /** The two are listed together, with no verdict. */
  listsPair?: boolean;
}

const REFUSAL = /\b(?:non-?|not )(?:covered|payable|medically|reasonable)|\b(?:investigational|experimental)\b/i;
const EXCEPTED_USE = /(?<!\bnot (?:considered )?)\b(?:medically necessary|covered) (?:when|if|for)\b/i;
const ONLY_RELATED = /\bcodes? related to\b/i;
const ALL_OR_SOME_DIAGNOSES = /(\ball diagnoses\b(?! not| other| except))|\b[A-Z]\d\d\.\w/i;

const LIMITS = [
  /\bwhen (?:specified|used|billed|reported|performed)\b/i,
  /\b(?:except|unless|only)\b/i,
  /\b(?:covered|necessary|investigational|unproven) for (?!indications listed|(?:all|any) indications?\b)/i,
];

/** Whether a row's verdict holds only for a use that its note names. */
export const isLimitedToAUse = ({ coverage, note = '' }: Row) =>
  coverage !== 'listed' && LIMITS.some((limit) => limit.test(note));

/** Joins the rows of a procedure and a diagnosis, and says what they come to. */
export function decide(tables: Tables, question: Question): Decision {
  const procedure = groupsOf(rowsTouching(tables.rows, question.codes), ({ topic }) => topic).flatMap((rows) =>
    mostExact(rows, question.codes),
  );
  const outcomes = procedure.map((row) =>
    question.diagnosis ? withDiagnosis(row, question.diagnosis, tables, question.codes) : { finding: verdictOf(row) },
  );
  return {
    finding: combine(outcomes),
    procedure,
    diagnosis: [...new Set(outcomes.flatMap(({ diagnosis = [] }: Outcome) => diagnosis))],
    cautions: [...new Set(outcomes.flatMap(({ caution }: Outcome) => caution ?? []))],
  };
}

function verdictOf({ coverage, note = '' }: Row): Finding | null {
  if (coverage === 'listed') return null;
  if (coverage === 'covered') return 'covered-if';
  return EXCEPTED_USE.test(note.replace(/\bnon-?covered\b/gi, '')) ? 'conflicting' : 'not-covered';
}

function combine(outcomes: Outcome[]): Finding {
  const has = (finding: Finding) => outcomes.some((outcome) => outcome.finding === finding);
  if (has('conflicting') || (has('covered-if') && has('not-covered'))) return 'conflicting';
  if (has('see-criteria')) return 'see-criteria';
  if (has('covered-if')) return 'covered-if';
  // A topic that refuses the code for another use says less of this pair than one that lists its diagnoses.
  const refusesPair = outcomes.some(({ finding, diagnosis }) => finding === 'not-covered' && diagnosis?.length);
  if (has('diagnosis-not-listed') && !refusesPair)
    return outcomes.some(({ listsPair }) => listsPair) ? 'see-criteria' : 'diagnosis-not-listed';
  return has('not-covered') ? 'not-covered' : 'see-criteria';
}

function withDiagnosis(row: Row, asked: CodeRange, tables: Tables, codes: CodeRange[]): Outcome {
  const lists = listsFor(row, tables.rows, codes);
  const diagnosis = mostExact(rowsTouching(rowsOf(lists), [asked]), [asked]);
  // Where the tables give procedures their own verdicts, one that has none takes none from a diagnosis.
  const isBystander =
    row.coverage === 'listed' &&
    (ONLY_RELATED.test(tables.text) || tables.rows.some((each) => !isDiagnosis(each) && each.coverage !== 'listed'));
  if (isBystander) return { finding: null, diagnosis };
  if (diagnosis.length === 0) return unlisted(row, asked, lists, tables);
  if (row.coverage === 'not-covered') return { finding: verdictOf(row), diagnosis };

  const doubt = (caution: string): Outcome => ({ finding: 'see-criteria', diagnosis, caution });
  const linkOf = (each: Row) => lists.find(({ rows }) => rows.includes(each))?.link;
  const sure = diagnosis.filter((each) => linkOf(each) !== 'unsure');
  const whole = sure.filter((each) => holds(each, asked));
  const says = (rows: Row[], coverage: Row['coverage']) => rows.some((each) => each.coverage === coverage);
  const isNew = ({ coverage }: Row) => coverage !== 'listed' && !says(whole, coverage);
  if (sure.length > 0 && (whole.length === 0 || sure.some(isNew)))
    return doubt(`The policy lists subdivisions of ${asked.code}. Ask again with the full code.`);
  if (diagnosis.some(isNew))
    return doubt(`The policy does not say whether its list with ${asked.code} is for this code.`);

  const caution = whole.every((each) => linkOf(each) === 'number')
    ? `The code and the diagnosis are joined only by both being in ${row.topic}. Read the groups' paragraphs.`
    : undefined;
  if (says(whole, 'not-covered')) {
    const isMixed = says(whole, 'covered') || whole.some((each) => verdictOf(each) === 'conflicting');
    return { finding: isMixed ? 'conflicting' : 'not-covered', diagnosis, caution };
  }
  if (!says(whole, 'covered'))
    return says(rowsOf(lists), 'covered')
      ? { finding: null, diagnosis }
      : { finding: verdictOf(row), diagnosis, listsPair: true };
  if (row.coverage === 'listed' && REFUSAL.test(row.note ?? ''))
    return doubt("The diagnosis is covered, but the code's own note speaks of what is not. Read it.");
  return { finding: 'covered-if', diagnosis, caution };
}

const rowsOf = (lists: DiagnosisList[]) => lists.flatMap(({ rows }) => rows);

/** No list that goes with the row has the diagnosis. */
function unlisted(row: Row, asked: CodeRange, lists: DiagnosisList[], tables: Tables): Outcome {
  const finding = verdictOf(row);
  if (isForAllDiagnoses(row, tables.text)) return { finding };
  // Nothing says that the use which is refused is this one.
  if (finding === 'not-covered' && isLimitedToAUse(row)) return { finding: null };
  const rows = rowsOf(lists);
  const hasWanted = rows.some(({ coverage }) => coverage !== 'not-covered');
  if (row.coverage === 'not-covered') {
    if (rows.length === 0 || hasWanted || hasCoveredPeer(row, tables.rows)) return { finding };
    const caution = `${row.topic ?? 'The policy'} refuses the code for certain diagnoses, and ${asked.code} is not one of them.`;
    return { finding: 'diagnosis-not-listed', caution };
  }
  if (tables.isIncomplete)
    return { finding: 'see-criteria', caution: `${asked.code} may be in a list of codes that could not be read.` };
  const isLimited = lists.some(({ link, rows }) => link !== 'unsure' && rows[0]?.coverage !== 'not-covered');
  if (isLimited) return { finding: 'diagnosis-not-listed' };
  if (!finding) return { finding };
  return {
    finding,
    caution: `No table joins this code to ${asked.code}, so only the criteria can say if it qualifies.`,
  };
}

const hasCoveredPeer = (row: Row, rows: Row[]) =>
  rows.some((each) => each.topic === row.topic && each.coverage === 'covered' && each.code !== row.code);

/** Whether "All diagnoses" stands where the code's list of diagnoses would. It gives no row. */
function isForAllDiagnoses({ code }: Row, text: string): boolean {
  const at = text.indexOf(code);
  const isPrintedOnce = at >= 0 && at === text.lastIndexOf(code);
  return isPrintedOnce && Boolean(ALL_OR_SOME_DIAGNOSES.exec(text.slice(at))?.[1]);
}
