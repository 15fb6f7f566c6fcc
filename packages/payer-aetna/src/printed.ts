import type { Block, Document, ListItem, Table, TableRow } from '@payercrawl/core';
import { lineOf, mainHeading, NUMBER_LINE } from './bulletin.js';
import { CODES_HEADING, isOnlyCodes } from './code-table.js';

const PART =
  /^(?:Table of Contents|Policy|Dosage and Administration|Dosing Recommendations|Background|Appendix|References|Policy History)$/i;
const POLICY_SUBHEADING =
  /^(?:Scope of Policy|Medical Necessity|Experimental,? (?:and )?Investigational(?:,? or Unproven)?|Policy Limitations and Exclusions|Related Policies|Prescriber Specialties|Criteria for Initial Approval|Continuation of Therapy)$/i;
// A browser's page counter, and a label meant for screen readers.
const FURNITURE = /^(?:\d+\/\d+|Table:)$/;

/** A script on the page spells out the code table's hyphens for screen readers, and a print shows the word. */
function withoutSpokenHyphens(blocks: Block[]): Block[] {
  return JSON.parse(JSON.stringify(blocks), (_key, value) =>
    typeof value === 'string' ? value.replace(/-\s?(?:hyphen)+/g, '-') : value,
  );
}

function splitLines(block: Block): Block[] {
  return block.type === 'paragraph' ? block.text.split('\n').map((text) => ({ ...block, text })) : [block];
}

function markItemHeading(item: ListItem): ListItem {
  const [first, ...rest] = item.blocks;
  if (first?.type !== 'paragraph' || !(POLICY_SUBHEADING.test(first.text) || first.text === 'Other')) return item;
  return { ...item, blocks: [{ ...first, type: 'heading', level: 3 }, ...rest] };
}

/** A print's headings are told by their words, since their size may be anything or nothing. */
function markHeadings(blocks: Block[]): Block[] {
  const lines = blocks.map((block) => lineOf(block).trim());
  const contentsAt = lines.findIndex((line) => /^Table of Contents$/i.test(line));
  // The contents name each part, so they run up to the last "Policy" close below them.
  const policyAt = contentsAt + lines.slice(contentsAt, contentsAt + 10).lastIndexOf('Policy');
  const titleAt = lines.findIndex((line) => /\p{L}{2}/u.test(line) && !/^Aetna$/i.test(line));
  const dosingAt = lines.findIndex((line) => PART.test(line) && /^Dos/i.test(line));
  return blocks.map((block, index): Block => {
    const text = lines[index] ?? '';
    if (block.type === 'list') return { ...block, items: block.items.map(markItemHeading) };
    if (!text || block.region === 'aside') return block;
    const paragraph: Block = { type: 'paragraph', text, page: block.page };
    if (NUMBER_LINE.test(text)) return paragraph;
    if (index === titleAt) return { type: 'heading', level: 1, text, page: block.page };
    if (/^Brand Selection for .{0,90}[^.]$/i.test(text)) return mainHeading(text, block.page);
    if (contentsAt >= 0 && index > contentsAt && index < policyAt) return paragraph;
    if (PART.test(text) || CODES_HEADING.test(text)) return mainHeading(text, block.page);
    const afterDosing = dosingAt >= 0 && index > dosingAt;
    if (afterDosing && POLICY_SUBHEADING.test(text)) return mainHeading(text, block.page);
    if (block.type === 'heading') return { ...block, level: Math.max(block.level, 3) };
    return POLICY_SUBHEADING.test(text) ? { type: 'heading', level: 3, text, page: block.page } : block;
  });
}

/** In copied text a tab parts the cells, and a cell of several lines has its description on the line after them. */
function addLine(rows: TableRow[], line: string, page: number | null): void {
  const [first = '', ...rest] = line.split('\t').map((text) => text.trim());
  const cells = [first, ...rest].map((text) => ({ text }));
  const [openCell, description] = rows.at(-1)?.cells ?? [];
  if (openCell && !description && isOnlyCodes(openCell.text) && (first === '' || isOnlyCodes(first))) {
    openCell.text = `${openCell.text}\n${first}`.trim();
    rows.at(-1)?.cells.push(...cells.slice(1));
  } else rows.push({ header: first === 'Code', page, cells });
}

/** Gathers everything under the codes heading into one table. */
function gatherCodeTable(blocks: Block[]): Block[] {
  let table: Table | null = null;
  return blocks.flatMap((block) => {
    if (block.type === 'heading' && block.level <= 2) {
      table = CODES_HEADING.test(block.text)
        ? { type: 'table', caption: null, rows: [], page: block.page, region: 'codes' }
        : null;
      return table ? [block, table] : [block];
    }
    if (!table || block.type === 'list' || block.region === 'aside') return [block];
    if (block.type === 'table') table.rows.push(...block.rows);
    else addLine(table.rows, block.text, block.page);
    return [];
  });
}

/** Gives a bulletin that was printed to PDF, or copied as text, the structure of its web page. */
export function withPrintedStructure(document: Document): Document {
  const lines = withoutSpokenHyphens(document.blocks)
    .flatMap(splitLines)
    .filter((block) => !FURNITURE.test(lineOf(block)));
  return { ...document, blocks: gatherCodeTable(markHeadings(lines)) };
}
