import { findLabelledDate } from '@payercrawl/core';
import { joinWrapped, type Line, squeeze } from './lines.js';

const NUMBER = String.raw`BSC[A-Z_]*\d+(?:\.\d+)*|\d{1,2}\.\d{1,2}\.\d{1,3}|PI\d{3,5}`;
const ANY_NUMBER = new RegExp(String.raw`(?<![\w.])(?:${NUMBER})(?![\w]|\.\d)`);
const LABELLED_NUMBER = /\bPolicy (?:Number|No\.?|ID|#) ?:? ?([A-Z_.-]*\d[\w.-]*)/i;
const LABEL =
  /\b(?:(?:Original(?: Policy| Effective)?|Effective|(?:Last |Next )?(?:Review|Revision|Revised)) Date|Policy (?:Number|No\.|ID|#))|\b(?:Section|Page|Effective|Last Review(?:ed)?|Lines? of Business|HCPCS|Place of Service):/i;
const BOILERPLATE =
  /Reproduction without.*?prohibited\.?|An independent (?:member|licensee) of.*?(?:Shield Association|$)|\d+ \d+ ?th Street.*?\d{5}|^Blue Shield of California(?: Promise Health Plan)?(?= *$| +\d)/gi;
const MOST_HEADER_LINES = 80;

/** What the top of the first page says. */
export interface Masthead {
  number: string | null;
  title: string | null;
  effectiveDate: string | null;
  originalDate: string | null;
  lastReviewDate: string | null;
  nextReviewDate: string | null;
}

/** The index of the first line after a medical policy's header table, or null in any other layout. */
export function findHeaderTableEnd(lines: readonly Line[]): number | null {
  let text = '';
  for (const [index, line] of lines.slice(0, MOST_HEADER_LINES).entries()) {
    text = squeeze(`${text} ${line.text}`);
    if (/Original Policy Date.*Page 1 of \d+/i.test(text)) return index + 1;
  }
  return null;
}

/** Reads the number, title and dates from the lines above the first section. */
export function readMasthead(lines: readonly Line[]): Masthead {
  const text = lines.reduce((joined, line) => (line.text ? joinWrapped(joined, line.text) : joined), '');
  const found = ANY_NUMBER.exec(text);
  const afterNumber = found ? text.slice(found.index + found[0].length) : '';
  const title = titleAround(text, found, afterNumber);
  return {
    number: LABELLED_NUMBER.exec(text)?.[1]?.replace(/\.$/, '') ?? found?.[0] ?? null,
    title: title || null,
    effectiveDate: findLabelledDate(text, /(?<!Original )\bEffective(?: Date)?/i),
    originalDate: findLabelledDate(text, /\bOriginal(?: Policy| Effective)? Date/i),
    lastReviewDate: findLabelledDate(text, /(?<!Next )\b(?:Last )?Review(?:ed)?(?: Date)?/i),
    nextReviewDate: findLabelledDate(text, /\bNext Review(?: Date)?/i),
  };
}

/** A number that is centred in its cell can be extracted after the title's first line. */
function titleAround(text: string, number: RegExpExecArray | null, after: string): string {
  const before = text.slice(0, number?.index ?? 0).replace(BOILERPLATE, ' ');
  const start = /\bMedical Policy\b(.*)$/.exec(before)?.[1] ?? '';
  const isTitle = !/Blue Shield|Association|Oakland|prohibited|Promise|Medi-Cal/i.test(start);
  return squeeze(`${isTitle ? start : ''} ${after.split(LABEL)[0]?.replace(BOILERPLATE, ' ')}`);
}
