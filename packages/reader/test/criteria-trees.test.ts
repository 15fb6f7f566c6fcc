import { type Section, toMarkdown } from '@payercrawl/documents';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type Criterion,
  citedAppendices,
  citedDefinitions,
  criteriaElsewhere,
  criterionSchema,
  readCriteria,
} from '../dist/index.js';

const section = (markdown: string, more: Partial<Section> = {}): Section => ({
  ...{ heading: 'Policy', level: 1, role: 'criteria', page: 1, markdown },
  ...more,
});
const flat = (nodes: Criterion[]): Criterion[] => nodes.flatMap((node) => [node, ...flat(node.items)]);
const nodesOf = (...lines: string[]) => flat(readCriteria([section(lines.join('\n'))]));
const find = (nodes: Criterion[], words: string) => nodes.find(({ text }) => text.includes(words)) as Criterion;
const stancesOf = (nodes: Criterion[], ...words: string[]) => words.map((each) => find(nodes, each).stance);

test.each([
  ['Braces need **all** of the following:', '', '', 'all'],
  ['Initial approval (must meet all):', '', '', 'all'],
  ['The member meets each of these:', '', '', 'all'],
  ['The member meets the criteria (A, B, and C):', '', '', 'all'],
  ['The member meets the criteria (i, ii or iii):', '', '', 'any'],
  ['One or more of the following: ¹,²', '', '', 'any'],
  ['One of the risk factors for a fall:', '', '', 'any'],
  ['Braces are not medically necessary for any of the following:', '', '', 'any'],
  ['At least two (2) of the following:', '; or', '; or', 2],
  ['2 out of 3 of the following:', '', '', 2],
  ['More than one of the following:', '', '', 2],
  ['The member has:', '; and', '; AND', 'all'],
  ['The member has:', ';', '; or', 'any'],
  ['The following three criteria are met:', '; and', '; and', 'all'],
  ['For any of the following joints, when all of the following are met:', '; and', '; and', 'all'],
  ['For any of the following joints, when all of the following are met:', '', '', null],
  ['The member has:', '', '', null],
  ['The member has:', '; and', '; or', null],
  ['The member has:', ' that was confirmed by a specialist', '; or', null],
  ['One of the following:', '; and', '; and', null],
  ['None of the following:', '; or', '; or', null],
  ['The member does not have any of the following:', '', '', null],
  ['No more than two of the following:', '', '', null],
  ['Signs including but not limited to:', ';', '; and', null],
  ['For a score of 0, 1, or 2:', '', '', null],
  ['On day 1 following surgery:', '', '', null],
])('"%s" with joins "%s" and "%s" gives %s', (leadIn, first, second, expected) => {
  const lead = nodesOf(leadIn, '', `- Pain${first}`, `- Swelling${second}`, '- Locking')[1] as Criterion;
  expect(lead.items).toHaveLength(3);
  expect([lead.logic, lead.least]).toEqual(typeof expected === 'number' ? ['at-least', expected] : [expected, null]);
});

test('a joining word after a nested list, or on a line of its own, joins the outer items', () => {
  const nodes = nodesOf(
    'Needs:',
    '',
    '- Signs:',
    '  - Pain; or',
    '  - Heat; and',
    '- Tests:',
    '  - Scan',
    '',
    '    **-OR-**',
    '  - Film',
    '',
    '  AND',
    '- Consent',
  );
  expect(['Needs', 'Signs', 'Tests'].map((words) => find(nodes, words).logic)).toEqual(['all', 'any', 'any']);
});

test('labels alone nest flat text, and paragraphs can be a list', () => {
  const nodes = nodesOf(
    'Needs:',
    'A. Signs:',
    '1\\. Pain, OR',
    '2\\. Heat, AND',
    'B. Consent.',
    'Either of the following:',
    'A scan; or',
    'A film.',
    'Other rules apply.',
  );
  expect(find(nodes, 'Needs')).toMatchObject({ logic: 'all', items: [{ label: 'A.', logic: 'any' }, { label: 'B.' }] });
  expect(find(nodes, 'Either')).toMatchObject({ logic: 'any', items: [{ text: 'A scan; or' }, { text: 'A film.' }] });
});

