import type { Block, Placed } from '../model.js';

/** Collapses white space as a browser does, and removes the characters that it does not draw. */
export function collapse(text: string): string {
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
  private region: string | undefined;

  /** Adds collapsed text, in which `\n` is a line break. */
  write(text: string, region: string | undefined): void {
    if (this.text === '') {
      if (text === ' ') return;
      this.region = region;
    }
    this.text += text;
  }

  /** Ends the running text. An empty line within it separates paragraphs. */
  endParagraph(): void {
    if (this.text === '') return;
    const lines = this.text.replace(/ {2,}/g, ' ').replace(/ ?\n ?/g, '\n');
    for (const part of lines.split(/\n{2,}/)) {
      const text = part.trim();
      if (text) this.blocks.push({ type: 'paragraph', text, ...placed(this.region) });
    }
    this.text = '';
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
