import type { Block, Span } from './model.js';

const LONGEST_URL = 2000;

/** The address in a form that is safe within Markdown, or null unless it is an absolute web or mail address. */
export function linkTarget(address: string): string | null {
  if (!/^(?:https?:\/\/|mailto:)/i.test(address) || address.length > LONGEST_URL || !URL.canParse(address)) return null;
  const encode = (mark: string) => `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  // An ampersand stays, unless Markdown would read it as the start of an entity.
  return new URL(address).href.replace(/[\s()<>[\]\\|*`"]|&(?=#?\w+;)/g, encode);
}

/** The spans of a text that is moved along. What moves off its start is cut. */
export function shifted(spans: readonly Span[], by: number): Span[] {
  const moved: Span[] = [];
  for (const span of spans) {
    const start = span.start + by;
    const text = start < 0 ? span.text.slice(-start) : span.text;
    if (text) moved.push({ ...span, start: Math.max(0, start), text });
  }
  return moved;
}

/** Joins spans of one kind that only spaces part. */
export function joinSpans(text: string, spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  const latest = new Map<string | undefined, Span>();
  for (const span of spans) {
    const last = latest.get(span.url);
    const end = last ? last.start + last.text.length : 0;
    if (last && span.start - end <= 1 && text.slice(end, span.start).trim() === '') {
      last.text = text.slice(last.start, span.start + span.text.length);
    } else {
      const copy = { ...span };
      joined.push(copy);
      latest.set(span.url, copy);
    }
  }
  return joined;
}

/** The spans of the blocks' paragraphs, placed in a text that was made from those blocks. */
export function spansWithin(text: string, blocks: readonly Block[]): Span[] {
  let from = 0;
  const visit = (block: Block): Span[] => {
    if (block.type === 'list') return block.items.flatMap((item) => item.blocks.flatMap(visit));
    if (block.type === 'table') return [];
    const start = text.indexOf(block.text, from);
    if (start < 0) return [];
    from = start + block.text.length;
    return block.type === 'paragraph' ? shifted(block.spans ?? [], start) : [];
  };
  return blocks.flatMap(visit);
}
