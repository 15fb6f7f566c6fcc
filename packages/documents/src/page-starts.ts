import type { PageStart, Section } from './policy-parts.js';

/** Notes in a piece of Markdown which page it is printed on, or leaves it as it is. */
export type PageMarker = (markdown: string, page: number | null) => string;

// Unicode reserves these two for a program's own use.
const MARK = /\uFDD0(\d+)\uFDD1/;
const LINE_OPENING = /(?:^|\n)([ |\-\d.)]*)$/;
const LONGEST_OPENING = 80;

export const unmarked: PageMarker = (markdown) => markdown;

export const markPage: PageMarker = (markdown, page) =>
  markdown && page ? `\uFDD0${page}\uFDD1${markdown}` : markdown;

/** Takes the marks out, and says where the page changes from `firstPage`. */
export function takePageMarks(marked: string, firstPage: number | null): Pick<Section, 'markdown' | 'pageStarts'> {
  const pieces = marked.split(MARK);
  const pageStarts: PageStart[] = [];
  let offset = 0;
  for (let at = 1; at < pieces.length; at += 2) {
    const before = pieces[at - 1] as string;
    const page = Number(pieces[at]);
    offset += before.length;
    if (page === (pageStarts.at(-1)?.page ?? firstPage)) continue;
    // An item's bullet and a row's first bar belong with its words.
    const opening = LINE_OPENING.exec(before.slice(-LONGEST_OPENING))?.[1] ?? '';
    pageStarts.push({ page, offset: offset - opening.length });
  }
  const markdown = pieces.filter((_, at) => at % 2 === 0).join('');
  return pageStarts.length > 0 ? { markdown, pageStarts } : { markdown };
}

/** The page on which the paragraph, item or row at this place in a section's Markdown starts. */
export function pageAt({ page, pageStarts }: Pick<Section, 'page' | 'pageStarts'>, offset: number): number | null {
  return pageStarts?.findLast((start) => start.offset <= offset)?.page ?? page;
}
