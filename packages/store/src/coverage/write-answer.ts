import type { Answer, Row } from './answer.js';
import { readingCautions, rowCautions, unreadAttachments } from './cautions.js';
import { type Decision, decide } from './decide.js';
import type { ChosenEdition, Edition } from './edition-on.js';
import { isDiagnosis, type Question } from './question.js';
import { quoteNotes, quoteText } from './quotes.js';
import { isRefusedInText } from './stated-refusal.js';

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

/** What the tables come to, or else a sentence. An edition that was not in force decides nothing. */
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
  if (!edition.isInForce) return { ...decision, finding: 'see-criteria' };
  const isOpen =
    decision.finding === 'see-criteria' && decision.procedure.every(({ coverage }) => coverage === 'listed');
  if (!isOpen || !isRefusedInText(policy, question)) return decision;
  if (decision.procedure.length === 0)
    return {
      ...decision,
      finding: 'not-covered',
      cautions: ['The finding rests on a quoted sentence, not on a table.'],
    };
  const refusal = 'The table only lists this code, but a quoted sentence refuses it. Read that first.';
  return { ...decision, cautions: [refusal, ...decision.cautions] };
}

/** The whole answer from the documents alone. `standing` are the cautions that only the catalog can give. */
export function writeAnswer(reading: Reading, question: Question, known: Descriptions, standing: string[]): Answer {
  const { edition, companions } = reading;
  const { id: policyId, payer, title, number, url, effectiveDate, linesOfBusiness, states, codes } = edition.policy;
  const decision = decideReading(reading, question);
  const { finding, procedure, diagnosis } = decision;
  const { code } = question.codes[0];

  const exact = (rows: Row[], asked?: string) => rows.find((row) => row.code === asked && !row.through)?.description;
  // The row that speaks for the code is in the diagnosis's topic, has a verdict, and is no refusal of another use.
  const rank = ({ topic, coverage }: Row) =>
    (diagnosis.some((each) => each.topic === topic) ? 0 : 3) +
    (coverage === 'listed' ? 2 : Number((coverage === 'not-covered') !== (finding === 'not-covered')));
  const [row] = procedure.toSorted((a, b) => rank(a) - rank(b));
  const subject = {
    procedure: {
      ...{ code, coverage: row?.coverage ?? 'listed', topic: row?.topic ?? null },
      description: exact(procedure, code) ?? known.procedure() ?? row?.description ?? null,
    },
    diagnosis:
      question.diagnosis &&
      (exact(diagnosis, question.diagnosis.code) ?? known.diagnosis() ?? diagnosis[0]?.description ?? null),
    isUnlisted: finding === 'diagnosis-not-listed',
  };
  const texts = [edition, ...companions].map((each) => quoteText(each, question, decision, row ? subject : null));
  const sourceOf = (each: Row) => companions.find(({ policy }) => policy.codes.includes(each)) ?? edition;
  const notes = quoteNotes([...procedure, ...diagnosis], sourceOf);
  const flat = (text: string) => text.replace(/^\s*- |[\s*]+/gm, '');
  const isNoted = ({ kind, text }: Answer['quotes'][number]) =>
    notes.some((note) => (kind === 'mention' ? flat(note.text).includes(flat(text)) : flat(note.text) === flat(text)));
  const hasCriteria = texts.some(({ quotes }) => quotes.some(({ kind }) => kind === 'criteria'));
  const dependsOnDiagnosis =
    !question.diagnosis && row && codes.some((each) => isDiagnosis(each) && each.coverage !== 'listed');

  return {
    ...{ policyId, payer, version: edition.version, finding, procedure, diagnosis },
    quotes: [...notes, ...texts.flatMap(({ quotes }) => quotes).filter((quote) => !isNoted(quote))],
    cautions: [
      ...standing,
      ...decision.cautions,
      ...rowCautions(procedure, diagnosis),
      ...(dependsOnDiagnosis ? ["The policy's tables also depend on the diagnosis. Ask again with one."] : []),
      ...(hasCriteria && question.diagnosis && diagnosis.length === 0 && !subject.diagnosis
        ? [
            `No stored policy describes ${question.diagnosis.code}, so the quotes are not chosen for it. Look for it by name.`,
          ]
        : []),
      ...(subject.procedure.description && texts.some(({ isWhole }) => isWhole)
        ? [
            "No criteria were found in this code's words, so the policy's are quoted as a whole. Some may be for other services.",
          ]
        : []),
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
