import fc from 'fast-check';
import { parse, serialize } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { expect, test } from 'vitest';
import { parseTree } from '../src/html/parse-tree.js';

const TAGS = 'html head body title p b a pre table tr td colgroup select svg math template textarea script noscript';
const TEXT = ['knee', 'a brace', ' ', '  ', '\n', '\r\n', '\r', '\t', '\0', '&amp;', '&not', '&', '<', '>', 'é', '🦵'];
const PIECES = [...TAGS.split(' ').flatMap((name) => [`<${name}>`, `</${name}>`]), '<!-- a -->', '<![CDATA[a b]]>'];
const markup = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...TEXT)), { maxLength: 40, size: 'max' });

const options = { treeAdapter: adapter };
function expectSameTree(html: string) {
  expect(serialize(parseTree(html), options)).toBe(serialize(parse(html, options), options));
}

test('taking text in runs builds the tree that parse5 builds, however sloppy the markup', () => {
  fc.assert(
    fc.property(markup, (pieces) => expectSameTree(pieces.join(''))),
    { seed: 7, numRuns: 2000 },
  );
});

test('a run survives the point at which parse5 drops the input that it has read', () => {
  expectSameTree(`<p>${'a long line of words\r\n<b>and more</b> &amp; '.repeat(4000)}`);
});