test('a note, a page break or an aside makes no item', () => {
  const markdown = 'One of the following:\n\n- A. Pain at the\n\nend of the day; or\n\nNote: Ask twice.\n\n- B. Heat';
  const pageStarts = [{ page: 2, offset: markdown.indexOf('end of') }];
  expect(readCriteria([section(markdown, { pageStarts })])[0]?.items).toMatchObject([
    {
      logic: 'any',
      items: [
        { text: 'Pain at the end of the day; or\nNote: Ask twice.', page: 1 },
        { text: 'Heat', page: 2 },
      ],
    },
  ]);
  const nodes = nodesOf(
    '1. Gout, with one of the following:',
    '   - Pain',
    '   - Heat',
    '',
    '   Dosing. Approve both of the following:',
    '   - Low',
    '   - Slow',
  );
  expect(find(nodes, 'Gout').items).toHaveLength(2);
  expect(find(nodes, 'Dosing')).toMatchObject({ logic: 'all', items: [{ text: 'Low' }, { text: 'Slow' }] });
});

test('nested items that a page repeats are read once', () => {
  const nodes = nodesOf(
    'Needs:',
    '',
    '- Signs:',
    '  1. Pain; or',
    '  2. Heat; and',
    '- Pain; or',
    '- Heat; and',
    '- Consent',
  );
  expect(find(nodes, 'Needs')).toMatchObject({ logic: 'all', items: [{ text: 'Signs:' }, { text: 'Consent' }] });
});

test("a table's cells give lists and verdicts", () => {
  const nodes = nodesOf(
    '| Drug | Rule |',
    '| --- | --- |',
    '| Zorvex | Both of the following:<br>‣ Adult<br>‣ Either of the following:<br>\u2003\u2003‣ Gout<br>\u2003\u2003‣ Lupus |',
    '| Quellin | Not covered |',
  );
  expect(find(nodes, 'Both')).toMatchObject({ logic: 'all', items: [{ text: 'Adult' }, { logic: 'any' }] });
  expect(stancesOf(nodes, 'Zorvex', 'Quellin')).toEqual([null, 'not-necessary']);
});

test.each([
  ['Bracing is proven and medically necessary for gout.', 'necessary'],
  ['Acme considers bracing as medically necessary for gout.', 'necessary'],
  ['Gout. Approve for 1 year if the member is an adult.', 'necessary'],
  ['Bracing is reasonable and necessary when other care is not covered.', 'necessary'],
  ['Bracing is considered reconstructive after a burn.', 'necessary'],
  ['Bracing is not considered medically necessary.', 'not-necessary'],
  ['Bracing is proven but not medically necessary for gout.', 'not-necessary'],
  ['Acme does not consider bracing medically necessary.', 'not-necessary'],
  ['Acme considers bracing experimental, investigational, or unproven.', 'not-necessary'],
  ['Bracing is cosmetic when the medically necessary criteria are not met.', 'not-necessary'],
  ['Bracing cannot be considered reasonable and necessary.', 'not-necessary'],
  ['Bracing is not covered under the following plans.', 'not-necessary'],
  ['Bracing may not be approved for gout.', 'not-necessary'],
  ['Bracing is medically necessary for gout and is unproven for lupus.', null],
  ['Bracing is medically necessary for gout and investigational for lupus.', null],
  ['Bracing is not cosmetic.', null],
  ['Records show whether bracing is medically necessary.', null],
  ['If bracing is not covered, the member pays.', null],
])('"%s" is %s', (sentence, stance) => {
  expect(nodesOf(sentence)[1]?.stance).toBe(stance);
});

