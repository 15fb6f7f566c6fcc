import type { Sqlite } from '../sqlite.js';
import { type PolicyFilter, wherePolicies } from './filters.js';

export function undatedNotice(database: Sqlite, { effectiveFrom, effectiveTo, ...rest }: PolicyFilter): string | null {
  if (!effectiveFrom && !effectiveTo) return null;
  const where = wherePolicies(rest);
  const counts = database.all<{ payer: string; count: number }>(
    `SELECT payer, count(*) AS count FROM policies p
     WHERE ${where.sql} AND effective_date IS NULL GROUP BY payer ORDER BY payer`,
    ...where.values,
  );
  if (counts.length === 0) return null;
  const named = counts.map(({ payer, count }) => `${count} of ${payer}`).join(', ');
  return `Policies with no effective date are left out: ${named}.`;
}
