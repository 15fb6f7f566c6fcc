import type { CheerioAPI } from 'cheerio';
import type { ListedDocument } from '../payer/listing-entry.js';
import type { NextPage, SitemapFilter } from '../payer/routes.js';

const NEXT_WORDING = /^(next( page| results| \d+)?|older( posts| entries)?|go to next page)?\s*[›»>→]?$/i;

/** Where a listing goes on, or null where it says that it ends. A counted page is only a guess. */
export function findNextPage(
  $: CheerioAPI,
  pageUrl: string,
  next: NextPage = {},
): { url: string; guessed: boolean } | null {
  if ('url' in next) return next.url ? { url: next.url, guessed: false } : null;
  if ('param' in next) {
    const { param, step = 1, first = step === 1 ? 1 : 0 } = next;
    const url = new URL(pageUrl);
    const current = Number(url.searchParams.get(param) ?? first);
    if (!Number.isFinite(current) || !(step > 0))
      throw new Error(`"${param}" in ${pageUrl} cannot be counted on by ${step}`);
    url.searchParams.set(param, String(current + step));
    return { url: url.href, guessed: true };
  }
  const usable = (selector: string) =>
    $(selector)
      .filter('[href]')
      .not('[href^="#"], [href^="javascript:"], [aria-disabled=true], .disabled, .disabled *')
      .toArray();
  const worded = () =>
    usable('a').filter((link) => {
      const names = [$(link).text(), link.attribs['aria-label'], link.attribs.title].map((name) =>
        name?.replace(/\s+/g, ' ').trim(),
      );
      return names.some((name) => name && NEXT_WORDING.test(name));
    });
  const [link] = next.selector ? usable(next.selector) : [...usable('[rel~=next], a.next, .next > a'), ...worded()];
  return link?.attribs.href ? { url: link.attribs.href, guessed: false } : null;
}

/** A sitemap's matching documents and pages, and the further sitemaps of an index. */
export function readSitemap($: CheerioAPI, filter: SitemapFilter) {
  if ($('urlset, sitemapindex').length === 0) throw new Error('it is not a sitemap');
  const entries = (tag: string) =>
    $(tag)
      .toArray()
      .map((entry) => ({
        url: $(entry).children('loc').text().trim(),
        lastmod: $(entry).children('lastmod').text().trim(),
      }));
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
