import type { Page, Paging, PolicyFilter } from '../queries/filters.js';
import type { PolicySummary } from '../queries/results.js';
import { isAfter, today } from '../queries/standing.js';
import type { Sqlite } from '../sqlite.js';
import type { Answer, Finding } from './answer.js';
import { type Candidate, findCandidates, findRefusing } from './candidates.js';
import { editionCautions } from './cautions.js';
import { decide } from './decide.js';
import { findMentions } from './find-mentions.js';
import { FINDINGS } from './findings.js';
import { rowsTouching } from './match-rows.js';
import type { Question } from './question.js';
import { PAIRED_NUMBER, Shelf } from './shelf.js';
import { decideReading, type Reading, writeAnswer } from './write-answer.js';

/** One policy's finding, without the quotes that take time to find. */
export interface PolicyFinding {
  policyId: string;
  payer: string;
  title: string | null;
  finding: Finding;
}

/** A policy that lists the code, but not in an edition that applied on the date. */
export interface OtherListing {
  policyId: string;
  title: string | null;
  /** Null when it is only another edition that lists the code. */
  retiredAt: string | null;
}

export interface CoverageAnswers extends Page<Answer> {
  question: Question;
  /** Of every answer, before paging, and in the same order. */
  findings: PolicyFinding[];
  elsewhere: OtherListing[];
}

interface Bearing {
  summary: PolicySummary;
  finding: Finding;
  /** What bears on the code: a row, the text alone, or only an edition still to come. */
  by: 'row' | 'text' | 'future';
  listsDiagnosis?: boolean;
}

/** What each policy that bears on a code says of it. Quotes are found only for the page that is asked for. */
export function findCoverage(database: Sqlite, question: Question, options: PolicyFilter & Paging): CoverageAnswers {
  const { limit = -1, offset = 0 } = options;
  const date = question.on ?? today();
  const shelf = new Shelf(database, date);
  const hasEnded = ({ retiredAt }: PolicySummary) =>
    !options.includeRetired && retiredAt !== null && (!question.on || retiredAt.slice(0, 10) <= date);

  const companionsOf = (summary: PolicySummary) => {
    const edition = shelf.editionOf(summary);
    const { found, missing } = edition ? shelf.companionsOf(edition.policy) : { found: [], missing: [] };
    return { current: found.filter((each) => !hasEnded(each.summary)), found, missing };
  };
  const readingOf = (summary: PolicySummary): Reading | null => {
    const edition = shelf.editionOf(summary);
    return edition && { edition, companions: companionsOf(summary).current.map((each) => each.edition) };
  };
  const refusing = once(() => findRefusing(database, question.codes));
  const bearingOf = ({ summary, rows }: Candidate): Bearing | null => {
    const isIndexEnough =
      rows.length > 0 && !question.diagnosis && !question.on && !isAfter(summary.effectiveDate, date);
    const isOnlyListed = rows.every(({ coverage }) => coverage === 'listed');
    // The index of text cannot find a code inside a range that a sentence names.
    const mayBeRefused = () => rows.some(({ through }) => through) || refusing().has(summary.id);
    if (isIndexEnough && !(isOnlyListed && mayBeRefused()))
      return { summary, finding: decide({ rows, text: '', isIncomplete: false }, question).finding, by: 'row' };
    const reading = readingOf(summary);
    if (!reading) return null;
    const { finding, procedure, diagnosis } = decideReading(reading, question);
    if (procedure.length > 0) return { summary, finding, by: 'row', listsDiagnosis: diagnosis.length > 0 };
    if (findMentions(reading.edition.policy, question).length > 0) return { summary, finding, by: 'text' };
    const isComing = rows.length > 0 && isAfter(summary.effectiveDate, today()) && date >= today();
    return isComing ? { summary, finding, by: 'future' } : null;
  };

  const elsewhere: OtherListing[] = [];
  const bearings = findCandidates(database, question.codes, options).flatMap((candidate) => {
    const { summary, rows, hasChanged } = candidate;
    const bearing = hasEnded(summary) ? null : bearingOf(candidate);
    if (!bearing && (rows.length > 0 || hasChanged))
      elsewhere.push({
        policyId: summary.id,
        title: summary.title,
        retiredAt: hasEnded(summary) ? summary.retiredAt : null,
      });
    return bearing ?? [];
  });

  // An LCD that only names the code is quoted in the answer of the article that lists it.
  const mayBePaired = bearings.some(({ summary, by }) => by === 'text' && PAIRED_NUMBER.test(summary.number ?? ''));
  const quotedElsewhere = new Set(
    bearings
      .filter(({ summary, by }) => mayBePaired && by === 'row' && PAIRED_NUMBER.test(summary.number ?? ''))
      .flatMap(({ summary }) => companionsOf(summary).current.map((other) => other.summary.id)),
  );
  const isQuotedElsewhere = ({ summary, by }: Bearing) => by === 'text' && quotedElsewhere.has(summary.id);
  const rank = ({ finding, by, listsDiagnosis }: Bearing) =>
    3 * FINDINGS.indexOf(finding) + Number(!listsDiagnosis) + Number(by !== 'row');
  const ranked = bearings.filter((each) => !isQuotedElsewhere(each)).sort((a, b) => rank(a) - rank(b));

  const known = {
    procedure: once(() => shelf.describe(question.codes[0])),
    diagnosis: once(() => question.diagnosis && shelf.describe(question.diagnosis)),
  };
  const items = ranked.slice(offset, limit < 0 ? undefined : offset + limit).flatMap(({ summary, by }) => {
    const reading = readingOf(summary);
    if (!reading) return [];
    const { found, missing } = companionsOf(summary);
    const [next] = reading.edition.later;
    const listsNext = next && rowsTouching(next.policy.codes, question.codes).length > 0;
    const standing = [
      ...editionCautions(reading.edition, summary, question.on, today()),
      ...(by === 'row' && next && !listsNext ? [`Version ${next.version} no longer lists this code.`] : []),
      ...(by === 'future' ? ['Only a future edition lists this code.'] : []),
      ...found.flatMap((each) =>
        editionCautions(each.edition, each.summary, question.on, today()).map(
          (text) => `${each.summary.number}: ${text}`,
        ),
      ),
      ...missing.map((number) => `It is to be read with ${number}, which the catalog lacks.`),
    ];
    return writeAnswer(reading, question, known, standing);
  });
  const findings = ranked.map(({ summary: { id, payer, title }, finding }) => ({
    policyId: id,
    payer,
    title,
    finding,
  }));
  return { total: ranked.length, items, question, findings, elsewhere };
}

function once<Value>(work: () => Value): () => Value {
  let done: { value: Value } | undefined;
  return () => {
    done ??= { value: work() };
    return done.value;
  };
}
