import fc from 'fast-check';
import { expect, test } from 'vitest';
import { historyEntries, payerSummary } from '../src/changes/history-entries.js';

const history = (markdown, rest = {}) => [
  { heading: 'History', level: 1, role: 'history', page: 4, markdown, ...rest },
];
const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '---'), ...rows]
    .map((row) => `| ${row.split(/(?<!\\)\|/).join(' | ')} |`)
    .join('\n');
const said = (entries) => entries.map(({ date, text }) => `${date} ${text.replaceAll('\n', ' ')}`);

test.each([
  [
    'dates first, with a row that goes on after a page break',
    table('Date|Summary', '03/01/2031|**Codes**<br>• Added 27446', '|• Dropped a \\| sign', '01/01/2030|Began'),
    ['2031-03-01 Codes • Added 27446 • Dropped a | sign', '2030-01-01 Began'],
  ],
  [
    'the oldest first, and dates that only the text names',
    table('Type|Summary|Date', 'New|Starts 01/01/2040|2/1/30', 'Annual|Age lowered|06/15/2031'),
    ['2031-06-15 Annual: Age lowered', '2030-02-01 New: Starts 01/01/2040'],
  ],
  [
    'two columns of months',
    table('Reviews|Revision Date|Approval Date', 'Written.|11/29|12/29', 'Dose raised.|02.31|'),
    ['2031-02 Dose raised.', '2029-12 Written.'],
  ],
  [
    'text with months first',
    'Date Action  \nMay 2030 First listed  \nJune 2031 Limit set in July 2031 Guidance ends August 2031 Yearly look',
    ['2031-08 Yearly look', '2031-06 Limit set in July 2031 Guidance ends', '2030-05 First listed'],
  ],
  [
    'text with a status, and a closing notice',
    'Status Date Action Revised 02/20/2031 Codes follow the 01/01/2031 CPT list. New 05/12/2030 Drafted.\n\nAll rights reserved.',
    ['2031-02-20 Codes follow the 01/01/2031 CPT list.', '2030-05-12 Drafted.'],
  ],
  [
    'text with dates last',
    'Type of Revision Summary of Changes Date  \nYearly • Added a test.  \n10/11/2031  \nFocused • Cut one.  \n1/2/2030  \n© Acme',
    ['2031-10-11 Yearly • Added a test.', '2030-01-02 Focused • Cut one.'],
  ],
  ['dates alone', 'Original: May 3, 2030 Updated: June 1, 2031; July 2, 2032', []],
])('a history is read from %s', (_shape, markdown, expected) => {
  expect(said(historyEntries(history(markdown)))).toEqual(expected);
});

test('a summary is what the history has gained, with its page', () => {
  const [old, mid, late] = ['May 2030|First listed', 'May 2031|Age lowered', 'June 2031|Yearly look'];
  const markdown = table('Date|Action', old, mid, late);
  const now = history(markdown, { pageStarts: [{ offset: markdown.indexOf('| June'), page: 5 }] });
  expect(payerSummary(now, history(table('Date|Action', old)))).toEqual([
    { date: '2031-06', text: 'Yearly look', page: 5 },
    { date: '2031-05', text: 'Age lowered', page: 4 },
  ]);
  expect(said(payerSummary(now))).toEqual(['2031-06 Yearly look']);
  expect(payerSummary(now, now)).toEqual([]);
});

test('any history gives dated entries, newest first, and none that is news to itself', () => {
  const piece = fc.constantFrom(
    '| ',
    '\n',
    '\n| ',
    '13/45',
    '02/30/2031',
    '1/2/31',
    'May 2030',
    ' Revised ',
    'Date',
    '\\',
    'word ',
  );
  const text = fc.array(piece, { maxLength: 30 }).map((pieces) => history(pieces.join('')));
  fc.assert(
    fc.property(text, (sections) => {
      const dates = historyEntries(sections).map(({ date }) => date);
      expect(dates.filter((date) => !Number.isNaN(Date.parse(date)))).toEqual(dates.toSorted().reverse());
      expect(payerSummary(sections, sections)).toEqual([]);
    }),
    { seed: 15 },
  );
});
