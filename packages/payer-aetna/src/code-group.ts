import { type CodeSystem, type Coverage, codeSystemIn } from '@payercrawl/core';

/** What a heading such as "CPT codes covered if selection criteria are met:" says of the rows below it. */
export interface CodeGroup {
  system: CodeSystem | null;
  /** Null when the wording is none that is known. */
  coverage: Coverage | null;
  /** Brackets that narrow the heading, as printed. */
  qualifiers: string[];
}

export const NO_CODE = /\bno\s+(?:specific\s+)?(?:(?:CPT|HCPCS|ICD-?10)\s+)?codes?\b|\bno specific\b/i;
const ASIDE = /\[[^[\]]*\]|\([^()]*\)/g;
const OPENING =
  /^(?:other\s+)?(?:(?:CPT|HCPCS?|CDT|ICD\W*(?:9|10)(?:\W*(?:CM|PCS))?|revenue|and|or)\b[\s/&,]*)+(?:\w+\s+){0,2}(?:codes?|covered|related)\b/i;

function coverageIn(words: string): Coverage | null {
  if (/\b(?:not|non)[\s-]*covered\b/i.test(words)) return 'not-covered';
  if (/\bcovered\b/i.test(words)) return /\b(?:not|never|no longer|may)\b.*\bcovered\b/i.test(words) ? null : 'covered';
  return /\brelated\b|\bcodes?\W*$/i.test(words) ? 'listed' : null;
}

/** Reads a group heading, or gives null for a topic or a note. */
export function readGroup(text: string): CodeGroup | null {
  const words = text.replace(ASIDE, ' ').replace(/\s+/g, ' ').trim();
  const isGroup = OPENING.test(words) || /\bcodes? (?:not )?(?:covered|related) (?:if|when|for|by|to)\b/i.test(words);
  if (!isGroup || (NO_CODE.test(words) && !coverageIn(words.replace(NO_CODE, '')))) return null;
  const qualifiers = (text.match(ASIDE) ?? []).filter(
    (aside) => !/^.not\W+(?:an\W+)?all\W+inclusive(?: list)?.$/i.test(aside),
  );
  return { system: codeSystemIn(words), coverage: coverageIn(words), qualifiers };
}
