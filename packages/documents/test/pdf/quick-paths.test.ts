import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkAndRepair } from '../../src/pdf/extract/font-repair.js';
import { readBlock } from '../../src/pdf/extract/inflation-limit.js';
import { Operations, ParsedOperations } from '../../src/pdf/extract/operations.js';
import { core, PDFJS_FOLDER } from '../../src/pdf/extract/pdfjs-core.js';
import { PlainOperations } from '../../src/pdf/extract/plain-operations.js';
import { Typeface } from '../../src/pdf/extract/typeface.js';
import { readPdf } from '../../src/pdf/read-pdf.js';
import { buildPdf, say, stream } from './build.js';

const xref = { fetchIfRef: (value) => value };
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const spaced = (part) => fc.tuple(part, fc.constantFrom(' ', ' ', '\n', '\r\n', '\0\t')).map((pair) => pair.join(''));

const operator = fc.constantFrom(
  ...Object.entries(core.EvaluatorPreprocessor.opMap).flatMap(([name, is]) => (is && !/BI|ID/.test(name) ? name : [])),
);
const number = fc.stringMatching(/^-?(\d{1,20}|\d{0,4}\.\d{1,20}|\d{1,3}\.)$/);
const name = fc.stringMatching(/^\/[\w+.-]{0,4}$/);
const inString = oneOf('a 7 8 é % \n \r (b) \\( \\) \\\\ \\n \\b \\q \\0 \\12 \\777 \\\n \\\r');
const simple = fc.oneof(
  number,
  name,
  joined(inString, 8).map((text) => `(${text})`),
  fc.stringMatching(/^<([\da-fA-F]{2}){0,4}>$/),
);
const array = joined(spaced(simple), 5).map((items) => `[${items}]`);
const entry = fc.tuple(name, fc.oneof(simple, array)).map((pair) => pair.join(' '));
const plain = spaced(
  fc.oneof(
    operator,
    simple,
    array,
    joined(spaced(entry), 3).map((entries) => `<<${entries}>>`),
  ),
);
const odd = fc.oneof(
  oneOf(
    '( ) [ ] < > << >> { } \\ % - -- + . 1 1.2.3 4-5 R true null stream ID BI EI /A#42 /# <4> <4g> qQ 1Tj \x80 \x01',
  ),
  fc.constantFrom('1 0 R ', 'BI /W 1 /H 1 ID x EI Q ', '% remark\n', '<41 42>', '[[[[[[[[[[1]]]]]]]]]]'),
  operator,
  simple,
);

function readAll(Reader, content) {
  const read = [];
  const shown = (value) => {
    if (value instanceof core.BaseStream) return 'picture';
    if (value instanceof core.Dict) return { entries: value.getKeys().map((key) => [key, shown(value.getRaw(key))]) };
    return Array.isArray(value) ? value.map(shown) : value;
  };
  try {
    const reader = new Reader(Buffer.from(content, 'latin1'), xref);
    for (let operands = [], next = reader.next(operands); next !== null; operands = [], next = reader.next(operands)) {
      if (next === undefined) return 'not plain';
      read.push([next, shown(operands)]);
    }
    return read;
  } catch (error) {
    return error.message;
  }
}

