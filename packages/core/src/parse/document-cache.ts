import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { type Document, type HtmlOptions, sniffFormat } from '@payercrawl/documents';
import { EXTRACTOR_VERSION, readDocument } from '@payercrawl/documents/read';
import { sha256 } from '../record/sha256.js';
import { writeAtomically } from '../record/write-atomically.js';
import type { RawDocument } from './parse-task.js';

/** A smaller web page is quicker to read again than to keep. */
const SMALLEST_KEPT_PAGE_BYTES = 64 * 1024;

/** Reads a Document, keeping it in `folder` by raw hash, extractor version and, for a web page, how it was read. */
export async function readCachedDocument(
  { raw, bytes, passing }: RawDocument,
  html: HtmlOptions | undefined,
  folder: string | undefined,
): Promise<Document> {
  const read = () => readDocument(bytes, { contentType: raw.contentType, html });
  const isPdf = sniffFormat(bytes) === 'pdf';
  if (!folder || (!isPdf && (passing || bytes.length < SMALLEST_KEPT_PAGE_BYTES))) return read();
  const name = isPdf ? raw.sha256 : sha256(JSON.stringify([raw.sha256, raw.contentType, html]));
  const path = join(folder, `v${EXTRACTOR_VERSION}`, name.slice(0, 2), name);
  try {
    // zlib's checksum catches a damaged entry.
    return JSON.parse(inflateSync(await readFile(path)).toString());
  } catch {
    const document = await read();
    if (passing) return document;
    // The cache only saves time, so failing to write it is no reason to lose the document.
    await writeAtomically(path, deflateSync(JSON.stringify(document), { level: 1 })).catch(() => undefined);
    return document;
  }
}
