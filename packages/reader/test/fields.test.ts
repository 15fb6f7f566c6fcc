import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NotAPolicyError } from '../dist/index.js';
import { heading, list, paragraph, readWith, table } from './masthead-blocks.js';

const TITLE = 'Heated Sleeves';
const title = heading(1, TITLE);
const under = (...lines) => readWith([title, paragraph(...lines)]);

describe('title', () => {
  test.each([
    ['an insurer', [heading(1, 'Acme Health Plan®'), heading(2, TITLE)]],
    ['an insurer of a state', [heading(1, 'Acme Mutual of Ohio'), heading(2, TITLE)]],
    ['a name that owns the page', [heading(1, 'Zenith'), heading(2, TITLE), paragraph('© 2031 Zenith')]],
    ['a banner', [heading(1, 'Corporate Medical Policy'), heading(2, TITLE)]],
    ["an unknown insurer's banner", [heading(1, 'Zenith Medical Policy'), paragraph('No. 4'), heading(3, TITLE)]],
    ['two banners', [heading(1, 'MEDICAL POLICY STATEMENT'), heading(1, 'Ohio Medicaid'), heading(2, TITLE)]],
    ['a banner with no headings', [paragraph('SPECIALTY GUIDELINE MANAGEMENT'), paragraph(TITLE)]],
    ['a numbered banner', [heading(1, 'MEDICAL POLICY – 7.01.991'), heading(2, TITLE)]],
    ['a banner before a colon', [heading(1, `Medical Necessity Guidelines: ${TITLE}`)]],
    ['a label', [heading(1, 'Policy Details'), table(['Medical Policy Title', TITLE], ['Category', 'Devices'])]],
    ['a month', [heading(1, 'June 2031'), heading(2, TITLE)]],
    ['its number', [heading(1, `LCD - ${TITLE} (L39991)`)]],
    ['a labelled number', [heading(2, 'Zenith Clinical Policy'), heading(1, `${TITLE}: Policy No. 991`)]],
    ['a wrap', [heading(1, 'Heated'), heading(1, 'Sleeves'), heading(1, 'Effective Date: 1/1/2031')]],
    ['a row of labels', [table(['Policy Name & Number', 'Date Effective'], [`${TITLE}-MM-0991`, '01/01/2031'])]],
    ['a label on its own line', [paragraph('Article Title'), paragraph(TITLE)]],
    ['a bar', [heading(1, `Medical Coverage Policy | ${TITLE}`)]],
    [
      'a label with no colon',
      [heading(1, 'MEDICAL POLICY'), paragraph(`POLICY TITLE ${TITLE}`, 'POLICY NUMBER MP 9.991')],
    ],
    ['a manual', [heading(1, 'Provider Manual'), heading(2, 'Clinical Appropriateness Guidelines'), heading(3, TITLE)]],
    ['an agency', [heading(1, 'Department of Human Services'), heading(1, 'State of Iowa'), heading(2, TITLE)]],
    ['a policy in one table', [table(['Drug Class', TITLE], ...Array(20).fill(['Age', 'Adults']))]],
    ['a list of other policies', [title, table(['Policy Number', 'Title'], ['12', 'Cuffs'], ['13', 'Straps'])]],
    ['a notice', [heading(2, TITLE), heading(1, 'IMPORTANT REMINDER'), heading(2, 'Table of Contents')]],
    ['a file name', [paragraph('File Name: heated_sleeves'), heading(2, TITLE)]],
  ])('is not confused by %s', (_, top) => {
    expect(readWith(top).title).toBe(TITLE);
  });

  test.each(['Home Health', 'Anesthesia Payment Policy', 'CA-125 Testing', 'Plasma Exchange', 'Hepatitis C'])(
    'keeps the subject %s',
    (subject) => {
      const policy = readWith([heading(1, subject), paragraph('Effective: 1/1/2031'), heading(2, 'Who May Bill')]);
      expect(policy).toMatchObject({ title: subject, number: null, linesOfBusiness: [] });
    },
  );

  test('is read from a running header', () => {
    const runningText = ['ACME HEALTH', 'Coverage Policy/Guideline', `Name: ${TITLE} Page: 1 of 4`];
    expect(readWith([heading(1, 'Who May Order')], { runningText }).title).toBe(TITLE);
  });
});

test.each([
  [['Association Reference Number: 7.01.12', 'Policy Number: 991'], '991'],
  [['Previous Policy Number: 12', 'Policy #: MP 9.991'], 'MP 9.991'],
  [['Surgery, Policy No. 91'], '91'],
  [['Clinical Coverage Policy No: 1A-91'], '1A-91'],
  [['Reference number(s)', '9991-A'], '9991-A'],
  [['MEDICAL POLICY No. 91991-R2'], '91991-R2'],
  [['Policy Number: XYZ-0991-012 Line of Business: Commercial'], 'XYZ-0991-012'],
  [['Policy Number:', '01/02/2031'], null],
  [['Cuffs are addressed in Clinical Policy Bulletin Number 0012.'], null],
  [['For cuffs, see policy number 12.'], null],
])('reads the number in %j', (lines, number) => {
  expect(under(...lines).number).toBe(number);
});

