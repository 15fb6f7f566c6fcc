import { readFile, stat } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { PayerModule } from '../payer/load-payer.js';
import type { Policy } from '../record/policy.js';
import { policyId } from '../record/policy-id.js';
import { describeRaw } from './describe-raw.js';
import type { ParsePool } from './parse-pool.js';

/** Parses a saved document, storing nothing. Its id has `file` in place of a collection. */
export async function parseFile(pool: ParsePool, { payer, url }: PayerModule, path: string): Promise<Policy> {
  const bytes = await readFile(path);
  const raw = describeRaw(bytes, undefined, (await stat(path)).mtime);
  const entry = { url: pathToFileURL(path).href, collection: null, listingUrl: null };
  const id = policyId(payer.id, 'file', entry);
  const { policy } = await pool.record({ payerModule: url, id, entry, raw, bytes, isSpare: true });
  return policy;
}
