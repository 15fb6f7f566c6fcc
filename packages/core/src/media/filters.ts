import { type FileKind, usualSpelling } from './file-kind.js';
import type { FileSettings, ImageSettings } from './options.js';

/** A filter turned the file away. */
export class Skipped extends Error {
  override readonly name = 'Skipped';
}

export function checkKind({ extension, contentType }: FileKind, { types }: FileSettings): void {
  const matches = (type: string) =>
    type.endsWith('/*')
      ? type === '*/*' || contentType.startsWith(type.slice(0, -1))
      : type === contentType || usualSpelling(type.replace(/^\./, '')) === extension;
  if (types && !types.some(matches)) throw new Skipped(`its type is ${extension}, not ${types.join(' or ')}`);
}

export function checkNotTooLarge(bytes: number, { maxBytes }: FileSettings): void {
  if (bytes > maxBytes) throw new Skipped(`larger than maxBytes (${maxBytes})`);
}

export function checkFile(file: FileKind & { bytes: number }, settings: FileSettings): void {
  checkKind(file, settings);
  checkNotTooLarge(file.bytes, settings);
  if (file.bytes < settings.minBytes) throw new Skipped(`smaller than minBytes (${settings.minBytes})`);
}

export function checkImage({ width, height }: { width: number; height: number }, settings: ImageSettings): void {
  const { minWidth, minHeight, maxPixels } = settings;
  if (width * height > maxPixels) throw new Skipped(`${width}x${height} is more than maxPixels (${maxPixels})`);
  if (width < minWidth || height < minHeight) {
    throw new Skipped(`${width}x${height} is smaller than the minimum of ${minWidth}x${minHeight}`);
  }
}
