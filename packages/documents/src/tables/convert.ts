import { parseDate } from '../dates.js';
import type { CellType, CellValue } from './model.js';

const MARK = /(?:[*†‡§¶]|[⁰¹²³⁴⁵⁶⁷⁸⁹](?:[,⁻] ?[⁰¹²³⁴⁵⁶⁷⁸⁹])?|\[(?:\d{1,3}|[a-z])\])$/;
const LONGEST_MARK = 5;
const POWER_OF_TEN = /(?<![\d.,$])10⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+$/;
// Commas stand only between thousands, so `1,5` and two codes with a comma between them are refused.
const DIGITS = /^(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)?|\.\d+)$/;
const EXACT_DIGITS = 15;
const DATE_ALONE = /^(?:[a-z]+[.,]? ?\d{1,2}(?:st|nd|rd|th)?[ ,.]+\d{4}|\d{1,4}[/.-]\d{1,2}[/.-]\d{1,4})$/i;

function withoutMarks(text: string): string {
  let rest = text;
  if (POWER_OF_TEN.test(rest.slice(-12))) return rest;
  for (let mark = MARK.exec(rest.slice(-LONGEST_MARK)); mark; mark = MARK.exec(rest.slice(-LONGEST_MARK))) {
    rest = rest.slice(0, -mark[0].length).trimEnd();
  }
  // A mark that stands alone is all that the cell says.
  return rest.replace(/^[*†‡§¶]+\s*/, '') || text;
}

/** A number as it is written in the US. Accountants' brackets make it negative. */
function amount(text: string): number | null {
  const signed = /^(?:[-−–] ?(.*)|\((.*)\))$/.exec(text);
  const digits = (signed ? (signed[1] ?? signed[2] ?? '') : text.replace(/^\+/, '')).trim();
  if (!DIGITS.test(digits) || digits.replace(/\D/g, '').length > EXACT_DIGITS) return null;
  const value = Number(digits.replaceAll(',', ''));
  return signed ? 0 - value : value;
}

const CONVERTERS: Record<CellType, (text: string) => CellValue> = {
  text: (text) => text,
  number: amount,
  money: (text) => amount(text.replace(/(?<=^[-−–+(]? ?)(?:US ?\$|USD|\$) ?| ?USD$/g, '').trim()),
  percent: (text) => amount(text.replace(/ ?%(?=\)?$)/, '')),
  date: (text) => (DATE_ALONE.test(text) ? parseDate(text) : null),
};

/** The whole of a cell as a value of the type, or null if it is anything more or less than that. */
export function convert(text: string, type: CellType): CellValue {
  return CONVERTERS[type](withoutMarks(text));
}
