import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAnyOf } from '../src/phrases.js';
import { oneLine } from '../src/text-lines.js';

test('a line loses every odd space and every character that is not drawn, and nothing else', () => {
  const changed = Array.from({ length: 2 ** 16 }, (_, unit) => String.fromCharCode(unit)).filter(
    (character) => oneLine(`a${character}b`) !== `a${character}b`,
  );
  const every = String.fromCharCode(...Array(2 ** 16).keys());
  expect(changed).toEqual(every.match(/[^\S ]|[\u00ad\u200b]/g));
  expect(['a  b', 'a....b', 'a….b', 'a...b'].map(oneLine)).toEqual(['a b', 'a: b', 'a: b', 'a...b']);
});

test('a phrase matches in any case and with any spacing, whatever it starts with', () => {
  const words = fc.string({ unit: fc.constantFrom(...'aAkK\u212aéÉ1 (`@{['), minLength: 1, maxLength: 3 });
  const folded = (text) => text.toLowerCase().replaceAll(' ', '');
  fc.assert(
    fc.property(words, words, (phrase, text) => {
      expect(isAnyOf([phrase], text)).toBe(folded(phrase) === folded(text));
      expect(isAnyOf([phrase], ` ${phrase.toUpperCase()}:`)).toBe(true);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
