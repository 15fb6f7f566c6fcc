import { isDeepStrictEqual } from 'node:util';
import { comparePolicies, noDifferences } from '../changes/compare-policies.js';
import type { SourceParser } from '../parse/parse-source.js';
import { type Parsed, ParseError } from '../parse/parse-task.js';
import type { Policy } from '../record/policy.js';
import type { CrawlCatalog, NewChange, PolicySource, PolicyState, PolicyVersion } from '../storage/catalog.js';

/** Decides what a fresh record is to a policy's history, and what to tell people of it. */
export class VersionKeeper {
  constructor(
    private readonly catalog: CrawlCatalog,
    private readonly parser: SourceParser,
  ) {}

  /**
   * The records to store, newest last: a new version, a better record of the current one, or none.
   * `storedBytes` are the current version's, or null when the raw cache has lost them.
   */
  async place(
    state: PolicyState | null,
    storedBytes: Buffer | null,
    source: PolicySource,
    { policy, contentHash }: Parsed,
  ): Promise<PolicyVersion[]> {
    const as = (version: number) => ({ version, contentHash, source, policy });
    if (!state) return [as(1)];
    if (contentHash === state.contentHash) {
      const stored = this.catalog.version(state.id, state.version)?.policy;
      const onlyBytesDiffer =
        storedBytes &&
        isDeepStrictEqual({ ...state.source, raw: source.raw }, source) &&
        isDeepStrictEqual({ ...stored, raw: policy.raw }, policy);
      return onlyBytesDiffer ? [] : [as(state.version)];
    }
    // An attachment that is had for the first time is news to us, but no change of the payer's.
    const attachments = state.source.attachments.map((earlier) =>
      earlier.raw ? earlier : (source.attachments.find(({ url }) => url === earlier.url) ?? earlier),
    );
    const earlierSource = { ...state.source, attachments };
    const before = storedBytes && (await this.parseAgain(state.id, earlierSource, storedBytes));
    if (before ? before.contentHash === contentHash : isDeepStrictEqual(state.source, source))
      return [as(state.version)];
    const again = before && {
      version: state.version,
      contentHash: before.contentHash,
      source: earlierSource,
      policy: before.policy,
    };
    return [...(again ? [again] : []), as(state.version + 1)];
  }

  /** What has happened since people were last told of the policy, if anything. */
  change(id: string, state: PolicyState | null, placed: PolicyVersion[]): NewChange | undefined {
    const fromVersion = state?.announcedVersion ?? null;
    const toVersion = placed.at(-1)?.version ?? (state as PolicyState).version;
    if (fromVersion === toVersion && !state?.retiredAt) return undefined;
    const recordOf = (number: number) =>
      (placed.find(({ version }) => version === number) ?? this.catalog.version(id, number))?.policy as Policy;
    const kind = state?.retiredAt ? 'reinstated' : fromVersion ? 'updated' : 'created';
    const differences =
      fromVersion && fromVersion < toVersion && comparePolicies(recordOf(fromVersion), recordOf(toVersion));
    return { kind, fromVersion, toVersion, ...(differences || noDifferences()) };
  }

  /** The parser may have changed since the current version was stored, so like is compared with like. */
  private async parseAgain(id: string, source: PolicySource, bytes: Buffer): Promise<Parsed | null> {
    try {
      return await this.parser.parse(id, source, bytes);
    } catch (error) {
      if (error instanceof ParseError) return null;
      throw error;
    }
  }
}
