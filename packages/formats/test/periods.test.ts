import { expect, test } from 'vitest';
import { readPeriod } from '../src/periods.js';

const NOW = new Date('2027-12-31T23:30:00Z');

test.each([
  ['next-month', '2028-01-01', '2028-01-31'],
  ['Last month', '2027-11-01', '2027-11-30'],
  ['next-quarter', '2028-01-01', '2028-03-31'],
  ['this-year', '2027-01-01', '2027-12-31'],
  ['next-30d', '2028-01-01', '2028-01-30'],
  ['upcoming', '2028-01-01', undefined],
  ['2028-02', '2028-02-01', '2028-02-29'],
  ['03/01/2028', '2028-03-01', '2028-03-01'],
  ['2028-01-15..2028-03', '2028-01-15', '2028-03-31'],
  ['..today', undefined, '2027-12-31'],
])('%s is from %s to %s', (text, from, to) => {
  expect(readPeriod(text, NOW)).toEqual({ from, to });
});

test.each(['', '..', 'soon', '30d', '2028-13', '2028-02-30', '2028..2027', '2027..2028..2029'])(
  '"%s" is no period',
  (text) => {
    expect(readPeriod(text, NOW)).toBeNull();
  },
);
