import type { Block, Document, HtmlOptions } from '@payercrawl/documents';
import { linesOf, oneLine } from '../text-lines.js';
import { withoutPageTurns } from './extracted/page-turns.js';
import { splitRunOn } from './extracted/run-on.js';
import { namedRole } from './section-names.js';

/** The `html` options that go with `parseGeneric`: they leave out what a page marks as navigation, footer or dialog. */
export const GENERIC_HTML: HtmlOptions = {
  drop: [
    'nav, dialog, body > header:not(:has(h1)), footer:not(article footer, main footer)',
    '[role=navigation], [role=contentinfo], [role=search], [role=dialog], [role=banner]:not(:has(h1))',
    '#footer, div.footer, div.modal, .breadcrumb, .breadcrumbs',
  ],
};

const SITE_FOOTER = /^(?:contact us|follow us|about us|(?:helpful|quick) links|also of interest|legal notices)\W*$/i;
const SITE_LINE = /^(?:skip to |back to top|(?:©|copyright ©?) ?\d{4}.{0,100}$)/i;
const PAGE_LABEL = /^Page \d+ of \d+$/i;
const MAY_BE_PAGE_LABEL = /page\s|[\u00ad\u200b\ufeff]/i;
const SHORTEST_LEAK = 40;

/** The blocks without a site's menus and footer, or the headers that repeat on each page of extracted text. */
export function bodyOf(document: Document): Block[] {
  if (document.format === 'html') return withoutSite(document);
  if (document.format === 'text') return withoutPageTurns(document.blocks).flatMap(splitRunOn);
  return document.blocks.flatMap((block): Block[] => {
    if (block.type !== 'paragraph') return [block];
    if (block.page !== 1 && document.runningText.some((line) => isLeaked(block.text, line))) return [];
    if (!MAY_BE_PAGE_LABEL.test(block.text)) return block.text.trim() ? [block] : [];
    const lines = block.text.split('\n').filter((line) => !PAGE_LABEL.test(oneLine(line)));
    return lines.join('').trim() ? [{ ...block, text: lines.join('\n') }] : [];
  });
}

/** Whether a paragraph is only a running footer, which one page sets in another place. */
function isLeaked(text: string, running: string): boolean {
  return running.length > SHORTEST_LEAK && text.startsWith(running) && text.length < running.length + SHORTEST_LEAK;
}

/** Works from the content alone, since a page may be read without `GENERIC_HTML` or mark nothing up. */
function withoutSite({ blocks, links }: Document): Block[] {
  const linkTexts = new Set(links.map(({ text }) => oneLine(text)));
  const isNamed = (block: Block) => block.type === 'heading' && namedRole(block.text) !== null;
  const isMenu = (block: Block) =>
    block.type !== 'heading' && linesOf([block]).every((line) => linkTexts.has(line) || /^[^\d]{0,20}$/.test(line));
  const firstNamed = blocks.findIndex(isNamed);
  const lastNamed = blocks.findLastIndex(isNamed);
  const title = blocks.findIndex((block) => block.type === 'heading' && block.level === 1);
  const footer = blocks.findIndex(
    (block, index) => index > Math.max(lastNamed, title) && block.type === 'heading' && SITE_FOOTER.test(block.text),
  );
  return blocks.slice(0, footer < 0 ? undefined : footer).filter((block, index) => {
    if (index < title && (firstNamed < 0 || title < firstNamed)) {
      // Above the title, only a labelled value such as the policy's number belongs to the policy.
      return block.type !== 'list' && /\b(?:policy|number|date|effective)\b.*\d/i.test(linesOf([block]).join(' '));
    }
    if (block.type === 'paragraph' && SITE_LINE.test(block.text)) return false;
    const isEdge = index < firstNamed || index >= blocks.length - 3;
    if (!isEdge) return true;
    const words = linesOf([block]);
    const isLinked = words.filter((line) => linkTexts.has(line)).length * 2 > words.length;
    return !(isLinked && isMenu(block) && !/\d{4}/.test(words.join()));
  });
}
