import { ParsePool } from '../parse/parse-pool.js';
import { SourceParser } from '../parse/parse-source.js';
import type { PayerModule } from '../payer/load-payer.js';
import type { RawCache, ReparseCatalog } from '../record/catalog.js';
import { type CatchUp, catchUp } from './catch-up.js';

export interface ReparseOptions {
  payers: PayerModule[];
  storage: { catalog: ReparseCatalog; raw: RawCache; documentCacheFolder?: string };
  timeoutMs?: number;
  /** Stores records that have lost their codes or criteria, which are otherwise refused. */
  acceptLoss?: boolean;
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
export async function reparse(options: ReparseOptions): Promise<ReparseSummary[]> {
  const { payers, storage, timeoutMs, acceptLoss = false, signal } = options;
  const { catalog, raw: rawCache } = storage;
  const expected = payers.flatMap(({ payer }) => catalog.policiesOf(payer.id)).length;
  const pool = new ParsePool({ timeoutMs, cacheFolder: storage.documentCacheFolder, expected });
  try {
    return await Promise.all(
      payers.map(async ({ payer, url }) => {
        const parser = new SourceParser({ pool, rawCache, payerModule: url });
        const parts = { payer, catalog, rawCache, parser, acceptLoss };
        return summarise(payer.id, await catchUp(parts, { as: 'reparse', width: pool.threads * 2, signal }));
      }),
    );
  } finally {
    await pool.close();
  }
}

function summarise(payer: string, { rereadings, recovered, failures }: CatchUp): ReparseSummary {
  const byId = <Item extends { id: string }>(items: Item[]) => items.sort((a, b) => a.id.localeCompare(b.id));
  const read = [...rereadings].flatMap(([id, rereading]) => rereading.read.map((each) => ({ id, ...each })));
  return {
    payer,
    versions: read.length,
    different: byId(read.filter(({ fields }) => fields.length > 0)),
    recovered: [...recovered],
    failures: byId([
      ...[...rereadings].flatMap(([id, rereading]) => rereading.failures.map((each) => ({ id, ...each }))),
      ...[...failures].map(([id, reason]) => ({ id, version: null, reason })),
    ]),
  };
}
