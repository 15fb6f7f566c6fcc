import { afterAll, expect, test } from 'vitest';
import { row, storePolicy } from '../../../test/support/invented-policies.js';
import { scratchFolder } from '../../../test/support/scratch.js';
import { answerSchema } from '../src/queries/results.js';
import { Storage } from '../src/storage.js';

const { catalog, queries } = new Storage(scratchFolder(afterAll));
const store = (id, ...editions) => storePolicy(catalog, id, ...editions);
const ask = (code, diagnosis, on, options) => queries.coverage({ code, diagnosis, on }, options);
const quoted = (answer) => answer.quotes.map(({ text }) => text).join('\n');

store('acme:medical:topics', {
  codes: [
    row('11110', 'covered', 'Pumps'),
    row('11111', 'listed', 'Pumps'),
    row('11112', 'not-covered', 'Pumps'),
    row('M05.00-M14.89', 'covered', 'Pumps'),
    row('M08.1', 'not-covered', 'Pumps'),
    row('M10.00-M10.09', 'not-covered', 'Pumps'),
    row('K50', 'covered', 'Pumps'),
    row('E11.9', 'covered', 'Pumps'),
    row('11110', 'not-covered', 'Patches'),
    row('11113', 'covered', 'Straps'),
    row('G43.1', 'not-covered', 'Patches'),
    row('11114', 'not-covered', 'Lasers', { note: 'when specified as a green laser' }),
    row('11115', 'not-covered', 'Lasers', { note: 'Considered medically necessary when used for burns' }),
    row('11120-11129', 'covered', 'Lasers'),
    row('11125', 'not-covered', 'Lasers'),
  ],
});
store('acme:medical:list', {
  codes: [
    row('22220'),
    row('22221'),
    row('K50.90', 'listed', 'Applies to 22220'),
    row('I10', 'listed', 'Applies to 22221'),
  ],
});
store('acme:medical:unread', {
  codes: [row('22230'), row('I10')],
  attachments: [{ title: 'More', url: 'https://acme.example/more', raw: null }],
});
store('acme:medical:open', {
  sections: [{ role: 'codes', markdown: '22240\n\nAll diagnoses\n\n22241\n\nE11.9' }],
  codes: [row('22240', 'covered'), row('22241', 'covered'), row('E11.9', 'covered')],
});
store('gov:article:A10001', {
  number: 'A10001',
  related: [{ title: 'L30001' }, { title: 'L30002' }],
  codes: [
    row('33331', 'listed', 'Group 1'),
    row('33332', 'listed', 'Group 2'),
    row('33333', 'listed', 'Group 3', { note: 'These are non-covered.' }),
    row('33334', 'listed', 'Group 4'),
    row('I10', 'covered', 'Group 1', { note: 'For CPT code 33332:' }),
    row('E11.9', 'covered', 'Group 2', { note: 'Use with Group 1 CPT codes.' }),
    row('J45.20', 'covered', 'Group 3'),
  ],
});
store('gov:lcd:L30001', { number: 'L30001', sections: [{ markdown: 'Mapping (33332) is covered once a year.' }] });

test.each([
  ['11110', undefined, 'conflicting'],
  ['11110', 'M06.9', 'covered-if'],
  ['11110', 'K50.90', 'covered-if'],
  ['11110', 'M08.1', 'not-covered'],
  ['11110', 'M10.00', 'conflicting'],
  ['11110', 'G43.1', 'not-covered'],
  ['11110', 'I10', 'diagnosis-not-listed'],
  ['11110', 'E11', 'see-criteria'],
  ['11111', 'M06.9', 'see-criteria'],
  ['11112', 'M06.9', 'not-covered'],
  ['11113', 'M08.1', 'covered-if'],
  ['11114', undefined, 'not-covered'],
  ['11114', 'I10', 'see-criteria'],
  ['11115', undefined, 'conflicting'],
  ['11124', undefined, 'covered-if'],
  ['11125', undefined, 'not-covered'],
  ['22220', 'K50.90', 'see-criteria'],
  ['22220', 'I10', 'diagnosis-not-listed'],
  ['22230', 'K50.90', 'see-criteria'],
  ['22240', 'I10', 'covered-if'],
  ['22241', 'I10', 'diagnosis-not-listed'],
  ['33332', undefined, 'see-criteria'],
  ['33332', 'I10', 'covered-if'],
  ['33331', 'I10', 'diagnosis-not-listed'],
  ['33331', 'E11.9', 'covered-if'],
  ['33333', 'J45.20', 'see-criteria'],
  ['33334', 'J45.20', 'see-criteria'],
])('%s for %s is %s', (code, diagnosis, finding) => {
  const { items, findings } = ask(code, diagnosis);
  expect(items.map((answer) => answerSchema.parse(answer).finding)).toEqual([finding]);
  expect(findings).toMatchObject([{ finding }]);
});

test('an article is read with its LCD, and says what could not be read', () => {
  const [answer] = ask('33332', 'I10').items;
  expect(answer.quotes).toMatchObject([
    { kind: 'note', text: 'For CPT code 33332:' },
    { policyId: 'gov:lcd:L30001', text: 'Mapping (33332) is covered once a year.' },
  ]);
  expect(answer.cautions).toEqual([expect.stringContaining('L30002')]);
  expect(ask('22230').items[0].cautions).toEqual([expect.stringContaining('has not been read')]);
});

