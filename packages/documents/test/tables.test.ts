import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTables } from '../src/tables/index.js';

const gridOf = ({ headers, rows }) => [headers, ...rows.map((row) => Object.values(row))].map((row) => row.join('|'));
const grids = (html, options) => readTables(html, options).map(gridOf);
const grid = (inner, options) => grids(`<table>${inner}</table>`, options)[0];

describe('layout', () => {
  test.each([
    ['no thead or closing tags', '<tr><th>A<th>B<tr><td>00100<td>1,200', ['A|B', '00100|1,200']],
    ['no header', '<tr><td>a<td>b', ['column 1|column 2', 'a|b']],
    ['only header cells', '<tr><th>a<th>b<tr><th>c<th>d', ['column 1|column 2', 'a|b', 'c|d']],
    ['a header and no rows', '<tr><th>A<th>B', ['A|B']],
    ['row headers', '<tr><td><th>B<tr><th>x<td>1<tr><th>y<td>', ['column 1|B', 'x|1', 'y|']],
    ['a band after the head', '<thead><tr><td>A<td>B<tbody><tr><th colspan=2>x', ['A|B', 'x|x']],
    [
      'two header rows',
      '<tr><th rowspan=2>Code<th colspan=2>Fee<tr><th>In<th>Out<tr><td>a<td>1<td>2',
      ['Code|Fee In|Fee Out', 'a|1|2'],
    ],
    [
      'spans in the body',
      '<tr><th>A<th>B<th>C<tr><td>1<td rowspan=2 colspan="2;">x<tr><td>2<tr><td>3',
      ['A|B|C', '1|x|x', '2|x|x', '3||'],
    ],
    ['a head span that the body leaves room for', '<thead><tr><th rowspan=2>A<th>B<tbody><tr><td>1', ['A|B', 'A|1']],
    ['a head span that it does not', '<thead><tr><th rowspan=2>A<th>B<tbody><tr><td>1<td>2', ['A|B', '1|2']],
    ['rowspan 0', '<tr><td rowspan=0>x<td>1<tr><td>2', ['column 1|column 2', 'x|1', 'x|2']],
    ['wild spans', '<tr><th colspan=-1>A<th rowspan=x>B<tr><td colspan=99999999 rowspan=99999999>x', ['A|B', 'x|x']],
    ['blank rows', '<tr><td>&nbsp;<tr><th>A<tr></tr><tr><td> <tr><td>1', ['A', '1']],
    ['a foot written first', '<tfoot><tr><td>sum<thead><tr><th>A<tbody><tr><td>1', ['A', '1', 'sum']],
    ['repeated and empty names', '<tr><th>A<th>A<th>A 2<th><th>A', ['A|A 3|A 2|column 4|A 4']],
    ['breaks', '<tr><th>A<br>B<tr><td>1<br>2<p>3</p>4<sup>5</sup><script>x</script>', ['A B', '1\n2\n3\n4⁵']],
  ])('%s', (_, inner, expected) => expect(grid(inner)).toEqual(expected));

  test('a nested table is its own table, and text in its cell', () => {
    expect(grids('<table><tr><th>A<th>B<tr><td><table><tr><th>C<tr><td>1</table><td>2</table>')).toEqual([
      ['A|B', 'C\n1|2'],
      ['C', '1'],
    ]);
    expect(grids('<table role=presentation><tr><td><table><tr><th>C<tr><td>1</table></table>')).toEqual([['C', '1']]);
  });

  test('ARIA grids', () => {
    const html = `<div role=grid><div role=rowgroup><div role=row><div><b role=columnheader>A</b></div>
      <b role=columnheader aria-colspan=2>B</b></div></div>
      <div><div role=row><i role=rowheader>x</i><i role=gridcell aria-colindex=3>1</i></div></div></div>`;
    expect(grids(html)).toEqual([['A|B|B 2', 'x||1']]);
    expect(grids('<div role=grid><table><tr><th>A</table><table><tr><td>1</table></div>')).toEqual([['A', '1']]);
  });

  test('any header is a key, in its place', () => {
    const [{ rows }] = readTables('<table><tr><th>__proto__<th>2026<th>2025<tr><td>a<td>b<td>c</table>');
    expect(JSON.stringify(rows)).toBe('[{"__proto__":"a","2026":"b","2025":"c"}]');
  });

  test('spans cannot blow a page up', () => {
    const html = `<table><tr>${'<td colspan=1000 rowspan=0>x'.repeat(100)}${'<tr><td>y'.repeat(1000)}`;
    expect(() => readTables(html)).toThrow(/span more than/);
  });

  test('every row has every header, and no cell is lost', () => {
    const span = fc.constantFrom('', '0', '2', '3', '2;', '-1', '5000');
    const row = fc.array(fc.tuple(fc.constantFrom('td', 'th'), span, span), { maxLength: 4 });
    const property = fc.property(fc.array(row, { maxLength: 5 }), (rows) => {
      const cell = ([tag, across, down], name) => `<${tag} colspan="${across}" rowspan="${down}">${name}`;
      const inner = rows
        .map((cells, y) => `<tr>${cells.map((each, x) => cell(each, `(${y}.${x})`)).join('')}`)
        .join('');
      const tables = readTables(`<table>${inner}`);
      const text = JSON.stringify(tables);
      for (const name of inner.match(/\(.*?\)/g) ?? []) expect(text.includes(name)).toBe(true);
      for (const table of tables) for (const each of table.rows) expect(Object.keys(each)).toEqual(table.headers);
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

describe('options', () => {
  const page = `<h2>Office  fees</h2><div id=one><table><caption>Spring</caption><tr><th>A<tr><td><h3>Band</h3></table></div>
    <table class=two><tr><th>B<tr><td>Knee&nbsp;brace</table><h2>Other</h2><table><tr><th>C</table>`;

  test.each([
    [{ match: 'knee brace' }, 'B'],
    [{ match: /^Spr/g }, 'A'],
    [{ selector: '#one' }, 'A'],
    [{ selector: 'table.two' }, 'B'],
    [{ heading: 'office fees' }, 'A,B'],
    [{ heading: 'other', match: 'knee' }, ''],
  ])('%o chooses %s', (options, expected) => {
    expect(
      readTables(page, options)
        .flatMap(({ headers }) => headers)
        .join(),
    ).toBe(expected);
  });

  test('wrong ones are named', () => {
    expect(() => readTables(page, { selector: 'a[' })).toThrow('not a valid CSS selector');
    expect(() => readTables(page, { types: { Fee: 'money' } })).toThrow('No table has a column "Fee"');
    expect(() => readTables(page, { types: { A: 'cash' } })).toThrow('not a column type');
  });

  test('header rows can be given', () => {
    expect(grid('<tr><td>A<tr><td>1', { headerRows: 1 })).toEqual(['A', '1']);
  });

  test('hidden parts are counted, or kept; a collapsed table is read', () => {
    const html = '<table hidden><tr><th>A<tr><td><i style="DISPLAY: none">0</i>1<tr hidden><td>2</table>';
    expect(readTables(html)).toEqual([{ headers: ['A'], rows: [{ A: '1' }], hiddenParts: 2 }]);
    expect(readTables(html, { hidden: true })).toEqual([{ headers: ['A'], rows: [{ A: '01' }, { A: '2' }] }]);
  });

  test('links are resolved', () => {
    const html =
      '<base href="/b/"><table><tr><th>A<tr><td><a href="x.pdf">x</a> <a href="javascript:go()">y</a></table>';
    expect(readTables(html, { links: true, baseUrl: 'https://payer.example/a' })[0].links).toEqual([
      { row: 1, column: 'A', text: 'x', url: 'https://payer.example/b/x.pdf' },
    ]);
  });
});

describe('types', () => {
  const typed = (type, cell) => readTables(`<table><tr><th>A<th>B<tr><td>${cell}<td>1`, { types: { a: type } })[0];

  test.each([
    ['money', '$1,234.50*', 1234.5],
    ['money', '($12)', -12],
    ['money', '-$ 3', -3],
    ['money', '$10<sup>2</sup>', 10],
    ['percent', '12.5 %', 12.5],
    ['number', '−1,000 [2]', -1000],
    ['number', '', null],
    ['date', 'March 1, 2026†', '2026-03-01'],
    ['date', '3/1/2026', '2026-03-01'],
    ['text', '00100<sup>1,2</sup>', '00100'],
    ['text', '*', '*'],
  ])('%s reads "%s"', (type, cell, value) => {
    expect(typed(type, cell)).toMatchObject({ rows: [{ A: value, B: '1' }], problems: [] });
  });

  test.each([
    ['money', '$5 - $10'],
    ['money', '€5'],
    ['money', '1.234,50'],
    ['money', '20%'],
    ['number', '27447,27448'],
    ['number', '10⁹'],
    ['number', '12345678901234567890'],
    ['percent', 'N/A'],
    ['date', '2/30/2026'],
    ['date', 'before 3/1/2026'],
  ])('%s reports "%s"', (type, text) => {
    expect(typed(type, text)).toMatchObject({ rows: [{ A: null }], problems: [{ row: 1, column: 'A', text, type }] });
  });
});
