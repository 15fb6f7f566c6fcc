import type { PolicySummary, Queries } from '@payercrawl/store';
import { UsageError } from '../exit.js';

const SUGGESTIONS = 8;

/** Takes a whole id, or its last parts when only one policy ends that way. */
export function findPolicy(queries: Queries, typed: string): PolicySummary {
  const text = typed.trim();
  const exact = queries.summary(text);
  if (exact) return exact;
  const like = queries.idsLike(text, 1000);
  const endings = like.filter((id) => `:${id}`.toLowerCase().endsWith(`:${text.toLowerCase()}`));
  if (endings.length === 1) return queries.summary(endings[0] as string) as PolicySummary;
  const near = like.length > 0 ? like : queries.idsLike(text.split(':').at(-1) ?? '', SUGGESTIONS);
  const hint =
    near.length > 0
      ? `Did you mean:\n  ${near.slice(0, SUGGESTIONS).join('\n  ')}`
      : 'Find its id with `payercrawl search`.';
  throw new UsageError(`No policy has the id "${text}". ${hint}`);
}
