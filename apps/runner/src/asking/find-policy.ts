import { type PolicySummary, type Queries, unchosenText } from '@payercrawl/store';
import { UsageError } from '../exit.js';

/** Takes a whole id, its last parts, or a printed number, when only one policy goes by it. */
export function findPolicy(queries: Queries, typed: string): PolicySummary {
  const choice = queries.choosePolicy(typed);
  if (choice.id !== null) return queries.summary(choice.id) as PolicySummary;
  throw new UsageError(unchosenText(typed, choice, 'Find its id with `payercrawl search`.'));
}