test('quotes are the criteria for that brand and diagnosis, under their lead-in and on their pages', () => {
  const markdown = [
    'It concerns Alvora® (alvimab) and Bexity® (bexumab).',
    '**Alvora is proven for gout when:**\n\n- Urate is high',
    '**Alvora is proven for asthma when:**\n\n- Inhalers failed; **and**\n- Age \\< 70',
    'Bexity is unproven for:\n\n- Acne\n- Asthma',
  ].join('\n\n');
  store('acme:drug:two', {
    sections: [{ markdown, page: 1, pageStarts: [{ page: 2, offset: markdown.indexOf('- Age') }] }],
    codes: [
      row('J0001', 'listed', null, { description: 'Injection, alvimab, 1 mg' }),
      row('J0002', 'listed', null, { description: 'Injection, bexumab, 1 mg' }),
      row('J45.909', 'listed', null, { description: 'Unspecified asthma, uncomplicated' }),
    ],
  });
  expect(ask('J0001', 'j45909').items[0].quotes).toMatchObject([
    { text: 'Alvora is proven for asthma when:\n- Inhalers failed; and', page: 1 },
    { text: '- Age < 70', page: 2 },
  ]);
  expect(quoted(ask('J0002', 'J45.909').items[0])).toBe('Bexity is unproven for:\n- Asthma');
});

test('a sentence that names the code is quoted, but a reference or a count is no mention', () => {
  store('acme:medical:note', {
    sections: [{ role: 'codes', markdown: 'Code 44440 is cosmetic.' }],
    codes: [row('44440')],
  });
  store('acme:medical:prose', { sections: [{ markdown: 'Never bill 44440 twice.' }] });
  store('acme:medical:study', {
    sections: [
      { role: 'background', markdown: 'It followed 44440 adults.' },
      { role: 'references', markdown: 'Code review 44440.' },
    ],
  });
  const { items } = ask('44440');
  expect(items.map(quoted)).toEqual(['Code 44440 is cosmetic.', 'Never bill 44440 twice.']);
  expect(items.map(({ finding }) => finding)).toEqual(['see-criteria', 'see-criteria']);
  expect(items[0].cautions).toContainEqual(expect.stringContaining('a quoted sentence refuses it'));
});

test('a date picks the edition in force, and says when the history cannot know', () => {
  store(
    'acme:medical:dated',
    { effectiveDate: '2020-01-01', codes: [row('55550', 'covered'), row('55551', 'covered')] },
    { effectiveDate: '2021-01-01', codes: [row('55550', 'not-covered')] },
    { effectiveDate: '2140-01-01', codes: [row('55550', 'covered'), row('55552', 'covered')] },
  );
  const on = (date, code = '55550') => ask(code, undefined, date).items;
  const saying = (words) => expect.arrayContaining([expect.stringContaining(words)]);
  expect(on('2020-12-31')).toMatchObject([{ version: 1, finding: 'covered-if' }]);
  expect(on('1/1/2021')).toMatchObject([{ version: 2, finding: 'not-covered' }]);
  expect(on(undefined)).toMatchObject([{ version: 2, cautions: saying('takes effect on 2140-01-01') }]);
  expect(on('2019-12-31')).toMatchObject([{ version: 1, finding: 'see-criteria', cautions: saying('too late') }]);
  expect(on('2020-06-01', '55551')).toMatchObject([{ version: 1, finding: 'covered-if' }]);
  expect(ask('55551')).toMatchObject({ items: [], elsewhere: [{ policyId: 'acme:medical:dated', retiredAt: null }] });
  expect(on(undefined, '55552')).toMatchObject([{ finding: 'see-criteria', cautions: saying('Only a future') }]);

  const first = { effectiveDate: '1999-01-01', originalDate: '1999-01-01' };
  store('acme:medical:reviewed', { ...first, lastReviewDate: '2021-03-01', codes: [row('55560', 'covered')] });
  expect(on('2021-02-01', '55560')).toMatchObject([{ finding: 'see-criteria', cautions: saying('too late') }]);
  expect(on('2021-03-01', '55560')).toMatchObject([{ finding: 'covered-if', cautions: saying('last review') }]);
});

test('a retired policy answers for the days before it went, and is otherwise only mentioned', () => {
  store('acme:medical:gone', {
    effectiveDate: '2020-01-01',
    codes: [row('66660', 'covered')],
    retiredAt: '2022-01-01T00:00:00.000Z',
  });
  expect(ask('66660')).toMatchObject({ total: 0, elsewhere: [{ retiredAt: expect.stringContaining('2022') }] });
  expect(ask('66660', undefined, '2022-06-01').total).toBe(0);
  expect(ask('66660', undefined, '2021-06-01').items[0].cautions.join()).toContain('retired');
  expect(queries.retiredListings(queries.readCode('66660').codes, {})).toHaveLength(1);
});

test.each([
  [['K50.90'], 'is a diagnosis'],
  [['knee'], 'not a billing code'],
  [['11110', '27447'], 'not an ICD-10-CM code'],
  [['11110', 'I10', '2026-02-30'], 'not a date'],
])('%j is refused', (question, message) => {
  expect(() => ask(...question)).toThrow(message);
});
