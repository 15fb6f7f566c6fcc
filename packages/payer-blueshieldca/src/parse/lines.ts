import type { Block, Document, Table } from '@payercrawl/core';

/** A line of extracted text, or a PDF's paragraph or table. Empty text marks a gap. */
export interface Line {
  text: string;
  page: number | null;
  /** How many list items hold it. Only a PDF shows this. */
  depth?: number;
  isItem?: boolean;
  headingLevel?: number;
  table?: Table;
}

const NOTICE =
  /Reproduction\s+without\s+authorization(?:\s+from\s+Blue\s+Shield\s+of\s+California(?:\s+Promise\s+Health\s+Plan)?\s+is\s+prohibited\.?|.*)/g;
/** The first page's footer, whose two columns a PDF gives line by line. It never repeats, so the PDF reader keeps it. */
const FIRST_FOOTER =
  /Reproduction without authorization(?: from(?: Blue)?|.*)|(?:Blue )?Shield of California(?: Promise Health Plan)?|(?:is )?prohibited\.?|\d+ [^,]{1,20} Street, [\w ]+, CA \d{5}|An independent (?:member|licensee) of .*/g;
const PAGE_LABEL = String.raw`Page\s+\d+\s+of\s+\d+`;
const [CUT, PAGE_TURN] = ['\0', '\f'];

/** The text with single spaces. */
export function squeeze(text: string): string {
  return text
    .replace(/[\0\u00ad\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The lines' words, as one line. */
export function wordsOf(lines: readonly Line[]): string {
  return squeeze(lines.map((line) => line.text).join(' '));
}

/** Joins a wrapped line to the text before it. */
export function joinWrapped(before: string, text: string): string {
  const isTight = /^[,.;:)®™]/.test(text) || (/\S[-/]$/.test(before) && !/^(?:and|or|to) /i.test(text));
  return before === '' || isTight ? before + text : `${before} ${text}`;
}

/** Puts a PDF and extracted text into one form, so that one set of rules reads both. */
export function toLines({ blocks, format }: Document): Line[] {
  const flatten = (block: Block, depth: number): Line[] => {
    const place = { page: block.page, ...(format === 'pdf' && { depth }) };
    const gap = { text: '', page: block.page };
    if (block.type === 'heading') return [gap, { ...place, text: squeeze(block.text), headingLevel: block.level }];
    if (block.type === 'paragraph')
      return [gap, ...block.text.split('\n').map((text) => ({ ...place, text: squeeze(text) }))];
    if (block.type === 'table') {
      const text = block.rows.flatMap((row) => row.cells.map((cell) => cell.text)).join(' ');
      return [gap, { ...place, text: squeeze(text), table: block }];
    }
    return block.items.flatMap((item) => {
      const [, first = gap, ...rest] = item.blocks.flatMap((inner) => flatten(inner, depth + 1));
      return [gap, { ...first, text: `${item.label ?? '•'} ${first.text}`, isItem: true }, ...rest];
    });
  };
  return blocks.flatMap((block) => flatten(block, 0));
}

/**
 * Removes the number, title, page label and notice that head each later page, with the gaps around them.
 * With `countsPages`, lines that have no page get one from those headers.
 */
export function dropRunningHeaders(lines: readonly Line[], number: string | null, countsPages: boolean): Line[] {
  const blank = (mark: string) => (found: string) => mark + found.replace(/[^\n]+/g, CUT);
  const isFooter = ({ text, page }: Line) => page === 1 && text !== '' && !text.replace(FIRST_FOOTER, '').trim();
  let text = lines.map((line) => (line.table ? '|' : isFooter(line) ? CUT : line.text)).join('\n');
  if (number) {
    const start = `^${number.replaceAll('.', '\\.')}\\b`;
    text = text.replace(new RegExp(`${start}(?:(?!${start})[^]){0,300}?${PAGE_LABEL}`, 'gm'), blank(PAGE_TURN));
  }
  const texts = text
    .replace(NOTICE, blank(''))
    .replace(new RegExp(`^[\\0 ]*${PAGE_LABEL}[\\0 ]*$`, 'gm'), blank(PAGE_TURN))
    .split('\n');

  const kept: Line[] = [];
  let page = 1;
  let isAfterHeader = false;
  for (const [index, line] of lines.entries()) {
    const marked = texts[index] ?? '';
    const rest = line.table ? line.text : squeeze(marked);
    if (marked.includes(PAGE_TURN)) page++;
    if (rest === '' && (isAfterHeader || marked.includes(CUT))) {
      while (kept.at(-1)?.text === '') kept.pop();
      isAfterHeader = true;
      continue;
    }
    isAfterHeader = false;
    kept.push({ ...line, text: rest, page: line.page ?? (countsPages ? page : null) });
  }
  return kept;
}
