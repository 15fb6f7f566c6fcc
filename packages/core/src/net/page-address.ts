import { nodesInside, type PageNode } from '../payer/page-nodes.js';
import { encodeText, percentEncode } from './page-encoding.js';

/** What a page's links are read against. */
export interface PageAddress {
  /** Where the page was served, after redirects. */
  url: string;
  /** What its `<base>` makes of that. */
  base: string;
  encoding: string;
}

/** The elements of a page that take effect, in page order. */
export function* liveElements(root: PageNode): Generator<PageNode> {
  const isInert = ({ name }: PageNode) => name === 'template' || name === 'svg' || name === 'noscript';
  for (const node of nodesInside(root, isInert)) if (node.attribs) yield node;
}

/** The first `<base href>` counts, wherever it is. */
export function addressOf(root: PageNode, url: string, encoding: string): PageAddress {
  for (const { name, attribs } of liveElements(root)) {
    if (name === 'base' && attribs?.href !== undefined) return { url, base: baseFrom(attribs.href, url), encoding };
  }
  return { url, base: url, encoding };
}

function baseFrom(declared: string | undefined, url: string): string {
  const base = declared !== undefined && URL.canParse(declared, url) ? new URL(declared, url).href : url;
  return /^(data|javascript):/.test(base) ? url : base;
}

/** A link made absolute as a browser does it: the path in UTF-8, the query in the page's encoding. One that is no URL stays as it is. */
export function resolveLink(link: string, { base, encoding }: Omit<PageAddress, 'url'>): string {
  const encodeQuery = (query: string) =>
    query.replace(/\P{ASCII}+/gu, (text) => percentEncode(encodeText(text, encoding), /\w/));
  const spelled = link.trim().replace(/^([^?#]*\?)([^#]*)/, (_all, start, query) => start + encodeQuery(query));
  return URL.canParse(spelled, base) ? new URL(spelled, base).href : link;
}
