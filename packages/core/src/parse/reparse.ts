import { isDeepStrictEqual } from 'node:util';
import type { PayerModule } from '../payer/load-payer.js';
import type { Policy } from '../record/policy.js';
import type { DocumentFailure, PolicySource, RawCache, ReparseCatalog } from '../storage/catalog.js';
import { refuseHollowRevision } from './hollow-revision.js';
import { ParsePool } from './parse-pool.js';
import { SourceParser } from './parse-source.js';
import { type Parsed, ParseError } from './parse-task.js';

export interface ReparseOptions {
  payers: PayerModule[];
  storage: { catalog: ReparseCatalog; raw: RawCache; documentCacheFolder?: string };
  timeoutMs?: number;
  /** Aborting it stops after the documents under way. What was rebuilt stays. */
  signal?: AbortSignal;
}

export interface ReparseSummary {
  payer: string;
  /** How many versions were parsed again. */
  versions: number;
  /** The versions that came out differently, and in which fields. */
  different: { id: string; version: number; fields: string[] }[];
  /** Documents that a crawl could not parse and that parse now. The next crawl announces them. */
  recovered: string[];
  /** Their stored records stand. A null version is a document that has never parsed. */
  failures: { id: string; version: number | null; reason: string }[];
}

/** Rebuilds every version's record from the raw cache, with no network. It adds no Change. */
export async function reparse({ payers, storage, timeoutMs, signal }: ReparseOptions): Promise<ReparseSummary[]> {
  const pool = new ParsePool({ timeoutMs, cacheFolder: storage.documentCacheFolder });
  async function inParallel<Item>(items: Item[], work: (item: Item) => Promise<void>): Promise<void> {
    const queue = items.values();
    const drain = async () => {
      for (const item of queue) if (!signal?.aborted) await work(item);
    };
    await Promise.all(Array.from({ length: pool.threads * 2 }, drain));
  }
  try {
    return await Promise.all(
      payers.map(async ({ payer, url }) => {
        const parser = new SourceParser({ pool, rawCache: storage.raw, payerModule: url });
        const rebuilder = new Rebuilder(payer.id, storage.catalog, parser);
        await inParallel(storage.catalog.versionKeys(payer.id), ({ id, version }) => rebuilder.rebuild(id, version));
        await inParallel(storage.catalog.failures(payer.id), (failure) => rebuilder.recover(failure));
        for (const list of [rebuilder.summary.different, rebuilder.summary.failures])
          list.sort((a, b) => a.id.localeCompare(b.id));
        return rebuilder.summary;
      }),
    );
  } finally {
    await pool.close();
  }
}

/** The first test is quick. The second overlooks what JSON does not keep, such as an undefined field. */
function storesAlike(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(a, b) || JSON.stringify(a) === JSON.stringify(b);
}

class Rebuilder {
  readonly summary: ReparseSummary;

  constructor(
    payer: string,
    private readonly catalog: ReparseCatalog,
    private readonly parser: SourceParser,
  ) {
    this.summary = { payer, versions: 0, different: [], recovered: [], failures: [] };
  }

  async rebuild(id: string, version: number): Promise<void> {
    const stored = this.catalog.version(id, version);
    const parsed = stored && (await this.parse(id, version, stored.source));
    if (!parsed) return;
    this.summary.versions += 1;
    const { policy, contentHash } = parsed;
    const names = Object.keys(policy) as (keyof Policy)[];
    const fields = names.filter((name) => !storesAlike(policy[name], stored.policy[name]));
    if (fields.length > 0) this.summary.different.push({ id, version, fields });
    if (fields.length > 0 || contentHash !== stored.contentHash)
      this.catalog.replaceVersion({ ...stored, policy, contentHash });
  }

  async recover({ id, entry, raw, failedAt }: DocumentFailure): Promise<void> {
    if (!raw) return;
    const state = this.catalog.state(id);
    const source = { entry, raw, attachments: state?.source.attachments ?? [] };
    const current = () => (state ? this.catalog.version(id, state.version)?.policy : undefined);
    const parsed = await this.parse(id, null, source, (policy) => refuseHollowRevision(policy, current));
    if (!parsed) return;
    const { policy, contentHash } = parsed;
    const version = { version: (state?.version ?? 0) + 1, contentHash, source, policy };
    const isNew = contentHash !== state?.contentHash;
    // It stays due, and counts as unserved, so that the next crawl reads it afresh with its attachments.
    const check = { id, checkedAt: failedAt, servedSha256: '', due: true, resources: [] };
    this.catalog.recordCheck({ ...check, versions: isNew ? [version] : [] });
    this.summary.recovered.push(id);
  }

  private async parse(
    id: string,
    version: number | null,
    source: PolicySource,
    check?: (policy: Policy) => void,
  ): Promise<Parsed | null> {
    try {
      const bytes = await this.parser.intactBytes(source);
      if (bytes) {
        const parsed = await this.parser.parse(id, source, bytes);
        check?.(parsed.policy);
        return parsed;
      }
      const reason =
        'its raw bytes are missing or damaged. A crawl fetches the current version again; a seed may hold older ones.';
      this.summary.failures.push({ id, version, reason });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.summary.failures.push({ id, version, reason: error.message });
    }
    return null;
  }
}
