import type { Block, Table, TableRow } from '@payercrawl/documents';
import { oneLine } from '../text-lines.js';
import { splitAfterBanner } from './joined-banner.js';
import { isLabel } from './labels.js';
import { TICK_BOX } from './tick-boxes.js';

/** A printed line, or a table's label joined to its value. */
export interface Line {
  text: string;
  /** A heading's level. */
  level: number | null;
  /** The same object for all the lines of one paragraph or cell. */
  source: object;
  page: number | null;
  isListed: boolean;
}

// Labels and their values come early in a line, and a bound keeps every pattern cheap.
const LONGEST_LINE = 700;
/** A longer table is a log or a list, or else holds the whole policy. */
const MOST_ROWS = 14;

export const tidy = (text: string): string => oneLine(text.slice(0, LONGEST_LINE * 2)).slice(0, LONGEST_LINE);

/** Every line that may hold a field, in reading order. */
export function toLines(blocks: readonly Block[], isListed = false): Line[] {
  return blocks.flatMap((block): Line[] => {
    if (block.type === 'list') return block.items.flatMap((item) => toLines(item.blocks, true));
    const level = block.type === 'heading' ? block.level : null;
    const groups =
      block.type === 'table' ? tableTexts(block) : level === 1 ? splitAfterBanner(block.text) : [block.text];
    const lines: Line[] = [];
    for (const group of groups) {
      const source = {};
      for (const text of group.split('\n').map(tidy)) {
        if (text) lines.push({ text, level, source, page: block.page, isListed });
      }
    }
    return lines;
  });
}

const labelled = (label: string, value: string) => `${tidy(label).replace(/ ?:$/, '')}: ${tidy(value)}`;

/** A label's value stands beside it or, under a row of labels, below it. */
function tableTexts({ rows }: Table): string[] {
  if (rows.length > MOST_ROWS)
    return rows.filter(isFieldRow).flatMap(({ cells }) => rowTexts(cells.map(({ text }) => text)));
  const grid = rows.map(({ cells }) => cells.map(({ text }) => text));
  const texts: string[] = [];
  for (let at = 0; at < grid.length; at++) {
    const [cells = [], below = []] = [grid[at], grid[at + 1]];
    const isStacked = cells.length === below.length && isLabelRow(cells) && !below.some((cell) => isLabel(tidy(cell)));
    const third = grid[at + 2];
    // With more rows of values, the labels head a list of other things.
    if (isStacked && third?.length === cells.length && !third.some((cell) => isLabel(tidy(cell)))) break;
    if (isStacked) {
      texts.push(...cells.map((label, column) => labelled(label, below[column] ?? '')));
      at++;
    } else texts.push(...rowTexts(cells));
  }
  return texts;
}

function isFieldRow({ header, cells }: TableRow, index: number): boolean {
  const [label = '', value = ''] = cells.map(({ text }) => tidy(text));
  const mayBeHeader = (header || index === 0) && cells.length > 2;
  return !mayBeHeader && cells.length <= 4 && isLabel(label) && !isLabel(value);
}

function isLabelRow(cells: readonly string[]): boolean {
  const labels = cells.filter((cell) => isLabel(tidy(cell)));
  return cells.length > 1 && labels.length * 3 > cells.length * 2 && !cells.some((cell) => /\d/.test(cell));
}

function rowTexts(row: readonly string[]): string[] {
  const cells = row.filter((cell) => cell.trim());
  if (cells.some((cell) => TICK_BOX.test(cell))) return [cells.join(' ')];
  const texts: string[] = [];
  for (let at = 0; at < cells.length; at++) {
    const [cell = '', next] = [cells[at], cells[at + 1]];
    const isPair = next !== undefined && isLabel(tidy(cell)) && !isLabel(tidy(next));
    texts.push(isPair ? labelled(cell, next) : cell);
    if (isPair) at++;
  }
  return texts;
}
