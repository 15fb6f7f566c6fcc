import { isUtf8 } from 'node:buffer';

const UTF8 = new TextDecoder();
const DECLARATION =
  /<\?xml[^<>]{0,200}?encoding\s*=\s*["']([\w:.-]+)|<meta\s[^<>]{0,200}?charset\s*=\s*["']?([\w:.-]+)/i;
const DECLARATION_WINDOW_BYTES = 32_768;
// Bytes 0x80 to 0x9F. Some Node versions decode Windows-1252 as Latin-1, which has control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The byte order of UTF-16 text, from its mark or from the zero half of its ASCII characters; else null. */
export function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 512);
  if (!bytes.subarray(0, pairs * 2).includes(0)) return null;
  let balance = 0;
  for (let pair = 0; pair < pairs; pair++) balance += Number(bytes[pair * 2 + 1] === 0) - Number(bytes[pair * 2] === 0);
  if (Math.abs(balance) <= pairs / 2) return null;
  return balance > 0 ? 'utf-16le' : 'utf-16be';
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('latin1');
}

function windows1252(byteString: string): string {
  return byteString.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** A decoder for a declared legacy encoding. Labels that the bytes have disproved, and unknown ones, give none. */
function legacyDecoder(label: string | undefined): TextDecoder | null {
  try {
    const decoder = new TextDecoder(label);
    return /^utf-|^windows-1252$/.test(decoder.encoding) ? null : decoder;
  } catch {
    return null;
  }
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const SEQUENCE_OR_STRAY_BYTE = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g');

/**
 * Decodes text, trusting the bytes before any declaration: UTF-16 and valid UTF-8 are recognised as such;
 * then the Content-Type header and a meta tag or XML declaration are heard; the rest is Windows-1252.
 */
export function decodeText(bytes: Uint8Array, contentType?: string | null): string {
  const wide = utf16Encoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  if (isUtf8(bytes)) return UTF8.decode(bytes);

  const raw = latin1(bytes);
  const declared = DECLARATION.exec(raw.slice(0, DECLARATION_WINDOW_BYTES));
  const decoder =
    legacyDecoder(/charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType ?? '')?.[1]) ??
    legacyDecoder(declared?.[1] ?? declared?.[2]);
  if (decoder) return decoder.decode(bytes);

  // UTF-8 with a few pasted-in legacy bytes is common, and each part can be read as what it is.
  const found = raw.match(SEQUENCE_OR_STRAY_BYTE) ?? [];
  if (found.filter((sequence) => sequence.length > 1).length * 2 < found.length) return windows1252(raw);
  return raw
    .replace(SEQUENCE_OR_STRAY_BYTE, (part) => (part[1] ? Buffer.from(part, 'latin1').toString() : windows1252(part)))
    .replace(/^\ufeff/, '');
}
