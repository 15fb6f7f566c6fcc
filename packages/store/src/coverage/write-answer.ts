import type { Answer, Row } from './answer.js';
import { readingCautions, rowCautions, unreadAttachments } from './cautions.js';
import { type Decision, decide } from './decide.js';
import type { ChosenEdition, Edition } from './edition-on.js';
import { isDiagnosis, type Question } from './question.js';
import { quoteNotes, quoteText } from './quotes.js';

/** A policy's edition, and the editions that are read with it. */
export interface Reading {
  edition: ChosenEdition;
  companions: Edition[];
}

/** How other policies describe the codes, for one that does not. */
export interface Descriptions {
  procedure(): string | null;
  diagnosis(): string | null;
}

const LOST_CODES = /\battachment\b|\bno codes under\b/i;

/** What the tables come to. An edition that was not in force decides nothing. */
export function decideReading({ edition, companions }: Reading, question: Question): Decision {
  const { policy } = edition;
  const lent = policy.codes.some(isDiagnosis)
    ? []
    : companions.flatMap((each) => each.policy.codes.filter(isDiagnosis));
  const decision = decide(
    {
      rows: [...policy.codes, ...lent],
      text: policy.sections
        .flatMap(({ role, heading, markdown }) => (role === 'codes' ? [heading, markdown] : []))
        .join('\n'),
      isIncomplete: unreadAttachments(policy).length > 0 || policy.warnings.some((each) => LOST_CODES.test(each)),
    },
    question,
  );
  return edition.isInForce ? decision : { ...decision, finding: 'see-criteria' };
}

/** The whole answer from the documents alone. `standing` are the cautions that only the catalog can give. */
export function writeAnswer(reading: Reading, question: Question, known: Descriptions, standing: string[]): Answer {
  const { edition, companions } = reading;
  const { id: policyId, payer, title, number, url, effectiveDate, linesOfBusiness, states, codes } = edition.policy;
  const decision = decideReading(reading, question);
  const { finding, procedure, diagnosis } = decision;
  const { code } = question.codes[0];

  const exact = (rows: Row[], asked?: string) => rows.find((row) => row.code === asked && !row.through)?.description;
  const [row] = procedure.toSorted((a, b) => Number(a.coverage === 'listed') - Number(b.coverage === 'listed'));
  const subject = {
    procedure: {
      ...{ code, coverage: row?.coverage ?? 'listed', topic: row?.topic ?? null },
      description: exact(procedure, code) ?? known.procedure() ?? row?.description ?? null,
    },
    diagnosis:
      question.diagnosis &&
      (exact(diagnosis, question.diagnosis.code) ?? known.diagnosis() ?? diagnosis[0]?.description ?? null),
  };
  const texts = [edition, ...companions].map((each) => quoteText(each, question, decision, row ? subject : null));
  const sourceOf = (each: Row) => companions.find(({ policy }) => policy.codes.includes(each)) ?? edition;
  const notes = quoteNotes([...procedure, ...diagnosis], sourceOf);
  const flat = (text: string) => text.replace(/^\s*- |[\s*]+/gm, '');
  const isNoted = (text: string) => notes.some((note) => flat(note.text).includes(flat(text)));
  const dependsOnDiagnosis =
    !question.diagnosis && row && codes.some((each) => isDiagnosis(each) && each.coverage !== 'listed');

  return {
    ...{ policyId, payer, version: edition.version, finding, procedure, diagnosis },
    quotes: [
      ...notes,
      ...texts.flatMap(({ quotes }) => quotes).filter(({ kind, text }) => kind !== 'mention' || !isNoted(text)),
    ],
    cautions: [
      ...standing,
      ...decision.cautions,
      ...rowCautions(procedure, diagnosis),
      ...(dependsOnDiagnosis ? ["The policy's tables also depend on the diagnosis. Ask again with one."] : []),
      ...readingCautions(edition.policy),
      ...companions.flatMap(({ policy }) => readingCautions(policy).map((caution) => `${policy.number}: ${caution}`)),
      ...(texts.some(({ isCut }) => isCut)
        ? ['More criteria bear on this code than are quoted. Read the policy.']
        : []),
    ],
    ...{ title, number, url, effectiveDate, linesOfBusiness, states },
    readWith: companions.map(({ policy, version }) => ({ policyId: policy.id, version, title: policy.title })),
    question: { code, diagnosis: question.diagnosis?.code ?? null, on: question.on },
  };
}
