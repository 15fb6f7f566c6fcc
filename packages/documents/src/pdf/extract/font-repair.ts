import { core, type FontProperties } from './pdfjs-core.js';

const TRUETYPE_VERSION = 0x10000;
/** The tables without which pdf.js gives a font up, each with its least length. */
const NEEDED_TABLES = { head: 54, hhea: 36, maxp: 32, hmtx: 4, loca: 4, glyf: 1 };

/** Whether the PDF itself says what the font's codes mean, so that pdf.js asks nothing of the font's file. */
function isMappedByPdf({ composite, cMap, hasEncoding, hasIncludedToUnicodeMap }: FontProperties): boolean {
  return composite ? cMap instanceof core.IdentityCMap : Boolean(hasEncoding || hasIncludedToUnicodeMap);
}

/** Whether the file is one TrueType font, with its tables in place. pdf.js reads a damaged one by a stand-in. */
function isSoundTrueType(file: Buffer): boolean {
  if (file.length < 12 || file.readUInt32BE(0) !== TRUETYPE_VERSION) return false;
  const directoryEnd = 12 + file.readUInt16BE(4) * 16;
  if (directoryEnd > file.length) return false;
  const tables = new Map<string, Buffer>();
  for (let entry = 12; entry < directoryEnd; entry += 16) {
    const [start, length] = [file.readUInt32BE(entry + 8), file.readUInt32BE(entry + 12)];
    if (start + length > file.length || (length > 0 && start < directoryEnd)) return false;
    tables.set(file.toString('latin1', entry, entry + 4), file.subarray(start, start + length));
  }
  return (
    !tables.has('CFF ') &&
    Object.entries(NEEDED_TABLES).every(([tag, least]) => (tables.get(tag)?.length ?? 0) >= least) &&
    tables.get('maxp')?.readUInt32BE(0) === TRUETYPE_VERSION &&
    [0, 1].includes(tables.get('head')?.readUInt16BE(50) ?? -1)
  );
}

/** pdf.js's own. */
export const { checkAndRepair } = core.Font.prototype;

/** pdf.js rebuilds each TrueType file for drawing. We draw none, so that is left out where it changes no letter. */
export function skipNeedlessFontRepair(): void {
  core.Font.prototype.checkAndRepair = function (name, file, properties) {
    const { buffer, byteOffset, length } = file.peekBytes();
    const isNeedless = isMappedByPdf(properties) && isSoundTrueType(Buffer.from(buffer, byteOffset, length));
    return isNeedless ? new Uint8Array() : checkAndRepair.call(this, name, file, properties);
  };
}
