import type { Request } from '@crawlee/cheerio';
import { sniffFormat } from '@payercrawl/documents';
import { decodeText } from '@payercrawl/documents/read';
import { maskTokens } from '../../listing/mask-page.js';
import type { ServedPage } from '../../net/fetch-error.js';
import { jobOf } from '../engine/job.js';
import type { Site } from '../engine/site.js';

const MOST_PER_COLLECTION = 5;
/** Shorter cookie values are settings, such as a language, and would mask ordinary words. */
const SHORTEST_COOKIE_SECRET = 12;
const EXTENSIONS: Record<string, string> = { html: 'html', xml: 'xml', json: 'json', text: 'txt', empty: 'txt' };

/** Saves the listing pages that failed or were empty, in the form of a payer's listing examples. */
export class SavedListings {
  private readonly pages = new WeakMap<Request, ServedPage>();
  /** By collection: pages that were only guesses, which matter if nothing else lists anything. */
  private readonly spare = new Map<string, Request[]>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly site: Site) {}

  hold(request: Request, page: ServedPage | undefined): void {
    if (page) this.pages.set(request, page);
  }

  setAside(request: Request): void {
    const { collection } = jobOf(request);
    this.spare.set(collection, [...(this.spare.get(collection) ?? []), request].slice(0, MOST_PER_COLLECTION));
  }

  /** Resolves to their paths. */
  async saveSetAside(collection: string): Promise<string[]> {
    const paths = await Promise.all((this.spare.get(collection) ?? []).map((request) => this.save(request)));
    return paths.flat();
  }

  /** Resolves to its path, or to none. Never throws: the failure being recorded matters more. */
  async save(request: Request): Promise<string[]> {
    const page = this.pages.get(request);
    const job = jobOf(request);
    const count = (this.counts.get(job.collection) ?? 0) + 1;
    const extension = page && EXTENSIONS[sniffFormat(page.body)];
    if (!page || !extension || job.type !== 'page' || count > MOST_PER_COLLECTION) return [];
    this.counts.set(job.collection, count);
    const { label, ...data } = request.userData;
    const described = {
      url: request.loadedUrl ?? request.url,
      collection: job.collection,
      label,
      ...(Object.keys(data).length > 0 && { data }),
      ...(job.browser && { browser: true }),
    };
    const { artifacts, network } = this.site;
    const cookies = (await network.identity.browserState()).cookies.map(({ value }) => value);
    const masked = (text: string) =>
      cookies
        .filter((value) => value.length >= SHORTEST_COOKIE_SECRET && !/^https?:|^\//.test(value))
        .reduce((rest, value) => rest.replaceAll(value, '***'), maskTokens(text));
    const text = decodeText(page.body, page.contentType);
    // It is saved as UTF-8, whatever encoding it names, and the mark says so.
    const mark = extension !== 'json' && /[^\0-\x7f]/.test(text) ? '\uFEFF' : '';
    const name = `listings/${job.collection}-${count}`;
    try {
      await artifacts.saveText(`${name}.expected.json`, `${masked(JSON.stringify(described, null, 2))}\n`);
      const path = await artifacts.saveText(`${name}.${extension}`, mark + masked(text));
      return path ? [path] : [];
    } catch {
      return [];
    }
  }
}
