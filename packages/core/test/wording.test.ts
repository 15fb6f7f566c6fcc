import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wording } from '../src/record/content-hash.js';
import { withoutSpacing } from '../src/record/without-spacing.js';

test('wording drops every kind of space, backslashes and <br>, and keeps all else', () => {
  const piece = fc.constantFrom(...' \n\t\u00a0\u2003\ufeff\\aé≥😀\u007f', '\ud800', '<br>', '<b', 'r>');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), (text) => {
      expect(wording(text)).toBe(text.replace(/\s+|\\|<br>/g, ''));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('an accent reads the same whether or not it is saved apart from its letter', () => {
  expect(wording('Ménière'.normalize('NFD'))).toBe(wording('Ménière'.normalize('NFC')));
});

test('a long text loses exactly the characters that a short one would', () => {
  const every = String.fromCharCode(...Array(2 ** 16).keys());
  for (const text of [every, `${every} more`, every.slice(0, 256)])
    expect(withoutSpacing(text) === text.replace(/[\s\\]/g, '')).toBe(true);
});
