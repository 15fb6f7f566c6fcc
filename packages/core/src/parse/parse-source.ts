import type { PolicySource, RawCache } from '../storage/catalog.js';
import type { ParsePool } from './parse-pool.js';
import type { Parsed } from './parse-task.js';

export interface SourceParserOptions {
  pool: ParsePool;
  rawCache: RawCache;
  payerModule: string;
  signal?: AbortSignal;
}

/** Makes one payer's records from their sources, taking whatever bytes it is not given from the raw cache. */
export class SourceParser {
  constructor(private readonly options: SourceParserOptions) {}

  async parse(id: string, source: PolicySource, bytes: Uint8Array, passing = false): Promise<Parsed> {
    const { pool, rawCache, payerModule, signal } = this.options;
    const attachments = await Promise.all(
      source.attachments.map(async ({ url, raw, problem }) => {
        const cached = raw && (await rawCache.get(raw.sha256));
        return { url, problem, copy: raw && cached ? { raw, bytes: cached } : null };
      }),
    );
    return pool.parse({ payerModule, id, entry: source.entry, raw: source.raw, bytes, attachments, passing }, signal);
  }

  /** The document's bytes, or null when they or an attachment's are missing or damaged. */
  async intactBytes(source: PolicySource): Promise<Buffer | null> {
    const { rawCache } = this.options;
    for (const { raw } of source.attachments) if (raw && !(await rawCache.get(raw.sha256))) return null;
    return rawCache.get(source.raw.sha256);
  }
}
