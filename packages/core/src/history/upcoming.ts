import type { Edition } from '../parse/parse-source.js';
import type { PolicyState } from '../record/catalog.js';
import type { ListingEntry } from '../record/listing-entry.js';
import { policyId } from '../record/policy-id.js';

const nameOf = (entry: ListingEntry) => policyId('', '', entry);

/** The upcoming editions that are listed beside their policy's current one. They wait until it has made way. */
export function waitingEditions(entries: ListingEntry[]): ListingEntry[] {
  if (!entries.some(({ upcoming }) => upcoming)) return [];
  const current = new Set(entries.filter(({ upcoming }) => !upcoming).map(nameOf));
  return entries.filter((entry) => entry.upcoming && current.has(nameOf(entry)));
}

/** Whether an upcoming edition would replace a stored one that is still in force. With no date, it always would. */
export function isEarly({ source, policy }: Edition, stored: PolicyState | null | undefined): boolean {
  if (!source.entry.upcoming || !stored || stored.retiredAt) return false;
  if (stored.source.entry.upcoming || stored.source.entry.url === source.entry.url) return false;
  return !policy.effectiveDate || policy.effectiveDate > new Date().toISOString().slice(0, 10);
}