test('reads a plain content stream by itself, as pdf.js does', () => {
  const property = fc.property(joined(plain, 30), (content) => {
    expect(readAll(PlainOperations, content)).toEqual(readAll(ParsedOperations, content));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('reads an odd content stream as pdf.js does, or fails as it does', () => {
  const property = fc.property(joined(plain, 6), joined(odd, 3), joined(plain, 4), (...parts) => {
    expect(readAll(Operations, parts.join(''))).toEqual(readAll(ParsedOperations, parts.join('')));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

const damage = fc.record({
  edits: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
  cut: fc.constantFrom(0, 0, 0, 1, 5, 40),
  tail: fc.constantFrom('', '\r\n'),
});

/** `places` are the offsets at which a byte may change. */
function damaged(bytes, { edits, cut, tail }, places = [...bytes.keys()]) {
  const copy = Buffer.from(bytes);
  for (const [at, byte] of edits) copy[places[at % places.length]] = byte;
  return Buffer.concat([copy.subarray(0, Math.max(0, copy.length - cut)), Buffer.from(tail)]);
}

test('inflates a stream as pdf.js does, whole or damaged', () => {
  const inflate = (bytes, own) => {
    try {
      const inflating = Object.assign(new core.FlateStream(new core.Stream(bytes), bytes.length), own);
      return Buffer.from(inflating.getBytes()).toString('latin1');
    } catch (error) {
      return error.message;
    }
  };
  const property = fc.property(fc.string(), fc.nat(900), fc.nat(9), damage, (text, times, level, how) => {
    const bytes = damaged(deflateSync(text.repeat(times), { level }), how);
    expect(inflate(bytes)).toBe(inflate(bytes, { readBlock }));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('splits a string into the glyphs that pdf.js finds', () => {
  const chars = fc.string({ unit: fc.constantFrom('\0', '\x01', ' ', 'A', '\xff', '\u01ff') });
  const property = fc.property(fc.boolean(), fc.array(chars), (isComposite, strings) => {
    const font = Object.assign(Object.create(core.Font.prototype), {
      cMap: isComposite ? new core.IdentityCMap(false, 2) : undefined,
      _charsCache: Object.create(null),
      _charToGlyph: (code, isSpace) => ({ originalCharCode: code, unicode: 'x', width: code, isSpace }),
      fontMatrix: [1],
    });
    const typeface = new Typeface(font, null);
    for (const string of strings) {
      const glyphs = [];
      typeface.addGlyphs(string, glyphs);
      expect(glyphs.map(({ width }) => width)).toEqual(font.charsToGlyphs(string).map(({ width }) => width));
    }
  });
  fc.assert(property, { seed: 1 });
});

test('reads the same text whether or not a TrueType file is rebuilt, whole or damaged', async () => {
  const file = readFileSync(join(PDFJS_FOLDER, 'standard_fonts/LiberationSans-Regular.ttf'));
  const directory = [...Array(12 + file.readUInt16BE(4) * 16).keys()];
  const starts = ['head', 'maxp', 'hhea'].map((tag) => file.readUInt32BE(file.indexOf(tag) + 8));
  const places = [...directory, ...starts.flatMap((start) => directory.slice(0, 54).map((at) => start + at))];
  const face = '/BaseFont /Arial-BoldMT /FontDescriptor 7 0 R';
  const fonts = fc.constantFrom(
    `/Subtype /TrueType ${face} /Encoding /WinAnsiEncoding`,
    `/Subtype /TrueType ${face}`,
    `/Subtype /Type0 /Encoding /Identity-H /DescendantFonts [<< /Subtype /CIDFontType2 ${face} /DW 500 >>]`,
  );
  const { checkAndRepair: skipping } = core.Font.prototype;
  const read = async (pdf, repair) => {
    core.Font.prototype.checkAndRepair = repair;
    return readPdf(pdf).finally(() => Object.assign(core.Font.prototype, { checkAndRepair: skipping }));
  };
  const property = fc.asyncProperty(fonts, fc.constantFrom(4, 32), damage, async (font, flags, how) => {
    const objects = [
      `<< /Type /Font ${font} >>`,
      `<< /FontName /Arial-BoldMT /Flags ${flags} /MissingWidth 500 /FontFile2 8 0 R >>`,
      stream(damaged(file, how, places).toString('latin1')),
    ];
    const pdf = buildPdf(say('\0K\0L\0\x93\0\xe9').replace('/F', '/G'), { objects, fonts: '/G 6 0 R' });
    expect(await read(pdf, skipping)).toEqual(await read(pdf, checkAndRepair));
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('refuses a font file that inflates past the limit', async () => {
  const objects = [
    '<< /Type /Font /Subtype /TrueType /BaseFont /Vast /FontDescriptor << /FontName /Vast /FontFile2 7 0 R >> >>',
    stream(deflateSync(Buffer.alloc(65 * 2 ** 20), { level: 1 }).toString('latin1'), '/Filter /FlateDecode'),
  ];
  const pdf = buildPdf(say('Hello').replace('/F', '/G'), { objects, fonts: '/G 6 0 R' });
  await expect(readPdf(pdf)).rejects.toThrow('more than the limit of 64 MiB');
});
