import type { Change } from '@payercrawl/core';
import type { Sqlite } from '../sqlite.js';
import type { ChangeAnswer, Standing } from './results.js';

/** Selects, from the policies table `p`, when a policy that the last crawl could not confirm was last confirmed. */
export const STALE_SINCE =
  'CASE WHEN p.retired_at IS NULL AND EXISTS (SELECT 1 FROM failures f WHERE f.id = p.id) THEN p.checked_at END';

/** Selects, from the changes table, the effective date of the edition that a change led to. */
export const EFFECTIVE_DATE_OF_CHANGE = `(
  SELECT CASE WHEN p.version = changes.to_version THEN p.effective_date
              ELSE (SELECT record ->> '$.effectiveDate' FROM versions v
                    WHERE v.policy_id = p.id AND v.version = changes.to_version) END
  FROM policies p WHERE p.id = changes.policy_id)`;

/** The date in UTC. */
export const today = () => new Date().toISOString().slice(0, 10);

export const isAfter = (effectiveDate: string | null, date: string) => effectiveDate !== null && effectiveDate > date;

/** How far an answer from an edition of a policy can be relied on today. */
export function standingOf(
  { effectiveDate }: { effectiveDate: string | null },
  { staleSince }: Pick<Standing, 'staleSince'>,
): Standing {
  return { notYetEffective: isAfter(effectiveDate, today()), staleSince };
}

/** Completes a summary as `SUMMARY_JSON` selects it. */
export function withStanding<Summary extends { effectiveDate: string | null; staleSince: string | null }>(
  summary: Summary,
): Summary & Standing {
  return { ...summary, ...standingOf(summary, summary) };
}

/** Adds to each change the standing of the edition that it led to. */
export function changesWithStanding(database: Sqlite, changes: Change[]): ChangeAnswer[] {
  // Only an earlier version's date needs its record read.
  const rows = database.all<Pick<ChangeAnswer, 'effectiveDate' | 'staleSince'>>(
    `SELECT ${STALE_SINCE} AS staleSince,
            CASE WHEN p.version = asked.value ->> 1 THEN p.effective_date
                 ELSE (SELECT record ->> '$.effectiveDate' FROM versions v
                       WHERE v.policy_id = p.id AND v.version = asked.value ->> 1) END AS effectiveDate
     FROM json_each(?) asked LEFT JOIN policies p ON p.id = asked.value ->> 0 ORDER BY asked.key`,
    JSON.stringify(changes.map(({ policyId, toVersion }) => [policyId, toVersion])),
  );
  return changes.map((change, index) => ({ ...change, ...withStanding(rows[index] as (typeof rows)[number]) }));
}

/** The stale policies, by id. */
export function stalePolicies(database: Sqlite): { id: string; payer: string; collection: string; since: string }[] {
  return database.all(
    `SELECT p.id, p.payer, p.collection, ${STALE_SINCE} AS since
     FROM failures CROSS JOIN policies p USING (id) WHERE since IS NOT NULL ORDER BY p.id`,
  );
}
