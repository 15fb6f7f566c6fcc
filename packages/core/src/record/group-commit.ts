import type { CrawlCatalog, PolicyCheck } from './catalog.js';

/** A group is stored when no check has joined it for this long. */
const LULL_MS = 20;
const LARGEST_GROUP = 32;

interface Waiting {
  check: PolicyCheck;
  resolve(): void;
  reject(error: unknown): void;
}

/** Stores the checks that end at about the same time in one transaction, since a commit costs as much as a policy. */
export class GroupCommit {
  private readonly waiting: Waiting[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly catalog: Pick<CrawlCatalog, 'recordCheck'>,
    private readonly groupSize = LARGEST_GROUP,
  ) {}

  /** Resolves once the check is in the catalog. */
  record(check: PolicyCheck): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ check, resolve, reject });
      if (this.waiting.length >= Math.min(this.groupSize, LARGEST_GROUP)) this.commit(this.takeWaiting());
      else this.timer = this.timer?.refresh() ?? setTimeout(() => this.commit(this.takeWaiting()), LULL_MS);
    });
  }

  private takeWaiting(): Waiting[] {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.waiting.splice(0);
  }

  private commit(group: Waiting[]): void {
    try {
      this.catalog.recordCheck(...group.map(({ check }) => check));
      for (const { resolve } of group) resolve();
    } catch (error) {
      // One check's fault must not cost the others their place.
      if (group.length > 1) for (const each of group) this.commit([each]);
      else group[0]?.reject(error);
    }
  }
}
