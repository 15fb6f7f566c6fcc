import type { CodeRange } from '@payercrawl/core';
import { holds } from './match-rows.js';

const CODE = String.raw`(?:\d{4}[\dAFMTU]|[A-V]\d{4})`;
/** Not part of an amount, an address on the web or a longer number. */
const NAMED = new RegExp(
  String.raw`(?<![\w$#=]|\d\.|[a-z]/)(${CODE})(?:\s?(?:\p{Pd}|through|thru)\s?(${CODE}))?(?!\w|\.\d)`,
  'gu',
);

/** The procedure codes and ranges that some words name. */
export function codesNamedIn(text: string): CodeRange[] {
  return [...text.matchAll(NAMED)].map(([, code = '', through = null]) => ({ system: 'CPT', code, through }));
}

export function namesCode(text: string, asked: CodeRange[]): boolean {
  return (
    asked.some(({ system, code }) => system === 'ICD-10-PCS' && text.includes(code)) ||
    codesNamedIn(text).some((named) => asked.some((code) => holds(named, code)))
  );
}

export function namesDiagnosis(text: string, { code }: CodeRange): boolean {
  return text.includes(code) && new RegExp(String.raw`\b${code.replace('.', '\\.')}(?!\w|\.\w)`).test(text);
}
