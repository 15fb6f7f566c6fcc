import { cellMarkdown } from './cell-markdown.js';
import { DocumentError } from './document-error.js';
import { withSpans } from './inline-markup.js';
import { escapeInline, escapeLineStart, linesOf } from './markdown-escape.js';
import type { Block, List, ListItem, Table } from './model.js';
import { markPage, type PageMarker, takePageMarks, unmarked } from './page-starts.js';
import type { Section } from './policy-parts.js';
import { shifted } from './spans.js';

const MAX_GRID_CELLS = 2_000_000;

/** The blocks as CommonMark with GFM tables. Lists keep their nesting and labels, and words their links and bold. */
export function toMarkdown(blocks: readonly Block[]): string {
  return blocksMarkdown(blocks, unmarked);
}

/** The same Markdown for a section that starts on `page`, with the places where later pages start. */
export function toPagedMarkdown(
  blocks: readonly Block[],
  page: number | null,
): Omit<Section, 'heading' | 'level' | 'role'> {
  if (page === null) return { markdown: toMarkdown(blocks), page };
  const { markdown, ...starts } = takePageMarks(blocksMarkdown(blocks, markPage), page);
  return { markdown, page, ...starts };
}

function blocksMarkdown(blocks: readonly Block[], mark: PageMarker): string {
  return blocks
    .map((block) => blockMarkdown(block, mark))
    .filter(Boolean)
    .join('\n\n');
}

/** The blocks as plain text: a line for each heading, paragraph, item and row, with tabs between cells. */
export function textOf(blocks: readonly Block[]): string {
  return blocks.map(blockText).filter(Boolean).join('\n');
}

function blockText(block: Block): string {
  if (block.type === 'list') {
    return block.items.map(({ label, blocks }) => `${label ? `${label} ` : ''}${textOf(blocks)}`).join('\n');
  }
  if (block.type !== 'table') return block.text;
  const rows = block.rows.map((row) => row.cells.map((cell) => cell.text).join('\t'));
  return (block.caption ? [block.caption, ...rows] : rows).join('\n');
}

function blockMarkdown(block: Block, mark: PageMarker): string {
  switch (block.type) {
    case 'heading': {
      const text = escapeInline(linesOf(block.text).join(' ')).replace(/(?<=^| )#+$/, '\\$&');
      return mark(text && `${'#'.repeat(Math.min(block.level, 6))} ${text}`, block.page);
    }
    case 'paragraph':
      return mark(withSpans(paragraphMarkdown(block.text), block.text, block.spans), block.page);
    case 'list':
      return listMarkdown(block, mark);
    case 'table':
      return tableMarkdown(block, mark);
  }
}

function paragraphMarkdown(text: string): string {
  if (!/[\r\n\t]/.test(text)) return escapeLineStart(escapeInline(text.trim()));
  return escapeInline(linesOf(text).join('\n')).split('\n').map(escapeLineStart).join('  \n');
}

/** Markdown renumbers its own lists, so its markers serve only for labels that count up by one. */
function countsUp({ items }: List): boolean {
  const [, start, mark] = /^(\d{1,8})([.)])$/.exec(items[0]?.label ?? '') ?? [];
  return start !== undefined && items.every(({ label }, index) => label === `${Number(start) + index}${mark}`);
}

function listMarkdown(list: List, mark: PageMarker): string {
  const numbered = countsUp(list);
  const items = list.items.map((item) => {
    const marker = numbered ? `${item.label} ` : '- ';
    const body = itemMarkdown(numbered ? item.blocks : withLabel(item), mark);
    return (marker + body.replace(/\n(?=[^\n])/g, `\n${' '.repeat(marker.length)}`)).trimEnd();
  });
  return items.join('\n');
}

function withLabel({ label, blocks }: ListItem): Block[] {
  const [first, ...rest] = blocks;
  if (!label) return blocks;
  if (first?.type === 'heading') return [{ ...first, text: `${label} ${first.text}` }, ...rest];
  if (first?.type === 'paragraph') {
    return [{ ...first, text: `${label} ${first.text}`, spans: shifted(first.spans ?? [], label.length + 1) }, ...rest];
  }
  return [{ type: 'paragraph', text: label, page: null }, ...blocks];
}

/** A heading within an item is no part of the document's outline, so it is only set in bold. */
function boldLine(text: string): string {
  const line = escapeInline(linesOf(text).join(' '));
  return line.includes('*') ? escapeLineStart(line) : line && `**${line}**`;
}

function itemMarkdown(blocks: readonly Block[], mark: PageMarker): string {
  let markdown = '';
  for (const [index, block] of blocks.entries()) {
    const next = block.type === 'heading' ? mark(boldLine(block.text), block.page) : blockMarkdown(block, mark);
    // Only a bullet or a "1." with text may start a list directly under a paragraph.
    const tight = block.type === 'list' && blocks[index - 1]?.type !== 'table' && /^(?:-|1[.)]) /.test(next);
    if (next) markdown += (markdown && (tight ? '\n' : '\n\n')) + next;
  }
  return markdown;
}

/** GFM has no spans: text repeats down the rows that it spans, and stands in the first of its columns. */
function gridOf(table: Table, mark: PageMarker): string[][] {
  const grid = table.rows.map((): string[] => []);
  for (const [top, row] of table.rows.entries()) {
    let column = 0;
    for (const cell of row.cells) {
      const { colSpan = 1, rowSpan = 1 } = cell;
      while (grid[top]?.[column] !== undefined) column++;
      if ((column + colSpan) * grid.length > MAX_GRID_CELLS) {
        throw new DocumentError(
          'too-large',
          `A table spans more than ${MAX_GRID_CELLS} cells. Check that the document is not damaged.`,
        );
      }
      const markdown = cellMarkdown(cell, top === 0 && row.header, (line, page) => mark(line, page ?? row.page));
      for (const line of grid.slice(top, top + rowSpan)) {
        for (let offset = 0; offset < colSpan; offset++) line[column + offset] = offset === 0 ? markdown : '';
      }
      column += colSpan;
    }
  }
  return grid;
}

function tableMarkdown(table: Table, mark: PageMarker): string {
  const grid = gridOf(table, mark);
  const width = grid.reduce((widest, row) => Math.max(widest, row.findLastIndex(Boolean) + 1), 0);
  const caption = mark(paragraphMarkdown(table.caption ?? ''), table.page);
  if (width === 0) return caption;
  const header = (table.rows[0]?.header && grid.shift()) || [];
  const columns = Array.from({ length: width }, (_, column) => column);
  const lines = [header, Array<string>(width).fill('---'), ...grid].map(
    (row) => `| ${columns.map((column) => row[column] ?? '').join(' | ')} |`,
  );
  return (caption && `${caption}\n\n`) + lines.join('\n');
}
