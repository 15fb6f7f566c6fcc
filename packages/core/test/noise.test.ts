import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withCodeRowsSorted, withoutPrintStamps } from '../src/record/noise.js';

test.each([
  'Printed on 12/19/2026',
  'Print Date: Sat, Dec 19, 2026 at 3:04 PM EST',
  'Downloaded from acme.example on 19 December 2026',
  'Generated 2026-12-19T03:04:05Z',
  'Printed by jdoe on 12/19/26 03:04',
  '12/19/26, 3:04 PM',
  'Printed on | 12/19/2026',
])('"%s" is a print stamp', (stamp) => {
  expect(withoutPrintStamps(`Covered.\n${stamp}\nPage`)).toBe('Covered.\n\nPage');
});

test.each([
  'Effective 12/19/2026',
  'Last updated on 12/19/2026',
  'Reviewed: December 19, 2026',
  '12/19/2026 Revised',
  'Devices printed on 12/19/2026 are not covered.',
])('"%s" dates the policy', (line) => expect(withoutPrintStamps(line)).toBe(line));

test('rows may be in any order within their group, but in no other group', () => {
  const rows = fc
    .uniqueArray(fc.integer({ min: 10_000, max: 99_999 }), { minLength: 2 })
    .map((codes) => codes.map((code) => `| ${code} | A`));
  const property = fc.property(rows, ([first, ...rest]) => {
    const table = (covered, others) => withCodeRowsSorted(['| Covered |', ...covered, '| Not covered |', ...others]);
    expect(table([first, ...rest], [])).toEqual(table([...rest.toReversed(), first], []));
    expect(table([first], rest)).not.toEqual(table(rest, [first]));
  });
  fc.assert(property, { seed: 1 });
});

test('an item stays above what is nested in it', () => {
  const lines = ['- 27447', '- 27446', '  - only for adults'];
  expect(withCodeRowsSorted(lines)).toEqual(lines);
});

test('codes in a sentence, and rows that a PDF runs together, may be in any order', () => {
  expect(withCodeRowsSorted(['CPT: 27447, 27446, J1234.'])).toEqual(['CPT: 27446, 27447, J1234.']);
  expect(withCodeRowsSorted(['27447 Whole joint 27446 One side'])).toEqual(['27446 One side', '27447 Whole joint']);
  expect(withCodeRowsSorted(['27447 Whole', 'joint', '27446 Side'])).toEqual(['27446 Side', '27447 Whole joint']);
  expect(withCodeRowsSorted(['27447, 27130-27138'])).toEqual(['27447, 27130-27138']);
});

test('a stamp is found however long it is, and whatever dates are around it', () => {
  const longest = `Date of printing from ${'a'.repeat(80)} ${'b'.repeat(30)} date:     Wednesday, 11:59:59.123 p.m. UTC +05:30, on September 30th, 2026`;
  const stamp = fc.constantFrom(longest, 'Printed 3rd Sept. 26', 'Viewed 1-Jan-26', 'Dec 19, 2026, 11:59 PM');
  const line = fc.constantFrom('Effective 1/1/2026', 'Revised May 3, 2025', 'Covered. '.repeat(40), 'See 12');
  const text = fc.array(line).map((lines) => lines.join('\n'));
  const property = fc.property(text, stamp, text, (before, printed, after) => {
    expect(withoutPrintStamps(`${before}\n${printed}\n${after}`)).toBe(`${before}\n\n${after}`);
  });
  fc.assert(property, { seed: 1 });
});
