import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareCodes } from '../src/history/changes/compare-codes.js';
import { changedSections } from '../src/history/changes/pair-sections.js';
import { redlineText } from '../src/history/changes/redline.js';

const row = (coverage, topic) => ({ system: 'ICD-10-CM', code: 'G47.33', through: null, coverage, topic });
const section = (level, heading, markdown = '') => ({ level, heading, markdown, role: 'criteria' });

test.each([
  ['a renamed topic', [row('covered', 'A')], [row('covered', 'B')], []],
  [
    'a flip under one topic',
    [row('covered', 'A'), row('not-covered', 'B')],
    [row('covered', 'A'), row('covered', 'B')],
    ['not-covered>covered'],
  ],
  ['a flip with a renamed topic', [row('covered', 'A')], [row('not-covered', 'B')], ['covered>not-covered']],
  [
    'the loss of the only covered row',
    [row('covered', 'A'), row('not-covered', 'B')],
    [row('not-covered', 'B')],
    ['covered>not-covered'],
  ],
])('%s', (_name, before, after, flips) => {
  const { codesAdded, codesRemoved, coverageChanged } = compareCodes(before, after);
  expect([codesAdded, codesRemoved]).toEqual([[], []]);
  expect(coverageChanged.map(({ previousCoverage, coverage }) => `${previousCoverage}>${coverage}`)).toEqual(flips);
});

test('a section inserted among repeated headings changes none of the others', () => {
  const drug = (name) => [section(1, name), section(2, 'Criteria', `for ${name}`)];
  const pairs = changedSections([...drug('A'), ...drug('C')], [...drug('A'), ...drug('B'), ...drug('C')]);
  expect(pairs).toEqual(drug('B').map((after) => ({ before: null, after })));
});

test('a reworded line is marked by whole words, and a new line as a whole', () => {
  expect(redlineText('- BMI of 35.5 or more', '- Age over 18\n- BMI of 35.0 or more')).toEqual([
    [{ type: 'added', text: '- Age over 18' }],
    [
      { type: 'same', text: '- BMI of ' },
      { type: 'removed', text: '35.5' },
      { type: 'added', text: '35.0' },
      { type: 'same', text: ' or more' },
    ],
  ]);
});

test('both texts can be read back from their redline', () => {
  const line = fc
    .array(fc.constantFrom('knee', 'hip', 'or', '6', 'weeks,', '(all)'), { minLength: 1 })
    .map((words) => words.join(' '));
  const text = fc.array(line).map((lines) => lines.join('\n'));
  const property = fc.property(text, text, (before, after) => {
    const without = (type) =>
      redlineText(before, after)
        .map((parts) => parts.flatMap((part) => (part.type === type ? [] : part.text)).join(''))
        .filter(Boolean)
        .join('\n');
    expect([without('added'), without('removed')]).toEqual([before, after]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a paragraph that a page break splits is unchanged, but an item that moves a level is not', () => {
  const differ = (before, after) =>
    changedSections([section(1, 'Policy', before)], [section(1, 'Policy', after)]).length > 0;
  expect(differ('Six weeks of care. Then surgery.', 'Six weeks of care.\n\nThen surgery.')).toBe(false);
  expect(differ('- One of:\n  - Pain\n- Age', '- One of:\n  - Pain\n  - Age')).toBe(true);
  expect(differ('Take 2 50 mg doses', 'Take 250 mg doses')).toBe(true);
});
