import { failedWith } from '../net/fetch-error.js';
import { ParseError } from '../parse/parse-task.js';
import type { Policy } from '../record/policy.js';

/** Fewer misreads than this may be a few odd documents, whatever their share. */
const MISREADS_TO_REPORT = 5;
const MISREADS_TO_STOP = 10;

/** Tells a site that has changed its layout from one with a few odd documents. */
export class LayoutWatch {
  private misread = 0;
  private wrongType = 0;

  constructor(private readonly succeeded: () => number) {}

  failed(error: unknown): void {
    if (error instanceof ParseError && error.kind !== 'unreadable') this.misread += 1;
    if (failedWith(error, 'wrong-body')) this.wrongType += 1;
  }

  get hasChanged(): boolean {
    return this.succeeded() === 0 ? this.misread + this.wrongType >= 2 : this.outnumber(MISREADS_TO_REPORT);
  }

  /** The collection's other documents are not worth fetching. */
  get isHopeless(): boolean {
    return this.succeeded() === 0
      ? this.misread + this.wrongType >= MISREADS_TO_STOP
      : this.outnumber(MISREADS_TO_STOP);
  }

  private outnumber(fewest: number): boolean {
    return this.misread >= fewest && this.misread > this.succeeded();
  }
}

/** Storing a misread revision would tell people that every code and criterion had been removed. */
export function refuseHollowRevision(after: Policy, readBefore: () => Policy | undefined): void {
  const { codes, sections } = after;
  if (codes.length > 0 || sections.length === 0 || sections.some(({ role }) => role === 'criteria')) return;
  if (!readBefore()?.codes.length) return;
  throw new ParseError(
    'nothing-found',
    'it had codes, and now gives neither codes nor criteria. The layout may have changed.',
  );
}
