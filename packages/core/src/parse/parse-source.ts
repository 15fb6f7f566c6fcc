import type { PolicySource, PolicyVersion, RawCache, Reading } from '../record/catalog.js';
import type { RawInfo } from '../record/policy.js';
import { describeRaw } from './describe-raw.js';
import type { EditionText } from './edition-text.js';
import type { ParsePool } from './parse-pool.js';
import { asParseError, type Parsed, ParseError, type ParseTask } from './parse-task.js';
import { parserId } from './parser-id.js';

export interface SourceParserOptions {
  pool: ParsePool;
  rawCache: RawCache;
  payerModule: string;
  signal?: AbortSignal;
}

type Use = Pick<ParseTask, 'passing' | 'isSpare' | 'heldRecord'>;

/** A record, and its source with the hashes of its text. */
export interface Edition extends Omit<Parsed, 'hashes'> {
  source: PolicySource & { reading: Reading };
}

/** An edition whose record is the very one that the caller holds. */
export type SameEdition = Omit<Edition, 'policy'> & { policy?: undefined };

/** The edition as a new version, or in place of a stored one. */
export function asVersion(edition: Edition, at: { version: number; source?: PolicySource }): PolicyVersion {
  const { contentHash, source, policy } = edition;
  return { version: at.version, contentHash, source: inPlaceOf(at.source, source), policy };
}

/** A version that nobody was told of stays so. */
export const inPlaceOf = (stored: PolicySource | undefined, source: PolicySource): PolicySource =>
  stored?.quiet ? { ...source, quiet: true } : source;

/** Makes one payer's records from their sources, taking whatever bytes it is not given from the raw cache. */
export class SourceParser {
  readonly id: string;

  constructor(private readonly options: SourceParserOptions) {
    this.id = parserId(options.payerModule);
  }

  async parse(id: string, source: PolicySource, bytes: Uint8Array, use: Use = {}): Promise<Edition> {
    const { pool, rawCache, payerModule, signal } = this.options;
    const { entry, raw } = source;
    const attachments = await Promise.all(
      source.attachments.map(async ({ url, raw: kept, problem }) => {
        const cached = kept && (await rawCache.get(kept.sha256));
        return { url, problem, copy: kept && cached ? { raw: kept, bytes: cached } : null };
      }),
    );
    const { hashes, ...parsed } = await pool.parse({ payerModule, id, entry, raw, bytes, attachments, ...use }, signal);
    const reading = { parser: this.id, ...hashes };
    return { ...parsed, source: { entry, raw, attachments: source.attachments, reading } };
  }

  /** Starts a thread and loads the parser, while the listing is on its way. */
  warmUp(): void {
    const bytes = Buffer.from('<!doctype html><h1>A</h1><ul><li>B</ul><table><tr><th>C<tr><td>D</table><p>E');
    this.text(describeRaw(bytes, undefined), bytes).catch(() => undefined);
  }

  /** Parses what the raw cache holds. Resolves to the ParseError when that gives no record. */
  parseStored(id: string, source: PolicySource): Promise<Edition | ParseError> {
    return this.fromRawCache(id, source);
  }

  /** As `parseStored`, but a record whose JSON has the hash `heldRecord` is not sent back. */
  parseAgain(id: string, source: PolicySource, heldRecord: string): Promise<Edition | SameEdition | ParseError> {
    return this.fromRawCache(id, source, heldRecord);
  }

  /** A document's text, whatever the parser makes of it. Null when the bytes are absent or cannot be read. */
  async text(raw: RawInfo, given?: Uint8Array): Promise<EditionText | null> {
    const { pool, rawCache, payerModule, signal } = this.options;
    const bytes = given ?? (await rawCache.get(raw.sha256));
    const text = bytes && (await pool.text({ payerModule, raw, bytes, passing: true }, signal).catch(asParseError));
    return text instanceof ParseError ? null : text;
  }

  /** The document's bytes, or null when they or an attachment's are missing or damaged. */
  async intactBytes(source: PolicySource): Promise<Buffer | null> {
    const { rawCache } = this.options;
    for (const { raw } of source.attachments) if (raw && !(await rawCache.get(raw.sha256))) return null;
    return rawCache.get(source.raw.sha256);
  }

  private async fromRawCache(id: string, source: PolicySource, heldRecord?: string): Promise<Edition | ParseError> {
    const bytes = await this.intactBytes(source);
    if (!bytes) {
      const fix = 'A crawl fetches the current version again; a seed may hold older ones.';
      return new ParseError('unreadable', `its raw bytes are missing or damaged. ${fix}`);
    }
    const isSpare = this.options.rawCache.givesCopies;
    return this.parse(id, source, bytes, { isSpare, heldRecord }).catch(asParseError);
  }
}
