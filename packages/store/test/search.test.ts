import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { CatalogReader } from '../src/catalog-reader.js';
import { editionDate } from '../src/queries/edition-date.js';
import { longFormsIn } from '../src/search/abbreviations.js';
import { Storage } from '../src/storage.js';

const folder = scratchFolder(afterAll);
const { catalog } = new Storage(folder);
// As the web view reads it: unable to write.
const { queries } = new CatalogReader(folder);

function store(id, title, markdown, rest = {}) {
  const [payer, collection] = id.split(':');
  const policy = {
    ...{ id, payer, collection, title, url: `https://${payer}.example/${id}`, number: null, kind: 'medical' },
    ...{ effectiveDate: null, linesOfBusiness: [], states: [], codes: [], ...rest },
    sections: [{ heading: 'Policy', role: 'criteria', markdown }],
  };
  const versions = [{ version: 1, contentHash: id, source: {}, policy }];
  catalog.recordCheck({ id, checkedAt: '2026-01-01T00:00:00Z', servedSha256: '', due: false, resources: [], versions });
}

const REVIEWED = { effectiveDate: '1999-05-04', originalDate: '1999-05-04', lastReviewDate: '2026-03-02' };
store('acme:medical:knee', 'Surgery of the Knee', 'A total knee arthroplasty, 27447, for M17.11.', {
  number: 'MP.0042',
});
store('acme:medical:cold', 'Cold Packs', 'Unproven after total knee arthroplasty (TKA).', {
  number: '0325',
  ...REVIEWED,
});
store('acme:medical:blood', 'Marrow', 'For acute lymphoblastic leukemia (ALL) in remission.', { number: '100.1' });
store('acme:medical:cells', 'Cells', 'For acute lymphoblastic leukemia after two therapies.', { number: '10.01' });
store('acme:drug:brands', 'Infusions', 'Zorvex® (velocimab), velocimab-abcd (Quilta) and Biosimilar (velocimab).');
store('best:drug:generic', 'Colitis', 'When all apply, velocimab or a biosimilar is approved.', { number: '0325' });
store('best:drug:brand', 'Dosing', 'Zorvex in all cases. Oncology (prostate) tests. Replacement for Sjögren.');

const found = (text, options) => queries.search(text, options).items.map(({ id }) => id.split(':')[2]);

test('an abbreviation finds the policies that only spell it out, and says so', () => {
  expect(found('tka').sort()).toEqual(['cold', 'knee']);
  expect(found('TKA surgery')).toEqual(['knee']);
  const { expansions, items } = queries.search('TKA surgery');
  expect(expansions).toEqual([{ word: 'TKA', kind: 'long-form', names: ['total knee arthroplasty'] }]);
  expect(items[0].highlights.map((span) => items[0].snippet.slice(...span))).toEqual(['total knee arthroplasty']);
  expect(found('"TKA"')).toEqual(['cold']);
});

test('an abbreviation that is also a word needs its capitals', () => {
  expect(found('ALL')).toContain('cells');
  expect(found('all')).not.toContain('cells');
});

test('a brand and its generic name find each other, whichever payer defines them', () => {
  expect(found('zorvex', { payers: ['best'] }).sort()).toEqual(['brand', 'generic']);
  expect(queries.search('velocimab').expansions).toEqual([
    { word: 'velocimab', kind: 'brand', names: ['Zorvex', 'Quilta'] },
  ]);
  expect(queries.search('Oncology prostate Biosimilar').expansions).toEqual([]);
});

test.each([
  ['cleared by the Food and Drug Administration (FDA) in', 'FDA', ['food and drug administration']],
  ['a resting electrocardiogram (ECG)', 'ecg', ['electrocardiogram']],
  ['two continuous glucose monitors (CGMs)', 'CGM', ['continuous glucose monitors']],
  ['OSA (obstructive sleep apnea) is', 'OSA', ['obstructive sleep apnea']],
  ['both tympanic membranes (TMs)', 'TMS', []],
  ['a scan of the chest (MRI)', 'MRI', []],
  ['MRI (when a more recent image is lacking)', 'MRI', []],
])('reads the long forms in %j', (passage, word, forms) => expect(longFormsIn(passage, word)).toEqual(forms));

test.each(['27447RT', '27447 RT', 'knee 27447-RT-59', '27447 rt 59, surgery', 'm1711'])('%s holds a code', (text) =>
  expect(found(text)).toEqual(['knee']),
);

test.each([
  ['knee artroplasty', 'knee arthroplasty'],
  ['"acute lymfoblastic" lukemia', '"acute lymphoblastic" leukemia'],
  ['replacemnt', 'replacement'],
  ['usrgery', 'surgery'],
  ['therapeis', 'therapies'],
  ['sjogrin', 'sjogren'],
  ['knee leukemia', null],
  ['xylophone', null],
  ['27448', null],
])('for %j it suggests %j', (text, suggestion) => expect(queries.search(text)).toMatchObject({ total: 0, suggestion }));

test('any one slip in a word is found or put right', () => {
  const words = fc.constantFrom('arthroplasty', 'remission', 'velocimab', 'unproven', 'colitis');
  const property = fc.property(words, fc.nat(6), fc.constantFrom('', 'q', 'x'), fc.nat(1), (word, at, letter, cut) => {
    const { total, suggestion } = queries.search(word.slice(0, at) + letter + word.slice(at + cut));
    return total > 0 || suggestion === word;
  });
  fc.assert(property, { seed: 15, numRuns: 60 });
});

test('a policy whose effective date is its first is dated by its last review', () => {
  expect(editionDate(queries.search('cold').items[0])).toEqual({ label: 'last reviewed', date: '2026-03-02' });
  expect(editionDate({ ...REVIEWED, effectiveDate: '2026-01-01' })).toEqual({ label: 'effective', date: '2026-01-01' });
  expect(editionDate({ effectiveDate: null })).toBeNull();
});

test.each([
  ['MP.0042', 'acme:medical:knee'],
  ['mp 42', 'acme:medical:knee'],
  ['NCD 100.1', 'acme:medical:blood'],
  ['10.01', 'acme:medical:cells'],
  ['best 325', 'best:drug:generic'],
  ['acme:0325', 'acme:medical:cold'],
  ['42', null],
])('%j names the policy %s', (typed, id) => expect(queries.choosePolicy(typed).id).toBe(id));

test('a number that two payers use names neither', () => {
  expect(queries.choosePolicy('0325')).toEqual({
    id: null,
    isAmbiguous: true,
    near: ['acme:medical:cold', 'best:drug:generic'],
  });
});
