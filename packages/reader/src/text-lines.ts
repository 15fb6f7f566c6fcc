import type { Block, Table } from '@payercrawl/documents';

/** Holds all white space but the space, what is not drawn, and the ellipsis. */
const ODD_CHARACTER = /[\t-\r\xa0\xad\u1680\u2000-\u200b…\u2028-\u202f\u205f\u3000\ufeff]/;

/** The text on one line, with single spaces and no dotted leaders. */
export function oneLine(text: string): string {
  // Apart, these take half as long as one pattern.
  if (!ODD_CHARACTER.test(text) && !/ {2}/.test(text) && !text.includes('....')) return text.trim();
  return text
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/[.…]{4,}|…[.…]+/g, ': ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A row to a line. Where a row of labels stands above a row of values, each label is joined to its value. */
function tableLines({ rows }: Table): string[] {
  const texts = rows.map(({ cells }) => cells.map(({ text }) => oneLine(text)));
  const [labels = [], values = []] = texts;
  const isStacked =
    texts.length === 2 &&
    labels.length === values.length &&
    labels.every((label) =>
      /\b(?:date|number|id|title|subject|name|effective|review(?:ed)?|status)\b\W*$/i.test(label),
    );
  if (isStacked) return labels.map((label, column) => `${label.replace(/:$/, '')}: ${values[column]}`);
  return texts.map((cells) =>
    cells.length === 2 ? `${cells[0]?.replace(/:$/, '')}: ${cells[1]}`.replace(/^: |: $/, '') : cells.join(' '),
  );
}

/** Every line of the blocks that has text, in reading order. */
export function linesOf(blocks: readonly Block[]): string[] {
  const lines = blocks.flatMap((block) => {
    if (block.type === 'list') return block.items.flatMap((item) => linesOf(item.blocks));
    return block.type === 'table' ? tableLines(block) : block.text.split('\n').map(oneLine);
  });
  return lines.filter(Boolean);
}
