import type { IncomingHttpHeaders } from 'node:http';
import { unescape as decodePercents } from 'node:querystring';

/** The name that the server gives a file: from Content-Disposition, or else the URL. It is not safe as a path. */
export function fileNameOf({ url, headers }: { url: string; headers: IncomingHttpHeaders }): string {
  const disposition = headers['content-disposition'] ?? '';
  const encoded = disposition.match(/filename\*\s*=\s*[\w-]+'[\w-]*'([^;\s]+)/i)?.[1];
  const [, quoted, bare] = disposition.match(/filename\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i) ?? [];
  if (encoded) return decodePercents(encoded);
  return (
    quoted?.replace(/\\(["\\])/g, '$1') || bare?.trim() || decodePercents(new URL(url).pathname.split('/').at(-1) ?? '')
  );
}
