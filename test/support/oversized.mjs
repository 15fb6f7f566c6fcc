// Responses that each pass one limit. They are made on demand, since some are large.
import { brotliCompressSync, constants, deflateSync, gzipSync } from 'node:zlib';

const spaces = (mebibytes) => Buffer.alloc(mebibytes * 2 ** 20, ' ');
const deflated = (mebibytes) => deflateSync(spaces(mebibytes), { level: 1 });
const page = (body) => `<!doctype html><title>Big</title><h2>Policy</h2>${body}`;

/** A PDF whose pages all draw one stream. */
function pdfOf(stream, { filter = 'FlateDecode', pages = 1 } = {}) {
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages}/Kids[${Array.from({ length: pages }, (_, index) => `${index + 4} 0 R`).join(' ')}]>>`,
    `<</Filter/${filter}/Length ${stream.length}>>\nstream\n${stream.toString('latin1')}\nendstream`,
    ...Array(pages).fill('<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 3 0 R>>'),
  ];
  let file = '%PDF-1.7\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + trailer, 'latin1');
}

const brotli = (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
const encoded = (body) => (_request, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(body);
const loop = (request, response) => response.writeHead(302, { location: request.url }).end();

const EITHER = [
  ['bytes', () => spaces(65), 'limit of 67108864 bytes'],
  ['decompressed bytes', () => encoded(gzipSync(spaces(65), { level: 1 })), 'limit of 67108864 bytes'],
  ['redirects', () => loop, 'redirects more than 10 times'],
  ['length of a page', () => page('<p>word</p>'.repeat(2_000_000)), 'limit of 16000000 characters'],
  ['length of a text', () => 'word\n'.repeat(4_000_000), 'limit of 16000000 characters'],
  ['nesting', () => page('<div>'.repeat(200_000)), 'more than 1000 deep'],
];

/** Each is a limit, a function that makes its route, and a part of the reason that is given. */
export const OVERSIZED_DOCUMENTS = [
  ...EITHER,
  ['elements', () => page('<br>'.repeat(1_100_000)), 'more than 1000000 elements'],
  ['pages', () => pdfOf(deflated(0), { pages: 2001 }), 'parts of up to 2000'],
  ['a PDF stream', () => pdfOf(deflated(65)), 'limit of 64 MiB'],
  ['a Brotli PDF stream', () => pdfOf(brotli(spaces(65)), { filter: 'BrotliDecode' }), 'limit of 64 MiB'],
  ['all PDF streams', () => pdfOf(deflated(17), { pages: 20 }), 'limit of 256 MiB'],
];

export const OVERSIZED_LISTINGS = [
  ...EITHER,
  ['elements', () => page('<br>'.repeat(260_000)), 'more than 250000 elements'],
  ['a gzip file', () => gzipSync(spaces(51), { level: 1 }), 'limit of 52428800 bytes'],
  ['XML nesting', () => `<?xml version="1.0"?>${'<url>'.repeat(200_000)}`, 'more than 1000 deep'],
  ['XML elements', () => `<?xml version="1.0"?><urlset>${'<url/>'.repeat(1_100_000)}`, 'more than 1000000 elements'],
];

export const SPANNING_TABLE = page(`<table>${'<tr><td rowspan=0 colspan=999>x'.repeat(3000)}</table>`);
