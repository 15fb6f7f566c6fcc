import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readCodeFile, readSheets } from '../src/code-list/index.js';

const isCode = (text) => /^(\d{3,5}|[A-Z]\d\d\.?[\dA-Z]{0,4})$/i.test(text);
const places = (entries) => entries.map(({ sheet, line, text }) => `${sheet} ${line} ${text}`);

/** A cell is a number, a text, or its XML's attributes and content. */
function cellXml(cell, address) {
  if (cell === null) return '';
  if (Array.isArray(cell)) return `<c r="${address}" ${cell[0]}>${cell[1]}</c>`;
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function workbook(...sheets) {
  const each = (xml) => sheets.map((sheet, index) => xml(sheet, index + 1)).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each(({ name, state = 'visible' }, id) => `<sheet name="${name}" sheetId="${id}" state="${state}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(({ kind = 'worksheet' }, id) => `<Relationship Id="r${id}" Type="${type}/${kind}" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
  };
  for (const [index, { rows, merges = [] }] of sheets.entries()) {
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, 'ABCD'[at] + (row + 1))).join('')}</row>`,
    );
    parts[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

const CLINIC = workbook(
  { name: 'Read me', rows: [['Kept by the billing office']] },
  {
    name: 'Surgery',
    merges: ['A1:C1'],
    rows: [
      ['Lakeside Orthopedics, fees for 2026'],
      [],
      ['Service', 'CPT', 'Fee'],
      ['Total knee', 27447, 15000],
      ['Anesthesia', 1402, 900],
      ['Hip', ['t="str"', '<f>TEXT(D6,"00000")</f><v>27130</v>'], 12000],
      ['Total', 3, ['', '<f>SUM(C4:C6)</f><v>27900</v>']],
    ],
  },
  { name: 'Drugs &amp; supplies', rows: [['HCPCS'], ['J1745']] },
  {
    name: 'Offices',
    rows: [
      ['Town', 'ZIP'],
      ['Lakeside', 92040],
    ],
  },
  { name: 'Old', state: 'hidden', rows: [['CPT'], [99201]] },
  { name: 'Sheet6', rows: [] },
  { name: 'Chart', kind: 'chartsheet', rows: [] },
);

test('reads each visible sheet that holds codes, and names the others', async () => {
  const { codes, skipped, unreadSheets } = await readCodeFile(CLINIC, isCode);
  expect(places(codes)).toEqual(['Surgery 4 27447', 'Surgery 5 1402', 'Surgery 6 27130', 'Drugs & supplies 2 J1745']);
  expect(skipped).toEqual([]);
  expect(unreadSheets.map(({ name }) => name)).toEqual(['Read me', 'Offices', 'Old']);
});

test('takes the sheet or column that it is told to', async () => {
  expect(places((await readCodeFile(CLINIC, isCode, { sheet: 'old' })).codes)).toEqual(['Old 2 99201']);
  expect((await readCodeFile(CLINIC, isCode, { column: 'HCPCS' })).codes).toHaveLength(1);
  await expect(readCodeFile(CLINIC, isCode, { sheet: '9' })).rejects.toThrow('2 ("Surgery")');
});

test('reports an error and a formula with no value, which look like empty cells', async () => {
  const rows = [['CPT'], [27447], [['t="e"', '<f>VLOOKUP(1,B:B,1)</f><v>#N/A</v>']], [['', '<f>B4</f><v/>']]];
  const { skipped } = await readCodeFile(workbook({ name: 'List', rows }), isCode);
  expect(places(skipped)).toEqual(['List 3 #N/A', 'List 4 =B4']);
});

test('gives a cell that is merged downwards to each of its rows', async () => {
  const rows = [
    [27447, 'M17.11'],
    [null, 'M17.12'],
  ];
  const [sheet] = await readSheets(workbook({ name: 'Pairs', rows, merges: ['A1:A2'] }));
  expect(sheet.rows[1]).toEqual({ cells: ['27447', 'M17.12'], line: 2 });
});

const OLD_OFFICE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

test.each([
  [/such as \.xls\. Save it as \.xlsx/, OLD_OFFICE],
  [/has a password/, Buffer.concat([OLD_OFFICE, Buffer.from('EncryptedPackage', 'utf16le')])],
  [/not an \.xlsx workbook/, zipSync({ 'content.xml': strToU8('<a/>') })],
  [/damaged or cut short/, CLINIC.subarray(0, 400)],
  [/it is empty/, workbook({ name: 'Sheet1', rows: [] })],
  [
    /Sheet "Mixed": Cannot tell/,
    workbook({
      name: 'Mixed',
      rows: [
        [27447, 90210],
        [27130, 10001],
      ],
    }),
  ],
])('refuses with %s', async (message, bytes) => {
  await expect(readCodeFile(bytes, isCode)).rejects.toMatchObject({
    name: 'CodeListError',
    message: expect.stringMatching(message),
  });
});
