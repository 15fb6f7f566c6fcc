import type { Stored } from '../../history/collection-history.js';
import type { GroupCommit } from '../../record/group-commit.js';

/** How many small documents are read back and parsed at once. */
const STRIDE = 64;

/** A document whose policy is known only once the collection's others have been read. */
export interface Deferred {
  /** Finish those that sort first, first. */
  order: string;
  isSmall: boolean;
  load(): Promise<Loaded>;
}

interface Loaded {
  /** Whether it has nothing in common with any policy so far, so that it need not wait for them to be stored. */
  isUnrelated(): boolean;
  /** For an unrelated document, this claims its policy before it returns. */
  finish(): Promise<Stored>;
}

/** Finishes the documents in their order. `settle` is given each one's result, and its rejection ends the work. */
export async function finishInOrder<Each extends Deferred>(
  documents: Each[],
  commits: GroupCommit,
  settle: (document: Each, result: Promise<Stored>) => Promise<void>,
): Promise<void> {
  const inOrder = documents.toSorted((a, b) => (a.order < b.order ? -1 : 1));
  while (inOrder.length > 0) {
    const stride = inOrder.splice(0, STRIDE);
    const loadedAhead = await Promise.all(stride.map((each) => (each.isSmall ? each.load().catch(() => null) : null)));
    const underWay: Promise<void>[] = [];
    for (const [index, document] of stride.entries()) {
      const loaded = loadedAhead[index];
      if (loaded?.isUnrelated()) underWay.push(settle(document, loaded.finish()));
      else {
        await allOver(underWay.splice(0));
        const finish = async () => (loaded ?? (await document.load())).finish();
        await commits.withoutWaiting(() => settle(document, finish()));
      }
    }
    await allOver(underWay);
  }
}

/** As `Promise.all`, but nothing is still running when it rejects. */
async function allOver(work: Promise<void>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}
