import type { BasicCrawler, RequestOptions, RequestQueue } from '@crawlee/cheerio';
import type { RunControl } from '../../net/run-control.js';

const BATCH_SIZE = 500;

type Crawler = Pick<BasicCrawler, 'run' | 'stop' | 'autoscaledPool'>;

export type LaneName = 'http' | 'browser';

/** A crawler with a queue of its own. */
export interface Lane {
  queue: RequestQueue;
  crawler: Crawler;
}

/** Keeps a payer's crawlers running until no queue has work left. Each starts with its first request. */
export class Frontier {
  private readonly lanes = new Map<LaneName, Promise<Lane>>();
  private readonly crawlers: Crawler[] = [];
  private readonly runs: Promise<void>[] = [];
  /** Starts at 1 for the seeding, so that no crawler ends before it is over. */
  private outstanding = 1;
  private crash: unknown;

  constructor(
    private readonly openers: Record<LaneName, () => Promise<Lane>>,
    private readonly control: RunControl,
  ) {
    control.halted.addEventListener('abort', () => {
      for (const crawler of this.crawlers) crawler.stop();
      this.wake();
    });
  }

  get finished(): boolean {
    return this.outstanding === 0 || this.control.halted.aborted;
  }

  /** Returns how many of the requests were new. */
  async add(name: LaneName, requests: RequestOptions[], forefront = false): Promise<number> {
    if (requests.length === 0 || this.control.halted.aborted) return 0;
    const { queue } = await this.lane(name);
    let repeats = 0;
    const unique = [...new Map(requests.map((request) => [request.uniqueKey, request])).values()];
    this.outstanding += unique.length;
    for (let start = 0; start < unique.length; start += BATCH_SIZE) {
      // Crawlee needs its own copy of a request only to remember that it goes first.
      const options = { forefront, cache: forefront };
      const { processedRequests } = await queue.addRequests(unique.slice(start, start + BATCH_SIZE), options);
      repeats += processedRequests.filter(({ wasAlreadyPresent }) => wasAlreadyPresent).length;
    }
    this.outstanding -= repeats;
    this.wake();
    return unique.length - repeats;
  }

  /** Call once for each request, when it has been dealt with. */
  settle(): void {
    this.outstanding -= 1;
    if (this.finished) this.wake();
  }

  /** Resolves when all that `seed` adds, and all that this leads to, has been dealt with. `rest` is work that has left the crawlers. */
  async run(seed: () => Promise<void>, rest: () => Promise<void>): Promise<void> {
    await seed().catch((error) => this.crashed(error));
    this.settle();
    // The list grows when one crawler starts another.
    for (const run of this.runs) await run;
    await rest();
    if (this.crash) throw this.crash;
  }

  /** Ends the run, which then rejects with the first such error. */
  crashed(error: unknown): void {
    this.crash ??= error;
    this.control.abort('interrupted', String(error));
  }

  private lane(name: LaneName): Promise<Lane> {
    const known = this.lanes.get(name);
    if (known) return known;
    const opening = this.openers[name]().then((lane) => {
      this.crawlers.push(lane.crawler);
      const running = lane.crawler.run().catch((error) => this.crashed(error));
      this.runs.push(running.then(() => lane.queue.drop()));
      return lane;
    });
    this.lanes.set(name, opening);
    return opening;
  }

  private wake(): void {
    for (const crawler of this.crawlers) void crawler.autoscaledPool?.notify();
  }
}
