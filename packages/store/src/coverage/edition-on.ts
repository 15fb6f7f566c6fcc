import type { Policy } from '@payercrawl/core';
import { reviewSinceFirstEdition } from '../queries/edition-date.js';

/** One stored version of a policy. */
export interface Edition {
  version: number;
  seenAt: string;
  policy: Policy;
}

/** The day from which an edition's text is known to hold. */
export interface Start {
  date: string;
  /** What dates it, where that is not an effective date. */
  basis: string | null;
}

export interface ChosenEdition extends Edition {
  /** False when no stored edition had started by the date, and this is the earliest. */
  isInForce: boolean;
  /** The readable editions that start after the date, oldest first. */
  later: Edition[];
  /** Whether a newer version could not be read. */
  skippedUnreadable: boolean;
}

const STAND_INS = {
  revisionDate: 'revision date',
  publishedDate: 'date of publication',
  lastReviewDate: 'last review',
} as const;

export function startOf({ policy, seenAt }: Edition): Start {
  const { effectiveDate, monthOnlyDates: months = {} } = policy;
  if (effectiveDate && (policy.revisionDate || !reviewSinceFirstEdition(policy)))
    return { date: effectiveDate, basis: null };
  const month = firstOfMonth(months.effectiveDate);
  if (month) return { date: month, basis: 'effective month' };
  const printed = (Object.keys(STAND_INS) as (keyof typeof STAND_INS)[]).flatMap((field) => {
    const date = policy[field] ?? firstOfMonth(months[field]);
    return date ? { date, basis: `${policy[field] ? '' : 'month of '}${STAND_INS[field]}` } : [];
  });
  const [latest] = printed.sort((a, b) => b.date.localeCompare(a.date));
  return latest ?? { date: seenAt.slice(0, 10), basis: 'first being stored' };
}

/** Reads `02.25`, `5/2025` or `May 2025`. */
function firstOfMonth(printed = ''): string | null {
  const [, name = '', year = ''] = /^([a-z]{3}|\d{1,2})[a-z]*\W+(\d{2}|\d{4})$/i.exec(printed.trim()) ?? [];
  const month = Number(name) || 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(name.toLowerCase()) / 3 + 1;
  if (!year || !Number.isInteger(month) || month > 12) return null;
  return `${year.padStart(4, '20')}-${String(month).padStart(2, '0')}-01`;
}

/** The newest readable edition that had started by `date`. `editions` are newest first, and read only as needed. */
export function editionOn(editions: Iterable<Edition>, date: string): ChosenEdition | null {
  const later: Edition[] = [];
  let skippedUnreadable = false;
  for (const edition of editions) {
    const isReadable = edition.policy.sections.length + edition.policy.codes.length > 0;
    if (!isReadable) skippedUnreadable ||= later.length === 0;
    else if (startOf(edition).date > date) later.unshift(edition);
    else return { ...edition, isInForce: true, later, skippedUnreadable };
  }
  const [earliest, ...rest] = later;
  return earliest ? { ...earliest, isInForce: false, later: rest, skippedUnreadable } : null;
}
