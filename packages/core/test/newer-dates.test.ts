import { expect, test } from 'vitest';
import { comparePolicies } from '../src/history/changes/compare-policies.js';
import { contentHash, hasSameContent } from '../src/record/content-hash.js';
import { parsedPolicySchema } from '../src/record/policy.js';

const sections = [{ heading: 'Policy', level: 1, role: 'criteria', markdown: 'One is paid.', page: 1 }];
const record = (fields = {}) => parsedPolicySchema.parse({ title: 'Sleeves', sections, ...fields });
const { revisionDate: _, monthOnlyDates: __, ...released } = record();
const dated = record({ revisionDate: '2031-02-03', monthOnlyDates: { lastReviewDate: '5/2031' } });

test('a record from an earlier release keeps its hash, and differs in no date that it lacks', () => {
  expect(contentHash(released)).toBe(contentHash(record()));
  expect(hasSameContent(released, dated)).toBe(true);
  expect([comparePolicies(released, dated).fields, comparePolicies(dated, released).fields]).toEqual([[], []]);
});

test('a revision date or a month-only date is content', () => {
  expect(hasSameContent(record(), dated)).toBe(false);
  expect(comparePolicies(record(), dated).fields).toEqual([
    { field: 'revisionDate', from: null, to: '2031-02-03' },
    { field: 'monthOnlyDates.lastReviewDate', from: null, to: '5/2031' },
  ]);
});

test('a month of publication is not', () => {
  expect(hasSameContent(record(), record({ monthOnlyDates: { publishedDate: '5/2031' } }))).toBe(true);
});
