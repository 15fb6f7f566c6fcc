import type { Block, List, ListItem, Paragraph } from '@payercrawl/core';
import { joinWrapped, type Line } from './lines.js';

/** One way to read a label: `I.` is the first Roman numeral or the ninth letter. A bullet has no value. */
interface Reading {
  style: string;
  value: number | null;
}

interface Level extends Reading {
  list: List;
  item: ListItem;
}

const MARKER = /^(?:(\(?(?:\d{1,3}|[A-Za-z]|[IVXLC]{2,8}|[ivxl]{2,6})[.)])|([•o▪◦§\ue000-\uf8ff]))(?: (.*))?$/;
const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };
const CLAUSE_END = /(?:[.:;]|\b(?:AND|OR))$/;
const MOST_SUBHEADING_LINES = 3;

function readingsOf(label: string): Reading[] {
  const symbol = label.replace(/\W/g, '');
  const lower = symbol.toLowerCase();
  const style = (name: string) => label.replace(symbol, lower === symbol ? name : name.toUpperCase());
  if (/\d/.test(symbol)) return [{ style: style('1'), value: Number(symbol) }];
  const digits = [...lower].map((digit) => ROMAN_DIGITS[digit] ?? Number.NaN);
  const roman = digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
  const readings = [
    { style: style('i'), value: roman },
    { style: style('a'), value: lower.length === 1 ? lower.charCodeAt(0) - 96 : Number.NaN },
  ];
  return readings.filter(({ value }) => value > 0).sort((a, b) => a.value - b.value);
}

/** How to read the label here. Null means that it is out of sequence, so it may be the end of a wrapped sentence. */
function inSequence(label: string, levels: readonly Level[], nextLabel: () => string | undefined): Reading | null {
  const readings = readingsOf(label);
  const first = readings.find(({ value }) => value === 1);
  if (first && /^\(?i\W/i.test(label) && nextLabel() === label.replace(/i/i, '$&$&')) return first;
  for (const level of levels.toReversed()) {
    const next = readings.find(({ style, value }) => style === level.style && value === (level.value ?? 0) + 1);
    if (next) return next;
  }
  return first ?? null;
}

/** Whether the line is a short unpunctuated phrase that leads to a Roman numeral. */
function isSubheading(lines: readonly Line[], index: number): boolean {
  const ahead = lines.slice(index, index + 8).filter((line) => line.text);
  const count = ahead.findIndex(({ text }) => /^[IVXL]+\.(?: |$)/.test(text));
  const isPhrase = ({ text, table }: Line) =>
    !table &&
    /^[A-Z(]/.test(text) &&
    text.length < 130 &&
    !/^Note\b|,$/i.test(text) &&
    !CLAUSE_END.test(text) &&
    !MARKER.test(text);
  return count > 0 && count <= MOST_SUBHEADING_LINES && ahead.slice(0, count).every(isPhrase);
}

/** Joins lines into paragraphs and lists. Extracted text has lost its indents, so the labels give the nesting. */
export function toOutline(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  const levels: Level[] = [];
  let open: Paragraph | null = null;
  let isAfterGap = true;

  const startItem = (reading: Reading, label: string | null, paragraph: Paragraph) => {
    const at = levels.findLastIndex(({ style }) => style === reading.style);
    let list = at < 0 ? undefined : levels.splice(at)[0]?.list;
    const container = levels.at(-1)?.item.blocks ?? blocks;
    if (!list || container.at(-1) !== list) {
      list = { type: 'list', items: [], page: paragraph.page };
      container.push(list);
    }
    const item = { label, blocks: [paragraph] };
    list.items.push(item);
    levels.push({ ...reading, list, item });
  };
  const labelAfter = (index: number) =>
    lines.slice(index + 1, index + 30).flatMap(({ text }) => MARKER.exec(text)?.[1] ?? [])[0];

  for (const [index, line] of lines.entries()) {
    const { text, page, depth, table } = line;
    if (text === '') {
      isAfterGap = true;
      continue;
    }
    const before: string = open?.text ?? '';
    const isBreak = isAfterGap || !open || CLAUSE_END.test(before);
    const [, label, bullet, rest = ''] = (!table && !line.headingLevel && MARKER.exec(text)) || [];
    let reading: Reading | null = bullet ? { style: `${bullet}${depth ?? ''}`, value: null } : null;
    if (label) {
      const readings = readingsOf(label);
      const guess = readings.find(({ style }) => levels.some((level) => level.style === style)) ?? readings[0];
      reading = inSequence(label, levels, () => labelAfter(index)) ?? (((isBreak || line.isItem) && guess) || null);
    }
    const continues = /^(?:[a-z,.;)®™]|(?:AND|OR)$)/.test(text) && !/[.:]$/.test(before);
    if (reading) {
      open = { type: 'paragraph', text: rest, page };
      startItem(reading, label ?? null, open);
    } else if (table || line.headingLevel || (isBreak && (text === 'Coding' || isSubheading(lines, index)))) {
      levels.length = table ? Math.min(levels.length, depth ?? 0) : 0;
      (levels.at(-1)?.item.blocks ?? blocks).push(table ?? { type: 'heading', level: 2, text, page });
      open = null;
    } else if (
      open &&
      (before === '' || (!isAfterGap && !/^Note:/i.test(text)) || (continues && depth === undefined))
    ) {
      open.text = depth === undefined || continues || !before ? joinWrapped(before, text) : `${before}\n${text}`;
    } else {
      levels.length = Math.min(levels.length, depth ?? 0);
      open = { type: 'paragraph', text, page };
      (levels.at(-1)?.item.blocks ?? blocks).push(open);
    }
    isAfterGap = false;
  }
  return blocks;
}

/** The lines as they stand, for a table whose columns the extraction has lost. */
export function toVerbatim(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  for (const [index, { text, page, table }] of lines.entries()) {
    const last = blocks.at(-1);
    if (table) blocks.push(table);
    else if (text && last?.type === 'paragraph' && lines[index - 1]?.text) last.text += `\n${text}`;
    else if (text) blocks.push({ type: 'paragraph', text, page });
  }
  return blocks;
}
