import { parseDate } from '@payercrawl/documents';

export { overlapOf, PERIOD_EXAMPLES, type Period, periodText, readPeriod } from './periods.js';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const DURATION_PART = /(\d+(?:\.\d+)?)\s*(ms|[smhdw])\s*/g;

/** Reads `90s`, `12h` or `1h30m` as milliseconds. A number needs its unit, unless it is 0. */
export function parseDurationMs(text: string): number | null {
  const typed = text.trim().toLowerCase();
  if (typed === '0') return 0;
  if (!typed || typed.replace(DURATION_PART, '')) return null;
  const parts = [...typed.matchAll(DURATION_PART)];
  return Math.round(parts.reduce((total, [, amount, unit = '']) => total + Number(amount) * (UNIT_MS[unit] ?? 0), 0));
}

const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/i;

/** A date, a time, or so long ago, as an ISO time. With no zone it is UTC, like every time in the catalog. */
export function readMoment(text: string, edgeOfDay: 'start' | 'end'): string | null {
  const timeOfDay = edgeOfDay === 'start' ? '00:00:00.000' : '23:59:59.999';
  const agoMs = parseDurationMs(text);
  const day = parseDate(ISO_TIME.test(text) ? text.slice(0, 10) : text);
  const zoned = /(Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text}Z`;
  const moment = new Date(
    agoMs !== null ? Date.now() - agoMs : !day ? Number.NaN : ISO_TIME.test(text) ? zoned : `${day}T${timeOfDay}Z`,
  );
  return moment.getUTCFullYear() > 0 ? moment.toISOString() : null;
}
