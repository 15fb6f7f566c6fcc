import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { Storage } from '../src/storage.js';

const FILLER = 'The plan of the member is one of the plans. '.repeat(1500);

function hitIn(sections, query) {
  const storage = new Storage(scratchFolder());
  const policy = {
    ...{ id: 'acme:medical:knee', payer: 'acme', collection: 'medical', url: 'https://acme.example/', title: 'Knee' },
    ...{ number: null, kind: 'medical', effectiveDate: null, linesOfBusiness: [], states: [], codes: [] },
    sections: Object.entries(sections).map(([role, markdown]) => ({ heading: 'Text', role, markdown })),
  };
  const check = { id: policy.id, checkedAt: new Date().toISOString(), servedSha256: '', due: false, resources: [] };
  storage.catalog.recordCheck({ ...check, versions: [{ version: 1, contentHash: '1', source: {}, policy }] });
  const [{ snippet, highlights }] = storage.queries.search(query).items;
  storage.close();
  return { snippet, marked: highlights.map((span) => snippet.slice(...span)) };
}

test.each([
  ['of the replacements', 'Replacement'],
  ['the "replacement after Sjogren"', 'Replacement after Sjögren'],
  ['th* sjog*', 'Sjögren'],
])('among thousands of matches of %j, the snippet shows the rare one', (query, rare) => {
  const { snippet, marked } = hitIn({ criteria: `${FILLER}Replacement after Sjögren disease. ${FILLER}` }, query);
  expect(marked).toContain(rare);
  expect(snippet).toMatch(/^….*…$/);
  expect(snippet.split(' ').length).toBeLessThanOrEqual(28);
});

test('a phrase is marked whole wherever it falls in a long text', () => {
  for (let shift = 0; shift < 1000; shift += 25) {
    const criteria = `${'x '.repeat(shift / 2)}${FILLER}six weeks supervised physical therapy. ${FILLER}`;
    expect(hitIn({ criteria }, 'the "six weeks supervised physical therapy"').marked).toContain(
      'six weeks supervised physical therapy',
    );
  }
});

test('long criteria with only near misses give way to the section that matches', () => {
  expect(hitIn({ criteria: FILLER, background: 'A member plan.' }, '"member plan"').marked).toEqual(['member plan']);
});

test('a long text with few matches shows where the words stand together, accented or not', () => {
  const apart = `A brace. ${FILLER}`.repeat(3);
  const background = `${apart}Hinged braces follow arthroplasties. ${FILLER}Ménière disease.`;
  const { snippet, marked } = hitIn({ background }, 'brace arthroplasty');
  expect(marked).toEqual(['braces', 'arthroplasties']);
  expect(snippet).toMatch(/^….*…$/);
  expect(hitIn({ background }, 'meniere').marked).toEqual(['Ménière']);
});
