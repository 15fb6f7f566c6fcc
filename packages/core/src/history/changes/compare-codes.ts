import type { Differences } from '../../record/change.js';
import type { Policy } from '../../record/policy.js';
import { groupBy } from './group-by.js';

type Row = Policy['codes'][number];

/** A code is added or removed only as a whole: one that moves to another topic is neither. */
export function compareCodes(
  before: Row[],
  after: Row[],
): Pick<Differences, 'codesAdded' | 'codesRemoved' | 'coverageChanged'> {
  const [earlier, later] = [byCode(before), byCode(after)];
  const onlyIn = (these: Map<string, Row[]>, those: Map<string, Row[]>) =>
    [...these].flatMap(([code, rows]) => (those.has(code) ? [] : rows));
  return {
    codesAdded: onlyIn(later, earlier),
    codesRemoved: onlyIn(earlier, later),
    coverageChanged: [...later].flatMap(([code, rows]) => flips(earlier.get(code) ?? [], rows)),
  };
}

const byCode = (rows: Row[]) => groupBy(rows, (row) => `${row.system} ${row.code} ${row.through}`);

/** The coverages that rows have, in order of first mention. */
const coveragesOf = (rows: Row[]) => [...new Set(rows.map(({ coverage }) => coverage))];

/** One code's rows. It can be covered under one topic and not under another, so like topics are compared first. */
function flips(before: Row[], after: Row[]): Differences['coverageChanged'] {
  const [earlier, later] = [coveragesOf(before), coveragesOf(after)];
  const topics = [...groupBy(before, ({ topic }) => topic)];
  const earlierByTopic = new Map(topics.map(([topic, rows]) => [topic, coveragesOf(rows)]));
  const gained = after.flatMap((row) => {
    const peers = earlierByTopic.get(row.topic) ?? earlier;
    const [previousCoverage] = peers;
    return previousCoverage && !peers.includes(row.coverage) ? { ...row, previousCoverage } : [];
  });
  const lost = earlier.find((coverage) => !later.includes(coverage));
  const [remaining] = after;
  return gained.length === 0 && lost && remaining ? [{ ...remaining, previousCoverage: lost }] : gained;
}
