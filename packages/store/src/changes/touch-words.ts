import type { Change } from '@payercrawl/core';
import type { ChangeReport } from '../queries/results.js';
import { altersCode } from './importance.js';
import type { CodeTouch } from './schemas.js';

type Row = CodeTouch['after'][number];

const LONGEST_NOTE = 300;
const MOST_ROWS = 8;
const COVERAGES = { covered: 'covered if criteria are met', 'not-covered': 'not covered', listed: 'listed only' };
const LISTED_BY: Record<Change['kind'], string> = {
  created: 'listed by this new policy',
  updated: 'listed by this policy, as before',
  retired: 'listed by this retired policy',
  reinstated: 'listed by this reinstated policy',
};

/** The user's codes that a change touches, grouped by what it did to them. Those that it altered come first. */
export function touchedCodes({ kind, codesTouched }: ChangeReport) {
  const groups = new Map<string, { how: CodeTouch['how']; words: string; codes: string[] }>();
  for (const touch of codesTouched.toSorted((a, b) => Number(altersCode(b)) - Number(altersCode(a)))) {
    const words = wordsFor(touch, kind);
    if (!groups.get(words)?.codes.push(touch.code)) groups.set(words, { how: touch.how, words, codes: [touch.code] });
  }
  return [...groups.values()];
}

/** Text cut at a word, with a mark that says so. */
export const shortened = (text: string, most: number) =>
  text.length <= most ? text : `${text.slice(0, most).replace(/\s\S{0,40}$/, '')} …`;

const distinct = (rows: Row[], say: (row: Row) => string) => [...new Set(rows.map(say))];
const coverages = (rows: Row[]) => distinct(rows, ({ coverage }) => COVERAGES[coverage]).join(' / ');

function wordsFor({ code, how, before, after }: CodeTouch, kind: Change['kind']): string {
  const notes = (rows: Row[]) =>
    distinct(rows, ({ note = '' }) => `“${shortened(note, LONGEST_NOTE)}”`)
      .slice(0, MOST_ROWS)
      .join(', ') || 'none';
  const printed = distinct([...before, ...after], (row) => [row.code, row.through].filter(Boolean).join('–'));
  const more = printed.length > MOST_ROWS ? ` and ${printed.length - MOST_ROWS} more` : '';
  const as = printed.join() === code ? '' : ` (printed as ${printed.slice(0, MOST_ROWS).join(', ')}${more})`;
  switch (how) {
    case 'added':
      return `added, ${coverages(after)}${as}`;
    case 'removed':
      return `removed, was ${coverages(before)}${as}`;
    case 'coverage-changed': {
      const [was, is] = [coverages(before), coverages(after)];
      return `coverage changed${was === is ? ' under one topic' : `, ${was} → ${is}`}${as}`;
    }
    case 'note-changed':
      return `note changed, ${notes(before)} → ${notes(after)}`;
    case 'policy-changed':
      return LISTED_BY[kind];
    case 'listed-later':
      return 'listed only by a later edition';
  }
}
