import type { Policy } from '@payercrawl/core';
import type { Sqlite } from '../sqlite.js';

export type Dates = Partial<Pick<Policy, 'effectiveDate' | 'originalDate' | 'lastReviewDate'>>;

/**
 * The one date that best says how recent a policy's text is. Some payers print as "effective" the day on which the
 * first edition took effect, decades ago, and some print no such day. Then the last review dates the text.
 */
export function editionDate(dates: Dates): { label: 'effective' | 'last reviewed'; date: string } | null {
  const { effectiveDate, lastReviewDate } = dates;
  if (lastReviewDate && (!effectiveDate || reviewSinceFirstEdition(dates)))
    return { label: 'last reviewed', date: lastReviewDate };
  return effectiveDate ? { label: 'effective', date: effectiveDate } : null;
}

/** The last review, where the effective date is only that of the first edition. */
export function reviewSinceFirstEdition({ effectiveDate, originalDate, lastReviewDate }: Dates): string | null {
  const isFirst = effectiveDate && effectiveDate === originalDate;
  return isFirst && lastReviewDate && lastReviewDate > effectiveDate ? lastReviewDate : null;
}

export function printedDates(database: Sqlite, id: string, version: number): Dates {
  const row = database.get<{ dates: string }>(
    `SELECT json_extract(record, '$.effectiveDate', '$.originalDate', '$.lastReviewDate') AS dates
     FROM versions WHERE policy_id = ? AND version = ?`,
    ...[id, version],
  );
  const [effectiveDate, originalDate, lastReviewDate] = JSON.parse(row?.dates ?? '[]');
  return { effectiveDate, originalDate, lastReviewDate };
}