test('a verdict reaches its items, and not its neighbours, notes or exceptions', () => {
  const nodes = nodesOf(
    ...['Taping is unproven. Bracing is medically necessary when:', '', '- The brace is not investigational', ''],
    ...['AND one of the following:', '', '- Gout', '', 'Note: Plans vary.', '', 'Send records.', ''],
    ...['Casting is not medically necessary except for the following:', '', '- Fracture'],
  );
  expect(stancesOf(nodes, 'Taping', 'The brace', 'Gout')).toEqual(['not-necessary', 'necessary', 'necessary']);
  expect(stancesOf(nodes, 'Plans vary', 'Send', 'Fracture')).toEqual([null, null, null]);
});

test.each([
  ['Bracing is not covered unless all of the following are met:', null],
  ['Bracing is covered after one of the following, unless contraindicated:', 'necessary'],
])('"%s" passes down %s', (leadIn, stance) => {
  expect(nodesOf(leadIn, '- Rest', '- Ice').map((node) => node.stance)).toEqual([null, stance, stance, stance]);
});

test('numbering that runs on under a new lead-in takes the new verdict', () => {
  const nodes = nodesOf('Bracing is covered for:', '1. Gout', 'Bracing is unproven for:', '2. Lupus');
  expect(stancesOf(nodes, 'Gout', 'Lupus')).toEqual(['necessary', 'not-necessary']);
});

test('headings and titles govern what is under them, up to the next', () => {
  const nodes = flat(
    readCriteria([
      section(
        'B. Nationally Covered Indications\n\n1. Gout\n\nC. Nationally Non-Covered Indications\n\nLupus.\n\nD. Other\n\nAsk.',
      ),
      section('**Not Medically Necessary:**\n\nTaping.\n\n**Selection**\n\nAdults.\n\nZorvex is proven for gout.'),
      section('- Weight is known', { heading: 'Initial Therapy', level: 2 }),
      section('1. Asthma', { heading: 'Conditions Not Covered', level: 2 }),
      section('Zorvex is unproven in mice.', { heading: 'Evidence', role: 'background' }),
    ]),
  );
  expect(stancesOf(nodes, 'Gout', 'Weight', 'Ask', 'Adults')).toEqual(['necessary', 'necessary', null, null]);
  expect(stancesOf(nodes, 'Lupus', 'Taping', 'Asthma')).toEqual(Array(3).fill('not-necessary'));
  expect(find(nodes, 'mice')).toBeUndefined();
});

test('referrals, and the definitions and appendices that are cited, are found', () => {
  const sections = [
    section(
      'For criteria, refer to InterQual:\n\n- Knee Brace\n\nA Rigid Brace of 5 mcg needs a score (see Appendix B). See the Medical Policy titled Casts for coverage criteria. Taping is medically necessary for uses listed in the policy.',
    ),
    section('**Rigid Brace**: One that has:\n\n- A hinge\n\n**Sleeve**: A soft one.', {
      heading: 'Definitions',
      role: 'other',
    }),
    section('Forms.', { heading: 'Appendix A', role: 'other' }),
    section('Scores.', { heading: 'Appendix B: Scores', role: 'other' }),
  ];
  expect(criteriaElsewhere(sections)).toMatchObject([
    { source: 'InterQual', text: 'For criteria, refer to InterQual: Knee Brace', page: 1 },
    { source: 'another document' },
  ]);
  expect(citedDefinitions(sections)).toEqual([{ term: 'Rigid Brace', text: 'One that has:\n• A hinge', page: 1 }]);
  expect(citedAppendices(sections).map(({ markdown }) => markdown)).toEqual(['Scores.']);
});

