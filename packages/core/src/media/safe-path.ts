import { posix } from 'node:path';

/** File systems allow 255 bytes to a name, and S3 1,024 to a key. The rest is room for suffixes and prefixes. */
const NAME_BYTES = 120;
const MAX_FOLDERS = 4;
const FORBIDDEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}<>:"|?*]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** A name's stem, and its extension with the dot. */
export function splitExtension(name: string): [string, string] {
  const extension = name.match(/(?<=.)\.[a-z\d]{1,10}$/i)?.[0] ?? '';
  return [name.slice(0, name.length - extension.length), extension];
}

// A leading dot hides a file, a leading hyphen reads as a flag, and Windows drops trailing dots and spaces.
const trimmed = (name: string) => name.replace(/^[\s.-]+|(?<![\s.])[\s.]+$/g, '');

function safeName(name: string): string {
  const [stem, extension] = splitExtension(trimmed(name.replace(FORBIDDEN, '_').normalize('NFC')));
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(NAME_BYTES - extension.length - 1));
  const short = trimmed(stem.slice(0, read) + extension);
  return WINDOWS_DEVICE.test(short) ? `_${short}` : short;
}

/** The names along a path that stays inside a store and suits Linux, macOS, Windows and S3. Never empty. */
export function safePath(path: string): string[] {
  const names = path.split(/[/\\]/).map(safeName).filter(Boolean);
  const file = names.pop() ?? 'file';
  return [...names.slice(0, MAX_FOLDERS), file];
}

/** The last name of a path in either spelling. */
export const baseName = (path: string) => posix.basename(path.replaceAll('\\', '/'));

/** Equal for paths that some file system takes for the same. */
export const foldPath = (path: string) => path.normalize('NFKD').toLowerCase().toUpperCase().normalize('NFKD');
