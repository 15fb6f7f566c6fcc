import type { Policy } from '@payercrawl/core';
import { findMentions } from './find-mentions.js';
import { namesCode } from './named-codes.js';
import type { Question } from './question.js';

export const REFUSALS = [
  'not covered',
  'non-covered',
  'noncovered',
  'excluded from coverage',
  'not medically necessary',
  'not reasonable and necessary',
  'cosmetic',
  'investigational',
  'experimental',
  'unproven',
];

const CODES = String.raw`(?:\b[A-V\d]\d{3}[\dAFMTU]\b|\b(?:and|or|through)\b|[, \p{Pd}])+`;
const LABEL = '(?:(?:the|CPT®?|HCPCS|CDT|procedure|codes?) )*';
/** The codes themselves, or a class of which they are examples. "Removal (12345)" may be only one use of a code. */
const SUBJECT = String.raw`(?:${LABEL}${CODES}|[a-z ]{1,40}\(e\.g\.,? ${LABEL}${CODES}\) )`;
const VERDICTS = `(?:${REFUSALS.join('|')})(?:(?:,|,? and|,? or)(?: is| are)? (?:${REFUSALS.join('|')}))*`;
const WHOLE_CLAUSE = new RegExp(
  `^${SUBJECT}(?:is|are) (?:considered )?${VERDICTS}(?: under (?:the|this) (?:medical )?(?:plan|benefit|policy))?$`,
  'iu',
);
const NOTE_LABEL = /^(?:Coding )?(?:Clarifications?|Notes?): /i;
const CLAUSE_END = /\.(?: (?=[A-Z])|$)|; /;
const EXCEPTION = /\b(?:however|except|exceptions?|unless|but|when|if|otherwise)\b/i;

/** Whether all that the text says of the code is that it is refused, with no condition. */
export function isRefusedInText(policy: Policy, question: Question): boolean {
  const mentions = findMentions(policy, question).filter(({ section }) => /criteria|codes/.test(section.role));
  return (
    mentions.length > 0 &&
    mentions.every(({ text, depth, parent }) => {
      // Any other lead-in may hold a condition.
      const standsAlone = depth === 0 || (depth === 1 && `${parent?.text} `.replace(NOTE_LABEL, '') === '');
      const clauses = text.replace(NOTE_LABEL, '').split(CLAUSE_END);
      const naming = clauses.filter((clause) => namesCode(clause, question.codes));
      return standsAlone && !EXCEPTION.test(text) && naming.length > 0 && naming.every((c) => WHOLE_CLAUSE.test(c));
    })
  );
}
