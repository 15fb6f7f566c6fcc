import { expect, test } from 'vitest';
import { typedPairs } from '../apps/runner/src/asking/asked-pairs.js';

test('diagnoses may follow a procedure, and a code that could be either is a procedure', () => {
  expect(typedPairs(['27447', 'RT', 'M17.11'], 'M17.12')).toEqual([
    { code: '27447 RT', diagnosis: 'M17.11' },
    { code: '27447 RT', diagnosis: 'M17.12' },
  ]);
  expect(typedPairs(['J1745', 'E0601'])).toEqual([{ code: 'J1745' }, { code: 'E0601' }]);
  expect(typedPairs(['K50.90'])).toEqual([{ code: 'K50.90' }]);
});
