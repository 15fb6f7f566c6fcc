import { decodeText } from './decode-text.js';
import { DocumentError } from './document-error.js';
import type { Document, ReadOptions } from './model.js';
import { type Format, sniffFormat } from './sniff.js';
import { checkedText } from './text-limit.js';

export { decodeText };

/** Part of the Document cache's key. Raise it whenever the same bytes would give another Document. */
export const EXTRACTOR_VERSION = 5;

const UNREADABLE: Record<Exclude<Format, Document['format']>, string> = {
  empty: 'empty',
  xml: 'XML',
  json: 'JSON',
  zip: 'a ZIP archive or an Office file',
  image: 'an image',
  binary: 'in an unknown binary format',
};

/** Kept, since even a repeated `import()` resolves its path again. */
let htmlReader: typeof import('./html/read-html.js') | undefined;

/** Reads a PDF, a web page or plain text, told apart by the bytes. Throws `DocumentError` for anything else. */
export async function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<Document> {
  const format = sniffFormat(bytes);
  if (format === 'pdf') return (await import('./pdf/read-pdf.js')).readPdf(bytes);
  if (format === 'html') {
    htmlReader ??= await import('./html/read-html.js');
    return htmlReader.readHtml(decodeText(bytes, options.contentType), options.html);
  }
  if (format === 'text') return readText(checkedText(decodeText(bytes, options.contentType)));
  throw new DocumentError(
    'unsupported',
    `The document is ${UNREADABLE[format]}. Give a PDF, a web page or plain text.`,
  );
}

function readText(text: string): Document {
  const lines = text.split(/\r\n|[\r\n\f]/).map((line) => line.trimEnd());
  const groups = lines
    .join('\n')
    .trim()
    .split(/\n{2,}/);
  return {
    format: 'text',
    title: null,
    pageCount: null,
    meta: {},
    blocks: groups.map((group) => ({ type: 'paragraph', text: group, page: null })),
    runningText: [],
    links: [],
    warnings: [],
  };
}
