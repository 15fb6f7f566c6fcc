import { expect, test } from 'vitest';
import { editRuns } from '../src/history/changes/edit-runs.js';
import { editedLines } from '../src/history/changes/edited-lines.js';
import { changedSections } from '../src/history/changes/pair-sections.js';
import { redlineText } from '../src/history/changes/redline.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const textsOf = (lines, wanted) => lines.flat().flatMap(({ type, text }) => (type === wanted ? text : []));

test('in a long table, each of thousands of edits is marked in its own row', () => {
  const table = (fee) => many(8000, (row) => `| ${10_000 + row} | fee ${row % 2 ? fee : 5} |`).join('\n');
  const lines = redlineText(table(10), table(12));
  expect(lines).toHaveLength(8000);
  expect([textsOf(lines, 'removed'), textsOf(lines, 'added')]).toEqual([
    many(4000, () => '10'),
    many(4000, () => '12'),
  ]);
});

test('in a long line, the words between many edits stay unmarked', () => {
  const line = (unit) => many(1000, (index) => `give drug${index} 5 ${unit}`).join(' ');
  const lines = redlineText(line('mg'), line('mcg'));
  expect([textsOf(lines, 'removed'), textsOf(lines, 'added')]).toEqual([
    many(1000, () => 'mg'),
    many(1000, () => 'mcg'),
  ]);
});

test.each([
  ['nothing in common', many(900, (n) => `a${n}`), many(900, (n) => `b${n}`), 0],
  ['a block that moved', many(3000, String), many(3000, (n) => String((n + 1000) % 3000)), 2000],
  [
    'only repeated lines in common',
    many(2000, (n) => (n % 2 ? 'or' : `a${n}`)),
    many(1800, (n) => (n % 2 ? 'or' : `b${n}`)),
    900,
  ],
])('long lists with %s can be read back from their edits', (_name, before, after, kept) => {
  const runs = editRuns(before, after);
  expect(runs.flatMap(({ same, removed }) => [...same, ...removed])).toEqual(before);
  expect(runs.flatMap(({ same, added }) => [...same, ...added])).toEqual(after);
  expect(runs.flatMap(({ same }) => same)).toHaveLength(kept);
});

test('an edit is shown under the items and the paragraph that lead to it', () => {
  const list = (weeks) =>
    `Intro\nAll of:\n- Age\n- One of:\n  - Pain\n    more\n  - Care for ${weeks} weeks\n- Consent`;
  const shown = editedLines(redlineText(list(6), list(8))).map((line) => line?.[0].text ?? null);
  expect(shown).toEqual([null, 'All of:', null, '- One of:', null, '  - Care for ']);
});

test('sections with one heading pair off in order, and a removed one keeps its place', () => {
  const section = (markdown, heading = 'Note') => ({ level: 1, heading, markdown, role: 'criteria' });
  const pairs = changedSections(
    [section('a'), section('gone', 'Old'), section('b'), section('c')],
    [section('A'), section('B'), section('c')],
  );
  expect(pairs.map(({ before, after }) => `${before.markdown}>${after?.markdown ?? ''}`)).toEqual([
    'a>A',
    'gone>',
    'b>B',
  ]);
});
