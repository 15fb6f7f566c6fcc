import {
  type Block,
  type CodeRow,
  type Document,
  findLabelledDate,
  type ParsedPolicy,
  parseCodeCell,
  type SectionRole,
  textOf,
} from '@payercrawl/core';
import { DENTAL_FILE, DENTAL_FOLDER } from './addresses.js';
import { lineOf, mainHeading, NUMBER_LINE, relatedBulletins, sectionsOf, titleOf, until } from './bulletin.js';

const HISTORY = /^(?:Revision|Review|Effective) dates?\b/i;
const CODES = /\bcodes?\W*$/i;
const ROLES: [SectionRole, RegExp][] = [
  ['history', HISTORY],
  ['references', /\breferences?\b/i],
  ['codes', CODES],
  ['background', /^Background/i],
  ['criteria', /^Policy\b|Coverage|Criteria|Guidelines|Medical(?:ly)? necess/i],
];
const PART_NAME =
  /^(?:Important note|Policy|Background|(?:CDT )?Codes?|(?:Revision|Review|Effective) dates?|References?)[\s:*]*$/i;
const CLOSING = /^(?:Legal notices$|(?:Property of|Copyright) Aetna\b)/i;

const CODE = String.raw`(?:D ?\d{4}|[A-Z]\d{4}|\d{4}[\dTU]|[A-Z]\d\d\.\w{1,4})\b\**`;
const CODE_LINE = new RegExp(
  String.raw`^(?:(?:CDT|CPT)\W+)?(${CODE}(?:\s*(?:[,/–—-]|and|through)\s*${CODE})*)[\s:–—-]*(.*)$`,
);
// Two entries sometimes share a line.
const NEXT_ENTRY = /\n|(?<=[a-z.)])(?<!\b(?:and|or|through))\s*(?=D\d{4}\s*[–—-]+\s*[A-Za-z]{2})/;

/** Some pages set a main heading as a paragraph or a subheading. */
function asMainHeading(block: Block): Block {
  return PART_NAME.test(lineOf(block)) ? mainHeading(lineOf(block), block.page) : block;
}

/** The text of every main part whose heading matches, with the heading. */
function partText(body: Block[], heading: RegExp): string {
  let inside = false;
  return textOf(
    body.filter((block) => {
      if (block.type === 'heading' && block.level <= 2) inside = heading.test(block.text);
      return inside;
    }),
  );
}

function readCodes(text: string, warnings: string[]): CodeRow[] {
  return text.split(NEXT_ENTRY).flatMap((line) => {
    const [, cell, description] = CODE_LINE.exec(line) ?? [];
    const { codes, unread } = parseCodeCell(cell?.replace(/D (?=\d)/g, 'D') ?? '');
    if (unread.length > 0 || (!cell && /\bD\d{4}\b/.test(line) && !/\b(?:see|refer|guide)\b/i.test(line))) {
      warnings.push(`The code list has "${line}", which was not read as a code.`);
    }
    return codes.map((range) => ({
      ...range,
      description: description || null,
      coverage: 'listed',
      topic: null,
      page: null,
    }));
  });
}

function readDates(opening: string, history: string) {
  const originalDate = findLabelledDate(history, /Original(?: policy)?(?: date)?/i);
  return {
    // Most dental bulletins name no effective date. Some head their history with the words.
    effectiveDate: findLabelledDate(history, 'Effective') ?? (/^Effective/i.test(history) ? originalDate : null),
    originalDate,
    lastReviewDate: findLabelledDate(opening, /Reviewed|Revised|Updated?|Date/i),
  };
}

/** Reads a dental bulletin, or gives null when the page is none. */
export function parseDental(document: Document): ParsedPolicy | null {
  const start = document.blocks.findIndex((block) => /^(?:Number|Subject)\s*:/i.test(lineOf(block)));
  if (start < 0 || document.meta['aet.cpbNumber']) return null;
  const blocks = until(document.blocks.slice(start), (block) => CLOSING.test(lineOf(block))).map(asMainHeading);
  const openingBlocks = until(blocks, (block) => block.type === 'heading');
  const opening = textOf(openingBlocks);
  const subject = /^Subject\s*:\s*(.+)/im.exec(opening)?.[1];
  const number = DENTAL_FILE.exec(document.meta.canonical ?? '')?.[1] ?? (subject && NUMBER_LINE.exec(opening)?.[1]);
  const body = blocks.slice(openingBlocks.length);
  if (number?.length !== 3 || body.length === 0) return null;

  const warnings: string[] = [];
  const codeText = partText(body, CODES);
  const codes = readCodes(codeText, warnings);
  const dates = readDates(opening, partText(body, HISTORY));
  if (codeText && codes.length === 0) warnings.push('No code was found under the codes heading.');
  if (!dates.lastReviewDate) warnings.push('No review date was found.');
  return {
    number,
    title: titleOf(document)?.replace(/\s*\(\d{3}\)$/, '') || subject || null,
    kind: 'dental',
    ...dates,
    sections: sectionsOf(blocks, ROLES),
    codes,
    related: relatedBulletins(document, `${DENTAL_FOLDER}/DCPB${number}.html`),
    warnings,
  };
}
