import type { Sighting } from '../../history/collection-history.js';
import type { Edition } from '../../parse/parse-source.js';
import { isSmall } from '../../parse/small-documents.js';
import type { RawCache } from '../../record/catalog.js';

/** Of documents' bytes, over a payer's whole crawl. Their records take about twice as much. */
const BYTES_IN_MEMORY = 4 * 2 ** 20;

export interface Shelved {
  sighting: Sighting;
  /** Absent when it must be parsed again. */
  edition?: Edition;
}

/** Holds deferred documents: the first few small ones in memory with their records, and the rest in the spool. */
export class Shelf {
  private room = BYTES_IN_MEMORY;

  constructor(private readonly spool: RawCache) {}

  /** Resolves to a function that gives the document back. */
  async put(sighting: Sighting, edition: Edition): Promise<() => Promise<Shelved>> {
    if (!isSmall(sighting.bytes) || sighting.bytes.length > this.room) return this.putInSpool(sighting);
    this.room -= sighting.bytes.length;
    return async () => ({ sighting, edition });
  }

  private async putInSpool({ bytes, ...rest }: Sighting): Promise<() => Promise<Shelved>> {
    await this.spool.put(rest.raw.sha256, bytes);
    return async () => ({ sighting: { ...rest, bytes: (await this.spool.get(rest.raw.sha256)) as Buffer } });
  }
}
