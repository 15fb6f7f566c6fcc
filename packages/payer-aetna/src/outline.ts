import type { Block, List } from '@payercrawl/core';
import { lineOf, mainHeading } from './bulletin.js';
import { CODES_HEADING, isCodeTable } from './code-table.js';

const startsPart = (block: Block) => isCodeTable(block) || (block.type === 'heading' && block.level <= 2);

/** An unclosed list swallows the rest of the page. This hands back the main parts inside its last item. */
function releaseParts(block: Block): Block[] {
  const last = block.type === 'list' ? block.items.at(-1) : undefined;
  if (block.type !== 'list' || !last) return [block];
  const inner = last.blocks.flatMap(releaseParts);
  const at = inner.findIndex(startsPart);
  if (at < 1) return [block];
  return [{ ...block, items: block.items.with(-1, { ...last, blocks: inner.slice(0, at) }) }, ...inner.slice(at)];
}

/** The Policy's subheadings are items of its outer list. Each becomes a heading that keeps its label. */
function liftHeadings(list: List): Block[] {
  const blocks: Block[] = [];
  let plain: List | null = null;
  for (const item of list.items) {
    const [first, ...rest] = item.blocks;
    if (first?.type === 'heading') {
      const text = item.label ? `${item.label} ${first.text}` : first.text;
      blocks.push({ ...first, level: Math.max(first.level, 3), text }, ...rest);
      plain = null;
    } else if (plain) plain.items.push(item);
    else {
      plain = { ...list, items: [item] };
      blocks.push(plain);
    }
  }
  return blocks;
}

/** Rearranges a medical bulletin's body so that every part, the code table too, starts with a heading of its own. */
export function outline(body: Block[]): Block[] {
  let inCodes = false;
  return body.flatMap(releaseParts).flatMap((block) => {
    if (block.type === 'heading' && block.level <= 2) inCodes = CODES_HEADING.test(lineOf(block));
    if (block.type === 'list') return liftHeadings(block);
    if (inCodes || !isCodeTable(block)) return [block];
    inCodes = true;
    const [title = '', ...rest] = (block.caption ?? '').split('\n');
    if (!CODES_HEADING.test(title)) return [mainHeading('Codes', block.page), block];
    return [mainHeading(title, block.page), { ...block, caption: rest.join('\n') || null }];
  });
}
