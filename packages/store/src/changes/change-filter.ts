import type { CodeRange } from '@payercrawl/core';
import { type EffectiveFilter, Where } from '../queries/filters.js';
import { overlapping } from '../queries/overlapping.js';
import { EFFECTIVE_DATE_OF_CHANGE, today } from '../queries/standing.js';

/** The effective date is that of the edition which a change led to. */
export interface ChangeFilter extends EffectiveFilter {
  /** ISO times in UTC. `since` is inclusive and `until` is not. */
  since?: string;
  until?: string;
  /** A result of `changeCursor`: only what was recorded after it was taken, whatever the clock did. */
  after?: number;
  /** Another: only what was recorded by then. */
  through?: number;
  payers?: string[];
  kinds?: string[];
  policyId?: string;
  /** Changes that added, removed or flipped one of these, and any change to a policy that lists one. */
  codes?: CodeRange[];
}

export const NEWEST_CHANGE_FIRST = 'position DESC, policy_id DESC, sequence DESC';

/** For a query on the changes table. */
export function whereChanges(filter: ChangeFilter): Where {
  const where = new Where()
    .and('detected_at >= ?', filter.since)
    .and('detected_at < ?', filter.until)
    .and('position > ?', filter.after)
    .and('position <= ?', filter.through)
    .and('policy_id = ?', filter.policyId)
    .andAny('payer IN ?', filter.payers)
    .andAny('kind IN ?', filter.kinds);
  const { effectiveFrom, effectiveTo } = filter;
  if (effectiveFrom || effectiveTo)
    where.andWith(`${EFFECTIVE_DATE_OF_CHANGE} BETWEEN ? AND ?`, [effectiveFrom ?? '0000', effectiveTo ?? '9999']);
  if (!filter.codes) return where;
  const listing = overlapping('codes', 'policy_key', filter.codes);
  const touching = overlapping('change_codes', 'policy_id, sequence', filter.codes);
  // Only the newest edition's rows are indexed, but a code that a future edition drops is still listed today.
  const droppedLater = `SELECT policy_id FROM (${touching.sql}) CROSS JOIN changes last USING (policy_id, sequence)
    CROSS JOIN policies p ON p.id = policy_id WHERE last.to_version = p.version AND p.effective_date > ?`;
  return where.andWith(
    `policy_id IN (SELECT id FROM (${listing.sql}) CROSS JOIN policies ON key = policy_key)
     OR (policy_id, sequence) IN (SELECT policy_id, sequence FROM (${touching.sql}))
     OR (kind = 'updated' AND policy_id IN (${droppedLater}))`,
    [listing.value, touching.value, touching.value, today()],
  );
}
