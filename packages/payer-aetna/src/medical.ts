import {
  type Block,
  type Document,
  findLabelledDate,
  type ParsedPolicy,
  parseDate,
  type SectionRole,
  textOf,
} from '@payercrawl/core';
import { medicalUrl } from './addresses.js';
import { lineOf, NUMBER_LINE, relatedBulletins, sectionsOf, titleOf, until } from './bulletin.js';
import { CODES_HEADING, isCodeTable, readCodeTables } from './code-table.js';
import { outline } from './outline.js';

const ROLES: [SectionRole, RegExp][] = [
  ['codes', CODES_HEADING],
  ['background', /^Background/i],
  ['references', /^References?\b/i],
  ['other', /^(?:Appendi|Glossary|Dos(?:age|ing))/i],
  [
    'criteria',
    /^Policy\b|Experimental|Medical(?:ly)? Necess|Brand Selection|Criteria|Continuation|Limitations|Exclusions/i,
  ],
];

const isHistoryHeading = (block: Block) => block.type === 'heading' && /^Policy History$/i.test(block.text);

/** The sidebar's text. The body is never searched for dates, because it has "effective" dates of its own. */
function historyText(blocks: Block[]): string {
  const aside = blocks.filter((block) => block.region === 'aside');
  if (aside.length > 0) return textOf(aside);
  const start = blocks.findLastIndex(isHistoryHeading);
  return start < 0 ? '' : textOf(until(blocks.slice(start), (block) => NUMBER_LINE.test(lineOf(block))));
}

function readDates({ blocks, meta }: Document) {
  const history = historyText(blocks);
  const effectiveDate = findLabelledDate(history, /Effective(?: Date)?/i);
  return {
    // Aetna's "Effective" is the day the first version took effect; the last review dates the current text.
    effectiveDate,
    originalDate: effectiveDate,
    lastReviewDate: findLabelledDate(history, 'Last Review') ?? parseDate(meta['aet.lastReviewDate'] ?? ''),
    nextReviewDate: findLabelledDate(history, 'Next Review') ?? parseDate(meta['aet.anticipatedReviewDate'] ?? ''),
  };
}

/** Reads a medical bulletin, or gives null when the page is none. */
export function parseMedical(document: Document): ParsedPolicy | null {
  const { blocks, meta } = document;
  const numberAt = blocks.findIndex((block) => NUMBER_LINE.test(lineOf(block)));
  const number = (
    /^\d{1,4}$/.exec(meta['aet.cpbNumber'] ?? '')?.[0] ?? NUMBER_LINE.exec(lineOf(blocks[numberAt]))?.[1]
  )?.padStart(4, '0');
  if (!number) return null;

  // The body is found by its landmarks, since one stray end tag closes the element that should hold it.
  const start = numberAt >= 0 ? numberAt : blocks.findIndex((block) => block.type === 'heading' && block.level === 1);
  const flowing = blocks.slice(start + 1).filter((block) => document.format === 'html' || block.region !== 'aside');
  const body = outline(until(flowing, (block) => block.region === 'aside' || isHistoryHeading(block)));
  const sections = sectionsOf(body, ROLES);
  if (sections.every(({ role }) => role === 'other')) return null;

  const { codes, warnings } = readCodeTables(body.filter(isCodeTable));
  const dates = readDates(document);
  const expected: [unknown, string][] = [
    [sections.some(({ role, markdown }) => role === 'criteria' && markdown), 'Policy section'],
    [body.some(isCodeTable), 'code table'],
    [dates.effectiveDate, 'effective date'],
    [dates.lastReviewDate, 'last review date'],
  ];
  for (const [found, name] of expected) if (!found) warnings.push(`No ${name} was found.`);
  const related = relatedBulletins(document, medicalUrl(number));
  return { number, title: titleOf(document), kind: 'medical', ...dates, sections, codes, related, warnings };
}
