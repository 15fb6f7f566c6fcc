import type { CodeRange } from '@payercrawl/core';

/** ICD-10-CM categories that the tabular list does not put in alphabetical order, and where it does put them. */
const ICD_PLACES: Record<string, string> = {
  C4A: 'C431',
  C7A: 'C751',
  C7B: 'C752',
  D3A: 'D361',
  I5A: 'I511',
  J4A: 'J441',
  M1A: 'M091',
  Z3A: 'Z361',
};

/** Sorts after every character of a key. */
const AND_BELOW = '~';

/** The sort keys that a code or range covers. Two of them share a code exactly when their spans overlap. */
export interface CodeSpan {
  low: string;
  high: string;
}

export function codeSpan({ system, code, through }: CodeRange): CodeSpan {
  const one = sortKey(system, code);
  const other = through ? sortKey(system, through) : one;
  const [low, last] = one < other ? [one, other] : [other, one];
  // A diagnosis code stands for its subdivisions too, and a range's ends need not be of one length.
  return { low, high: system === 'ICD-10-CM' ? last + AND_BELOW : last };
}

function sortKey(system: CodeRange['system'], code: string): string {
  if (system === 'REV') return `R${code}`;
  if (system === 'ICD-10-PCS') return `X${code}`;
  if (system === 'ICD-10-CM') {
    const category = code.slice(0, 3);
    return `I${ICD_PLACES[category] ?? `${category}0`}${code.slice(3).replace('.', '')}`;
  }
  // 0737T lies between 0736T and 0738T, not between 07370 and 07380.
  return /^\d{4}[A-Z]$/.test(code) ? `S${code[4]}${code.slice(0, 4)}` : `P${code}`;
}
