import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { writeAtomically } from '../record/write-atomically.js';

/** About how many times its size an entry inflates to. Room for that saves joining pieces. */
const INFLATION = 8;
const SMALLEST_ROOM_BYTES = 1024;

/** Undefined when the entry is missing, damaged or another's. It blocks, so it is for a parser's thread. */
export function readEntry<Value>(path: string): Value | undefined {
  try {
    const packed = readFileSync(path);
    const chunkSize = SMALLEST_ROOM_BYTES + packed.length * INFLATION;
    // zlib's checksum catches damage. An earlier release's entries have no name.
    const { entryName, ...value } = JSON.parse(inflateSync(packed, { chunkSize }).toString());
    return entryName === undefined || entryName === basename(path) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The cache only saves time, so failing to write it is no reason to lose the document. */
export async function writeEntry(path: string, value: object): Promise<void> {
  // Text that is all ASCII is several times quicker to decode.
  const json = JSON.stringify({ ...value, entryName: basename(path) }).replace(/[\x80-\uffff]/g, escaped);
  await writeAtomically(path, deflateSync(json, { level: 1 })).catch(() => undefined);
}

const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
