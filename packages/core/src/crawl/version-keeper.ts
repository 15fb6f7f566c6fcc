import { isDeepStrictEqual } from 'node:util';
import type { SourceParser } from '../parse/parse-source.js';
import { type Parsed, ParseError } from '../parse/parse-task.js';
import type { CrawlCatalog, PolicyCheck, PolicySource, PolicyState } from '../storage/catalog.js';
import type { DocumentOutcome } from './crawl-event.js';

export type Placement = { outcome: DocumentOutcome } & Pick<PolicyCheck, 'version'>;

/** Decides whether a fresh record is a new version, a better record of the current one, or nothing new. */
export class VersionKeeper {
  constructor(
    private readonly catalog: CrawlCatalog,
    private readonly parser: SourceParser,
  ) {}

  /** `storedBytes` are the current version's, or null when the raw cache has lost them. */
  async place(
    state: PolicyState | null,
    storedBytes: Buffer | null,
    source: PolicySource,
    { policy, contentHash }: Parsed,
  ): Promise<Placement> {
    const as = (version: number) => ({ version, contentHash, source, policy });
    if (!state) return { outcome: 'created', version: as(1) };
    if (contentHash === state.contentHash) {
      const stored = this.catalog.version(state.id, state.version)?.policy;
      const onlyBytesDiffer =
        storedBytes &&
        isDeepStrictEqual({ ...state.source, raw: source.raw }, source) &&
        isDeepStrictEqual({ ...stored, raw: policy.raw }, policy);
      return onlyBytesDiffer ? { outcome: 'unchanged' } : { outcome: 'unchanged', version: as(state.version) };
    }
    const before = storedBytes && (await this.parseAgain(state, storedBytes));
    const sameSays = before ? before.contentHash === contentHash : isDeepStrictEqual(state.source, source);
    return sameSays
      ? { outcome: 'unchanged', version: as(state.version) }
      : { outcome: 'updated', version: as(state.version + 1) };
  }

  /** The parser may have changed since the current version was stored, so like is compared with like. */
  private async parseAgain(state: PolicyState, bytes: Buffer): Promise<Parsed | null> {
    try {
      return await this.parser.parse(state.id, state.source, bytes);
    } catch (error) {
      if (error instanceof ParseError) return null;
      throw error;
    }
  }
}
