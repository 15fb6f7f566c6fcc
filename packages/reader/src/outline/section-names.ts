import { SECTION_ROLES, type SectionRole } from '@payercrawl/documents';
import { isAnyOf } from '../phrases.js';
import { remembered } from '../remembered.js';
import { oneLine } from '../text-lines.js';
import { verdictsIn } from './evidence/cues.js';
import type { OutlineLayout } from './layout.js';
import { counterOf, matcherOf } from './wording.js';

export const APPENDIX = /^(?:appendi(?:x|ces)|attachment|exhibit|addendum)\b/i;
const LONGEST_NAME = 200;
const upTo = (count: number, words: string) => Array.from({ length: count }, () => `${words}?`).join(' ');
const OF_HISTORY =
  'clinical/medical/policy/guideline/document/revision/revisions/review/change/version/coding/approval/and';
const OF_CODES =
  'applicable/associated/related/relevant/covered/billing/procedure/procedures/diagnosis/revenue/policy/cpt/hcpcs/cdt/icd-10/cm/and/codes';
const AFTER_CODES = 'information/implications/section/summary/table/tables/list/lists/guidelines/and/billing';
const OF_CRITERIA =
  'policy/coverage/clinical/medical/necessity/approval/initial/review/prior/authorization/exclusion/renewal/reauthorization/continuation/exception';

/** Names that payers give to a whole section. A line that says one of these and nothing else is a heading. */
const NAMES: [SectionRole, (words: string) => boolean][] = [
  [
    'history',
    matcherOf([
      `${upTo(4, OF_HISTORY)} history ${upTo(2, 'revision/information/log/update/updates')}`,
      'revision/change details/log/dates/information/summary/control/record',
      'revisions',
      'summary of changes/revisions',
      'policy/guideline update/updates information?',
      'reviews revisions and approvals',
    ]),
  ],
  [
    'references',
    matcherOf([
      'selected/scientific/key? reference/references/reference(s)',
      'bibliography/resources/citations',
      'sources/resources of information',
      'sources',
      'works cited',
    ]),
  ],
  ['codes', matcherOf([`${upTo(7, OF_CODES)} codes/coding ${upTo(3, AFTER_CODES)}`, 'code table/tables/list/lists'])],
  [
    'criteria',
    matcherOf([
      'medical/coverage/payment/reimbursement? policy/position statement/statements/position/guideline/guidelines?',
      `${upTo(4, OF_CRITERIA)} criteria`,
      'criteria for initial? approval/coverage',
      'coverage rationale/guideline/guidelines/guidance/determination/limitations?',
      'coverage indications …',
      'clinical? indications',
      'clinical? indications and/for coverage/limitations …',
      'medical necessity guidelines?',
      'payment/reimbursement guideline/guidelines/rules',
      'limitations and? exclusions?',
      'exclusions',
      'when … is/are not? covered',
      'conditions not covered',
      'conditions of/for coverage',
      'covered/non-covered indications',
      'documentation/utilization requirements/guidelines',
      'required medical information',
      `experimental/investigational ${upTo(3, 'investigational/or/and')} not medically necessary`,
      'special instructions',
      'special instructions and …',
      'condition/conditions … requir* …',
      'prior authorization … requir* …',
      'prior approval renewal? requirements/limits',
      'nationally covered/non-covered indications',
      'guidelines for use/approval/coverage',
    ]),
  ],
  [
    'background',
    matcherOf([
      'general/clinical/scientific? background/description/overview/rationale/summary/purpose/discussion scope/overview?',
      'background/description/discussion general information',
      'description/summary/analysis/review of service/services/evidence',
      'description of procedure or service',
      'clinical/scientific evidence',
      'evidence/literature review/summary',
      'regulatory status',
    ]),
  ],
  [
    'other',
    matcherOf([
      'definitions/disclaimer/disclaimers/glossary',
      'definitions of …',
      'instructions for use',
      'benefit application',
      'related policies/guidelines',
      'questions and answers',
      'important reminder/reminders',
      'legal notice/notices/disclaimer',
    ]),
  ],
];

