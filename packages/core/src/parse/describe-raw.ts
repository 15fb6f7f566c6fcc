import { sniffFormat } from '@payercrawl/documents';
import type { RawInfo } from '../record/policy.js';
import { sha256 } from '../record/sha256.js';

const MEDIA_TYPES: Record<string, string> = {
  pdf: 'application/pdf',
  html: 'text/html',
  text: 'text/plain',
  json: 'application/json',
};

/** The type comes from the bytes. Of the server's header only the charset is kept, since parsing again needs it. */
export function describeRaw(bytes: Uint8Array, servedType: string | undefined, fetchedAt = new Date()): RawInfo {
  const type = MEDIA_TYPES[sniffFormat(bytes)] ?? 'application/octet-stream';
  const charset = type.startsWith('text/') ? servedType?.match(/charset="?([\w.:-]+)/i)?.[1] : undefined;
  return {
    sha256: sha256(bytes),
    contentType: charset ? `${type}; charset=${charset.toLowerCase()}` : type,
    bytes: bytes.length,
    fetchedAt: fetchedAt.toISOString(),
  };
}
