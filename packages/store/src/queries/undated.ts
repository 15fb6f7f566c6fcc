import type { Sqlite } from '../sqlite.js';
import { printedDates, reviewSinceFirstEdition } from './edition-date.js';
import { type PolicyFilter, type Where, wherePolicies } from './filters.js';

/** Only a record says what its effective date means, and reading them all would take seconds. */
const OLDEST_READ = 3;

export function undatedNotice(database: Sqlite, { effectiveFrom, effectiveTo, ...rest }: PolicyFilter): string | null {
  if (!effectiveFrom && !effectiveTo) return null;
  const where = wherePolicies(rest);
  const counts = database.all<{ payer: string; count: number }>(
    `SELECT payer, count(*) AS count FROM policies p
     WHERE ${where.sql} AND effective_date IS NULL GROUP BY payer ORDER BY payer`,
    ...where.values,
  );
  const named = counts.map(({ payer, count }) => `${count} of ${payer}`).join(', ');
  const payers = payersPrintingFirstDates(database, where).join(', ');
  const sentences = [
    named && `Policies with no effective date are left out: ${named}.`,
    payers &&
      `Some policies of ${payers} print only their first edition's effective date, so this filter misses their ` +
        'revisions. Look for those among the recent changes, without it.',
  ];
  return sentences.filter(Boolean).join(' ') || null;
}

/** Judged by each collection's oldest dates. */
function payersPrintingFirstDates(database: Sqlite, where: Where): string[] {
  const collections = database.all<{ payer: string; collection: string }>(
    'SELECT DISTINCT payer, collection FROM policies ORDER BY payer',
  );
  const payers = new Set<string>();
  for (const { payer, collection } of collections) {
    if (payers.has(payer)) continue;
    const oldest = database.all<{ id: string; version: number }>(
      `SELECT id, version FROM policies p WHERE payer = ? AND collection = ? AND effective_date IS NOT NULL
       AND ${where.sql} ORDER BY effective_date LIMIT ${OLDEST_READ}`,
      ...[payer, collection, ...where.values],
    );
    if (oldest.some(({ id, version }) => reviewSinceFirstEdition(printedDates(database, id, version))))
      payers.add(payer);
  }
  return [...payers];
}
