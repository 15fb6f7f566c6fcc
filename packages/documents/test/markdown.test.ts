import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { toMarkdown, toSections } from '../src/index.js';

const renderer = new MarkdownIt({ html: true });
const paragraph = (text) => ({ type: 'paragraph', text, page: null });
const heading = (level, text) => ({ type: 'heading', level, text, page: 1 });
const list = (...items) => ({
  type: 'list',
  page: null,
  items: items.map(([label, ...blocks]) => ({ label, blocks })),
});

test('lists keep their nesting and labels', () => {
  const inner = list(['1.', paragraph('one'), list(['a.', paragraph('deep')])], ['2.', paragraph('two')]);
  expect(toMarkdown([list(['I.', heading(3, 'All of'), inner], [null, paragraph('note')])])).toBe(
    '- **I. All of**\n  1. one\n     - a. deep\n  2. two\n- note',
  );
});

test('numbers that skip are not renumbered', () => {
  expect(renderer.render(toMarkdown([list(['1.', paragraph('a')], ['5.', paragraph('b')])]))).toContain('<li>5. b');
});

test('spans keep cells in their columns', () => {
  const rows = [
    { header: true, cells: [{ text: 'Both', colSpan: 2 }] },
    { header: false, cells: [{ text: 'x', rowSpan: 2 }, { text: 'a|b' }] },
    { header: false, cells: [{ text: 'c\nd' }] },
  ];
  expect(toMarkdown([{ type: 'table', caption: null, rows }])).toBe(
    '| Both |  |\n| --- | --- |\n| x | a\\|b |\n| x | c<br>d |',
  );
});

test.each(['BMI < 40 & age > 18', 'dose* [see note]', 'snake_case_name', '2 * 3 * 4', '~5 to ~7 mg', '#1 choice'])(
  'leaves %s alone',
  (text) => expect(toMarkdown([paragraph(text)])).toBe(text),
);

test('text stays text', () => {
  const pieces = [...'*_~`\\[]()<>&#-+=|:!.a1 \n', '<b>', '&amp;', '](x)', '---', '1. ', '**'];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 }).map((parts) => parts.join(''));
  const property = fc.property(texts, (text) => {
    const lines = text.split('\n').flatMap((line) => line.trim() || []);
    const expected = lines.length > 0 ? `<p>${lines.map(renderer.utils.escapeHtml).join('<br>\n')}</p>\n` : '';
    expect(renderer.render(toMarkdown([paragraph(text)]))).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('subsections inherit their role, unless the caller names one', () => {
  const blocks = [
    paragraph('lead'),
    heading(1, 'Background'),
    heading(2, 'Trial criteria'),
    heading(2, 'Mine'),
    heading(1, 'Coverage Rationale'),
  ];
  const sections = toSections(blocks, { roleOf: (text) => (text === 'Mine' ? 'history' : undefined) });
  expect(sections.map(({ role }) => role)).toEqual(['other', 'background', 'background', 'history', 'criteria']);
  expect(toSections(blocks, { maxLevel: 1 })[1].markdown).toBe('## Trial criteria\n\n## Mine');
});
