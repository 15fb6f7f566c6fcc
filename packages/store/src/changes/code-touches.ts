import type { Change, CodeRange } from '@payercrawl/core';
import { type CodeSpan, codeSpan } from '../catalog/code-order.js';
import type { CodeTouch } from './schemas.js';

type Row = Change['codesAdded'][number];
type Placed = CodeSpan & { row: Row };
type Effect = Pick<CodeTouch, 'how' | 'before' | 'after'>;

export interface ComparedRows {
  before: Row[];
  after: Row[];
  /** Notes that two different parsers read would differ with no change by the payer. */
  isSameParser: boolean;
}

const place = (rows: Row[]): Placed[] => rows.map((row) => ({ ...codeSpan(row), row }));

/** What a change did to each of `codes` that it bears on. */
export function codeTouches(change: Change, rows: ComparedRows, codes: CodeRange[]): CodeTouch[] {
  const lists = [rows.before, rows.after, change.codesAdded, change.codesRemoved, change.coverageChanged].map(place);
  return codes.flatMap((code) => {
    const asked = codeSpan(code);
    const [before = [], after = [], added = [], removed = [], flipped = []] = lists.map((list) => within(list, asked));
    if (before.length + after.length + added.length + removed.length + flipped.length === 0) return [];
    const effects = [
      ...listingEffects(before, after, added, removed, flipped),
      ...(rows.isSameParser ? noteEffects(rowsOf(before), rowsOf(after)) : []),
    ];
    if (effects.length === 0) effects.push({ how: 'policy-changed', before: rowsOf(before), after: rowsOf(after) });
    return effects.map((effect) => ({ system: code.system, code: code.code, ...effect }));
  });
}

/** The rows that list any of what is asked, each with the part of it that they list. */
function within(list: Placed[], asked: CodeSpan): Placed[] {
  return list
    .filter(({ low, high }) => low <= asked.high && high >= asked.low)
    .map(({ low, high, row }) => {
      const [, first, last] = [low, high, asked.low, asked.high].sort() as [string, string, string, string];
      return { row, low: first, high: last };
    });
}

const rowsOf = (list: Placed[]) => list.map(({ row }) => row);
const holders = (list: Placed[], { low, high }: CodeSpan) =>
  list.filter((each) => each.low <= low && each.high >= high);

/** A range that is redrawn around a code neither adds nor removes it, but may give it another coverage. */
function listingEffects(before: Placed[], after: Placed[], added: Placed[], removed: Placed[], flipped: Placed[]) {
  const isAbsentFrom = (list: Placed[]) => (each: Placed) => holders(list, each).length === 0;
  const differsIn = (list: Placed[]) => (each: Placed) =>
    !isAbsentFrom(list)(each) && holders(list, each).every(({ row }) => row.coverage !== each.row.coverage);
  const [gained, lost] = [added.filter(isAbsentFrom(before)), removed.filter(isAbsentFrom(after))];
  const moved = [...flipped, ...added.filter(differsIn(before)), ...removed.filter(differsIn(after))];
  const around = (list: Placed[]) => rowsOf(list.filter((each) => moved.some((span) => holders([each], span).length)));
  const effects: Effect[] = [];
  if (gained.length > 0) effects.push({ how: 'added', before: [], after: rowsOf(gained) });
  if (lost.length > 0) effects.push({ how: 'removed', before: rowsOf(lost), after: [] });
  if (moved.length > 0) effects.push({ how: 'coverage-changed', before: around(before), after: around(after) });
  return effects;
}

function noteEffects(before: Row[], after: Row[]): Effect[] {
  if (before.length === 0 || after.length === 0) return [];
  const said = ({ note = '' }: Row) => note.replace(/\s/g, '');
  const onlyIn = (these: Row[], those: Row[]) => {
    const others = new Set(those.map(said));
    return these.filter((row) => row.note && !others.has(said(row)));
  };
  const [was, is] = [onlyIn(before, after), onlyIn(after, before)];
  return was.length + is.length > 0 ? [{ how: 'note-changed', before: was, after: is }] : [];
}
