import type { Differences } from '../record/change.js';
import type { Policy } from '../record/policy.js';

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

function byCode(rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const code = `${row.system} ${row.code} ${row.through}`;
    const group = groups.get(code) ?? [];
    group.push(row);
    groups.set(code, group);
  }
  return groups;
}

/** One code's rows. It can be covered under one topic and not under another, so like topics are compared first. */
function flips(before: Row[], after: Row[]): Differences['coverageChanged'] {
  const lacking = (rows: Row[], others: Row[]) =>
    rows.find((row) => others.every(({ coverage }) => coverage !== row.coverage));
  const gained = after.flatMap((row) => {
    const sameTopic = before.filter(({ topic }) => topic === row.topic);
    const peers = sameTopic.length > 0 ? sameTopic : before;
    const [peer] = peers;
    return peer && lacking([row], peers) ? { ...row, previousCoverage: peer.coverage } : [];
  });
  const lost = lacking(before, after);
  const [remaining] = after;
  return gained.length === 0 && lost && remaining ? [{ ...remaining, previousCoverage: lost.coverage }] : gained;
}
