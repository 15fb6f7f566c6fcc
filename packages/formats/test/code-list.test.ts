import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCodeList } from '../src/code-list/index.js';

const isCode = (text) => /^(\d{3,5}|\d{4}[TFU]|[A-Z]\d\d\.?[\dA-Z]{0,4})(-\w\w)?$/i.test(text.replace(/\s/g, ''));
const read = (text, options) => readCodeList(Buffer.from(text), isCode, options);
const texts = (entries) => entries.map(({ text }) => text).join(' ');

test.each([
  ['27447\r\n\r\n# knees, 2026\r\n100\r\nj1745', '27447 100 j1745'],
  ['27447, 27130\n99213, M17.11', '27447 27130 99213 M17.11'],
  ['27447 27130 J1745\n99213;99214', '27447 27130 J1745 99213 99214'],
  ['Total joints\n27447', '27447'],
  ['\x1b[1m27447\x1b[0m', '27447'],
  ['27447,27130,99213', '27447 27130 99213'],
  ['My list\n27447 - Knee, total\n100 - Anesthesia\n1. 27130: hip 2026', '27447 100 27130'],
  ['sep=;\nFees 2026;;\nZIP;CPT Code;Fee\n90210;="00100";15000\n10001;\'00102;900\n;27447.0;', '00100 00102 27447'],
  ['#,CPT,ICD-10,CPT count,Procedure\n101,27447,M17.11,250,Knee', '27447 M17.11'],
  ['1,27447,Knee,1500,2026\n2,27130,Hip,1200,2026', '27447 27130'],
  ['Clinic ZIP,90210\nCode,2025,2026\n27447,150,12000', '27447'],
  ['Item\tNote\nJ1745\tx\n27447\ty', 'J1745 27447'],
])('reads %j', (text, codes) => expect(texts(read(text).codes)).toBe(codes));

test.each([
  ['CPT,Fee\n27447,15000\n27130,12000\nTotal,27000', '27447 27130'],
  ['Service,CPT\nTotal knee,27447\nHip,27130\nGrand total:,54577', '27447 27130'],
  ['Kind,CPT\nPartial,27446\nTotal,27447', '27446 27447'],
  ['Site,CPT,Fee\nEast,27447,900\nEast Total,,900\nSite,CPT,Fee\nWest,27130,800', '27447 27130'],
  ['27447\n27130\nTotal: 2 codes', '27447 27130'],
  ['Our codes:\n```text\n27447\nJ1745\n```\n', '27447 J1745'],
  ['```csv\nCPT,Fee\n27447,900\n```', '27447'],
  [
    '| # | CPT | Note |\n|--:|:---|---|\n| 1 | `27447` | a, b \\| c |\n| 2 | **J1745** | |\n| **Total** | 2 | |',
    '27447 J1745',
  ],
])('passes over the totals and the Markdown in %j', (text, codes) => {
  expect(texts(read(text).codes)).toBe(codes);
  expect(read(text).skipped).toEqual([]);
});

test.each([
  ['CPT,Note\n27447,"a\nb"\n\n2744X7,c', '2744X7', 5],
  ['27447\n27440 - 27446', '27440 - 27446', 2],
  ['2744X7\n27447', '2744X7', 1],
  ['27447 1500', '1500', 1],
  ['27446\n27130\nTotal: 27447', '27447', 3],
  ['27447 knee, 27130 hip\n99213', '27130', 1],
  ['Fee,CPT\n900,27447\n1,500,27130', '1, 500, 27130', 3],
  ['ICD\nM17.11\n250.0', '250', 3],
])('reports what it leaves out of %j', (list, text, line) => expect(read(list).skipped).toEqual([{ text, line }]));

test.each([
  ['27447,90210\n27130,10001', /Cannot tell.*--column/],
  ['Smith,CA,90210\nJones,NY,10001', /Cannot tell/],
  ['Name,ZIP code\nSmith,90210', /No column/],
  ['ZIP\n90210', /No column/],
  ['CPT,Note\n27447,"a\n27130,b', /never closed/],
  ['', /empty.*no billing code/],
  ['27447\n271\x0030', /Line 2 .* control character/],
  ['PK\x03\x04\x14\0\0\0\x08', /Save it as CSV/],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
  expect(() => read(text)).toThrow(expect.objectContaining({ name: 'CodeListError' }));
});

test('takes the columns that it is told to', () => {
  const text = 'Ours,Theirs\n27447,27130';
  expect(texts(read(text, { column: 'theirs' }).codes)).toBe('27130');
  expect(texts(read(text, { column: '1,2' }).codes)).toBe('27447 27130');
  expect(() => read(text, { column: '3' })).toThrow('1 ("Ours"), 2 ("Theirs")');
});

test('finds just the codes, whatever the separator, encoding, wrapping and column order', () => {
  const number = fc.integer({ min: 100, max: 99999 });
  const code = fc.constantFrom('00100', '100', '27447', '0707T', 'J1745', 'M17.11');
  const property = fc.property(
    fc.array(fc.record({ CPT: code, Fee: number, 'Zip Code': number, Note: fc.constant('"é, b; 123"') }), {
      minLength: 1,
    }),
    fc.shuffledSubarray(['CPT', 'Fee', 'Zip Code', 'Note'], { minLength: 4 }),
    fc.constantFrom(',', ';', '\t', '|'),
    fc.constantFrom('utf8', 'utf16le', 'latin1'),
    fc.constantFrom('$&', '"$&"', '="$&"', "'$&", '"=""$&"""'),
    (rows, order, separator, encoding, wrap) => {
      const lines = rows.map((row) => order.map((key) => (key === 'CPT' ? row.CPT.replace(/.+/, wrap) : row[key])));
      const text = [['Top codes 2026'], order, ...lines].map((cells) => cells.join(separator)).join('\r\n');
      expect(readCodeList(Buffer.from(encoding === 'latin1' ? text : `\ufeff${text}`, encoding), isCode)).toEqual({
        codes: rows.map((row, index) => ({ text: row.CPT, line: index + 3 })),
        skipped: [],
      });
    },
  );
  fc.assert(property, { seed: 4, numRuns: 200 });
});
