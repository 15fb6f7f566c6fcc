import type { Change } from '@payercrawl/core';
import type { Sqlite, SqlValue } from '../sqlite.js';

/** A collection's policies that were created up to `until` were not new to the payer. */
export interface FirstCrawl {
  payer: string;
  /** What the ids of its policies start with. */
  prefix: string;
  until: string;
}

/** The ids that start with a prefix sort before this, since `;` follows `:`. */
const pastPrefix = (prefix: string) => `${prefix.slice(0, -1)};`;

/** A first crawl lasts until a run gets through the collection. With no such run, as for imports, it lasts a day. */
export function firstCrawls(database: Sqlite): FirstCrawl[] {
  const collections = database.all<{ payer: string; collection: string }>(
    'SELECT DISTINCT payer, collection FROM policies',
  );
  return collections.map(({ payer, collection }) => {
    const prefix = `${payer}:${collection}:`;
    const found =
      database.get<{ until: string }>(
        `SELECT summary ->> 'finishedAt' AS until FROM runs
         WHERE payer = ? AND summary ->> 'stopped' IS NULL AND EXISTS (
           SELECT 1 FROM json_each(summary, '$.collections')
           WHERE value ->> 'collection' = ? AND value ->> 'status' IN ('ok', 'partial'))
         ORDER BY started_at LIMIT 1`,
        ...[payer, collection],
      ) ??
      database.get<{ until: string | null }>(
        `SELECT strftime('%Y-%m-%dT%H:%M:%fZ', detected_at, '+1 day') AS until
         FROM changes INDEXED BY changes_in_order WHERE policy_id > ? AND policy_id < ? ORDER BY position LIMIT 1`,
        ...[prefix, pastPrefix(prefix)],
      );
    return { payer, prefix, until: found?.until ?? '' };
  });
}

export const isOfFirstCrawl = ({ kind, policyId, detectedAt }: Change, crawls: FirstCrawl[]) =>
  kind === 'created' && crawls.some(({ prefix, until }) => policyId.startsWith(prefix) && detectedAt <= until);

interface Condition {
  sql: string;
  values: SqlValue[];
}

/** The same, as a condition on the changes table. */
export function ofFirstCrawls(crawls: FirstCrawl[]): Condition {
  const { sql, values } = withinCrawls(crawls.toSorted((a, b) => (a.prefix < b.prefix ? -1 : 1)));
  return { sql: `kind = 'created' AND ${sql}`, values };
}

/** A binary search, since every change is tested. */
function withinCrawls(sorted: FirstCrawl[]): Condition {
  const half = Math.floor(sorted.length / 2);
  const middle = sorted[half];
  if (!middle) return { sql: '0', values: [] };
  const { prefix, until } = middle;
  const [before, after] = [withinCrawls(sorted.slice(0, half)), withinCrawls(sorted.slice(half + 1))];
  return {
    sql: `CASE WHEN policy_id < ? THEN ${before.sql} WHEN policy_id < ? THEN detected_at <= ? ELSE ${after.sql} END`,
    values: [prefix, ...before.values, pastPrefix(prefix), until, ...after.values],
  };
}
