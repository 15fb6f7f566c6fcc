import { type Block, type Document, type Link, type Placed, textOf } from '@payercrawl/core';
import { ORIGIN } from '../listing/collections.js';

const ATTACHMENT_PATH = /\/attachments\/.*\.pdf$/i;
const CODE_LIST = /\b(?:codes?|dx|cpt|hcpcs|icd)\b/i;

const letters = (text: string) => text.replace(/[^\p{L}\d]/gu, '').toLowerCase();

function webUrl({ url }: Link): URL | null {
  const parsed = URL.canParse(url, ORIGIN) ? new URL(url, ORIGIN) : null;
  return parsed && /^https?:$/.test(parsed.protocol) ? parsed : null;
}

type Related = { title: string; url: string | null };

/** The entries of the box beside the table of contents, and of its overflow underneath, with their addresses. */
export function readRelated({ blocks, links }: Document, frontMatter: Block[]): Related[] {
  const isAside = ({ region }: Placed) => region === 'aside';
  return [
    ...linkItems(blocks.filter(isAside), links.filter(isAside)),
    ...linkItems(
      frontMatter,
      links.filter((link) => !isAside(link) && link.page === 1),
    ),
  ];
}

function linkItems(blocks: Block[], links: Link[]): Related[] {
  const unused = links.filter((link) => letters(link.text));
  return blocks
    .flatMap((block) => (block.type === 'list' ? block.items : []))
    .map((item) => textOf(item.blocks.slice(0, 1)).replace(/\s+/g, ' '))
    .filter((title) => title !== 'None')
    .map((title) => {
      // Versions for other plans share a title, so the links are used up in order.
      const at = unused.findIndex(
        (link) => letters(title).includes(letters(link.text)) || letters(link.text).includes(letters(title)),
      );
      const [link] = at < 0 ? [] : unused.splice(at, 1);
      while (link && unused[at]?.url === link.url) unused.splice(at, 1);
      return { title, url: (link && webUrl(link)?.href) ?? null };
    });
}

/** The linked PDFs that hold codes: those named as code lists, and any list that a codes section points to. */
export function readAttachments({ links }: Document, codesText: string): { title: string; url: string }[] {
  const titles = new Map<string, string>();
  for (const link of links) {
    const url = webUrl(link);
    if (!url || !ATTACHMENT_PATH.test(url.pathname)) continue;
    const isCited = letters(link.text) !== '' && letters(codesText).includes(letters(link.text));
    if (!isCited && !CODE_LIST.test(`${link.text} ${url.pathname}`)) continue;
    url.hash = '';
    // One list is often linked under several names, of which the longest says the most.
    const title = link.text.replace(/[.,;]+\)?$/, '');
    if (title.length >= (titles.get(url.href)?.length ?? 0)) titles.set(url.href, title);
  }
  return [...titles].map(([url, title]) => ({ title: title || 'Code list', url }));
}
