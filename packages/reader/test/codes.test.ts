import { readDocument } from '@payercrawl/documents/read';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NotAPolicyError, readCodeList } from '../dist/index.js';
import { brief, h3, p, table, withBody, withCoding, withText } from './code-pages.js';

const HEAD = ['Code', 'Description'];
const ONE = table(HEAD, ['24991', 'Fitting']);

test.each([
  ['CPT codes that support coverage criteria', 'covered'],
  ['CPT codes that do not support coverage criteria', 'not-covered'],
  ['The following code is considered investigational.', 'not-covered'],
  ['The criteria above must be met for the following codes to be covered:', 'covered'],
  ['These codes are not eligible for reimbursement:', 'not-covered'],
  ['Not separately reimbursable:', 'not-covered'],
  ['Investigational (Not Eligible for Coverage)', 'not-covered'],
  ['Established codes:', 'covered'],
  ['Other codes (investigational, not medically necessary, etc.):', 'not-covered'],
  ['Codes reviewed for medical necessity:', 'listed'],
  ['Codes that are no longer considered investigational:', 'listed'],
  ['Codes that require prior authorization:', 'listed'],
  ['Listing the following codes does not mean that they are covered.', 'listed'],
  ['The following codes may be covered or not covered:', 'listed'],
])('reads "%s" as %s, wherever it stands', async (label, coverage) => {
  for (const coding of [p(label) + ONE, h3(label) + ONE, table([label], HEAD, ['24991', 'Fitting'])]) {
    expect((await withCoding(coding)).codes).toMatchObject([{ code: '24991', coverage }]);
  }
});

