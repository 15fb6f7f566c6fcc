import { afterAll, expect, test } from 'vitest';
import { row, storePolicy } from '../../../test/support/invented-policies.js';
import { scratchFolder } from '../../../test/support/scratch.js';
import { Storage } from '../src/storage.js';

const { catalog, queries } = new Storage(scratchFolder(afterAll));
const store = (name, sections, codes) => storePolicy(catalog, `acme:medical:${name}`, { sections, codes });
const ask = (code, diagnosis) => queries.coverage({ code, diagnosis }).items[0];
const quoted = (code, diagnosis) =>
  ask(code, diagnosis)
    .quotes.map(({ text }) => text)
    .join('\n');
const described = (code, description, coverage = 'listed', topic = null) => row(code, coverage, topic, { description });
const text = (...paragraphs) => [{ markdown: paragraphs.join('\n\n') }];

store(
  'alvora',
  [
    {
      heading: 'Seasonal Asthma',
      markdown: 'Alvimab is proven for seasonal asthma.\n\nAlvimab is approved after a lung test.',
    },
    {
      heading: 'Gout',
      markdown: `Alvimab is proven for gout when:\n\n${'- A joint is swollen and sore\n'.repeat(150)}`,
    },
    { heading: 'Other Uses', markdown: 'Alvimab is unproven for:\n\n- Warts' },
  ],
  [described('J0001', 'Injection, alvimab'), described('J45.20', 'Seasonal asthma')],
);
store(
  'ears',
  text(
    'Lobe pinning is medically necessary when all of the following are met:',
    '- A. Age over 5\n- B. Tinnitus for a year',
    'Printed by Acme',
    '- C. Tape has failed',
    'Drum tuning is medically necessary for tinnitus when a hum is heard.',
    'Other operations on the ear are investigational.',
  ),
  [
    described('11110', 'Lobe pinning', 'covered', 'Lobe pinning, drum tuning'),
    described('11111', 'Drum piercing', 'not-covered'),
    described('11112', 'Repair, auricle', 'covered'),
    described('H93.19', 'Tinnitus', 'covered'),
  ],
);

test('a diagnosis that starts with J is not taken for another drug, and its heading brings its whole section', () => {
  expect(quoted('J0001', 'J45.20')).toBe(
    'Alvimab is proven for seasonal asthma.\nAlvimab is approved after a lung test.',
  );
});

test('a diagnosis that is neither listed nor described gets the refusals, and a caution', () => {
  expect(quoted('J0001', 'B07.9')).toBe('Alvimab is unproven for:\n- Warts');
  expect(ask('J0001', 'B07.9').cautions.join()).toContain('No stored policy describes B07.9');
});

test("a rule is quoted whole, across a footer, and without another service's rule", () => {
  expect(quoted('11110', 'H93.19')).toMatch(/^Lobe pinning.*Age over 5.*Tape has failed$/s);
});

test('a refused service gets the refusal, and one that nothing names gets all the criteria', () => {
  expect(quoted('11111')).toBe('Other operations on the ear are investigational.');
  expect(quoted('11112')).toMatch(/Lobe pinning.*Drum tuning/s);
  expect(ask('11112').cautions.join()).toContain('quoted as a whole');
});

test("another policy's eponym finds the criteria, and an interrupted list goes on", () => {
  store('names', [], [described('M30.3', 'Lymph node syndrome [Orlan] [not for gout]')]);
  const list = ['- A. Gout\n  1. Urate is high', 'Lasts a year', '- B. Orlan disease\n  1. Fever'];
  store('bexity', text(...list), [described('J0002', 'Injection, bexumab')]);
  expect(quoted('J0002', 'M30.3')).toBe('B. Orlan disease\n  1. Fever');
});

test("a pair that one topic lists is not unlisted for another topic's sake", () => {
  const rows = [
    ['22220', 'Scars'],
    ['22220', 'Hair'],
    ['L90.5', 'Scars'],
    ['L05.92', 'Hair'],
  ];
  store(
    'lasers',
    [],
    rows.map(([code, topic]) => row(code, 'listed', topic)),
  );
  expect(ask('22220', 'L05.92').finding).toBe('see-criteria');
});

test('a rule that names other codes is passed over for the one that names this', () => {
  const rules = [
    'A gland protein assay (44441) is covered when:',
    '- A lump is felt',
    'Orvex (44440) is covered when:',
  ];
  store('assays', text(...rules, '- Surgery is planned'), [described('44440', 'Gland protein assay')]);
  expect(quoted('44440')).toBe('Orvex (44440) is covered when:\n- Surgery is planned');
});

test.each([
  ['33301', 'CPT codes 33300 and 33301 are considered cosmetic and not medically necessary.', 'not-covered'],
  ['33302', 'Note: Spa visits (e.g., 33302) are excluded from coverage; see the plan.', 'not-covered'],
  ['33303', 'Code 33303 is not covered for acne.', 'see-criteria'],
  ['33304', 'Code 33304 is not covered. However, burns qualify.', 'see-criteria'],
  ['33305', 'Code 33305 is not cosmetic.', 'see-criteria'],
  ['33306', 'For children:\n\n- Code 33306 is not covered.', 'see-criteria'],
  ['33307', 'Tattoo removal (33307) is cosmetic.', 'see-criteria'],
  ['33308', 'Code 33308 is cosmetic.\n\nCode 33308 is covered after burns.', 'see-criteria'],
])('only an unconditional sentence refuses %s: %j', (code, markdown, finding) => {
  store(code, text(markdown), []);
  const { items, findings } = queries.coverage({ code });
  expect([items[0].finding, findings[0].finding]).toEqual([finding, finding]);
});
