import { type Document, parseDate } from '@payercrawl/documents';
import type { CheckedLayout } from '../layout.js';
import { anyOf } from '../phrases.js';
import { DATE_FIELDS, type DateField, type PolicyFields } from '../read-result.js';
import { whenNeeded } from '../remembered.js';
import { datesNamedBy, weightOf } from './date-labels.js';
import { announcedDates, datesAlone, type LabelledDate, labelledDates } from './labelled-dates.js';
import { type Masthead, textsOf } from './masthead.js';
import { hasDay, type PrintedDate } from './printed-dates.js';

type Dates = Required<Pick<PolicyFields, DateField | 'monthOnlyDates'>>;

/** These come round again, so a list of them ends with the one that counts. */
const RECURRING: DateField[] = ['lastReviewDate', 'revisionDate', 'effectiveDate'];

/** A cited source is dated in these words too. */
const CITATION = /^(?:updated|revised|published|posted|issued)$/i;

/** Such a document announces one change, so the day of that change is its own. */
const ANNOUNCEMENT = /\bprovider (?:bulletin|notice|alert)$/i;
const MOST_BANNER_LINES = 3;

const latestOf = (dates: readonly PrintedDate[]) => dates.toSorted((a, b) => a.iso.localeCompare(b.iso)).at(-1);

/** The policy's dates. One that names no day is null, and is kept as printed in `monthOnlyDates`. */
export function readDates({ meta }: Document, masthead: Masthead, layout: CheckedLayout): Dates {
  const usual = placesOf(masthead);
  const read = { monthOnlyDates: {} } as Dates;
  for (const field of DATE_FIELDS) {
    const labels = layout.dates?.[field];
    const places = labels ? placesOf(masthead, anyOf(labels)) : usual;
    const fits = ({ label }: LabelledDate) => labels !== undefined || datesNamedBy(label).includes(field);
    const date =
      fromMasthead(places.masthead.filter(fits), field) ??
      fromBody(places.history.filter(fits), field) ??
      fromBody(places.body().filter(fits), field) ??
      fromBody(places.announced.filter(fits), field);
    read[field] = date && hasDay(date) ? date.iso : parseDate(meta[layout.meta?.[field] ?? ''] ?? '');
    if (date && !read[field]) read.monthOnlyDates[field] = date.text;
  }
  return read;
}

function placesOf({ top, aside, running, history, all }: Masthead, labels?: string) {
  // A list at the top is of other policies, or of news.
  const own = textsOf(top.filter(({ isListed }) => !isListed));
  return {
    masthead: [...datesAlone(aside, labels), ...labelledDates(own, labels), ...labelledDates(running, labels)],
    history: datesAlone(history, labels),
    body: whenNeeded(() => datesAlone(all, labels).filter(({ label }) => !CITATION.test(label))),
    announced:
      !labels && own.slice(0, MOST_BANNER_LINES).some((line) => ANNOUNCEMENT.test(line)) ? announcedDates(own) : [],
  };
}

function fromMasthead(found: readonly LabelledDate[], field: DateField): PrintedDate | undefined {
  const dates = found.toSorted((a, b) => weightOf(b.label) - weightOf(a.label))[0]?.dates ?? [];
  return RECURRING.includes(field) ? latestOf(dates) : dates[0];
}

/** Further down, several effective dates may each belong to a code or an old edition, so they must agree. */
function fromBody(found: readonly LabelledDate[], field: DateField): PrintedDate | undefined {
  const weight = found.reduce((most, { label }) => Math.max(most, weightOf(label)), -1);
  const dates = found.flatMap(({ label, dates }) => (weightOf(label) === weight ? dates : []));
  if (field === 'lastReviewDate' || field === 'revisionDate') return latestOf(dates);
  return dates.every(({ iso }) => iso === dates[0]?.iso) ? dates[0] : undefined;
}
