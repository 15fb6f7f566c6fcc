import { remembered } from '../remembered.js';
import { isPlanName } from './banners.js';
import { DATE_LABEL } from './date-labels.js';
import { leadingDates, MONTH, type PrintedDate } from './printed-dates.js';
import { matchesOf } from './words.js';

/** A label and the dates that follow it. */
export interface LabelledDate {
  label: string;
  dates: PrintedDate[];
  /** Set as a field: it starts a line that holds little else. */
  standsAlone: boolean;
}

const FILLER = /\b(?:for )?(?:services performed|dates of service) on (?:or|and) after |\bStatus ?: ?[A-Z][a-z]+/gi;
const MAY_HAVE_FILLER = / after |status ?:/i;
const STARTS_WITH_DATE = new RegExp(String.raw`^(?:\d|${MONTH}\b|dates?\b)`, 'i');
const ENDS_WITH_LABEL = new RegExp(String.raw`\b${DATE_LABEL} ?:?$`, 'i');
const ENDS_MIDWAY = new RegExp(String.raw`(?:: ?${MONTH}(?: \d{1,2},)?|\d[,;]|\b(?:Original|Last|Next))$`);
const SENTENCE_GOES_ON = /^,? (?:[\w-]+ ){0,2}[a-z]+ [a-z]+ [a-z]/;
const MOST_JOINED_CHARACTERS = 2000;
const LONGEST_LABEL = 70;

/** A layout may name labels for each date, and the same lines are then searched for each. */
const joinedLines = new WeakMap<readonly string[], string[]>();

/** Mends the line breaks that part a label from its date, or fall within either. */
function rejoined(lines: readonly string[]): string[] {
  const joined: string[] = [];
  for (const line of lines.map((text) => (MAY_HAVE_FILLER.test(text) ? text.replace(FILLER, '') : text).trim())) {
    const last = joined.at(-1) ?? '';
    const end = last.slice(-LONGEST_LABEL);
    const isBroken = ENDS_MIDWAY.test(end) || (STARTS_WITH_DATE.test(line) && ENDS_WITH_LABEL.test(end));
    if (isBroken && last.length < MOST_JOINED_CHARACTERS) joined[joined.length - 1] = `${last} ${line}`;
    else joined.push(line);
  }
  return joined.filter((line) => /\d\d/.test(line));
}

/** A row of labels above a row of dates, with no rules between them, reads as one label and a list. */
function sideBySide(label: string, dates: PrintedDate[]): { label: string; dates: PrintedDate[] }[] {
  const labels = label.split(/(?<=\w date) (?=.*\bdate$)/i);
  if (labels.length === 1) return [{ label, dates }];
  return labels.length === dates.length
    ? labels.map((each, at) => ({ label: each, dates: dates.slice(at, at + 1) }))
    : [];
}

/** The dates of the sentences that open as "Effective May 1, 2031, …" does. */
export function announcedDates(lines: readonly string[]): LabelledDate[] {
  return rejoined(lines).flatMap((line) => {
    const { dates } = leadingDates(/^Effective +(.+)/.exec(line)?.[1] ?? '');
    return dates.length > 0 ? { label: 'Effective', dates, standsAlone: false } : [];
  });
}

const labelPattern = remembered((labels) => new RegExp(`(?<![a-z])(${labels})([ :*–—-]*)`, 'gi'));
/** Matches each line that could start with a label, or with a plan's name and a label. */
const openingPattern = remembered((labels) => new RegExp(`^(?:[^a-z\\d]*|[\\w ]{3,41} )(?:${labels})`, 'i'));

function joinedOnce(lines: readonly string[]): string[] {
  const joined = joinedLines.get(lines) ?? rejoined(lines);
  joinedLines.set(lines, joined);
  return joined;
}

/** Each date that has a label. One in a sentence is left out, since it may date anything. */
export const labelledDates = (lines: readonly string[], labels = DATE_LABEL): LabelledDate[] =>
  datesIn(joinedOnce(lines), labelPattern(labels));

/** The labelled dates that are set as fields. */
export function datesAlone(lines: readonly string[], labels = DATE_LABEL): LabelledDate[] {
  const opening = openingPattern(labels);
  const likely = joinedOnce(lines).filter((line) => opening.test(line));
  return datesIn(likely, labelPattern(labels)).filter(({ standsAlone }) => standsAlone);
}

function datesIn(lines: readonly string[], pattern: RegExp): LabelledDate[] {
  return lines.flatMap((line) => {
    let fieldsEnd = 0;
    return matchesOf(pattern, line).flatMap((found) => {
      const [whole, label = ''] = found;
      const { dates, rest } = leadingDates(line.slice(found.index + whole.length));
      if (dates.length === 0) return [];
      const before = line.slice(fieldsEnd, found.index);
      const hasColon = whole.includes(':');
      const isInSentence = /\b[a-z]+ $/.test(before.slice(-20)) && /^[a-z]/.test(label);
      if (!hasColon && (isInSentence || SENTENCE_GOES_ON.test(rest))) return [];
      // A plan's name can open the label, as in "Medicaid Effective:".
      const isFirst =
        !/[\p{L}\d]/u.test(before) || (hasColon && /^[A-Z][\w ]{2,40} $/.test(before) && isPlanName(before));
      const isField = hasColon || fieldsEnd > 0 || /date|last|next/i.test(label);
      if (isFirst) fieldsEnd = line.length - rest.length;
      const standsAlone = isFirst && isField && !SENTENCE_GOES_ON.test(rest);
      return sideBySide(label, dates).map((each) => ({ ...each, standsAlone }));
    });
  });
}
