import type { CodeRange } from '@payercrawl/core';
import { type PolicyFilter, wherePolicies } from '../queries/filters.js';
import { overlapping } from '../queries/overlapping.js';
import type { PolicySummary } from '../queries/results.js';
import { SUMMARY_JSON } from '../queries/summary-json.js';
import type { Sqlite } from '../sqlite.js';
import type { Row } from './answer.js';
import { REFUSALS } from './stated-refusal.js';

/** A policy of which some edition may bear on a code. */
export interface Candidate {
  summary: PolicySummary;
  /** The newest edition's rows for the code. */
  rows: Row[];
  /** Whether an edition has added or dropped the code. */
  hasChanged: boolean;
}

/** The policies whose newest text has a refusal near the code. Of the rest, the rows alone give the finding. */
export function findRefusing(database: Sqlite, codes: CodeRange[]): Set<string> {
  const near = codes.flatMap(({ code }) => REFUSALS.map((words) => `NEAR("${code}" "${words}", 40)`)).join(' OR ');
  const select = `SELECT json_group_array(id) AS json FROM policies
    WHERE key IN (SELECT rowid FROM texts WHERE texts MATCH ?)`;
  return new Set(database.parsed<string[]>(select, `{criteria codes} : (${near})`)[0]);
}

/** From the indexes of codes, of text and of changes, by id. Retired policies are among them. */
export function findCandidates(database: Sqlite, codes: CodeRange[], filter: PolicyFilter): Candidate[] {
  const listing = overlapping('codes', 'policy_key, position', codes);
  const changed = overlapping('change_codes', 'policy_id', codes);
  const where = wherePolicies({ ...filter, includeRetired: true });
  const [found = []] = database.parsed<[PolicySummary, (Row | null)[], number][]>(
    `SELECT json_group_array(json_array(json(summary), json(rows), has_changed)) AS json FROM (
       SELECT ${SUMMARY_JSON} AS summary, json_group_array(json(c.row)) AS rows, max(has_changed) AS has_changed
       FROM (SELECT policy_key, position, 0 AS has_changed FROM (${listing.sql})
             UNION SELECT key, NULL, 1 FROM (${changed.sql}) CROSS JOIN policies ON id = policy_id
             UNION SELECT rowid, NULL, 0 FROM texts WHERE texts MATCH ?
             -- The indexes hold nothing of a policy whose newest edition could not be read.
             UNION SELECT key, NULL, 0 FROM policies WHERE has_text = 0 AND version > 1) hit
       CROSS JOIN policies p ON p.key = hit.policy_key
       LEFT JOIN codes c ON c.policy_key = hit.policy_key AND c.position = hit.position
       WHERE ${where.sql} GROUP BY p.id ORDER BY p.id)`,
    ...[listing.value, changed.value, codes.map(({ code }) => `"${code}"`).join(' OR '), ...where.values],
  );
  return found.map(([summary, rows, hasChanged]) => ({
    summary,
    rows: rows.filter((row) => row !== null),
    hasChanged: Boolean(hasChanged),
  }));
}
