/** All that `\s` matches, and the backslash. */
const SPACING =
  '\\ \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
const IS_KEPT = new Uint8Array(2 ** 16).fill(1);
for (const character of SPACING) IS_KEPT[character.charCodeAt(0)] = 0;

/** Below this length, copying a text out and back costs more than it saves. */
const SHORTEST_COPIED = 24;

/** Room for most texts, so that each does not allocate its own. */
const SCRATCH = new Uint16Array(2 ** 16);
const SCRATCH_BYTES = Buffer.from(SCRATCH.buffer);

/** Drops white space and backslashes. With a match at every word, `replace` takes many times as long. */
export function withoutSpacing(text: string): string {
  if (text.length < SHORTEST_COPIED) return text.replace(/[\s\\]+/g, '');
  if (text.length <= SCRATCH_BYTES.length && !/[\u0100-\uffff]/.test(text)) return narrowWithoutSpacing(text);
  const units = text.length <= SCRATCH.length ? SCRATCH : new Uint16Array(text.length);
  const bytes = units === SCRATCH ? SCRATCH_BYTES : Buffer.from(units.buffer);
  bytes.write(text, 'utf16le');
  let length = 0;
  let allBits = 0;
  // No branch, since a processor cannot foresee where words end.
  for (let at = 0, end = text.length; at < end; at++) {
    const unit = units[at] as number;
    units[length] = unit;
    length += IS_KEPT[unit] as number;
    allBits |= unit;
  }
  if (allBits > 0xff) return bytes.toString('utf16le', 0, length * 2);
  // A string of single bytes is quicker to compare, to hash and to put in lower case.
  for (let at = 0; at < length; at++) bytes[at] = units[at] as number;
  return bytes.toString('latin1', 0, length);
}

function narrowWithoutSpacing(text: string): string {
  const [bytes, isKept] = [SCRATCH_BYTES, IS_KEPT];
  let length = 0;
  for (let at = 0, end = bytes.write(text, 'latin1'); at < end; at++) {
    const byte = bytes[at] as number;
    bytes[length] = byte;
    length += isKept[byte] as number;
  }
  return bytes.toString('latin1', 0, length);
}
