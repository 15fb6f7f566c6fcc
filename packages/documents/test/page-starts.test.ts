import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageAt, toMarkdown, toPagedMarkdown } from '../src/index.js';

const paragraph = (text, page) => ({ type: 'paragraph', text, page });
const list = (...items) => ({ type: 'list', page: 1, items: items.map((blocks) => ({ label: null, blocks })) });
const table = (...rows) => ({ type: 'table', caption: null, page: rows[0].page, rows });
const cell = (...blocks) => ({ text: blocks.map(({ text }) => text).join('\n'), blocks });

test('paragraphs, nested items, rows and the lines of a long cell each have their own page', () => {
  const section = toPagedMarkdown(
    [
      paragraph('alpha', 1),
      list([paragraph('bravo', 1), list([paragraph('charlie', 2)])]),
      table(
        { page: 3, cells: [cell(paragraph('delta', 3), paragraph('echo', 4)), { text: 'foxtrot' }] },
        { page: 5, cells: [{ text: 'golf' }, { text: '' }] },
      ),
    ],
    1,
  );
  const pages = ['alpha', 'bravo', '  - charlie', 'delta', 'echo', 'foxtrot', '| golf'].map((text) =>
    pageAt(section, section.markdown.indexOf(text)),
  );
  expect(pages).toEqual([1, 1, 2, 3, 4, 3, 5]);
});

test('a section on one page, or on none, has no page starts', () => {
  expect(toPagedMarkdown([paragraph('a', 2)], 2)).toEqual({ markdown: 'a', page: 2 });
  expect(toPagedMarkdown([paragraph('a', null)], null)).toEqual({ markdown: 'a', page: null });
});

test('noting the pages never changes the Markdown', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1. -*|#\n') });
  const page = fc.integer({ min: 1, max: 4 });
  const leaf = fc.tuple(text, page).map((parts) => paragraph(...parts));
  const { block } = fc.letrec((tie) => ({
    block: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(fc.array(tie('block'), { maxLength: 3 }), { maxLength: 3 }).map((items) => list(...items)),
      fc.tuple(page, leaf, leaf).map(([page, a, b]) => table({ page, cells: [cell(a, b), { text: b.text }] })),
    ),
  }));
  fc.assert(
    fc.property(fc.array(block, { maxLength: 4 }), (blocks) => {
      expect(toPagedMarkdown(blocks, 1).markdown).toBe(toMarkdown(blocks));
    }),
    { seed: 15, numRuns: 300 },
  );
});
