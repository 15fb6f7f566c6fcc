import { readDocument } from '@payercrawl/documents/read';
import aetna from '../src/index.js';

/** Reads and parses a bulletin as the crawl does. */
export async function parseBytes(content, url = 'file:///saved.html') {
  const document = await readDocument(Buffer.from(content), { html: aetna.html });
  return aetna.parse(document, { url, collection: null, listingUrl: null });
}
