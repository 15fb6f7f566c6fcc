import { CELL_BULLET, CELL_INDENT, withSpans } from './inline-markup.js';
import { escapeInline, linesOf } from './markdown-escape.js';
import type { Block, TableCell } from './model.js';
import type { PageMarker } from './page-starts.js';

/** A line of a cell, and its place in the cell's lists. */
interface CellLine {
  text: string;
  depth: number;
  isBulleted: boolean;
  page: number | null;
}

/** A cell on one line. GFM allows no lists there, so wide spaces indent each item to its depth. */
export function cellMarkdown({ text, spans, blocks }: TableCell, isHeader: boolean, mark: PageMarker): string {
  const lines = linesOf(text);
  // A header is shown in bold anyway.
  const shown = isHeader ? spans?.filter(({ url }) => url) : spans;
  const marked = withSpans(escapeInline(lines.join('\n')), text, shown).replaceAll('|', '\\|');
  const outline = blocks ? outlineOf(blocks, 0) : [];
  // Other code may have changed the text, and left the blocks as they were.
  const isCurrent = outline.length === lines.length && outline.every(({ text }, at) => lines[at]?.endsWith(text));
  if (outline.length === 0 || !isCurrent) return mark(marked.replaceAll('\n', '<br>'), null);
  const indented = marked.split('\n').map((line, index) => {
    const { text: words, depth, isBulleted, page } = outline[index] as CellLine;
    return mark(CELL_INDENT.repeat(depth) + (isBulleted && lines[index] === words ? CELL_BULLET : '') + line, page);
  });
  return indented.join('<br>');
}

function outlineOf(blocks: readonly Block[], depth: number): CellLine[] {
  return blocks.flatMap((block) => {
    if (block.type === 'table') return [];
    if (block.type !== 'list')
      return linesOf(block.text).map((text) => ({ text, depth, isBulleted: false, page: block.page }));
    return block.items.flatMap(({ label, blocks: within }) =>
      outlineOf(within, depth + 1).map((line, index) => (index ? line : { ...line, depth, isBulleted: !label })),
    );
  });
}
