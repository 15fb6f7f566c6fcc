import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

/** Few pages need it, and every parser thread would load it. */
const legacyCodecs = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

const CHARSET = /charset\s*=\s*["']?([\w:.-]+)/i;
const META_CHARSET = /<meta\s[^<>]{0,200}?charset\s*=\s*["']?([\w:.-]+)/i;
const DECLARATION_WINDOW_BYTES = 32_768;

/** The encoding that a label stands for in queries and forms, where UTF-16 is never used. */
export function encodingNamed(label: string | undefined): string | undefined {
  try {
    const { encoding } = new TextDecoder(label ?? '');
    return encoding.startsWith('utf-') || !legacyCodecs().encodingExists(encoding) ? 'utf-8' : encoding;
  } catch {
    return undefined;
  }
}

/** The encoding in which a browser sends a web page's queries and forms. As in `decodeText`, bytes beat labels. */
export function pageEncoding(page: Uint8Array, contentType?: string | null): string {
  const isWide = page[0] === 0xff || page[0] === 0xfe || page[0] === 0 || page[1] === 0;
  if (isWide || (!isAscii(page) && isUtf8(page))) return 'utf-8';
  const head = () => Buffer.from(page.subarray(0, DECLARATION_WINDOW_BYTES)).toString('latin1');
  return (
    encodingNamed(CHARSET.exec(contentType ?? '')?.[1]) ??
    encodingNamed(META_CHARSET.exec(head())?.[1]) ??
    'windows-1252'
  );
}

/** A character that the encoding lacks is sent as `&#1234;`. */
export function encodeText(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const iconv = legacyCodecs();
  const spelled = text.replace(/\P{ASCII}/gu, (character) =>
    iconv.decode(iconv.encode(character, encoding), encoding) === character
      ? character
      : `&#${character.codePointAt(0)};`,
  );
  return iconv.encode(spelled, encoding);
}

/** Escapes each byte but those of the characters that `plain` matches. */
export function percentEncode(bytes: Buffer, plain: RegExp): string {
  return Array.from(bytes, (byte) => {
    const character = String.fromCharCode(byte);
    return plain.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }).join('');
}
