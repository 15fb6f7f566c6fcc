import type { Policy } from '@payercrawl/core';

type Dates = Partial<Pick<Policy, 'effectiveDate' | 'originalDate' | 'lastReviewDate'>>;

/**
 * The one date that best says how recent a policy's text is. Some payers print as "effective" the day on which the
 * first edition took effect, decades ago, and some print no such day. Then the last review dates the text.
 */
export function editionDate(dates: Dates): { label: 'effective' | 'last reviewed'; date: string } | null {
  const { effectiveDate, originalDate, lastReviewDate } = dates;
  if (lastReviewDate && (!effectiveDate || (effectiveDate === originalDate && lastReviewDate > effectiveDate)))
    return { label: 'last reviewed', date: lastReviewDate };
  return effectiveDate ? { label: 'effective', date: effectiveDate } : null;
}
