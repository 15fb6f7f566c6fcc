import type { Policy, Section } from '@payercrawl/core';
import { namesCode, namesDiagnosis } from './named-codes.js';
import { type Passage, passagesOf } from './passages.js';
import type { Question } from './question.js';

/** Elsewhere than in criteria and codes, five digits are as often a count or a ZIP code. */
const SPEAKS_OF_CODES = /\b(?:CPT|HCPCS|CDT|codes?|coding|bill(?:ed|ing)?)\b/i;
const OTHER_DIAGNOSES =
  /\b(?:all|any)(?: other)? (?:ICD-10(?:-CM)? )?(?:diagnos[ei]s|codes?)(?: codes?)? (?:that are )?not (?:specifically )?listed|\ball other (?:diagnoses|ICD)/i;

const isCurrentText = ({ role }: Section) => role !== 'references' && role !== 'history';

/** Whether some words name the code or the diagnosis of a question. */
export const namesAsked = (text: string, { codes, diagnosis }: Question) =>
  namesCode(text, codes) || (diagnosis !== null && namesDiagnosis(text, diagnosis));

/** The passages that name the code, other than the rows of its tables. */
export function findMentions(policy: Policy, question: Question): Passage[] {
  const { codes } = question;
  const sections = policy.sections.filter(
    (section) => isCurrentText(section) && namesCode(`${section.heading}\n${section.markdown}`, codes),
  );
  const listed = new Set(policy.codes.map(({ code }) => code));
  return passagesOf(sections).filter((passage) => {
    const { text, section } = passage;
    if (!namesCode(text, codes) || isCodeRow(passage, listed) || isHeaderRow(passage)) return false;
    return ['criteria', 'codes'].includes(section.role) || /^\D|\D$/.test(codes[0].code) || SPEAKS_OF_CODES.test(text);
  });
}

/** The passages that name the diagnosis, or with `isUnlisted` give the rule for those that no table lists. */
export function findDiagnosisMentions(policy: Policy, { diagnosis }: Question, isUnlisted: boolean): Passage[] {
  if (!diagnosis) return [];
  const bears = (text: string) => namesDiagnosis(text, diagnosis) || (isUnlisted && OTHER_DIAGNOSES.test(text));
  const listed = new Set(policy.codes.map(({ code }) => code));
  const sections = policy.sections.filter(({ role, markdown }) => /criteria|codes/.test(role) && bears(markdown));
  return passagesOf(sections).filter((passage) => bears(passage.text) && !isCodeRow(passage, listed));
}

/** A row of a code table is in the answer already. */
function isCodeRow({ text, kind, section }: Passage, listed: Set<string>): boolean {
  const first = /^\W*(?:(?:CPT|HCPCS)\W*\| )?([A-Z\d.]{3,8})/.exec(text)?.[1] ?? '';
  return (
    listed.has(first) && (kind === 'row' || (section.role === 'codes' && !/\b(?:is|are|must|should)\b/.test(text)))
  );
}

const isHeaderRow = ({ kind, text }: Passage) => kind === 'row' && /^[\w -]*\bCodes? \| Description\b/.test(text);
