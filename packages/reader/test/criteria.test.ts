import { readDocument } from '@payercrawl/documents/read';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Layout, readPolicy } from '../dist/index.js';
import { asHtml, asPdf, type Choices, POLICY } from './criteria-layouts.js';

async function read(bytes: Buffer, layout?: Layout) {
  const { sections = [], warnings = [] } = readPolicy(await readDocument(bytes), { url: 'file:///boots' }, layout);
  return {
    outline: sections.map(({ role, heading }) => `${role} ${heading}`),
    criteria: sections.flatMap(({ role, markdown }) => (role === 'criteria' ? markdown : [])).join('\n'),
    warnings: warnings.filter((warning) => warning.includes('criteria')),
  };
}

const page = (body: string) =>
  Buffer.from(`<!doctype html><h1>Moon Boots</h1><p>Policy Number: MP-104</p><p>Effective Date: 3/4/2031</p>${body}`);
const RULE = 'A second boot is considered medically necessary when all of the following are met:';
const RULES = `<p>${RULE}</p><ul><li>The member has tried a sock</li><li>Documentation of frost</li></ul>`;

const choices: fc.Arbitrary<Choices> = fc.record({
  heading: fc.constantFrom(null, 'Policy', 'II. Coverage Criteria:', 'Who Qualifies', 'Our View'),
  verdict: fc.constantFrom(...POLICY.verdicts),
  shape: fc.constantFrom('numbers', 'bullets', 'table'),
  subheading: fc.constantFrom(null, 'Second Pairs', 'Table 1', 'Continuation of Therapy'),
  headings: fc.constantFrom('ranked', 'flat', 'plain'),
  hasEvidence: fc.boolean(),
});

test.each([
  ['HTML', asHtml, 150],
  ['PDF', asPdf, 40],
])('gives the same criteria from any layout in %s', async (_, draw, numRuns) => {
  const property = fc.asyncProperty(choices, async (chosen) => {
    const { criteria, warnings } = await read(await draw(chosen));
    for (const words of [chosen.verdict, ...POLICY.items, POLICY.renewal]) expect(criteria).toContain(words);
    expect(criteria).not.toMatch(/padded shoe|Plum|medical advice/);
    expect(warnings).toEqual([]);
  });
  await fc.assert(property, { seed: 12, numRuns });
});

test('reads sections from the rows of a form', async () => {
  const rows = [
    ['Background', `${POLICY.about} ${POLICY.about}`],
    ['Exclusion Criteria', 'Open sores'],
    ['Age', 'Adults'],
    ['References', POLICY.reference],
  ];
  const table = rows.map(([name, text]) => `<tr><td>${name}</td><td>${text}</td></tr>`).join('');
  expect((await read(page(`<table>${table}</table>`))).criteria).toBe('Open sores\nAdults');
});

test("criteria go on after definitions, and through a patient's history", async () => {
  const { outline } = await read(
    page(`<h2>Policy</h2><p>One boot is covered.</p><h3>History</h3><p>Frostbite.</p>
      <h2>Definitions</h2><p>Boot: a shoe.</p><h2>Adults</h2><ul><li>A stiff ankle</li></ul>`),
  );
  expect(outline.slice(1)).toEqual(['criteria Policy', 'criteria History', 'other Definitions', 'criteria Adults']);
});

test('warns of criteria in a section that the layout calls something else', async () => {
  const html = page(`<h2>Policy</h2><p>One boot is covered.</p><h2>Notes</h2>${RULES}`);
  const { criteria, warnings } = await read(html, { sections: { other: 'Notes' } });
  expect(criteria).not.toContain(RULE);
  expect(warnings).toEqual([expect.stringContaining('under "Notes" reads like criteria')]);
});

test('warns of criteria that stop short', async () => {
  const { warnings } = await read(page(`<h2>Policy</h2><p>${RULE}</p><h2>References</h2><p>${POLICY.reference}</p>`));
  expect(warnings).toEqual([expect.stringContaining('too thin')]);
});

test('keeps to the printed order and the bounds of a layout', async () => {
  const text = `Moon Boots\nPolicy Number: MP-104\n\nRules\n\nOne is paid.\n\nSources\n\nTwo are not.\n\nAbout\n\nWarm.\n
Sources\n\nNone.\n\nOld wording\n\nThree are paid.`;
  const { outline, criteria } = await read(Buffer.from(text), {
    sections: { criteria: 'Rules', background: 'About', references: 'Sources' },
    sectionOrder: ['Rules', 'About', 'Sources'],
    endBefore: 'Old wording',
    omitMasthead: true,
  });
  expect(outline).toEqual(['criteria Rules', 'background About', 'references Sources']);
  expect(criteria).toContain('Two are not.');
});

test.each(['considers ', 'prior authorization ', 'Policy\n', 'must meet the ', 'One is covered.\n\n'])(
  'stays quick on nothing but %j',
  async (words) => {
    const start = performance.now();
    await read(Buffer.from(`Moon Boots\nPolicy Number: MP-104\n\nPolicy\n\n${words.repeat(10_000)}`));
    expect(performance.now() - start).toBeLessThan(10_000);
  },
);
