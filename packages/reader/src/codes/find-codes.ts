import type { Block, SectionRole, Table } from '@payercrawl/documents';
import { isMostlyCodes } from '../outline/mostly-codes.js';
import { leadingCodes, onlyCodes } from './code-text.js';
import { hasCodeColumn, leadsWithCodes } from './columns.js';
import { isGroupLabel } from './groups.js';
import { type Flat, flatten } from './read-blocks.js';
import { coverageIn, isSystemLabel, plain, systemIn } from './wording.js';

/** As much of a section as the codes need. */
export interface CodePart {
  heading: { text: string; level: number; page: number | null } | null;
  role: SectionRole;
  blocks: readonly Block[];
}

const LABELLED_LIST =
  /^(?:(?:applicable|covered|billing) )?(?:(?:CPT|HCPCS|CDT|ICD-?10(?:-CM|-PCS)?)®?(?: codes?(?:\(s\))?)?|(?:procedure|diagnosis|service|J)[ -]codes?(?:\(s\))?): ?[A-Z]?\d{2}/i;
const OF_CODING = /\b(?:coding|codes|billing)\b/i;
const FEWEST_IN_GRID = 3;

/** Splits the parts into those that list codes and the rest. A heading such as `Not covered` continues a list. */
export function codingParts(parts: readonly CodePart[]): { coding: CodePart[]; others: CodePart[] } {
  const split = { coding: [] as CodePart[], others: [] as CodePart[] };
  let isInCoding = false;
  for (const part of parts) {
    const text = plain(part.heading?.text ?? '');
    const namesCodes = isSystemLabel(text) || isGroupLabel(text);
    const continues: boolean = isInCoding && (namesCodes || coverageIn(text) !== null);
    const isPast = part.role === 'history' || part.role === 'references';
    // Whatever else a heading says, a word such as "Coding" above lines of codes makes them a list.
    const opens =
      OF_CODING.test(text) &&
      systemIn(text) !== 'other' &&
      part.blocks.every(({ type }) => type !== 'table') &&
      isMostlyCodes(part.blocks);
    isInCoding = part.role === 'codes' || ((continues || opens) && !isPast);
    if (!isPast) split[isInCoding ? 'coding' : 'others'].push(part);
  }
  return split;
}

/** A part's heading and blocks. */
export function blocksOf({ heading, blocks }: CodePart): Flat[] {
  return [...(heading ? [{ ...heading, type: 'heading' as const }] : []), ...flatten(blocks)];
}

function isGrid({ rows }: Table): boolean {
  const texts = rows.flatMap(({ cells }) => cells.flatMap(({ text }) => text || []));
  const codes = texts.filter((text) => /\d{4}|\d\.\d/.test(text) && onlyCodes(text, null));
  return codes.length >= FEWEST_IN_GRID && codes.length > texts.length * 0.8;
}

const hasGroups = ({ rows }: Table) =>
  rows.some(({ cells: [first, second] }) => !second?.text && isGroupLabel(plain(first?.text ?? '')));

const linesIn = (block: Flat | undefined) => (block && block.type !== 'table' ? block.text.split('\n') : []);
const opensWithCodes = (line = '') => leadingCodes(plain(line), null) !== null;
const announcesCodes = (line: string) =>
  (isSystemLabel(line) || ((line.endsWith(':') || /^(?:CPT|HCPCS|ICD)/.test(line)) && /\bcodes?\b/i.test(line))) &&
  systemIn(line) !== 'other';

/** The lines of codes under a label in this block, with that label. The list can go on in the blocks that follow. */
function listFrom(blocks: readonly Flat[], index: number, isStrict: boolean): Flat[] {
  const lines = linesIn(blocks[index]);
  const page = blocks[index]?.page ?? null;
  const start = lines.map(plain).findIndex((line, at) => {
    if (!announcesCodes(line)) return false;
    const next = lines[at + 1] ?? linesIn(blocks[index + 1])[0];
    const isPlain = !isStrict || isSystemLabel(line) || coverageIn(line) !== null;
    return !opensWithCodes(line) && isPlain && opensWithCodes(next);
  });
  if (start < 0) {
    const text = isStrict ? '' : lines.filter((line) => LABELLED_LIST.test(plain(line))).join('\n');
    return text ? [{ type: 'paragraph', text, page }] : [];
  }
  let end = index + 1;
  while (opensWithCodes(linesIn(blocks[end])[0])) end++;
  return [{ type: 'paragraph', text: lines.slice(start).join('\n'), page }, ...blocks.slice(index + 1, end)];
}

/** A table of codes, with the label above it. */
function tableFrom(table: Table, before: Flat | undefined, isStrict: boolean): Flat[] {
  const above = plain(linesIn(before).at(-1) ?? '');
  const isOwn = leadsWithCodes(table) || hasGroups(table) || (announcesCodes(above) && isGrid(table));
  if (!isOwn && (isStrict || !(hasCodeColumn(table) || isGrid(table)))) return [];
  const isLabel = /\bcodes?\b/i.test(above) || isSystemLabel(above) || (above.endsWith(':') && coverageIn(above));
  return isLabel ? [{ type: 'paragraph', text: above, page: table.page }, table] : [table];
}

/**
 * The runs of blocks outside a coding section that list codes, each with the label above it and the footnotes below.
 * With `isStrict`, a table must lead with its codes, and a list's label must name their system or their coverage.
 */
export function listsAmong(part: CodePart, isStrict: boolean): Flat[][] {
  const blocks = blocksOf(part);
  const runs: Flat[][] = [];
  let taken = 0;
  for (const [index, block] of blocks.entries()) {
    if (index < taken) continue;
    const run =
      block.type === 'table' ? tableFrom(block, blocks[index - 1], isStrict) : listFrom(blocks, index, isStrict);
    if (run.length === 0) continue;
    taken = index + (block.type === 'table' ? 1 : run.length);
    while (/^[*†‡§¹²³]/.test(linesIn(blocks[taken])[0] ?? '')) run.push(blocks[taken++] as Flat);
    runs.push(run);
  }
  return runs;
}
