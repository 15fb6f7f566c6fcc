import { type Block, type Document, type Section, type SectionRole, toSections } from '@payercrawl/core';
import { numberInUrl, ORIGIN } from './addresses.js';

/** The line that opens every bulletin's body. */
export const NUMBER_LINE = /^Number\s*:\s*(\d{3,4})\b/i;

/** The text of a heading or paragraph; empty for any other block. */
export function lineOf(block: Block | undefined): string {
  return block && 'text' in block ? block.text : '';
}

/** A heading that starts one of a bulletin's main parts. */
export function mainHeading(text: string, page: number | null): Block {
  return { type: 'heading', level: 2, text, page };
}

/** The blocks before the first one that `ends` them. */
export function until(blocks: Block[], ends: (block: Block) => boolean): Block[] {
  const end = blocks.findIndex(ends);
  return end < 0 ? blocks : blocks.slice(0, end);
}

/** The page's main heading, else its title without the site's name. */
export function titleOf(document: Document): string | null {
  const heading = document.blocks.find((block) => block.type === 'heading' && block.level === 1);
  return lineOf(heading) || document.title?.replace(/(?: - \w+ Clinical Policy Bulletins)?(?: \| Aetna)?$/, '') || null;
}

/** Sections whose role is that of the main part they belong to. */
export function sectionsOf(body: Block[], roles: [SectionRole, RegExp][]): Section[] {
  let partRole: SectionRole = 'other';
  return toSections(body, {
    roleOf(heading, level) {
      if (level <= 2) partRole = roles.find(([, words]) => words.test(heading))?.[0] ?? 'other';
      return /^(?:\w+\. )?Related (?:CMS Coverage|Polic)/i.test(heading) ? 'other' : partRole;
    },
  });
}

/** The other bulletins that this one links to, once each. */
export function relatedBulletins({ links }: Document, ownUrl: string): { title: string; url: string }[] {
  const related = new Map<string, { title: string; url: string }>();
  for (const link of links) {
    const target = URL.canParse(link.url, ownUrl) ? new URL(link.url, ownUrl) : null;
    const number = target && /(?:^|\.)aetna\.com$/.test(target.hostname) && numberInUrl(target.pathname);
    if (!number || number === numberInUrl(ownUrl)) continue;
    const title = link.text.replace(/^See /i, '') || `CPB ${number}`;
    // A bulletin is often cited by number alone, and by its full title elsewhere.
    if (title.length > (related.get(number)?.title.length ?? 0)) {
      related.set(number, { title, url: ORIGIN + target.pathname });
    }
  }
  return [...related.values()];
}