test('no word of a criteria section is lost', () => {
  const opening = fc.constantFrom(
    '',
    '- ',
    '  - ',
    '    - a. ',
    '1. ',
    '   2. ',
    'B. ',
    '(i) ',
    'Note: ',
    'OR ',
    '### ',
    '  ',
  );
  const ending = fc.constantFrom(
    '',
    '.',
    '; and',
    ', or',
    ' of the',
    ': all of the following:',
    ' is unproven. It is proven.',
    '\nAND',
  );
  const shape = fc.constantFrom('@', '**@**', 'Not Covered @', '| @ | ‣ @<br>‣ @ |\n| --- | --- |\n@');
  fc.assert(
    fc.property(fc.array(fc.tuple(opening, shape, ending), { maxLength: 25 }), (lines) => {
      let count = 0;
      const markdown = lines.map((parts) => parts.join('').replaceAll('@', () => `word${count++}x`)).join('\n');
      const trees = readCriteria([section(markdown)]);
      const text = flat(criterionSchema.array().parse(trees)).map((node) => node.text);
      expect(
        text
          .join(' ')
          .match(/word\d+x/g)
          ?.sort() ?? [],
      ).toEqual(markdown.match(/word\d+x/g)?.sort() ?? []);
    }),
    { seed: 15, numRuns: 300 },
  );
});

test('printed marks come back as they were', () => {
  const text = 'A *starred* <b>dose</b> of 5_000 [units](x) \\ day';
  expect(nodesOf(toMarkdown([{ type: 'paragraph', text, page: 1 }]))[1]?.text).toBe(text);
});

test('very long and very deep input is read whole', () => {
  expect(nodesOf('Needs:', ...Array.from({ length: 10_000 }, (_, at) => `- Sign ${at}; or`))[1]?.logic).toBe('any');
  expect(nodesOf(...Array.from({ length: 500 }, (_, at) => `${'  '.repeat(at)}- a. Sign ${at}:`))).toHaveLength(501);
});

test.each([
  ['EACH of the following braces is considered unproven:', null],
  ['Bracing is investigational for all of the following indications:', null],
  ['All of the following must be met before a brace is covered:', 'all'],
  ['Bracing is not covered if the member does not meet all of the following:', null],
  ['Absence of one or more of the following:', null],
  ['A brace is covered if the member meets criteria 1 - 2:', 'all'],
  ['A brace is covered for those who meet criterion A or B:', 'any'],
  ['Instability, defined as EITHER:', 'any'],
  ['A brace is covered if the following are all true:', 'all'],
  ['Laxity with at least one disabling symptom, including but not limited to:', 'any'],
  ['At least one course of therapy, including:', null],
])('the list under "%s" combines as %s', (leadIn, logic) => {
  expect(find(nodesOf(leadIn, '- Rest', '- Ice'), leadIn).logic).toBe(logic);
});

test.each([
  ['There is insufficient evidence that taping is medically necessary.', null],
  ['The evidence is not adequate to conclude that taping is reasonable and necessary.', null],
  ['The evidence is adequate to conclude that taping is reasonable and necessary.', 'necessary'],
  ['The order must say why the brace is medically necessary.', null],
  ['A spare brace will also be denied.', 'not-necessary'],
  ['Medicare will consider bracing to be medically reasonable and necessary for gout.', 'necessary'],
  ['Gait testing MEETS COVERAGE CRITERIA after a fall.', 'necessary'],
  ['Gait testing DOES NOT MEET COVERAGE CRITERIA in sport.', 'not-necessary'],
  ['The member does not meet coverage criteria for surgery.', null],
  ['Not medically necessary for a healed sprain', 'not-necessary'],
  ['A tinted brace is considered a cosmetic item.', 'not-necessary'],
  ['A spare brace, whether bought or hired, is not covered.', 'not-necessary'],
])('"%s" states %s', (statement, stance) => {
  expect(find(nodesOf(statement), statement).stance).toBe(stance);
});

test('a verdict in a footnote, or in the row above, governs its own list', () => {
  const noted = nodesOf(
    'Taping is unproven for:',
    '1. Gout',
    '†Braces are covered with all of these:',
    '2. Pain',
    '3. Laxity',
  );
  expect(find(noted, 'Braces')).toMatchObject({ logic: 'all', items: [{ stance: 'necessary' }, { text: 'Laxity' }] });
  const rows = nodesOf('| Knee | Braces are covered when: |', '| Knee | 1. Pain; and<br>2. Laxity |');
  expect(find(rows, 'Laxity').stance).toBe('necessary');
});
