import type { RequestOptions } from '@crawlee/cheerio';
import type { CollectionRun } from '../collection-run.js';
import type { LaneName } from '../engine/frontier.js';

/** A listing may start at a page that only leads to its lists. */
const MOST_PAGES = 6;
const DOCUMENTS = 2;

type Waiting = { lane: LaneName; request: RequestOptions };

/** Cuts a crawl down to a try: pages one at a time until one lists something, and then two of its documents. */
export class Sample {
  private readonly waiting = new Map<string, Waiting[]>();
  private readonly read = new Map<string, Set<string | undefined>>();

  /** Takes pages in place of the queue. Those that a page leads to go before its siblings. None is queued yet. */
  hold(collection: string, lane: LaneName, requests: RequestOptions[]): 0 {
    const earlier = this.waiting.get(collection) ?? [];
    this.waiting.set(collection, [...requests.map((request) => ({ lane, request })), ...earlier]);
    return 0;
  }

  nextPage({ name, listed, complete }: CollectionRun): Waiting | undefined {
    const read = this.read.get(name) ?? new Set();
    if (listed.size > 0 || !complete || read.size >= MOST_PAGES) return undefined;
    const next = this.waiting.get(name)?.find(({ request }) => !read.has(request.uniqueKey));
    if (next) this.read.set(name, read.add(next.request.uniqueKey));
    return next;
  }

  /** The first, and one from further down, which is more likely of another kind. */
  documentsOf<Entry>(entries: Entry[]): Entry[] {
    const step = Math.ceil(entries.length / DOCUMENTS);
    return entries.filter((_, index) => index % step === 0);
  }
}
