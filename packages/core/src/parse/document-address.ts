import type { Document } from '@payercrawl/documents';
import { decodeText } from '@payercrawl/documents/read';
import { addressOf, type PageAddress, resolveLink } from '../net/page-address.js';
import { pageEncoding } from '../net/page-encoding.js';
import type { RawDocument } from './parse-task.js';

/** What a document's links are read against: where it was served, and a web page's `<base>` and encoding. */
export async function documentAddress(
  { format }: Document,
  { raw, bytes }: RawDocument,
  listedUrl: string,
): Promise<PageAddress> {
  const url = raw.servedFrom ?? listedUrl;
  if (format !== 'html') return { url, base: url, encoding: 'utf-8' };
  const encoding = pageEncoding(bytes, raw.contentType);
  const html = mayHaveBase(bytes) ? decodeText(bytes, raw.contentType) : '';
  if (!/<base\s/i.test(html)) return { url, base: url, encoding };
  const { parseTree } = await import('@payercrawl/documents/tree');
  return addressOf(parseTree(html), url, encoding);
}

/** Saves decoding most pages. UTF-16 has zero bytes amid the tag's letters. */
function mayHaveBase(bytes: Uint8Array): boolean {
  return /<\0?b\0?a\0?s\0?e/i.test(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'));
}

/** A parser knows only the listed URL. Each link that would lead elsewhere from there is made absolute for it. */
export function withTrueLinks(document: Document, address: PageAddress, listedUrl: string): Document {
  const links = document.links.map((link) => {
    if (link.url.startsWith('#') || (address.base === listedUrl && !/\P{ASCII}/u.test(link.url))) return link;
    const url = resolveLink(link.url, address);
    return url === resolveLink(link.url, { base: listedUrl, encoding: 'utf-8' }) ? link : { ...link, url };
  });
  return { ...document, links };
}