describe('dates', () => {
  test.each([
    ['Revision Date: 2/3/31', { revisionDate: '2031-02-03', lastReviewDate: null }],
    ['Last Revised: Feb. 3, 2031', { revisionDate: '2031-02-03' }],
    ['Reviewed/Revised: 1/2/2029, 2/3/2031', { revisionDate: '2031-02-03', lastReviewDate: '2031-02-03' }],
    ['Status: Revised Last Review Date: 2/3/2031', { revisionDate: null, lastReviewDate: '2031-02-03' }],
    ['Effective Date: 1/1/2020 Current Effective Date: 2/3/2031', { effectiveDate: '2031-02-03' }],
    ['*Current Policy Effective Date: 2/3/31', { effectiveDate: '2031-02-03' }],
    ['Revision Effective Date\nFor services performed on or after 02/03/2031', { effectiveDate: '2031-02-03' }],
    ['Effective Date of this Version\n02/03/2031', { effectiveDate: '2031-02-03' }],
    ['Effective Date Review Date\n2/3/2031 4/5/2031', { effectiveDate: '2031-02-03', lastReviewDate: '2031-04-05' }],
    [
      'Original Effective Date: 1/2/2029 Last P&T Approval/Version: 2/3/2031',
      { effectiveDate: null, lastReviewDate: '2031-02-03' },
    ],
    ['EFFECTIVE DATE: 02|03|2031', { effectiveDate: '2031-02-03' }],
    ['Previous Effective Date: 2/3/2031', { effectiveDate: null }],
    ['Effective Date: 2/3/2031 - 12/31/2031', { effectiveDate: '2031-02-03' }],
    ['Effective February 3, 2031, cuffs are billed by the pair.', { effectiveDate: null }],
    ['The law became effective on February 3, 2031.', { effectiveDate: null }],
    [
      'Last Approval: 2/3/2031\nNext Review Due By: May 2032',
      { lastReviewDate: '2031-02-03', monthOnlyDates: { nextReviewDate: 'May 2032' } },
    ],
    ['Effective Date: 02.31', { effectiveDate: null, monthOnlyDates: { effectiveDate: '02.31' } }],
    ['Reviewed: 1/2/2029, 5/2031', { lastReviewDate: null, monthOnlyDates: { lastReviewDate: '5/2031' } }],
    ['Effective Date: 2/30/2031', { effectiveDate: null, monthOnlyDates: {} }],
  ])('reads %j', (text, dates) => {
    expect(under(text)).toMatchObject(dates);
  });

  test("come from a closing history, and not from a source or from codes' dates", () => {
    const cited = [heading(3, 'References'), paragraph('Sleeves compared.', 'Updated: April 2029')];
    const history = [heading(3, 'Policy History'), paragraph('Current Effective Date: 2/3/2031')];
    expect(readWith([title], { end: [...cited, ...history] })).toMatchObject({
      effectiveDate: '2031-02-03',
      monthOnlyDates: {},
    });
    expect(
      readWith([title], { end: [paragraph('Effective: 1/1/2030', 'Effective: 1/1/2031')] }).effectiveDate,
    ).toBeNull();
  });
});

test.each([
  ['Line of Business: Commercial', ['commercial'], []],
  ['Plan: Ohio Medicaid', ['medicaid'], ['OH']],
  ['Lines of Business: Commercial, HIM, Medicare', ['commercial', 'exchange', 'medicare-advantage'], []],
  ['Line of Business: All except Medicaid', [], []],
  ['Line of Business: Commercial; Medicaid not applicable', ['commercial'], []],
  ['Lines of Business:\nCommercial\nMedicaid', ['commercial', 'medicaid'], []],
  ['Line of Business: MA', [], []],
  ['State(s): VA, WV and DC', [], ['VA', 'WV', 'DC']],
  ['Applies to: West Virginia, but not Virginia', [], ['WV']],
  ['Applicable States: All states excluding Texas', [], []],
  ['Applies to: ☒ Commercial ☐ Medicaid ☐ Texas ☒ New Mexico', ['commercial'], ['NM']],
  ['Texas ☐ Utah ☒', [], ['UT']],
  ['Does not apply to:\n☒ Texas Medicaid', [], []],
  ['This policy does not apply to: Texas', [], []],
  ['(For Kansas Only)', [], ['KS']],
  ['1 Elm Street, Columbus, Ohio 43004', [], []],
  ['Texas law and Medicaid rules may differ.', [], []],
])('reads the scope of %j', (text, linesOfBusiness, states) => {
  expect(under(text)).toMatchObject({ linesOfBusiness, states });
});

test('reads a line of business below the masthead, unless there are several', () => {
  const read = (...lines) => readWith([title], { end: [paragraph(...lines)] }).linesOfBusiness;
  expect(read('Line of Business: Medicaid')).toEqual(['medicaid']);
  expect(read('Line of Business: Medicaid', 'Line of Business: Commercial')).toEqual([]);
});

