import { type CollectionHistory, type Stored, UnparsedError } from '../../history/collection-history.js';
import type { ListedEntry } from '../../history/roster.js';
import { Stopped } from '../../net/run-control.js';
import { StorageError } from '../../record/catalog.js';
import type { GroupCommit } from '../../record/group-commit.js';
import type { CollectionRun } from '../collection-run.js';
import type { PayerEvent } from '../engine/crawl-event.js';
import { type Deferred, finishInOrder } from './deferred.js';
import type { DocumentChecker, Listed } from './document-checker.js';

export interface CollectionDocumentsParts {
  run: CollectionRun;
  history: CollectionHistory;
  checker: DocumentChecker;
  commits: GroupCommit;
  emit(event: PayerEvent): void;
  /** Reports a failure, and returns its reason as it may be stored. */
  report(url: string, error: unknown): string;
}

/** Takes one collection's listed documents to their outcomes, the deferred ones last. */
export class CollectionDocuments {
  private readonly deferred: (Deferred & { listed: ListedEntry })[] = [];
  private open: number;

  constructor(private readonly parts: CollectionDocumentsParts) {
    this.open = parts.history.listed.length;
  }

  async check(listed: Omit<Listed, 'history' | 'counts'>): Promise<void> {
    const { checker, history, run } = this.parts;
    // Until one has been stored, fetching must not run ahead: the site may be serving only error pages.
    const seat = { ...listed.seat, take: () => void (run.succeeded > 0 && listed.seat.take()) };
    const result = await checker.check({ ...listed, seat, history, counts: run.counts });
    if ('outcome' in result) this.succeed(listed, result);
    else this.deferred.push({ ...result, listed });
  }

  /** Call once for each document. `error` is undefined if its check went well. */
  async close(listed: ListedEntry, error: unknown): Promise<void> {
    if (error) this.fail(listed, error);
    this.open -= 1;
    if (this.open === 0) await this.finishDeferred();
  }

  /** Also for a run that has halted, so that what it has fetched is not fetched again. */
  finishDeferred(): Promise<void> {
    return finishInOrder(this.deferred.splice(0), this.parts.commits, async ({ listed }, result) => {
      try {
        this.succeed(listed, await result);
      } catch (error) {
        if (error instanceof StorageError) throw error;
        if (!(error instanceof Stopped)) this.fail(listed, error);
      }
    });
  }

  private succeed({ entry: { url } }: ListedEntry, { id, outcome }: Stored): void {
    const { run, emit } = this.parts;
    run.counts[outcome] += 1;
    emit({ type: 'document', collection: run.name, id, url, outcome });
  }

  private fail({ id, entry }: ListedEntry, error: unknown): void {
    const unparsed = error instanceof UnparsedError ? error : null;
    const reason = this.parts.report(entry.url, error);
    this.parts.history.rollCall.fail({ id: unparsed?.id ?? id, entry }, reason, unparsed?.raw);
  }
}
