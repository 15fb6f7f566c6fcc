import { randomUUID } from 'node:crypto';
import { type Point, splitPoint } from './outline.js';
import type { Reply } from './site.js';

/** HTML or XML that is safe to send. */
export interface Markup {
  source: string;
}

type Part = string | Markup | undefined | Part[];

function sourceOf(part: Part): string {
  if (Array.isArray(part)) return part.map(sourceOf).join('\n');
  if (typeof part === 'string') return part.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return part?.source ?? '';
}

/** A template tag that escapes the strings put into it. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return { source: String.raw({ raw: literals }, ...parts.map(sourceOf)) };
}

/** A whole page. Like the real sites' pages, it carries a token that differs in every response. */
export function webPage(title: string, body: Markup, head?: Markup): Reply {
  const page = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title>${head}</head>
<body>${body}<script>window.pageToken = '${randomUUID()}';</script></body></html>`;
  return { contentType: 'text/html; charset=utf-8', body: page.source };
}

/** Points as nested lists, or nothing when there are none. */
export function nestedList(tag: 'ol' | 'ul', points: Point[]): Markup | undefined {
  if (points.length === 0) return undefined;
  const items = points
    .map(splitPoint)
    .map(([text, ...children]) => markup`<li>${text}${nestedList(tag, children)}</li>`);
  return markup`<${tag}>${items}</${tag}>`;
}
