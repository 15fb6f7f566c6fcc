import { parseDate } from '@payercrawl/documents';
import { converted, parseDurationMs } from './values.js';

const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/i;

/** A date, a time, or so long ago, as an ISO time. With no zone it is UTC, like every time in the catalog. */
function readMoment(text: string, timeOfDay: string): string | null {
  const agoMs = parseDurationMs(text);
  const day = parseDate(ISO_TIME.test(text) ? text.slice(0, 10) : text);
  const zoned = /(Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text}Z`;
  const moment = new Date(
    agoMs !== null ? Date.now() - agoMs : !day ? Number.NaN : ISO_TIME.test(text) ? zoned : `${day}T${timeOfDay}Z`,
  );
  return moment.getUTCFullYear() > 0 ? moment.toISOString() : null;
}

const EXPECTED = 'give a date such as 2026-03-01, an ISO time, or a duration such as 7d';

export const startOfMoment = converted((text) => readMoment(text, '00:00:00.000'), EXPECTED);
export const endOfMoment = converted((text) => readMoment(text, '23:59:59.999'), EXPECTED);
