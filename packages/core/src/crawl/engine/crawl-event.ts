import type { RunSummary } from '../../record/run-summary.js';

export type DocumentOutcome = 'created' | 'updated' | 'unchanged';

export type PayerEvent =
  /** `expectedMs` is how long a first crawl takes at the pace, where the payer gives its size. */
  | { type: 'started'; collections: string[]; expectedMs?: number }
  /** A listing page that failed or was empty has been saved, with secrets masked. */
  | { type: 'saved'; collection: string; path: string }
  | { type: 'listed'; collection: string; documents: number; complete: boolean }
  | { type: 'document'; collection: string; id: string; url: string; outcome: DocumentOutcome }
  | { type: 'failed'; collection: string; url: string; reason: string; stage: 'listing' | 'document' }
  | { type: 'retired'; collection: string; id: string; url: string }
  | { type: 'retry'; url: string; reason: string; waitMs: number }
  | { type: 'notice'; message: string }
  | { type: 'finished'; summary: RunSummary };

/** Something that happened in a crawl. Later releases may add types. */
export type CrawlEvent = PayerEvent & { payer: string };
