import { parseDate } from '@payercrawl/core';

const MONTH = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
const MONTH_NAME = `\\b(?:${MONTH})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?`;
const SPELLINGS = [
  `${MONTH_NAME} ?(?:\\d{1,2}(?:st|nd|rd|th)?,? )?\\d{4}`,
  '\\d{4}-\\d\\d-\\d\\d',
  '\\d{1,2}[/.-]\\d{1,2}[/.-](?:\\d{4}|\\d\\d)',
  '\\d{1,2}/(?:\\d{4}|\\d\\d)',
  '\\d\\d\\.\\d\\d',
];
const ANY_DATE = new RegExp(`(?<![\\d/.-])(?:${SPELLINGS.join('|')})(?![/.-]?\\d)`, 'gi');

export interface HistoryDate {
  /** `2026-03-01`, or `2026-03` where no day is printed. */
  date: string;
  start: number;
  end: number;
}

/** Histories abbreviate more than a policy's masthead does: `June 2025`, `02/22` and `1.15.24` are all dates here. */
export function historyDates(text: string): HistoryDate[] {
  return [...text.matchAll(ANY_DATE)].flatMap(({ 0: printed, index }) => {
    const date = parseDate(printed) ?? abbreviated(printed);
    return date ? { date, start: index, end: index + printed.length } : [];
  });
}

function abbreviated(printed: string): string | null {
  const named = MONTH.split('|').indexOf(printed.slice(0, 3).toLowerCase()) + 1;
  const numbers = [...(named ? [named] : []), ...(printed.match(/\d+/g) ?? []).map(Number)];
  const [month = 0, last = 0] = [numbers[0], numbers.at(-1)];
  const year = last >= 100 ? last : last + (last < 70 ? 2000 : 1900);
  const date = parseDate(`${month}/${numbers.length > 2 ? numbers[1] : 1}/${year}`);
  return date && numbers.length === 2 ? date.slice(0, 7) : date;
}
