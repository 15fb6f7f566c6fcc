import { type Block, type Document, type Section, toMarkdown } from '@payercrawl/documents';
import type { ListingEntry } from '../payer/listing-entry.js';
import type { ParsedPolicy } from '../record/policy.js';
import { checkIsPolicy } from './check-is-policy.js';
import { guessTitle, isBanner, readBareNumber, readKind, readLabelledNumber, readTitle } from './identity.js';
import { readDates } from './labelled-dates.js';
import { type Part, toOutline } from './outline.js';
import { bodyOf } from './page-body.js';
import { readCodes } from './read-codes.js';
import { namedRole } from './section-names.js';
import { linesOf, oneLine } from './text-lines.js';

const MOST_TOP_BLOCKS = 25;
const MOST_TOP_LINES = 60;
const MOST_MASTHEAD_ROWS = 10;

/**
 * Reads a policy in a layout that it has never seen: its title, number, labelled dates, kind, sections and codes.
 * Throws `NotAPolicyError` for an error page, a sign-in page or a home page.
 */
export function parseGeneric(document: Document, entry: ListingEntry): ParsedPolicy {
  const body = bodyOf(document);
  const top = topOf(body).filter((block) => !isLog(block));
  const topLines = linesOf(top).slice(0, MOST_TOP_LINES);
  const running = document.runningText.map(oneLine);
  const printedTitle = readTitle(top, document);
  const { lead, parts } = toOutline(body, printedTitle);
  const labelled = labelledLines(lead, parts);
  const { warnings: dateWarnings, ...dates } = readDates([...topLines, ...running], labelled);
  const { codes, warnings: codeWarnings } = readCodes(lead, parts, document.format);
  const sections = parts.map(toSection);
  if (lead.length > 0) {
    const page = lead[0]?.page ?? null;
    sections.unshift({ heading: 'Introduction', level: 1, role: 'other', markdown: toMarkdown(lead), page });
  }
  const number =
    readLabelledNumber([...topLines, ...running]) ??
    readBareNumber(topLines) ??
    readBareNumber(running) ??
    readLabelledNumber(labelled.filter((line) => /^(?:policy|guideline) ?(?:number|no\.|#)/i.test(line)));
  const title = printedTitle ?? (entry.title || guessTitle(topLines) || guessTitle(running));
  const kind = readKind([
    ...linesOf(top.filter(({ page }) => (page ?? 1) === 1)).slice(0, 12),
    ...running,
    document.title ?? '',
  ]);
  const policy = { title, number, kind, ...dates, sections, codes };
  checkIsPolicy(policy, linesOf(body), document);
  const gaps = sections.some(({ role }) => role === 'criteria') ? [] : ['No criteria section was found.'];
  return { ...policy, number: number ?? (entry.number || null), warnings: [...dateWarnings, ...codeWarnings, ...gaps] };
}

/** The blocks above the first named section, where a policy says what it is. */
function topOf(body: readonly Block[]): Block[] {
  const top: Block[] = [];
  const isName = (line: string) => !isBanner(line) && ![null, 'other', 'history'].includes(namedRole(line));
  for (const block of body.slice(0, MOST_TOP_BLOCKS)) {
    const lines = block.type === 'paragraph' || block.type === 'heading' ? block.text.split('\n') : [];
    const end = lines.findIndex(isName);
    if (end < 0 || (top.length === 0 && end === 0)) top.push(block);
    else return end > 0 ? [...top, { type: 'paragraph', text: lines.slice(0, end).join('\n'), page: block.page }] : top;
  }
  return top;
}

/** A long table dates changes, or other policies. It is no masthead. */
function isLog(block: Block): boolean {
  return block.type === 'table' && block.rows.length > MOST_MASTHEAD_ROWS;
}

/** The lines that may hold a labelled value further down. */
function labelledLines(lead: readonly Block[], parts: readonly Part[]): string[] {
  return linesOf(
    [...lead, ...parts.flatMap(({ heading, blocks }) => [heading, ...blocks])].filter((block) => !isLog(block)),
  );
}

function toSection({ heading: { text, level, page }, role, blocks }: Part): Section {
  return { heading: text, level, role, markdown: toMarkdown(blocks), page };
}
