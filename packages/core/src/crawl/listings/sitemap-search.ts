import { readSitemap } from '../../listing/sitemap.js';
import type { Payer } from '../../payer/define-payer.js';
import { startUrlOf } from '../../payer/start-url.js';
import { parsePage } from '../engine/parse-page.js';
import { type RunOptions, withSite } from '../engine/payer-run.js';
import type { Site } from '../engine/site.js';

const MOST_SITEMAPS = 5;
const EXAMPLES = 3;
const ABOUT_POLICIES = /polic(y|ies)|guideline|criteria|bulletin|coverage|\bcpb\b/i;
const NOT_CLINICAL = /privacy|cookie|accessibility|terms|nondiscrimination/i;

/** What the sitemaps that robots.txt names hold. */
export interface SitemapFindings {
  /** Those that were read. */
  sitemaps: string[];
  /** How many more there are. */
  unread: number;
  failures: { url: string; reason: string }[];
  addresses: number;
  /** How many of the addresses look like a policy's, and a few of them. */
  policies: number;
  examples: string[];
}

/** Looks for a collection's policies in its site's sitemaps. Resolves to null if robots.txt names none. */
export function searchSitemaps(payer: Payer, collection: string, options: RunOptions): Promise<SitemapFindings | null> {
  const { origin } = new URL(startUrlOf(payer, collection));
  return withSite(payer, options, async (site) => {
    const named = await site.network.fetcher.sitemapsOf(origin).catch(() => []);
    return named.length > 0 ? search(site, named) : null;
  });
}

async function search(site: Site, named: string[]): Promise<SitemapFindings> {
  const looksRight = (url: string) => {
    const path = url.replace(/^https?:\/\/[^/]*/, '');
    return ABOUT_POLICIES.test(path) && !NOT_CLINICAL.test(path);
  };
  const waiting = new Set(named);
  const addresses = new Set<string>();
  const sitemaps: string[] = [];
  const failures: SitemapFindings['failures'] = [];
  const unread = () =>
    [...waiting].filter((url) => !sitemaps.includes(url) && !failures.some((each) => each.url === url));
  for (let tries = 0; tries < MOST_SITEMAPS && unread().length > 0; tries += 1) {
    const url = (unread().find((each) => looksRight(each) || /provider|pdf|doc/i.test(each)) ?? unread()[0]) as string;
    try {
      const { $ } = parsePage(await site.network.fetcher.fetch(site.network.scope.canonical(url) ?? url));
      const held = readSitemap($, { documents: /^http/ });
      for (const document of held.documents) addresses.add(document.url);
      for (const sitemap of held.sitemaps) waiting.add(sitemap);
      sitemaps.push(url);
    } catch (error) {
      failures.push({ url, reason: site.reasonFor(error) });
    }
  }
  const isFile = (url: string) => Number(/\.pdf$/i.test(url));
  const policies = [...addresses].filter(looksRight).sort((a, b) => isFile(b) - isFile(a));
  const counts = { unread: unread().length, addresses: addresses.size, policies: policies.length };
  return { sitemaps, failures, ...counts, examples: policies.slice(0, EXAMPLES) };
}
