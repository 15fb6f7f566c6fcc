import { parseDate } from '@payercrawl/documents';

/** Days as ISO dates, with both ends included. An absent end is open. */
export interface Period {
  from?: string;
  to?: string;
}

export const PERIOD_EXAMPLES =
  'next-month, this-month, next-30d, last-90d, upcoming, 2027-01, a date, or 2027-01-01..2027-03-31';

const MONTHS_IN = { month: 1, quarter: 3, year: 12 };
const STEPS = { last: -1, this: 0, next: 1 };

const isoDay = (year: number, month: number, day: number) =>
  new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);

const months = (year: number, first: number, count: number): Period => ({
  from: isoDay(year, first, 1),
  to: isoDay(year, first + count, 0),
});

/** Reads a period such as those of `PERIOD_EXAMPLES`, counting from today in UTC. Null when the text is none. */
export function readPeriod(text: string, now = new Date()): Period | null {
  const ends = text.split('..').map((end) => end.trim());
  if (ends.length > 2 || !ends.some(Boolean)) return null;
  const periods = ends.map((end) => (end ? readNamed(end, now) : {}));
  const [first, last] = [periods[0], periods.at(-1)];
  return first && last ? overlapOf({ from: first.from }, { to: last.to }) : null;
}

/** The days that lie in every period. Null when there are none. */
export function overlapOf(...periods: (Period | undefined)[]): Period | null {
  const ends = (end: keyof Period) => periods.flatMap((period) => period?.[end] ?? []).sort();
  const [from, to] = [ends('from').at(-1), ends('to')[0]];
  return from && to && from > to ? null : { from, to };
}

export function periodText({ from, to }: Period): string {
  if (from === to) return from ? `on ${from}` : 'on any date';
  return from && to ? `from ${from} to ${to}` : from ? `on or after ${from}` : `on or before ${to}`;
}

function readNamed(text: string, now: Date): Period | null {
  const [year, month] = [now.getUTCFullYear(), now.getUTCMonth()];
  const inDays = (days: number) => isoDay(year, month, now.getUTCDate() + days);
  const name = text.toLowerCase().replace(/[\s_]+/g, '-');
  if (name === 'today') return { from: inDays(0), to: inDays(0) };
  if (name === 'upcoming') return { from: inDays(1) };

  const [, step, unit] = name.match(/^(last|this|next)-(month|quarter|year)$/) ?? [];
  if (step) {
    const count = MONTHS_IN[unit as keyof typeof MONTHS_IN];
    return months(year, month - (month % count) + STEPS[step as keyof typeof STEPS] * count, count);
  }
  const [, direction, days] = name.match(/^(last|next)-([1-9]\d{0,3})-?d(?:ays?)?$/) ?? [];
  if (direction === 'next') return { from: inDays(1), to: inDays(Number(days)) };
  if (direction === 'last') return { from: inDays(1 - Number(days)), to: inDays(0) };

  const [, namedYear, namedMonth] = name.match(/^([12]\d{3})(?:-(0[1-9]|1[0-2]))?$/) ?? [];
  if (namedYear) return months(Number(namedYear), Number(namedMonth ?? 1) - 1, namedMonth ? 1 : 12);
  const date = parseDate(text);
  return date ? { from: date, to: date } : null;
}
