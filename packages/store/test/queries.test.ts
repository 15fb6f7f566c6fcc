import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { Storage } from '../src/storage.js';

const { catalog, queries } = new Storage(scratchFolder(afterAll));

function store(key, { title = key, text = '', codes = [], ...rest }) {
  const policy = {
    ...{ id: `acme:medical:${key}`, payer: 'acme', collection: 'medical', url: `https://acme.example/${key}`, title },
    ...{ number: null, kind: 'medical', effectiveDate: null, linesOfBusiness: [], states: [], ...rest },
    sections: text ? [{ heading: 'Policy', role: 'criteria', markdown: text }] : [],
    codes: codes.map((printed) => {
      const [system, code, through = null] = printed.split(' ');
      return { system, code, through, coverage: 'listed' };
    }),
  };
  const versions = [{ version: 1, contentHash: key, source: {}, policy }];
  catalog.recordCheck({
    id: policy.id,
    checkedAt: new Date().toISOString(),
    servedSha256: '',
    due: false,
    resources: [],
    versions,
  });
}

store('knee', {
  title: 'Knee Replacement',
  text: '- Six weeks of physical therapy',
  codes: ['CPT 27447', 'ICD-10-CM M17.11'],
});
store('joints', {
  text: 'Replacements of the knee, after therapy that is physical (Sjögren).',
  states: ['NJ'],
  codes: ['CPT 27440 27449', 'ICD-10-CM M17.0 M17.5'],
});
store('lungs', {
  codes: ['ICD-10-CM J12.0 J18.9', 'ICD-10-CM E00.0 E07.9', 'ICD-10-CM E84.0 E84.1', 'CPT 00100 07999'],
});
store('devices', { codes: ['HCPCS E0601', 'HCPCS J1740 J1750', 'CPT 0735T 0739T', 'REV 0450', 'CDT D4341'] });
store('tabular', {
  codes: ['ICD-10-CM C43.0 C44.99', 'ICD-10-CM M1A.00X0 M10.9', 'ICD-10-CM C76.0 C80.2', 'ICD-10-CM I10 I1A.0'],
});
store('scan', {});

const keys = (items) => items.map(({ id, policyId }) => (id ?? policyId).split(':')[2]);

test.each([
  ['27447', ['joints', 'knee']],
  ['27447-RT', ['joints', 'knee']],
  ['27450', []],
  ['m1711', ['joints', 'knee']],
  ['M17', ['joints', 'knee']],
  ['M17.9', []],
  ['E84.19', ['lungs']],
  [' j1745 ', ['devices']],
  ['E0601', ['devices']],
  ['E06.3', ['lungs']],
  ['0737T', ['devices']],
  ['0737U', []],
  ['100', ['lungs']],
  ['450', ['devices']],
  ['d4341', ['devices']],
  ['C4A.0', ['tabular']],
  ['C7A.00', []],
  ['M10.00', ['tabular']],
  ['M15.0', []],
  ['I15.0', ['tabular']],
])('the code %j is listed by %j', (typed, expected) => {
  expect(keys(queries.codeRows(queries.readCode(typed).codes).items)).toEqual(expected);
});

test('search ranks a title first, knows the forms of a word, and marks its matches', () => {
  const { total, items } = queries.search('knee replacement');
  expect([total, keys(items)]).toEqual([2, ['knee', 'joints']]);
  expect(items[1].highlights.map((span) => items[1].snippet.slice(...span))).toEqual(['Replacements', 'knee']);
  expect(keys(queries.search('“physical therapy”').items)).toEqual(['knee']);
  expect(keys(queries.search('sjogr*').items)).toEqual(['joints']);
  expect(keys(queries.search('knee', { states: ['CA'] }).items)).toEqual(['knee']);
});

test('any text is a valid query and a valid question about a code', () => {
  const syntax = fc.constantFrom('"', '*', 'AND', 'NEAR(', 'title:', '-', '^', "'", '\0', ' ', 'knee', ')', '{');
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(syntax).map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(
      texts,
      (text) => queries.search(text).total <= 2 && queries.codeRows(queries.readCode(text).codes).total >= 0,
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('status names the documents without text', () => {
  expect(queries.status()).toMatchObject([{ policies: 6, lastHealthyRunAt: null, withoutText: ['acme:medical:scan'] }]);
});
