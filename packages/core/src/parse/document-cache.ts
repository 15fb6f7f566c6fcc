import { join } from 'node:path';
import { type Document, type HtmlOptions, sniffFormat } from '@payercrawl/documents';
import { EXTRACTOR_VERSION, readDocument } from '@payercrawl/documents/read';
import { sha256 } from '../record/sha256.js';
import { readEntry, writeEntry } from './cache-entry.js';
import type { RawDocument } from './parse-task.js';
import { isSmall } from './small-documents.js';

/**
 * Where a Document is kept in `folder`: by raw hash, extractor version and, for a web page, how it was read. Null for a
 * page that is quicker to read again than to keep.
 */
export function cachePathOf(
  { raw, bytes, passing }: RawDocument,
  html: HtmlOptions | undefined,
  folder: string | undefined,
): string | null {
  const isPdf = sniffFormat(bytes) === 'pdf';
  if (!folder || (!isPdf && (passing || isSmall(bytes)))) return null;
  const name = isPdf ? raw.sha256 : sha256(JSON.stringify([raw.sha256, raw.contentType, html]));
  return join(folder, `v${EXTRACTOR_VERSION}`, name.slice(0, 2), name);
}

export async function readCachedDocument(
  { raw, bytes, passing }: RawDocument,
  html: HtmlOptions | undefined,
  path: string | null,
): Promise<Document> {
  const kept = path && readEntry<Document>(path);
  if (kept) return kept;
  const document = await readDocument(bytes, { contentType: raw.contentType, html });
  if (path && !passing) await writeEntry(path, document);
  return document;
}