/** Words that give away the role of a line already known to be a heading. */
const HINTS: [SectionRole, (words: string) => unknown][] = [
  ['references', matcherOf(['… references', 'endnotes', '… reference sources'])],
  [
    'background',
    matcherOf([
      'cms national coverage policy',
      'history background …',
      'why/about …',
      'what is/are …',
      'how … work/works',
    ]),
  ],
  [
    'history',
    counterOf(['revision/policy/review history', 'committee approval', 'policy implementation update/revision']),
  ],
  ['codes', counterOf(['cpt/hcpcs/cdt/icd-10/diagnosis/procedure/billing … code/codes/coding'])],
  ['codes', (words) => /^(?:[\w-]+ ){0,3}codes$|^code(?:\(s\))?$/i.test(words)],
  [
    'criteria',
    counterOf([
      'criteria',
      'coverage rationale/summary/requirements/limit*/duration',
      'medical/medically necess*',
      'not covered',
      'non-covered',
      'documentation/authorization/approval/billing/program/eligibility requirement*',
      'required documentation/medical',
      'continuation/continued of? therapy/treatment/coverage',
      'initial approval/authorization',
      'reauthorization',
      'quantity/dosing/dose/approval level? limit*',
      'step therapy',
      'reimbursement/payment/billing information/instructions/rules/guidance/methodology',
      'exclusions/limitations',
      'duration/length of approval/authorization',
      'prescriber specialt*/restriction*/requirement*',
      'eligible/ineligible member*/provider*/recipient*/service*/population*',
      'age restriction*/limit*',
      'place/site of service/care inpatient/outpatient',
      'benefit coverage/limit*',
      'dosing/dosage/dose/frequency/coverage and limits',
    ]),
  ],
  ['criteria', verdictsIn],
  [
    'criteria',
    matcherOf([
      'covered …',
      'guideline/guidelines/documentation/requirements/eligibility/inclusions/limits/restrictions/quantity',
      'prior authorization/approval information?',
      'medicare/medicaid/commercial coverage',
    ]),
  ],
  [
    'background',
    counterOf([
      'evidence discussion/review/summary/based',
      'of medical/clinical? evidence',
      'clinical studies/trials/pharmacology/efficacy',
      'professional societ*/statement*',
      'practice guidelines',
      'food and drug administration',
      'supplemental information',
      'mechanism of action',
      'boxed warning*',
      'fda approval*/status/labeling',
      'drug information/class',
      'pharmacology/epidemiology/pathophysiology',
    ]),
  ],
  ['background', matcherOf(['introduction/intent/precautions/findings', 'background …'])],
  [
    'other',
    matcherOf([
      'notice/index/keywords/acronyms/abbreviations/attachments',
      'table of contents',
      'important note/notice/information about? …',
      'important note/notice',
      'related … policies/documents/resources/guidelines',
      'definition/definitions/glossary of …',
      'websites …',
      'contractor information',
      'product availability',
      '… disclaimer',
      'questions/contact/contacts us/information?',
      'approvals/signatures',
      'effective date',
      'epsdt …',
    ]),
  ],
];

const LABEL = /^\(?(?:[IVX]+|[A-Z]|\d{1,2}(?:\.\d+)*)(?: ?[.)] ?| (?=[A-Z][A-Za-z]))/;
const FOOTNOTE_MARKS = /\[\w{1,2}\]|[®*†‡]|[¹²³⁰-⁻][¹²³⁰-⁻,]*/g;

const bareWords = remembered((heading) =>
  oneLine(oneLine(heading).replace(LABEL, '').replace(FOOTNOTE_MARKS, '')).replace(/[ :?]+$/, ''),
);

const roleNamedBy = remembered((line) => {
  const words = wordsIn(line).replace(/(?<=cod(?:es|ing)) \([^)]*\)$/i, '');
  if (!/^[A-Z].*[^,;/–—-]$/.test(words)) return null;
  return NAMES.find(([, isName]) => isName(words))?.[0] ?? null;
});

const roleSuggestedBy = remembered((heading) => {
  const words = wordsIn(heading);
  const bare = words.replace(/ \([^()]*\)$/, '');
  const named = namedRole(heading) ?? (namedRole(bare) === 'codes' ? null : namedRole(bare));
  return named ?? HINTS.find(([, hints]) => hints(words))?.[0] ?? null;
});

/** A heading without its number, footnote marks and colon. */
export const wordsIn = (heading: string): string => (heading.length > LONGEST_NAME ? '' : bareWords(heading));

/** The role of a line that is a usual section name and nothing else, or null. */
export const namedRole = (line: string): SectionRole | null =>
  line.length <= LONGEST_NAME && /^.{0,14}[A-Z][A-Za-z]/s.test(line) ? roleNamedBy(line) : null;

/** The role that a heading's words suggest, or null. */
export const suggestedRole = (heading: string): SectionRole | null =>
  heading.length > LONGEST_NAME ? null : roleSuggestedBy(heading);

/** The role that the payer's layout gives a heading, or null. */
export function declaredRole(heading: string, { sections }: OutlineLayout): SectionRole | null {
  const words = sections ? wordsIn(heading) : '';
  return (words && SECTION_ROLES.find((role) => isAnyOf(sections?.[role], words))) || null;
}
