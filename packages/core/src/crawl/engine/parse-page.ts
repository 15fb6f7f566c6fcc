import { gunzipSync } from 'node:zlib';
import { sniffFormat } from '@payercrawl/documents';
import { decodeText } from '@payercrawl/documents/read';
import { loadPage } from '../../listing/load-page.js';
import type { Fetched } from '../../net/fetcher.js';

/** The sitemap protocol's own limit. */
const MAX_SITEMAP_BYTES = 50 * 1024 * 1024;

/** Sitemaps are often published as .xml.gz files. */
function unzipped(served: Buffer): Buffer {
  if (served[0] !== 0x1f || served[1] !== 0x8b) return served;
  try {
    return gunzipSync(served, { maxOutputLength: MAX_SITEMAP_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
    throw new Error(`it decompresses to more than the limit of ${MAX_SITEMAP_BYTES} bytes`);
  }
}

/** What a handler is given of a page. */
export function parsePage({ body: served, headers }: Pick<Fetched, 'body' | 'headers'>) {
  const body = unzipped(served);
  const format = sniffFormat(body);
  const text = ['html', 'xml', 'json', 'text'].includes(format) ? decodeText(body, headers['content-type']) : '';
  const type = format === 'json' ? 'application/json' : (headers['content-type']?.split(';')[0] ?? '');
  // Crawlee's own parser is not HTML5, and would build another tree than a browser does from sloppy markup.
  const $ = loadPage(format === 'json' ? '' : text, { xml: format === 'xml' });
  return { $, text, body: text, isXml: format === 'xml', contentType: { type, encoding: 'utf8' } };
}
