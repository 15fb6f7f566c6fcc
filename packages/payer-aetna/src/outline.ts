import { type Block, type List, textOf } from '@payercrawl/core';
import { lineOf, mainHeading, until } from './bulletin.js';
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

const CONTENTS = /^(?:\s*(?:Policy|Applicable .{0,40}?Codes|Background|Glossary(?: of Terms)?|Appendix|References))+$/i;

/** Leaves out the table of contents, but not a note that follows it. */
function withoutContents(body: Block[]): Block[] {
  const at = body.findIndex((block) => /^Table of Contents$/i.test(lineOf(block)));
  if (at < 0) return body;
  const entries = until(body.slice(at + 1), (block) => block.type === 'heading' || !CONTENTS.test(textOf([block])));
  return body.toSpliced(at, entries.length + 1);
}

/** Rearranges a medical bulletin's body so that every part, the code table too, starts with a heading of its own. */
export function outline(body: Block[]): Block[] {
  let inCodes = false;
  return withoutContents(body)
    .flatMap(releaseParts)
    .flatMap((block) => {
      if (block.type === 'heading' && block.level <= 2) inCodes = CODES_HEADING.test(lineOf(block));
      if (block.type === 'list') return liftHeadings(block);
      if (inCodes || !isCodeTable(block)) return [block];
      inCodes = true;
      const [title = '', ...rest] = (block.caption ?? '').split('\n');
      if (!CODES_HEADING.test(title)) return [mainHeading('Codes', block.page), block];
      return [mainHeading(title, block.page), { ...block, caption: rest.join('\n') || null }];
    });
}
