import type { SourceParser } from '../parse/parse-source.js';
import type { Payer } from '../payer/define-payer.js';
import type { RawCache, ReparseCatalog } from '../record/catalog.js';
import type { Policy } from '../record/policy.js';
import { IMPORTED_COLLECTION } from '../record/saved-file.js';

/** What each step of keeping one payer's history works with. */
export interface HistoryParts {
  payer: Payer;
  catalog: ReparseCatalog;
  rawCache: RawCache;
  parser: SourceParser;
  /** Stores a record even if it has lost its codes or criteria. */
  acceptLoss: boolean;
  /** No attachment will ever come, so no edition waits for one. */
  fetchesNothing?: boolean;
}

/** Whether a crawl lists the collection. Any other holds only saved files. */
export const isCrawled = ({ collections }: Payer, collection: string): boolean =>
  collection !== IMPORTED_COLLECTION && Object.hasOwn(collections, collection);

export const currentRecord = ({ catalog }: HistoryParts, id: string): Policy | undefined =>
  catalog.version(id, catalog.state(id)?.version ?? 0)?.policy;
