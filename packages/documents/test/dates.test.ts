import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findLabelledDate, parseDate } from '../src/index.js';

test.each(['September 1, 2026', 'Sept. 1 2026', 'SEP\u00a01st, 2026', '09/01/2026', '9.1.2026', '2026-09-01T10:00'])(
  'reads %s',
  (text) => expect(parseDate(text)).toBe('2026-09-01'),
);

test.each(['02/29/2026', '13/01/2026', 'April 31, 2026', 'March 2026', '03/01/26', '1/2/20265'])('refuses %s', (text) =>
  expect(parseDate(text)).toBeNull(),
);

test('a label takes only the date that follows it', () => {
  const text = 'Effective date: pending. Reviewed: 01/02/2026. EFFECTIVE\nDATE – March 4, 2026';
  expect(findLabelledDate(text, 'Effective Date')).toBe('2026-03-04');
  expect(findLabelledDate(text, /Retired/)).toBeNull();
});

test('every day survives being printed', () => {
  const days = fc.date({ min: new Date('1950-01-01'), max: new Date('2099-01-01'), noInvalidDate: true });
  const property = fc.property(days, fc.constantFrom('long', 'medium'), (day, dateStyle) => {
    expect(parseDate(day.toLocaleDateString('en-US', { dateStyle, timeZone: 'UTC' }))).toBe(
      day.toISOString().slice(0, 10),
    );
  });
  fc.assert(property, { seed: 1 });
});
