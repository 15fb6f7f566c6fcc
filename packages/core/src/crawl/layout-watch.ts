import { failedWith } from '../net/fetch-error.js';
import { ParseError } from '../parse/parse-task.js';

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