test("reads a banner's plan, but not a related policy's", () => {
  const related = [heading(4, 'Medicare Advantage Policy'), list(['Cuffs (for Texas Only)'])];
  const policy = readWith([heading(3, 'Ohio Medicaid'), heading(3, 'Payment Policy'), title, ...related]);
  expect(policy).toMatchObject({ kind: 'reimbursement', linesOfBusiness: ['medicaid'], states: ['OH'] });
});

test('reads the same fields however the masthead is set', () => {
  const settings = {
    lines: (pairs) => [paragraph(...pairs.map((pair) => pair.join(': ')))],
    oneLine: (pairs) => [paragraph(pairs.map((pair) => pair.join(': ')).join(' '))],
    headings: (pairs) => pairs.map((pair) => heading(2, pair.join(' ........ '))),
    valuesBelow: (pairs) => pairs.flat().map((text) => paragraph(text)),
    rows: (pairs) => [table(...pairs)],
    twoToARow: (pairs) => [table(pairs.slice(0, 2).flat(), pairs.slice(2, 4).flat(), pairs.slice(4).flat())],
    columns: (pairs) => [table(...[0, 1].map((at) => pairs.map((pair) => pair[at])))],
  };
  const pair = (labels, values) => fc.tuple(fc.constantFrom(...labels), fc.constantFrom(...values));
  const pairs = fc
    .tuple(
      pair(['Subject', 'Title', 'Policy Name'], [TITLE]),
      pair(['Policy Number', 'Guideline #', 'Document ID'], ['MP-991']),
      pair(
        ['Effective Date', 'Date Effective', 'EFFECTIVE'],
        ['March 4, 2031', '03/04/31', '2031-03-04', '4 March 2031'],
      ),
      pair(['Revision Date', 'Last Revised', 'Date of Last Revision'], ['1/2/2031', '01.02.31']),
      pair(['Last Review Date', 'Reviewed'], ['5/2030']),
      pair(['Line of Business', 'Plan', 'Products'], ['Medicaid']),
    )
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
  const banner = fc.constantFrom('Acme Health', 'Medical Policy', 'Acme Health Plan Clinical Guideline');
  const property = fc.property(banner, fc.constantFrom(...Object.keys(settings)), pairs, (name, setting, fields) => {
    expect(readWith([heading(1, name), ...settings[setting](fields)])).toMatchObject({
      title: TITLE,
      number: 'MP-991',
      effectiveDate: '2031-03-04',
      revisionDate: '2031-01-02',
      lastReviewDate: null,
      monthOnlyDates: { lastReviewDate: '5/2030' },
      linesOfBusiness: ['medicaid'],
      states: [],
    });
  });
  fc.assert(property, { seed: 12, numRuns: 150 });
});

describe('a layout', () => {
  test('names labels, and what must be printed', () => {
    const layout = {
      number: 'Code',
      dates: { effectiveDate: 'In force' },
      states: ['OR'],
      expected: ['number', 'revisionDate'],
    };
    const policy = readWith([title, paragraph('Policy Number: 1', 'Code: 7', 'In force: 2/3/2031')], { layout });
    expect(policy).toMatchObject({ number: '7', effectiveDate: '2031-02-03', states: ['OR'] });
    expect(policy.warnings).toContain('No revision date was found.');
  });

  test.each([{ formats: ['html'] }, { identifiedBy: ['number'] }, { notPolicies: 'Sleeves' }])(
    'refuses by %j',
    (layout) => {
      expect(() => readWith([title], { layout, listing: { number: '7' } })).toThrow(NotAPolicyError);
    },
  );

  test("keeps a scan under the listing's title", () => {
    const layout = { identifiedBy: ['number'], expected: ['number'] };
    const policy = readWith([], { body: [], layout, listing: { title: TITLE } });
    expect(policy.title).toBe(TITLE);
    expect(policy.warnings).not.toContain('No policy number was found.');
  });

  test('finds related policies and lists of codes', () => {
    const links = [
      { url: '/p/12.pdf', text: 'Cuffs', page: 1, region: 'aside' },
      { url: '/lists/sleeve-codes.pdf#page=2', text: 'Sleeve Codes.', page: 2 },
      { url: '/lists/form.pdf', text: 'Order form', page: 2 },
    ];
    const top = [title, list(['Cuffs'], 'aside')];
    for (const option of [{ relatedBox: true }, { relatedLinks: /\/p\/(\d+)/ }]) {
      const layout = { baseUrl: 'https://acme.example', attachments: /^\/lists\//, ...option };
      expect(readWith(top, { links, layout })).toMatchObject({
        related: [{ title: 'Cuffs', url: 'https://acme.example/p/12.pdf' }],
        attachments: [{ title: 'Sleeve Codes', url: 'https://acme.example/lists/sleeve-codes.pdf' }],
      });
    }
  });
});

test.each(['Effective Date of ', 'Medical ', '1/1/2031, ', 'Policy Number: ', '☒ ', 'Ohio (for ', 'A'])(
  'stays quick on a masthead of nothing but %j',
  (words) => {
    const started = performance.now();
    readWith([title, ...Array.from({ length: 60 }, () => paragraph(words.repeat(200)))]);
    expect(performance.now() - started).toBeLessThan(4000);
  },
);
