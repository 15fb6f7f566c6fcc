import { brotliDecompressSync, inflateSync } from 'node:zlib';
import { DocumentError } from '../../document-error.js';
import { core, type PdfStream } from './pdfjs-core.js';

const MIB = 2 ** 20;
const MAX_STREAM_BYTES = 64 * MIB;
const MAX_TOTAL_BYTES = 256 * MIB;

let totalBytes = 0;
/** Kept, since pdf.js swallows errors in places and would go on with text missing. */
let refusal: DocumentError | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

function refuse(what: string, limitBytes: number): never {
  const cause = `${what} to more than the limit of ${limitBytes / MIB} MiB`;
  refusal ??= new DocumentError('too-large', `${cause}. Check that it is the document, and is not damaged.`);
  throw refusal;
}

/** Throws when one stream, or the joined streams of one page, would be too long. */
export function checkStreamLength(bytes: number): void {
  if (bytes > MAX_STREAM_BYTES) refuse('A stream in the PDF decompresses', MAX_STREAM_BYTES);
}

function spend(bytes: number): void {
  totalBytes += bytes;
  if (totalBytes > MAX_TOTAL_BYTES) refuse("The PDF's streams decompress", MAX_TOTAL_BYTES);
}

// Streams are decoded into buffers, which a worker's heap limit does not count. Nearly every filter grows its own here.
const { ensureBuffer } = core.DecodeStream.prototype;
core.DecodeStream.prototype.ensureBuffer = function (requested) {
  const before = this.buffer.length;
  if (requested <= before) return this.buffer;
  checkStreamLength(requested);
  const grown = ensureBuffer.call(this, requested);
  spend(grown.length - before);
  return grown;
};

/** Undefined for a stream that is damaged or over the limit. */
function inflateWhole(source: PdfStream): Uint8Array | undefined {
  // Behind another filter, reading it all might fail where reading enough would not.
  if (![core.Stream, core.DecryptStream].some((kind) => source instanceof kind)) return;
  const { pos } = source;
  try {
    source.reset();
    const packed = source.getBytes();
    const chunkSize = Math.min(Math.max(packed.length * 6, 4096), MIB);
    const { buffer, byteOffset, length } = inflateSync(packed, { maxOutputLength: MAX_STREAM_BYTES, chunkSize });
    return new Uint8Array(buffer, byteOffset, length);
  } catch {
    source.pos = pos;
  }
}

// zlib is the quicker. What it refuses goes to pdf.js's own inflater, which saves what it can and meets the limit above.
export const { readBlock } = core.FlateStream.prototype;
core.FlateStream.prototype.readBlock = function () {
  const whole = inflateWhole(this.stream);
  if (!whole) {
    this.readBlock = readBlock;
    return this.readBlock();
  }
  spend(whole.length);
  this.buffer = whole;
  this.bufferLength = whole.length;
  this.eof = true;
};
// Otherwise fonts and character maps are inflated through web streams, slowly and with no limit.
Object.defineProperty(core.FlateStream.prototype, 'isAsync', { value: false });

// The other two allocate all at once, with no limit.
core.BrotliStream.prototype.readBlock = function () {
  try {
    this.buffer = brotliDecompressSync(this.stream.getBytes(), { maxOutputLength: MAX_STREAM_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') checkStreamLength(Number.POSITIVE_INFINITY);
    throw error;
  }
  this.bufferLength = this.buffer.length;
  this.eof = true;
  spend(this.bufferLength);
};
core.JpegStream.prototype.readBlock = () => {
  throw new Error('a picture stands where text or a font should be');
};

/** Runs the reading of one PDF under the limits. Readings take turns, since they share one count. */
export function withInflationLimit<Result>(read: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(async () => {
    totalBytes = 0;
    refusal = undefined;
    const result = await read().catch((error) => Promise.reject(refusal ?? error));
    if (refusal) throw refusal;
    return result;
  });
  lastTurn = Promise.allSettled([turn]).then(() => undefined);
  return turn;
}
