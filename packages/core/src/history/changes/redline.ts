import { withoutInlineMarkup } from '@payercrawl/documents';
import type { Policy } from '../../record/policy.js';
import { editRuns, type Run } from './edit-runs.js';
import { changedSections, describePair } from './pair-sections.js';

/** The share of their words that two lines must have in common to count as one line, reworded. */
const LIKENESS = 0.5;
const LINES_LOOKED_AHEAD = 12;

export interface RedlinePart {
  type: 'same' | 'added' | 'removed';
  text: string;
}

export type SectionRedline = ReturnType<typeof describePair> & {
  /** Each line of the section's Markdown, less links and bold type, in parts. */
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
  const linesOf = (text: string) =>
    withoutInlineMarkup(text)
      .split('\n')
      .filter((line) => line.trim());
  const runs = editRuns(linesOf(before), linesOf(after));
  return runs.flatMap(({ same, removed, added }) => [...same.map(whole('same')), ...reworded(removed, added)]);
}

const whole = (type: RedlinePart['type']) => (text: string) => [{ type, text }];

function reworded(removed: string[], added: string[]): RedlinePart[][] {
  const lines: RedlinePart[][] = [];
  const vocabularies = added.map(vocabulary);
  let next = 0;
  for (const line of removed) {
    const words = vocabulary(line);
    const scores = vocabularies.slice(next, next + LINES_LOOKED_AHEAD).map((other) => likeness(words, other));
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

const vocabulary = (line: string) => new Set(line.toLowerCase().match(/[\p{L}\p{N}]+/gu));

function likeness(these: Set<string>, those: Set<string>): number {
  let shared = 0;
  for (const word of these) if (those.has(word)) shared += 1;
  return (2 * shared) / (these.size + those.size || 1);
}

function redlineWords(before: string, after: string): RedlinePart[] {
  // A code, a dose or a date is one word.
  const wordsOf = (line: string) => line.match(/[\p{L}\p{N}]+(?:[./’'-][\p{L}\p{N}]+)*|\s+|./gsu) ?? [];
  const phrases: Record<keyof Run, string>[] = [];
  for (const run of editRuns(wordsOf(before), wordsOf(after))) {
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
