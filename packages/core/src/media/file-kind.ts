import { sniffFormat } from '@payercrawl/documents';
import { splitExtension } from './safe-path.js';

export interface FileKind {
  extension: string;
  contentType: string;
}

/** Kinds that have no signature, or share one. */
const MEDIA_TYPES = {
  pdf: 'application/pdf',
  html: 'text/html',
  xml: 'application/xml',
  json: 'application/json',
  svg: 'image/svg+xml',
  txt: 'text/plain',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  md: 'text/markdown',
  xls: 'application/vnd.ms-excel',
  doc: 'application/msword',
  ppt: 'application/vnd.ms-powerpoint',
  bin: 'application/octet-stream',
};
type Plain = keyof typeof MEDIA_TYPES;

const SPELLINGS = new Map(Object.entries({ jpeg: 'jpg', jpe: 'jpg', tiff: 'tif', htm: 'html' }));
const PAGE_EXTENSION = /^(s?html|xhtml|php\d?|as[hp]x?|jsp|cfm|cgi|do|action|pl|\d*)$/;

const plain = (extension: Plain): FileKind => ({ extension, contentType: MEDIA_TYPES[extension] });

export const usualSpelling = (extension: string) => SPELLINGS.get(extension) ?? extension;
export const extensionOf = (name: string) => usualSpelling(splitExtension(name)[1].slice(1).toLowerCase());

/** The kind, where the first bytes alone settle it. */
export function kindOfHead(head: Buffer): FileKind | undefined {
  const format = sniffFormat(head);
  return format === 'pdf' || format === 'html' ? plain(format) : undefined;
}

/** Whether a name says that its file is a document or a picture, and so no web page. */
export async function promisesFile(name: string): Promise<boolean> {
  const extension = extensionOf(name);
  const { supportedExtensions } = await import('file-type');
  return supportedExtensions.has(extension) || ['csv', 'tsv', 'xls', 'doc', 'ppt', 'svg'].includes(extension);
}

/** What a file is. The server's name and type only choose among kinds that the bytes cannot tell apart. */
export async function kindOf(file: string, head: Buffer, name: string, declaredType = ''): Promise<FileKind> {
  const named = extensionOf(name);
  const among = (...extensions: Plain[]) => {
    const chosen =
      extensions.find((extension) => extension === named) ??
      extensions.find((extension) => declaredType.toLowerCase().startsWith(MEDIA_TYPES[extension]));
    return chosen && plain(chosen);
  };
  const format = sniffFormat(head);
  if (format === 'pdf' || format === 'html' || format === 'xml' || format === 'json') return plain(format);
  if (format === 'image' && /^[\s\ufeff]*</.test(head.toString('utf8', 0, 1024))) return plain('svg');
  const text = format === 'text' ? among('csv', 'tsv', 'md', 'json', 'txt') : undefined;
  // Some signatures are two letters, which a table's first cell may start with.
  if (text) return text;

  const { fileTypeFromFile } = await import('file-type');
  const found = await fileTypeFromFile(file).catch(() => undefined);
  if (found?.ext === 'cfb') return among('xls', 'doc', 'ppt') ?? { extension: found.ext, contentType: found.mime };
  if (found) return { extension: found.ext, contentType: found.mime };
  const unknown = plain(format === 'text' ? 'txt' : 'bin');
  return PAGE_EXTENSION.test(named) || (await promisesFile(name)) ? unknown : { ...unknown, extension: named };
}
