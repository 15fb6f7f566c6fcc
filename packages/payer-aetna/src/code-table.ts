import { type Block, type CodeRow, parseCodeCell, type Table, type TableRow, textOf } from '@payercrawl/core';
import { type CodeGroup, NO_CODE, readGroup } from './code-group.js';

export const CODES_HEADING = /^(?:Applicable )?(?:CPT|HCPCS|ICD-?10)(?: Codes)? ?\/.*Codes:?$|^Codes$/i;

/** A row that spans the table: a group heading, a topic or a note. */
interface Banner {
  type: 'banner';
  text: string;
  isHeading: boolean;
}

interface Entry {
  type: 'entry';
  cell: string;
  description: string | null;
  page: number | null;
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Tells the code table from a dosing table, by its id or else by its group headings. */
export function isCodeTable(block: Block): block is Table {
  if (block.type !== 'table') return false;
  const isGroupRow = ({ cells }: TableRow) => !cells[1]?.text && Boolean(readGroup(cells[0]?.text ?? '')?.coverage);
  return block.region === 'codes' || block.rows.some(isGroupRow);
}

/** Whether the text is codes and nothing else. */
export function isOnlyCodes(text: string): boolean {
  const { codes, unread } = parseCodeCell(text);
  return codes.length > 0 && unread.length === 0;
}

function readRow({ cells: [first, ...rest], page }: TableRow): (Banner | Entry)[] {
  const description = oneLine(rest.map((cell) => cell.text).join(' '));
  if (!first?.text) return description ? [{ type: 'banner', text: description, isHeading: false }] : [];
  if (/^Codes?$/i.test(first.text)) return [];
  if (description || isOnlyCodes(first.text)) {
    return [{ type: 'entry', cell: first.text, description: description || null, page }];
  }
  const parts = first.blocks ?? [{ type: 'paragraph', text: first.text, page }];
  return parts.map((part) => ({ type: 'banner', text: oneLine(textOf([part])), isHeading: part.type === 'heading' }));
}

function readLines(table: Table): (Banner | Entry)[] {
  // A browser's print has the first headings in the caption.
  const caption = (table.caption ?? '').split('\n').map((text): Banner => ({ type: 'banner', text, isHeading: false }));
  return [...caption, ...table.rows.flatMap(readRow)];
}

/** A topic opens a new block of groups; a note leaves the current group standing. */
function isTopic({ text, isHeading }: Banner, next: Banner | Entry | undefined): boolean {
  if (/represented by|has been added for clarification/i.test(text)) return false;
  if (NO_CODE.test(text)) return isHeading && next?.type === 'banner' && readGroup(next.text) !== null;
  return isHeading || (text.endsWith(':') && next?.type === 'banner');
}

function readCell(cell: string, group: CodeGroup | null, warnings: Set<string>) {
  const { codes, unread } = parseCodeCell(cell, group?.system);
  const printed = oneLine(cell);
  for (const text of unread) {
    warnings.add(
      `The code table has "${text}"${text === printed ? '' : ` in "${printed}"`}, which was not read as a code.`,
    );
  }
  if (group?.system === 'ICD-10-CM' && /\b[A-Z]\d{4}\b/i.test(cell)) {
    warnings.add(`"${printed}" was read as ICD-10-CM, as its heading says, but it has no dot.`);
  }
  if (!group && codes.length > 0) warnings.add(`"${printed}" is under no coverage heading, so it is only listed.`);
  return codes;
}

/** Reads the code table, which a print may have split in several. A cell that is not read gives a warning. */
export function readCodeTables(tables: Table[]): { codes: CodeRow[]; warnings: string[] } {
  const lines = tables.flatMap(readLines);
  const codes: CodeRow[] = [];
  const warnings = new Set<string>();
  let subject = '';
  let group: CodeGroup | null = null;
  for (const [index, line] of lines.entries()) {
    if (line.type === 'entry') {
      const coverage = group?.coverage ?? 'listed';
      const topic = [subject, ...(group?.qualifiers ?? [])].join(' ').trim() || null;
      for (const range of readCell(line.cell, group, warnings)) {
        codes.push({ ...range, description: line.description, coverage, topic, page: line.page });
      }
      continue;
    }
    const opened = readGroup(line.text);
    if (opened) {
      group = opened;
      if (!opened.coverage) warnings.add(`The codes under "${line.text}" are only listed: read that heading.`);
    } else if (isTopic(line, lines[index + 1])) {
      subject = line.text.replace(/[\s:]+$/, '');
      group = null;
    } else if (/^\+?(?:\d{4}[\dA-Z]|[A-Z]\d{4}|[A-Z]\d\w\.\w+)\b/.test(line.text) && !NO_CODE.test(line.text)) {
      warnings.add(`The code table's note "${line.text}" starts like a code, but was not read as one.`);
    }
  }
  return { codes, warnings: [...warnings] };
}
