import type { Block, Placed } from '../model.js';
import { type InlineStyle, type Styled, spansOf, visibleLength } from './inline-style.js';

/** Collapses white space as a browser does, and removes the characters that it does not draw. */
export function collapse(text: string): string {
  // Two patterns take half as long as one with both.
  if (!/[^ -~]/.test(text) && !/ {2}/.test(text)) return text;
  return text.replace(/[\u00ad\u200b\ufeff]/g, '').replace(/\s{2,}|[^\S ]/g, ' ');
}

/** Where a block or link in this region stands. */
export function placed(region: string | undefined): Placed {
  return region === undefined ? { page: null } : { page: null, region };
}

/** Gathers running text into paragraphs, between the other blocks of one container. */
export class Flow {
  private readonly blocks: Block[] = [];
  private text = '';
  private styled: Styled[] = [];
  private visible = 0;
  /** Text that `visible` does not count yet. Most paragraphs have no style, and need no count. */
  private uncounted = '';
  private region: string | undefined;

  /** Adds collapsed text, in which `\n` is a line break. */
  write(text: string, region: string | undefined, style?: InlineStyle): void {
    if (this.text === '') {
      if (text === ' ') return;
      this.region = region;
    }
    this.text += text;
    if (!style) {
      this.uncounted += text;
      return;
    }
    const from = this.visible + visibleLength(this.uncounted);
    this.uncounted = '';
    this.visible = from + visibleLength(text);
    if (this.visible > from) this.styled.push({ ...style, from, to: this.visible });
  }

  /** Ends the running text. An empty line within it separates paragraphs. */
  endParagraph(): void {
    if (this.text === '') return;
    const spaced = this.text.replace(/ {2,}/g, ' ');
    const parts = spaced.includes('\n') ? spaced.replace(/ ?\n ?/g, '\n').split(/\n{2,}/) : [spaced];
    let skipped = 0;
    let next = 0;
    for (const part of parts) {
      const text = part.trim();
      const end = skipped + (this.styled.length > 0 ? visibleLength(text) : 0);
      const first = next;
      while ((this.styled[next]?.to ?? Number.POSITIVE_INFINITY) <= end) next++;
      const spans = this.styled.length > 0 ? spansOf(text, skipped, this.styled.slice(first, next + 1)) : [];
      if (text)
        this.blocks.push({ type: 'paragraph', text, ...(spans.length > 0 && { spans }), ...placed(this.region) });
      skipped = end;
    }
    this.text = '';
    this.styled = [];
    this.visible = 0;
    this.uncounted = '';
  }

  add(blocks: Block[]): void {
    this.endParagraph();
    for (const block of blocks) this.blocks.push(block);
  }

  finish(): Block[] {
    this.endParagraph();
    return this.blocks;
  }
}