test.each([
  [
    'a condition',
    p('Not medically necessary when used for warmth:') + ONE,
    ['24991 not-covered Not medically necessary when used for warmth'],
  ],
  [
    'a mark that means something else under each table',
    `${p('Covered:') + table(['24991†', 'Fitting'], ['24992††', 'Repair'])}${p('†Note: Adults only.', '††Once a year.')}
     ${p('Not covered:') + table(['24993†', 'Dyeing'])}${p('† Unless it is red.')}`,
    ['24991 covered Adults only.', '24992 covered Once a year.', '24993 not-covered Unless it is red.'],
  ],
  [
    'marks on a description and a label',
    p('Covered codes*:') +
      table(['24991', 'Fitting²'], ['24992', 'Patch, 4 cm²']) +
      p('* In winter.', '² By a tailor.'),
    ['24991 covered By a tailor.\nIn winter.', '24992 covered In winter.'],
  ],
  [
    'a mark that a sentence explains',
    p('Codes labeled with an asterisk (*) need a referral.') + table(['*24991, 24992', 'Fitting']),
    ['24991 listed Codes labeled with an asterisk (*) need a referral.', '24992 listed'],
  ],
  [
    'a footnote with a list',
    `${table(['24991‡', 'Fitting'])}${p('‡ Not covered for:')}<ul><li>Hats<li>Gloves</ul>`,
    ['24991 listed Not covered for: Hats; Gloves'],
  ],
  [
    'a column of comments',
    table([...HEAD, 'Comments'], ['24991', 'Fitting', 'Not Covered if used for hats'], ['24992', 'Repair', '']),
    ['24991 not-covered Not Covered if used for hats', '24992 listed'],
  ],
  [
    "a row's own verdict",
    table(HEAD, ['24991 (E/I)', 'Fitting'], ['24992', 'Repair (Investigational)'], ['24993', 'Dye [when red]']),
    ['24991 not-covered E/I', '24992 not-covered Investigational', '24993 listed when red'],
  ],
  [
    'a column for each plan',
    table(['Code', 'Covered: Gold', 'Covered: Tin'], ['24991', 'Yes', 'No'], ['24992', 'Yes', 'Yes']),
    ['24991 listed Covered: Gold: Yes\nCovered: Tin: No', '24992 covered'],
  ],
  [
    'a column for each verdict',
    table(['Covered codes', 'Non-covered codes'], ['24991', '24992'], ['24993', ''], ['', '24994']),
    ['24991 covered', '24992 not-covered', '24993 covered', '24994 not-covered'],
  ],
  [
    'a label beside each list',
    table(['Covered codes', '24991, 24992'], ['Non-covered codes', '24993']),
    ['24991 covered', '24992 covered', '24993 not-covered'],
  ],
  [
    'a column of systems',
    table(
      ['Codes', 'Number', 'Description'],
      ['CPT', '24991', 'Fitting'],
      ['', '24992', 'Repair'],
      ['HCPCS', 'None', ''],
    ),
    ['24991 listed', '24992 listed'],
  ],
  [
    'systems beside lists',
    table(['CPT Codes', '24991, 24992'], ['HCPCS Codes', 'E0991'], ['ICD-10 Procedure Codes', '0016070']),
    ['24991 listed', '24992 listed', 'E0991 listed', '0016070 listed'],
  ],
  [
    'two pairs of columns',
    table([...HEAD, ...HEAD], ['24991', 'Fitting', 'E0991-RR', 'Sleeve']),
    ['24991 listed', 'E0991 listed With modifier RR'],
  ],
  [
    'numbered groups',
    `${h3('ICD-10-CM Codes that DO NOT Support Medical Necessity')}<h4>Group 1</h4>${p('Group 1 Codes:')}
     ${table(HEAD, ['M9981', 'Chill'])}${h3('Bill Type Codes')}${table(HEAD, ['0131', 'Clinic'])}${h3('Revenue Codes')}${table(HEAD, ['0999', 'Room'])}`,
    ['M99.81 not-covered', '0999 listed'],
  ],
  [
    "groups under a system's name",
    `${h3('Bill Type Codes')}${p('N/A')}${h3('CPT Codes')}<h4>Group 1</h4>${p('Not covered:')}${p('24992 Repair')}${p('Group 1 Codes')}${ONE}`,
    ['24992 not-covered', '24991 listed'],
  ],
  [
    'words of no known kind between two lists',
    p('Covered:') + ONE + p('The codes here are for looks.') + table(['24992', 'Dyeing']),
    ['24991 covered', '24992 listed'],
  ],
  [
    "verdicts under a system's name",
    p('CPT Codes', 'Covered:', '24991', 'Investigational:', '24992', 'HCPCS Codes', 'E0991 Sleeve'),
    ['24991 covered', '24992 not-covered', 'E0991 listed'],
  ],
  [
    'a verdict for two systems',
    p('These CPT and HCPCS codes are not covered:', 'CPT', '24991', 'HCPCS', 'E0991', 'ICD-10', 'M99.1'),
    ['24991 not-covered', 'E0991 not-covered', 'M99.1 listed'],
  ],
  [
    'raised numbers and letters',
    table(['24991<sup>1</sup>', 'Fitting'], ['24992<sup>a,b</sup>', 'Repair']) +
      p('1. Adults.', '<sup>a</sup> Wool.', '<sup>b</sup> Red.'),
    ['24991 listed Adults.', '24992 listed Wool.\nRed.'],
  ],
  [
    'a statement about the codes above',
    p('When services are Not Medically Necessary:', 'For the codes listed above when criteria are not met.') + ONE,
    ['24991 listed'],
  ],
  [
    'a topic after a group',
    p('Covered:') + ONE + p('Other services:') + table(['24992', 'Repair']),
    ['24991 covered', '24992 listed'],
  ],
  [
    'lines of a drug policy',
    p('HCPCS Code:') +
      p('J9991 – Examplimab, 1 mg') +
      p('NDC:') +
      p('99991-0123-xx') +
      p('Applicable service codes: 24991, 24992'),
    ['J9991 listed', '24991 listed', '24992 listed'],
  ],
  [
    'inpatient procedures that share a line',
    p('ICD-10 Procedure', '0XQ60ZZ-0XQ70ZZ Mend a sleeve 0XQ80ZZ Mend a cuff', 'BRACKET Not a code'),
    ['0XQ60ZZ-0XQ70ZZ listed', '0XQ80ZZ listed'],
  ],
])('reads %s', async (_name, coding, rows) => {
  const result = await withCoding(coding);
  expect([brief(result), result.warnings]).toEqual([rows, []]);
});

