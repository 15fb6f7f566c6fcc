import { diffArrays } from 'diff';
import type { Policy } from '../record/policy.js';
import { changedSections, describePair } from './pair-sections.js';

/** Past these, a passage is shown as replaced whole: comparing it would take long and read badly. */
const MAX_LINE_EDITS = 3000;
const MAX_WORD_EDITS = 600;
/** The share of their words that two lines must have in common to count as one line, reworded. */
const LIKENESS = 0.5;
const LINES_LOOKED_AHEAD = 12;

export interface RedlinePart {
  type: 'same' | 'added' | 'removed';
  text: string;
}

export type SectionRedline = ReturnType<typeof describePair> & {
  /** Each line of the section's Markdown, in parts. */
  lines: RedlinePart[][];
};

/** The word-level differences in each section that has any. */
export function redline(before: Policy, after: Policy): SectionRedline[] {
  return changedSections(before.sections, after.sections).map((pair) => ({
    ...describePair(pair),
    lines: redlineText(pair.before?.markdown ?? '', pair.after?.markdown ?? ''),
  }));
}

/** Lines are matched first, so that words are never matched across criteria. */
export function redlineText(before: string, after: string): RedlinePart[][] {
  const linesOf = (text: string) => text.split('\n').filter((line) => line.trim());
  const runs = editRuns(linesOf(before), linesOf(after), MAX_LINE_EDITS);
  return runs.flatMap(({ same, removed, added }) => [...same.map(whole('same')), ...reworded(removed, added)]);
}

const whole = (type: RedlinePart['type']) => (text: string) => [{ type, text }];

interface Run {
  same: string[];
  removed: string[];
  added: string[];
}

/** Each run is what stayed, then what went and what came in its place. */
function editRuns(before: string[], after: string[], maxEditLength: number): Run[] {
  const edits = diffArrays(before, after, { maxEditLength });
  if (!edits) return [{ same: [], removed: before, added: after }];
  const runs: Run[] = [{ same: [], removed: [], added: [] }];
  for (const { value, added, removed } of edits) {
    if (added || removed) (runs.at(-1) as Run)[added ? 'added' : 'removed'] = value;
    else runs.push({ same: value, removed: [], added: [] });
  }
  return runs;
}

function reworded(removed: string[], added: string[]): RedlinePart[][] {
  const lines: RedlinePart[][] = [];
  let next = 0;
  for (const line of removed) {
    const scores = added.slice(next, next + LINES_LOOKED_AHEAD).map((candidate) => likeness(line, candidate));
    const best = Math.max(...scores);
    if (best < LIKENESS) lines.push(whole('removed')(line));
    else {
      const at = next + scores.indexOf(best);
      lines.push(...added.slice(next, at).map(whole('added')), redlineWords(line, added[at] as string));
      next = at + 1;
    }
  }
  return [...lines, ...added.slice(next).map(whole('added'))];
}

function likeness(a: string, b: string): number {
  const [these, those] = [a, b].map((line) => new Set(line.toLowerCase().match(/[\p{L}\p{N}]+/gu))) as [
    Set<string>,
    Set<string>,
  ];
  return (2 * [...these].filter((word) => those.has(word)).length) / (these.size + those.size || 1);
}

function redlineWords(before: string, after: string): RedlinePart[] {
  // A code, a dose or a date is one word.
  const wordsOf = (line: string) => line.match(/[\p{L}\p{N}]+(?:[./’'-][\p{L}\p{N}]+)*|\s+|./gsu) ?? [];
  const phrases: Record<keyof Run, string>[] = [];
  for (const run of editRuns(wordsOf(before), wordsOf(after), MAX_WORD_EDITS)) {
    const [same, removed, added] = [run.same.join(''), run.removed.join(''), run.added.join('')];
    const last = phrases.at(-1);
    // A lone space between two edits would chop one new phrase into words.
    if (last && (last.removed || last.added) && same === ' ' && (removed || added)) {
      last.removed += ` ${removed}`;
      last.added += ` ${added}`;
    } else phrases.push({ same, removed, added });
  }
  const types = ['same', 'removed', 'added'] as const;
  return phrases.flatMap((phrase) => types.flatMap((type) => (phrase[type] ? { type, text: phrase[type] } : [])));
}
