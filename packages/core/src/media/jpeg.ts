import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { sha256 } from '../record/sha256.js';
import { checkImage } from './filters.js';
import type { Entry } from './ledger.js';
import type { ImageSettings } from './options.js';
import { storing } from './store.js';

const QUALITY = 85;

// The cache would hold files open after they are read, and each is read only once.
sharp.cache(false);

/** `checkImage` applies the pixel limit before anything is decoded. Damage fails, but a decoder's warning does not. */
const read = (file: string) => sharp(file, { limitInputPixels: false, failOn: 'error', autoOrient: true });

function unreadable(error: Error): never {
  throw new Error(`it cannot be read as an image (${error.message.split('\n')[0]})`);
}

async function writeJpeg(image: Sharp, file: string) {
  const { data, info } = await image
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .jpeg({ quality: QUALITY })
    .toBuffer({ resolveWithObject: true })
    .catch(unreadable);
  await storing(dirname(file), () => writeFile(file, data));
  return { data, size: { width: info.width, height: info.height } };
}

/** Replaces a downloaded image by an upright RGB JPEG, with white for transparency. */
export async function convertToJpeg(file: string, entry: Entry, settings: ImageSettings): Promise<Entry> {
  const { extension, contentType } = entry.source;
  if (!contentType.startsWith('image/')) throw new Error(`it is not an image: its type is ${extension}`);
  checkImage((await read(file).metadata().catch(unreadable)).autoOrient, settings);
  const { data, size } = await writeJpeg(read(file), file);
  const stored = { extension: 'jpg', contentType: 'image/jpeg', bytes: data.length, checksum: sha256(data) };
  return { ...entry, stored, size };
}

/** Shrinks an image to fit inside a box, keeping its aspect ratio, and gives the size that it came to. */
export async function writeThumbnail(source: string, file: string, box: { width: number; height: number }) {
  return (await writeJpeg(read(source).resize({ ...box, fit: 'inside', withoutEnlargement: true }), file)).size;
}
