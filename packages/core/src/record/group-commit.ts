import type { BackgroundWriter, CheckToStore, CrawlCatalog, RawCache } from './catalog.js';

/** A group is stored when no check has joined it for this long. */
const LULL_MS = 20;
const LARGEST_GROUP = 64;
/** A paced crawl never has this many at once, and so starts no thread. */
const FEWEST_FOR_BACKGROUND = 24;
const FEWEST_TO_EXPECT = 4 * LARGEST_GROUP;

export interface StoringParts {
  catalog: Pick<CrawlCatalog, 'recordCheck'>;
  rawCache: RawCache;
  background?: BackgroundWriter;
}

export interface GroupCommitParts extends StoringParts {
  catalog: Pick<CrawlCatalog, 'recordCheck' | 'state'>;
}

interface Waiting {
  item: CheckToStore;
  resolve(): void;
  reject(error: unknown): void;
}

/** Stores the checks that end at about the same time in one transaction, since a commit costs as much as a policy. */
export class GroupCommit {
  private readonly waiting: Waiting[] = [];
  private timer: NodeJS.Timeout | undefined;
  private hurried = 0;
  private isBusy = false;

  constructor(private readonly parts: GroupCommitParts) {}

  /** Resolves once the check is in the catalog. */
  record(item: CheckToStore): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (this.hurried > 0 || this.waiting.length >= LARGEST_GROUP) void this.commit(this.takeWaiting());
      else this.timer = this.timer?.refresh() ?? setTimeout(() => this.commit(this.takeWaiting()), LULL_MS);
    });
  }

  /** For new documents that are about to come with no pause. The background writer starts while a core is idle. */
  expect(documents: number): void {
    if (documents >= FEWEST_TO_EXPECT) this.parts.background?.warmUp?.();
  }

  /** For work whose checks follow one another, so that none is worth waiting for. */
  async withoutWaiting(work: () => Promise<void>): Promise<void> {
    this.hurried += 1;
    try {
      await work();
    } finally {
      this.hurried -= 1;
    }
  }

  private takeWaiting(): Waiting[] {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.waiting.splice(0);
  }

  private async commit(group: Waiting[]): Promise<void> {
    try {
      await this.write(group.map(({ item }) => item));
      for (const { resolve } of group) resolve();
    } catch (error) {
      // One check's fault must not cost the others their place.
      if (group.length > 1) for (const each of group) await this.commit([each]);
      else group[0]?.reject(error);
    }
  }

  private async write(group: CheckToStore[]): Promise<void> {
    const { background, catalog } = this.parts;
    this.isBusy ||= group.filter(({ file }) => file).length >= FEWEST_FOR_BACKGROUND;
    if (!background || !this.isBusy || group.length === 1) return storeChecks(this.parts, group);
    try {
      await background.write(group);
    } catch (error) {
      // The thread may have ended after its commit, and a check that is stored twice would be announced twice.
      const { id, checkedAt, servedSha256 } = (group.at(-1) as CheckToStore).check;
      const state = catalog.state(id);
      if (state?.checkedAt !== checkedAt || state.servedSha256 !== servedSha256) throw error;
    }
  }
}

/** The files first, and then the checks in one transaction. */
export async function storeChecks({ catalog, rawCache }: StoringParts, group: CheckToStore[]): Promise<void> {
  const files = group.flatMap(({ file }) => file ?? []);
  const puts = await Promise.allSettled(
    files.map(({ sha256, bytes }) => rawCache.put(sha256, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))),
  );
  for (const put of puts) if (put.status === 'rejected') throw put.reason;
  catalog.recordCheck(...group.map(({ check }) => check));
}
