import { isForOtherStates } from '../payer/states.js';
import type { Member } from '../record/catalog.js';
import type { ListingEntry } from '../record/listing-entry.js';
import type { HistoryParts } from './parts.js';
import type { Roster } from './roster.js';

/** What a run for some states leaves out of a listing. */
export interface LeftOut {
  /** The states that the run is for. */
  states: string[];
  entries: ListingEntry[];
}

/** Tells the policies that such a run does not look for, and so must not retire. */
export function passingOver({ catalog }: HistoryParts, roster: Roster, leftOut: LeftOut | undefined) {
  const marks = new Set(leftOut?.entries.flatMap((entry) => [entry.url, roster.nameOf(entry)]));
  return ({ id, url, states }: Member): boolean => {
    if (!leftOut?.states.length) return false;
    if (marks.has(url) || marks.has(id)) return true;
    return isForOtherStates(catalog.state(id)?.source.entry.states ?? states, leftOut.states);
  };
}
