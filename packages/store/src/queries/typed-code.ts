import { type CodeRange, parseCode } from '@payercrawl/core';
import { isModifiers } from './modifiers.js';

/** The only ICD-10-CM categories under J with five-character codes. Any other J and four digits is a drug. */
const LONG_J_CATEGORIES = /^J(01|03|04|05|10|11|12|15|30|34|35|38|44|45|82|84|93|95|96|98)/;

const PROCEDURE_AND_REST = /^(\d{4}[\dAFMTU]|[A-Z]\d{4})(.+)$/su;
/** Where a diagnosis has seven characters, such as E11.3211 and S72.001A. */
const LONG_DIAGNOSIS = /^([EHOR]\d{5}|[MSTVWXY]\d{4}[\dX])[\dA-Z]$/;

/**
 * Each code that some typed text could be: none, if it is no code. Case, spaces, modifiers, a diagnosis
 * code's missing dot and the zeros that a spreadsheet drops are all forgiven.
 */
export function readTypedCode(typed: string): CodeRange[] {
  const text = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^\+\s*/, '');
  const [, procedure = '', rest = ''] = PROCEDURE_AND_REST.exec(text) ?? [];
  // Set apart, any two characters are a modifier. Joined on, they may instead end a longer code.
  if (/^([\s\p{Pd}]+[A-Z\d]{2})+$/u.test(rest)) return readBareCode(procedure);
  const whole = readBareCode(text.replace(/[\s*]/g, ''));
  if (!isModifiers(rest) || /^[\d,]+$/.test(text)) return whole;
  const modified = readBareCode(procedure).filter(({ system }) => system !== 'ICD-10-CM');
  if (modified.length === 0) return whole;
  return [...whole.filter(({ system }) => system !== 'ICD-10-CM' || LONG_DIAGNOSIS.test(text)), ...modified];
}

/**
 * Parts arguments, or the text of a field, into one text for each code. A modifier stays with the code before it, so
 * `27447 RT, 27130` gives two. What is no code is returned as it stands, for the caller to refuse.
 */
export function splitTypedCodes(typed: string[]): string[] {
  const isCode = (text: string) => readTypedCode(text).length > 0;
  const texts: string[] = [];
  for (const part of typed.flatMap((text) => text.split(/[,;]/)).map((text) => text.trim())) {
    const words = part.split(/\s+/);
    const isSeveral = !isCode(part) && words.every((word) => isCode(word) || isModifiers(word));
    for (const text of (isSeveral ? words : [part]).filter(Boolean)) {
      const joined = `${texts.at(-1)} ${text}`;
      const isModifier = isModifiers(text) || /^[A-Z][A-Z\d]$/.test(text);
      const followsProcedure = PROCEDURE_AND_REST.test(joined.toUpperCase());
      if (isModifier && !isCode(text) && followsProcedure && isCode(joined)) texts[texts.length - 1] = joined;
      else texts.push(text);
    }
  }
  return texts.length > 0 ? texts : typed;
}

function readBareCode(text: string): CodeRange[] {
  const as = (system: CodeRange['system'], code: string) => ({ system, code, through: null });
  if (/^\d{4}[\dAFMTU]$/.test(text)) return [as('CPT', text)];
  if (/^0\d{3}$/.test(text)) return [as('REV', text)];
  if (/^\d{3,4}$/.test(text)) return [as('CPT', text.padStart(5, '0')), as('REV', text.padStart(4, '0'))];
  const [, category, subdivision] = text.match(/^([A-Z]\d[\dA-Z]|QA\d)\.?([\dA-Z]{0,4})$/) ?? [];
  // Seven digits are far more often a claim or a telephone number than an inpatient procedure.
  const inpatient = /^[1-9]\d+$/.test(text) ? null : parseCode(text, 'ICD-10-PCS');
  const procedures = inpatient?.system === 'ICD-10-PCS' ? [inpatient] : [];
  if (!category) return procedures;
  const diagnosis = as('ICD-10-CM', subdivision ? `${category}.${subdivision}` : category);
  if (!/^[A-V]\d{4}$/.test(text)) return [diagnosis, ...procedures];
  const procedure = as(text.startsWith('D') ? 'CDT' : 'HCPCS', text);
  return text.startsWith('J') && !LONG_J_CATEGORIES.test(text) ? [procedure] : [procedure, diagnosis];
}
