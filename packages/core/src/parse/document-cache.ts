import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { type Document, type HtmlOptions, sniffFormat } from '@payercrawl/documents';
import { EXTRACTOR_VERSION, readDocument } from '@payercrawl/documents/read';
import { writeAtomically } from '../storage/write-atomically.js';
import type { RawDocument } from './parse-task.js';

/**
 * Reads a Document, keeping each PDF's in `folder` by raw hash and extractor version. A web page's is not
 * kept: it is quick to read, and per-request tokens would give every fetch of it a new hash.
 */
export async function readCachedDocument(
  { raw, bytes }: RawDocument,
  html: HtmlOptions | undefined,
  folder: string | undefined,
): Promise<Document> {
  const read = () => readDocument(bytes, { contentType: raw.contentType, html });
  if (!folder || sniffFormat(bytes) !== 'pdf') return read();
  const path = join(folder, `v${EXTRACTOR_VERSION}`, raw.sha256.slice(0, 2), raw.sha256);
  try {
    // zlib's checksum catches a damaged entry.
    return JSON.parse(inflateSync(await readFile(path)).toString());
  } catch {
    const document = await read();
    // The cache only saves time, so failing to write it is no reason to lose the document.
    await writeAtomically(path, deflateSync(JSON.stringify(document), { level: 1 })).catch(() => undefined);
    return document;
  }
}
