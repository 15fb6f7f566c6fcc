import { type Policy, pageAt, withoutInlineMarkup } from '@payercrawl/core';
import { type HistoryDate, historyDates } from './history-dates.js';
import type { HistoryEntry } from './schemas.js';

type Section = Policy['sections'][number];
type Found = { date: string; text: string; offset: number };

const STATUS_BEFORE = /(?:New|Revised|Reviewed|Updated|Effective):? ?$/;
const LINE_START = /(?:^|\n)[ •*-]*$/;
/** A date after one of these is part of a sentence. */
const WITHIN_SENTENCE = /\b(?:with|on|of|in|from|to|for|since|by|until|through|the|dated|effective)\s+$/;
const COLUMN_NAMES = /^(?:(?:type|of|revisions?|summary|changes|approval|date|status|action)\b\s*)+$/i;
const SMALL_PRINT = /state law|rights reserved|reserves? the right|©|no part of this|benefit plan document/i;
/** What follows the first date of a list of review dates. */
const MORE_DATES = /^[;,]/;
/** Enough to see the word before a date, or after it. */
const NEARBY = 24;

/**
 * What the payer says it changed, newest first: the entries that an edition's history has gained, or its newest when
 * there is no earlier edition. An entry that the earlier one printed too is about some other change.
 */
export function payerSummary(sections: Section[], earlier: Section[] = []): HistoryEntry[] {
  const [entries, known] = [historyEntries(sections), historyEntries(earlier)];
  const since = (known[0] ?? entries[0])?.date ?? '';
  const keyOf = ({ date, text }: HistoryEntry) => date + text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const told = new Set(known.map(keyOf));
  return entries.filter((entry) => entry.date >= since && !told.has(keyOf(entry)));
}

/** The dated entries of a policy's history sections, newest first. */
export function historyEntries(sections: Section[]): HistoryEntry[] {
  return sections
    .filter(({ role }) => role === 'history')
    .flatMap((section) => {
      const inTables = tableEntries(section.markdown);
      return (inTables.length > 0 ? inTables : proseEntries(section)).map(({ date, text, offset }) => ({
        date,
        text,
        page: pageAt(section, offset),
      }));
    })
    .filter(({ text }) => wordsBesideDates(text) > 0 && !MORE_DATES.test(text))
    .sort((a, b) => Number(a.date < b.date) - Number(a.date > b.date));
}

const plainText = (markdown: string) =>
  withoutInlineMarkup(markdown)
    .replaceAll('<br>', '\n')
    .replace(/\\([^\w\s])/g, '$1')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !(COLUMN_NAMES.test(line) && /date|approval/i.test(line)))
    .join('\n');

const newest = (dates: HistoryDate[]) =>
  dates
    .map(({ date }) => date)
    .sort()
    .at(-1) ?? '';

const wordsBesideDates = (text: string) =>
  historyDates(text)
    .reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, text)
    .match(/\p{L}+/gu)?.length ?? 0;

/** The cells that hold only dates, or failing those a date and one word, such as "Revised". */
function dateCells(cells: string[]): string[] {
  const within = (words: number) =>
    cells.filter((cell) => historyDates(cell).length > 0 && wordsBesideDates(cell) <= words);
  const bare = within(0);
  return bare.length > 0 ? bare : within(1);
}

function tableEntries(markdown: string): Found[] {
  const found: Found[] = [];
  for (const { 0: row, index: offset } of markdown.matchAll(/^\|.*$/gm)) {
    const cells = row.split(/(?<!\\)\|/).map(plainText);
    const dated = dateCells(cells);
    const date = newest(dated.flatMap(historyDates));
    const text = cells.filter((cell) => /\p{L}/u.test(cell) && !dated.includes(cell)).join(': ');
    const isHeader = markdown.startsWith('\n| ---', offset + row.length);
    const last = found.at(-1);
    if (date) found.push({ date, text, offset });
    // A row with no date goes on from the one above, as after a page break.
    else if (last && text && !isHeader) last.text = `${last.text}\n${text}`.trim();
  }
  return found;
}

/** A table that was printed as text has its dates before each entry, or after it when "Date" is its last column. */
function proseEntries({ heading, markdown }: Section): Found[] {
  if (dateCells([heading]).length > 0)
    return [{ date: newest(historyDates(heading)), text: plainText(markdown), offset: 0 }];
  const dates = historyDates(markdown);
  const endsLine = ({ end }: HistoryDate) => /^[ \d/.*]*(?:\n|$)/.test(markdown.slice(end, end + NEARBY));
  const [first] = dates;
  const isDateLast = first && endsLine(first) && /\bdate[ *]*\n/i.test(markdown.slice(0, first.start));
  return isDateLast ? entriesEndingAt(dates.filter(endsLine), markdown) : entriesStartingAt(dates, markdown);
}

function entriesEndingAt(dates: HistoryDate[], markdown: string): Found[] {
  return dates.map(({ date, start }, index) => {
    const from = dates[index - 1]?.end ?? 0;
    return { date, text: plainText(markdown.slice(from, start)), offset: start };
  });
}

function entriesStartingAt(dates: HistoryDate[], markdown: string): Found[] {
  const starts = dates.flatMap((found) => {
    const before = markdown.slice(Math.max(0, found.start - NEARBY), found.start);
    const status = before.match(STATUS_BEFORE)?.[0] ?? '';
    const opensSentence = /^ [A-Z][a-z]/.test(markdown.slice(found.end, found.end + NEARBY));
    const opens = !WITHIN_SENTENCE.test(before) && (status || LINE_START.test(before) || opensSentence);
    return opens ? { ...found, start: found.start - status.length } : [];
  });
  return starts.map(({ date, start, end }, index) => {
    const next = starts[index + 1];
    const words = markdown.slice(end, next?.start).replace(/^[\s*:–—-]+/, '');
    const text = plainText(next ? words : withoutSmallPrint(words)).replace(/\n[•* -]+$/, '');
    return { date, text, offset: start };
  });
}

/** Nothing marks the end of the last entry, and the document's closing notices often follow it. */
function withoutSmallPrint(text: string): string {
  const passages = text.split(/(?<=\.\s{0,2}\n|\n\n)/);
  const end = passages.findIndex((passage, index) => index > 0 && SMALL_PRINT.test(passage));
  return passages.slice(0, end < 0 ? undefined : end).join('');
}