test.each([
  ['a mark with no footnote', table(['24991††', 'Fitting']), /"††" on 24991/],
  ['a cell that is no code', table(HEAD, ['2499', 'Fitting']), /"2499"/],
  ['a range that runs backwards', p('24995 - 24991 Fitting'), /24995, 24991/],
  ['codes in a sentence', p('Bill this service with 24991 or E0991.'), /24991, E0991/],
])('warns of %s', async (_name, coding, warning) => {
  expect((await withCoding(coding)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('reads a list among the criteria, with the label above it', async () => {
  const body =
    p('The following codes are not covered:') + ONE + p('Diagnosis Codes') + table(['M99.1', 'M99.2', 'M99.3']);
  expect(brief(await withBody(body)).sort()).toEqual([
    '24991 not-covered',
    'M99.1 listed',
    'M99.2 listed',
    'M99.3 listed',
  ]);
});

test('reads a labelled list in a policy with no coding section', async () => {
  const body = `${p('These CPT codes are not covered:')}<ul><li>24991 Fitting<li>24992 Repair</ul>${p('Ask first.')}`;
  expect(brief(await withBody(body))).toEqual(['24991 not-covered', '24992 not-covered']);
});

test('reads extracted text, with its wrapped labels, raised marks and centred codes', async () => {
  const wrapped = await withText(
    'Considered Investigational when used\nfor hats:\n\n24991\n†\nFitting of a\nsleeve\n\n†\nNote: Or caps.',
  );
  expect(wrapped.codes).toMatchObject([
    { description: 'Fitting of a sleeve', note: 'Considered Investigational when used for hats\nOr caps.' },
  ]);
  const centred = await withText(
    'Type Code Description\nTree test,\n86003\neach\nCPT®\nGrass test,\n86008 read by\nmachine\nHCPCS None',
  );
  expect(centred.codes.map(({ description }) => description)).toEqual([
    'Tree test, each',
    'Grass test, read by machine',
  ]);
});

test('a layout names groups, or says that tables state no coverage', async () => {
  expect(brief(await withCoding(p('Tier B:') + ONE, { codeGroups: { 'not-covered': 'Tier B' } }))).toEqual([
    '24991 not-covered',
  ]);
  expect(brief(await withCoding(p('Covered:') + ONE, { codeCoverage: 'unstated' }))).toEqual(['24991 listed']);
  expect((await withBody('', { codesExpected: true })).warnings).toEqual(['No code table was found.']);
});

test('reads an attached list, and refuses one with no codes', async () => {
  const list = async (html) => readCodeList(await readDocument(Buffer.from(`<html><body>${html}`)), { title: 'List' });
  const rows = await list(
    `${table(['Medication', 'HCPCS Code'], ['Examplimab', 'J9991'])}<h2>Revision History</h2>${ONE}`,
  );
  expect(rows).toMatchObject([{ code: 'J9991', description: 'Examplimab' }]);
  await expect(list(p('Moved.'))).rejects.toThrow(NotAPolicyError);
});

const LABELS = [
  ['Covered when criteria are met', 'covered', false],
  ['Medically necessary only for adults', 'covered', true],
  ['Considered investigational', 'not-covered', false],
  ['Not medically necessary when used for hats', 'not-covered', true],
];
const CODES = ['24991', '0999T', 'E0991', 'D9991', 'M99.81', '0XQ60ZZ', 'J9991', '86991'];

test('gives the same rows from any way of setting them', async () => {
  const setting = fc.record({
    labelAs: fc.constantFrom('paragraph', 'heading', 'banner'),
    rowsAs: fc.constantFrom('table', 'reversed', 'bare', 'lines', 'list'),
    mark: fc.constantFrom('*', '**', '†', '‡', '¹'),
    labels: fc.shuffledSubarray(LABELS, { minLength: 1 }),
    codes: fc.shuffledSubarray(CODES, { minLength: CODES.length }),
  });
  const property = fc.asyncProperty(setting, async ({ labelAs, rowsAs, mark, labels, codes }) => {
    const groups = labels.map(([label, coverage, isNote], at) => {
      const [first, second] = codes.slice(at * 2);
      const rows = [
        [`${first}${mark}`, 'Sleeve'],
        [second, 'Cuff'],
      ];
      const lines = rows.map((row) => row.join(' '));
      const cells = { table: [HEAD, ...rows], reversed: [HEAD, ...rows].map((row) => row.toReversed()), bare: rows }[
        rowsAs
      ];
      const isBanner = labelAs === 'banner' && cells;
      const above = isBanner ? '' : labelAs === 'heading' ? h3(label) : p(`${label}:`);
      const list = rowsAs === 'list' ? `<ul><li>${lines.join('<li>')}</ul>` : p(...lines);
      const body = cells ? table(...(isBanner ? [[label]] : []), ...cells) : list;
      const note = isNote ? [label] : [];
      return {
        html: above + body + p(`${mark} Size ${at} only.`),
        rows: [
          `${first} ${coverage} ${[...note, `Size ${at} only.`].join('\n')}`,
          [second, coverage, ...note].join(' '),
        ],
      };
    });
    const result = await withCoding(groups.map(({ html }) => html).join(''));
    expect([brief(result), result.warnings]).toEqual([groups.flatMap(({ rows }) => rows), []]);
  });
  await fc.assert(property, { seed: 12, numRuns: 200 });
});

test('reads 20,000 rows, as a table, as lines and in one cell', async () => {
  const codes = Array.from({ length: 20_000 }, (_, at) => String(10_000 + at));
  const rows = codes.map((code) => [`${code}*`, 'Sleeve']);
  for (const coding of [
    table(HEAD, ...rows),
    p(...codes),
    p(codes.join(', ')),
    table(HEAD, [codes.join(', '), 'All']),
  ]) {
    expect((await withCoding(coding + p('* Wool.'))).codes).toHaveLength(codes.length);
  }
});
