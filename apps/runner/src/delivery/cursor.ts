import type { ChangeFilter, Storage } from '@payercrawl/store';

/**
 * Where one reader has got to in each payer's changes. It is kept in the catalog, so seeds and MongoDB carry it, and
 * for each payer, because a fleet's copy gets one payer's changes after another's later ones.
 */
export class DeliveryCursor {
  constructor(
    private readonly storage: Storage,
    private readonly topic: string,
  ) {}

  /** Selects the changes that are still owed. Null when nothing is noted. */
  owed(payer: string): Pick<ChangeFilter, 'after' | 'since'> | null {
    const note = this.storage.catalog.note(this.keyOf(payer));
    // Catalog format 1 noted a time.
    return note === null ? null : /^\d+$/.test(note) ? { after: Number(note) } : { since: note };
  }

  /** Notes where to start, unless that is noted already. A failed delivery, or a kill, then only delays changes. */
  hold(payer: string, cursor: number): void {
    if (!this.owed(payer)) this.move(payer, cursor);
  }

  /** Null forgets it. */
  move(payer: string, cursor: number | null): void {
    this.storage.catalog.setNote(this.keyOf(payer), cursor === null ? null : String(cursor));
  }

  private keyOf(payer: string): string {
    return `${this.topic}:${payer}`;
  }
}
