const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH_NAME =
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?';
const DATE = [
  String.raw`\b(?<name>${MONTH_NAME})[.,]?\s*(?<nameDay>\d{1,2})(?:st|nd|rd|th)?(?:\s*[,.]\s*|\s+)(?<nameYear>\d{4})(?!\d)`,
  String.raw`(?<!\d)(?<usMonth>\d{1,2})(?<mark>[/.-])(?<usDay>\d{1,2})\k<mark>(?<usYear>\d{4})(?!\d)`,
  String.raw`(?<!\d)(?<isoYear>\d{4})-(?<isoMonth>\d{2})-(?<isoDay>\d{2})(?!\d)`,
].join('|');
const ANY_DATE = new RegExp(DATE, 'gi');
const LEADING_DATE = new RegExp(String.raw`^[\s:–—-]*(?:${DATE})`, 'i');

function calendarDay(match: RegExpMatchArray): string | null {
  const parts = match.groups ?? {};
  const year = Number(parts.nameYear ?? parts.usYear ?? parts.isoYear);
  const month = parts.name
    ? MONTHS.indexOf(parts.name.slice(0, 3).toLowerCase())
    : Number(parts.usMonth ?? parts.isoMonth) - 1;
  const day = Number(parts.nameDay ?? parts.usDay ?? parts.isoDay);
  const date = new Date(Date.UTC(year, month, day));
  return year >= 1900 && date.getUTCMonth() === month && date.getUTCDate() === day
    ? date.toISOString().slice(0, 10)
    : null;
}

/** Every real calendar day in the text, in order, as YYYY-MM-DD. Month comes before day; a year has four digits. */
export function findDates(text: string): string[] {
  return [...text.matchAll(ANY_DATE)].flatMap((match) => calendarDay(match) ?? []);
}

/** The first real calendar day in the text (`March 1, 2026`, `Sept. 1 2026`, `03/01/2026`, ISO), or null. */
export function parseDate(text: string): string | null {
  return findDates(text)[0] ?? null;
}

/**
 * The date that directly follows a label, as in `Effective Date: March 1, 2026`, or null.
 * A string label matches in any case and with any spacing.
 */
export function findLabelledDate(text: string, label: string | RegExp): string | null {
  const pattern =
    typeof label === 'string'
      ? new RegExp(`(?<![a-z])${label.replace(/[^\w\s]/g, '\\$&').replace(/\s+/g, '\\s+')}`, 'gi')
      : new RegExp(label.source, `${label.flags.replace(/[gy]/g, '')}g`);
  for (const found of text.matchAll(pattern)) {
    const match = LEADING_DATE.exec(text.slice(found.index + found[0].length));
    const date = match && calendarDay(match);
    if (date) return date;
  }
  return null;
}
