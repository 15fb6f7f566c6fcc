import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sniffFormat, textOf, toMarkdown } from '../src/index.js';
import { decodeText, readDocument } from '../src/read.js';

const read = (html, options) => readDocument(Buffer.from(html), { html: options });
const page = `${' \n'.repeat(3000)}<!doctype html><title>Café</title><h1>Rule</h1>\n<p>It’s 5\n– 7 mg</p>`;
const windows1252 = (text) => Buffer.from(text.replace('’', '\x92').replace('–', '\x96'), 'latin1');

test.each([
  ['a BOM', Buffer.from(`\ufeff${page}`)],
  ['UTF-16 with a BOM', Buffer.from(`\ufeff${page}`, 'utf16le')],
  ['big-endian UTF-16 without one', Buffer.from(page, 'utf16le').swap16()],
  ['undeclared Windows-1252', windows1252(page)],
  ['Windows-1252 declared as UTF-8', windows1252(`${page}<meta charset=utf-8>`)],
  ['UTF-8 declared as Latin-1', Buffer.from(`<meta charset=iso-8859-1>${page}`)],
  ['CRLF', Buffer.from(page.replaceAll('\n', '\r\n'))],
  ['upper-case tags', Buffer.from(page.replace(/<.*?>/g, (tag) => tag.toUpperCase()))],
])('a page reads the same with %s', async (_name, bytes) => {
  const document = await readDocument(bytes);
  expect([document.title, textOf(document.blocks)]).toEqual(['Café', 'Rule\nIt’s 5 – 7 mg']);
});

test('decodes a declared legacy encoding, and UTF-8 with a stray byte', () => {
  expect(decodeText(Buffer.from([0xe4, 0xe0]), 'text/html; charset=windows-1251')).toBe('да');
  expect(decodeText(Buffer.concat([Buffer.from('≥ 5 µg'), Buffer.from([0x92])]))).toBe('≥ 5 µg’');
});

test.each([
  ['%PDF-1.7\n', 'pdf'],
  ['<?xml version="1.0"?><rows><title>a</title></rows>', 'xml'],
  ['<?xml version="1.0"?><!DOCTYPE html><html>', 'html'],
  ['[{"a":1}]', 'json'],
  ['[1] A note', 'text'],
  ['PK\x03\x04', 'zip'],
  ['\x89PNG\r\n', 'image'],
  [' \n', 'empty'],
  ['\x01\x02\x03\x04', 'binary'],
])('sniffs %j as %s', (text, format) => expect(sniffFormat(Buffer.from(text, 'latin1'))).toBe(format));

test('reads text by line groups, and refuses other formats', async () => {
  expect((await read('a\r\nb\r\n \r\nc\n')).blocks.map(({ text }) => text)).toEqual(['a\nb', 'c']);
  await expect(read('{"a":1}')).rejects.toMatchObject({ code: 'unsupported' });
});

test('lists have the labels that a reader sees', async () => {
  const { blocks } = await read(
    '<ol type=I start=4><li>a</li><ol class=x><li>b<li value=27>c<li style="list-style: disc">d</ol><li>e</ol>',
    { listStyles: { '.x': 'lower-alpha' } },
  );
  expect(toMarkdown(blocks)).toBe('- IV. a\n  - a. b\n  - aa. c\n  - d\n- V. e');
});

test('tables read spans leniently and keep nested tables in their cell', async () => {
  const { blocks } = await read(
    '<table><tr><th colspan="2;" rowspan=99>h<tr><td>00100<br>00102<td><table><tr><td>a<td>b</table></table>',
  );
  expect(blocks[0].rows).toMatchObject([
    { header: true, cells: [{ colSpan: 2, rowSpan: 2 }] },
    { header: false, cells: [{ text: '00100\n00102' }, { text: 'a\tb' }] },
  ]);
});

test('honours regions and drops, and reads meta tags and links', async () => {
  const document = await read(
    '<meta name=n content=1><link rel=canonical href=/c><p>10<sup>9</sup><del>old</del><i class=x>gone</i><aside><a href=/a>A <b>link</b></a></aside>',
    { drop: ['.x'], regions: { side: 'aside' } },
  );
  expect(document).toMatchObject({
    meta: { n: '1', canonical: '/c' },
    blocks: [{ text: '10⁹' }, { text: 'A link', region: 'side' }],
    links: [{ url: '/a', text: 'A link', region: 'side' }],
  });
});

test.each(['<div>', '<ul><li>x', '<table><tr><td>x'])('nesting of %s is bounded', async (open) => {
  expect(toMarkdown((await read(`${open.repeat(240)}end`)).blocks)).toContain('end');
  await expect(read(open.repeat(100_000))).rejects.toMatchObject({ code: 'too-large' });
});

test('tables that would take minutes or gigabytes are refused', async () => {
  await expect(read(`<table>${'<b>x</b>'.repeat(30_000)}`)).rejects.toMatchObject({ code: 'too-large' });
  const { blocks } = await read(`<table>${'<tr><td rowspan=0 colspan=999>x'.repeat(3000)}`);
  expect(() => toMarkdown(blocks)).toThrow(/spans more than/);
});

test('no tag soup loses a word', async () => {
  const tags = 'p ol ul li table tr td th caption h2 b sup pre br'
    .split(' ')
    .flatMap((tag) => [`<${tag}>`, `</${tag}>`]);
  const property = fc.asyncProperty(fc.array(fc.constantFrom(...tags), { maxLength: 30 }), async (soup) => {
    const { blocks } = await read(`<body>${soup.map((tag) => `${tag}word `).join('')}`);
    expect(textOf(blocks).match(/word/g) ?? []).toHaveLength(soup.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
