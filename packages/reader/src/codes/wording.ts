import { type CodeSystem, type Coverage, codeSystemIn } from '@payercrawl/documents';
import { oneLine } from '../text-lines.js';

const any = (list: readonly string[], flags = 'i') => new RegExp(String.raw`\b(?:${list.join('|')})\b`, flags);

const FAVOURS = [
  'covered',
  'medically (?:necessary|appropriate)',
  '(?:medically )?reasonable and necessary',
  'payable',
  'reimbursable',
  'eligible for (?:coverage|reimbursement|payment|benefits)',
  '(?:supports?|meets?) (?:medical necessity|(?:the )?coverage criteria)',
];
const APPROVAL = any([...FAVOURS, '^established codes']);
const REFUSAL = any(
  [
    `(?:not|non|never|no longer)[ -]?(?:(?:be|a|considered|currently|separately|to) ){0,3}(?:${FAVOURS.join('|')})(?: or reimbursable)?`,
    'not (?:be |separately )*(?:reimbursed|paid|a benefit)',
    'in?eligible for (?:coverage|reimbursement)',
    'excluded from coverage',
    '(?:considered|specifically|contractually) excluded',
    '(?:do|does|will) not (?:cover|reimburse|pay for)',
    '(?:will be|is|are) denied',
    'investigati(?:onal|ve)',
    'experimental',
    'unproven',
    'E/I/?U?',
    'NMN',
  ],
  'gi',
);
const HEDGE = any([
  '(?:may|might) (?:or may )?not',
  'imply|guarantee|constitute|whether|if not',
  '(?:not|no longer|non)[ -](?:considered )?(?:investigational|experimental)',
  '(?:reviewed|determined?) (?:for|if|to)',
]);
/** A "not" that is about the list, and not about coverage. */
const HARMLESS = /\b(?:not (?:be )?(?:limited|(?:an )?all)|no specific)\b/gi;
const CONDITION = any([
  'when|if|unless|except|excluding|only|until|without|solely|alone',
  'for|as|in|with|after|before|under|due to',
]);
/** Says no more than that the policy applies. */
const USUAL_CONDITION = new RegExp(
  [
    '^when services',
    String.raw`\b(?:for )?(?:when|if|provided) (?:[\w-]+ ){0,4}criteria(?: [\w-]+){0,8}? (?:is|are|have been) met`,
    'must be met for the following codes',
    'for (?:coverage|reimbursement|payment|benefits)',
    'as (?:not )?(?=medically|investigational|experimental)',
  ].join('|'),
  'gi',
);
const SYSTEM_WORDS = new RegExp(
  String.raw`\b(?:${[
    String.raw`CPT|HCPCS?|CDT|ICD[\s-]*(?:9|10)?|CM|PCS|NDC|level II|category I+`,
    'procedures?|diagnos[ie]s|diagnostic|dx|revenue|rev|billing|applicable|service',
    String.raw`code\(s\)|codes?|coding|numbers?|type|description|and|or|s`,
  ].join('|')})(?![a-z])|[^\p{L}]`,
  'giu',
);
const NAMES_CODES = /\b(?:CPT|HCPCS?|CDT|ICD|NDC|codes?|coding)(?![a-z])|^(?:type|description)\W*$/i;
const OTHER_SYSTEM =
  /\bICD[\s-]*9(?!\d)|^(?:NDCs?|National Drug Codes?|modifiers?|place of service|POS|bill type|DRG|MS-DRG)\b/i;

export const ASIDE = /\[[^[\]]*\]|\([^()]*\)/g;
export const NO_CODE = /\bno (?:specific )?(?:(?:CPT|HCPCS|ICD-?10) )?codes?\b|\bno specific\b/i;

/** The text on one line, without the word "hyphen" that some pages add for screen readers. */
export function plain(text: string): string {
  const line = oneLine(text);
  return line.includes('hyphen') ? line.replace(/- ?(?:hyphen)+/g, '-') : line;
}

export const sentencesIn = (text: string): string[] => text.split(/(?<=[a-z\d)]\.) (?=[A-Z])/);

/** What some words plainly say of coverage: `listed` if they hedge or say both, and null if nothing. */
export function coverageIn(text: string): Coverage | null {
  const rest = text.replace(REFUSAL, '');
  const [refuses, approves] = [rest !== text, APPROVAL.test(rest)];
  if (!refuses && !approves) return null;
  // In "covered for members who do not smoke", the "not" belongs to the condition.
  const verdict = rest.slice(0, Math.max(0, rest.search(APPROVAL))).replace(HARMLESS, '');
  if (HEDGE.test(text) || (approves && (refuses || /\b(?:not|no|never|none)\b/i.test(verdict)))) return 'listed';
  return refuses ? 'not-covered' : 'covered';
}

/** Whether a statement holds only in some cases, beyond the policy's criteria being met. */
export function hasCondition(text: string): boolean {
  return CONDITION.test(text.replace(USUAL_CONDITION, ''));
}

/** Whether the text only names a code system or a table's columns. */
export function isSystemLabel(text: string): boolean {
  return text.length < 100 && NAMES_CODES.test(text) && !/\d{3}/.test(text) && text.replace(SYSTEM_WORDS, '') === '';
}

/** The system whose shapes to expect under a label. `other` is one that records do not hold. */
export function systemIn(label: string): CodeSystem | 'other' | null {
  // In "CPT 00000 is covered for the following ICD-10 codes", the list is of diagnoses.
  const following = /\bfollowing (.{0,30})/i.exec(label)?.[1] ?? '';
  const system = /^Revenue\W*$/i.test(label) ? 'REV' : (codeSystemIn(following) ?? codeSystemIn(label));
  if (/\bmodifiers\W*$/i.test(label) && !/\b(?:and|with|codes)\b/i.test(label)) return 'other';
  if (OTHER_SYSTEM.test(label) && !/CPT|HCPCS|ICD[\s-]*10/i.test(label)) return 'other';
  // Under "ICD-10 and HCPCS codes", J1745 is no diagnosis.
  return system === 'ICD-10-CM' && isSystemLabel(label) && /HCPCS|CDT/i.test(label) ? 'HCPCS' : system;
}
