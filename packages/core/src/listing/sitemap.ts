import type { CheerioAPI } from 'cheerio';
import { nodesInside, type PageNode } from '../payer/page-nodes.js';
import type { SitemapFilter } from '../payer/routes.js';
import type { ListedDocument } from '../record/listing-entry.js';

const ROOT = /^(.+:)?(?:urlset|sitemapindex)$/;

/** A sitemap's matching documents and pages, and the further sitemaps of an index. */
export function readSitemap($: CheerioAPI, filter: SitemapFilter) {
  const nodes = [...nodesInside($.root()[0] as PageNode)];
  const root = nodes.find(({ name = '' }) => ROOT.test(name));
  if (!root) throw new Error('it is not a sitemap');
  // Only the root's own prefix, since an extension has tags of the same names, such as image:loc.
  const prefix = ROOT.exec(root.name ?? '')?.[1] ?? '';
  const isTag = (tag: string) => (node: PageNode) => node.name === prefix + tag || node.name === tag;
  const textOf = (entry: PageNode, tag: string) => {
    const child = entry.children?.find(isTag(tag));
    const texts = child ? [...nodesInside(child)].filter(({ type }) => type === 'text') : [];
    return texts
      .map(({ data }) => data)
      .join('')
      .trim();
  };
  const entries = (tag: string) =>
    nodes.filter(isTag(tag)).map((entry) => ({ url: textOf(entry, 'loc'), lastmod: textOf(entry, 'lastmod') }));
  const matching = (pattern: RegExp | undefined) => entries('url').filter(({ url }) => pattern && url.match(pattern));
  return {
    // A new lastmod changes the entry, so the document is checked however fresh it is.
    documents: matching(filter.documents).map(
      ({ url, lastmod }): ListedDocument => (lastmod ? { url, extra: { lastmod } } : { url }),
    ),
    pages: matching(filter.pages).map(({ url }) => ({ url, label: filter.label })),
    sitemaps: entries('sitemap').map(({ url }) => url),
  };
}
