import { diffArrays } from 'diff';
import { findAnchors } from './anchors.js';

/** The shortest edit takes time as the square of its length, so a longer one is found piece by piece. */
const MAX_EDITS = 600;
/** How often a piece is cut up again, before it is shown as replaced whole. */
const MAX_CUTS = 3;

/** What stayed, then what went and what came in its place. */
export type Run = Record<'same' | 'removed' | 'added', string[]>;
type Edit = [type: keyof Run, items: string[]];

/** How one list of lines or words became another. */
export function editRuns(before: string[], after: string[]): Run[] {
  let run: Run = { same: [], removed: [], added: [] };
  const runs = [run];
  for (const [type, items] of edits(before, after, MAX_CUTS)) {
    if (type === 'same' && run.removed.length + run.added.length > 0) {
      run = { same: [], removed: [], added: [] };
      runs.push(run);
    }
    for (const item of items) run[type].push(item);
  }
  return runs;
}

function* edits(before: string[], after: string[], cutsLeft: number): Generator<Edit> {
  const shortest = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (shortest) {
    for (const { value, added, removed } of shortest) yield [added ? 'added' : removed ? 'removed' : 'same', value];
    return;
  }
  const anchors = cutsLeft > 0 ? findAnchors(before, after) : [];
  if (anchors.length === 0) {
    yield ['removed', before];
    yield ['added', after];
    return;
  }
  let [beforeAt, afterAt] = [0, 0];
  for (const anchor of anchors) {
    yield* edits(before.slice(beforeAt, anchor.before), after.slice(afterAt, anchor.after), cutsLeft - 1);
    [beforeAt, afterAt] = [anchor.before + 1, anchor.after + 1];
    yield ['same', before.slice(anchor.before, beforeAt)];
  }
  yield* edits(before.slice(beforeAt), after.slice(afterAt), cutsLeft - 1);
}
