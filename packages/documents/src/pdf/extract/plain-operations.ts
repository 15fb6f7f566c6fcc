import { core, type PdfDict, type PdfXref } from './pdfjs-core.js';

const codeOf = (character: string) => character.charCodeAt(0);
const [ZERO, NINE, POINT, MINUS] = [codeOf('0'), codeOf('9'), codeOf('.'), codeOf('-')];
const [OPEN_STRING, CLOSE_STRING, BACKSLASH] = [codeOf('('), codeOf(')'), codeOf('\\')];
const [OPEN_ARRAY, CLOSE_ARRAY, LESS, GREATER] = [codeOf('['), codeOf(']'), codeOf('<'), codeOf('>')];
const [SLASH, HASH] = [codeOf('/'), codeOf('#')];

const [REGULAR, SPACE, DELIMITER] = [0, 1, 2];
const KINDS = new Uint8Array(256);
for (const character of '\0\t\n\f\r ') KINDS[codeOf(character)] = SPACE;
for (const character of '%()/<>[]{}') KINDS[codeOf(character)] = DELIMITER;
const HEX_DIGITS = Int8Array.from(KINDS, (_, code) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '', '\r': '', '\r\n': '' };
const DEEPEST_OPERAND = 8;
const LONGEST_OPERATOR = 3;

/** By their bytes as one number, which spares making a string. Those of an inline picture are left to pdf.js. */
const OPERATORS = new Map(
  Object.entries(core.EvaluatorPreprocessor.opMap)
    .filter(([name, meaning]) => meaning && name !== 'BI' && name !== 'ID')
    .map(([name]) => [Buffer.from(name).readUIntBE(0, name.length), name]),
);

const unescaped = (text: string) =>
  text.replace(/\\(?:([0-7]{1,3})|(\r\n|.))/gs, (_, octal: string | undefined, other: string) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[other] ?? other),
  );

/**
 * Reads a content stream as pdf.js's parser does, but faster, for as long as it is plain and well formed.
 * Each method gives undefined for anything else.
 */
export class PlainOperations {
  readonly #bytes: Uint8Array;
  readonly #text: string;
  readonly #xref: PdfXref;
  #at = 0;

  constructor(bytes: Uint8Array, xref: PdfXref) {
    // With a delimiter at the end, no token is read past it.
    const ended = Buffer.concat([bytes, Buffer.from('}')]);
    this.#bytes = ended;
    this.#text = ended.toString('latin1');
    this.#xref = xref;
  }

  /** The next operator, having added its operands to the list. Null at the end. */
  next(operands: unknown[]): string | null | undefined {
    for (;;) {
      const first = this.#peek();
      if (this.#at === this.#bytes.length - 1) return null;
      if (KINDS[first] === REGULAR && (first > NINE || first < MINUS)) return this.#operator();
      const operand = this.#operand(first, 0);
      if (operand === undefined) return;
      operands.push(operand);
    }
  }

  #byte(at: number): number {
    return this.#bytes[at] as number;
  }

  /** Skips white space, and gives the byte after it. */
  #peek(): number {
    let at = this.#at;
    while (KINDS[this.#byte(at)] === SPACE) at++;
    this.#at = at;
    return this.#byte(at);
  }

  #operator(): string | undefined {
    const start = this.#at;
    let key = 0;
    for (; KINDS[this.#byte(this.#at)] === REGULAR; this.#at++) {
      if (this.#at - start === LONGEST_OPERATOR) return;
      key = (key << 8) | this.#byte(this.#at);
    }
    return OPERATORS.get(key);
  }

  #operand(first: number, depth: number): unknown {
    if (KINDS[first] === REGULAR) return this.#number();
    if (first === OPEN_STRING) return this.#string();
    if (first === SLASH) return this.#name();
    if (depth === DEEPEST_OPERAND) return;
    if (first === OPEN_ARRAY) return this.#array(depth + 1);
    if (first === LESS) return this.#byte(this.#at + 1) === LESS ? this.#dictionary(depth + 1) : this.#hexString();
  }

  #number(): number | undefined {
    const bytes = this.#bytes;
    const isNegative = bytes[this.#at] === MINUS;
    const start = isNegative ? this.#at + 1 : this.#at;
    let at = start;
    let value = 0;
    let divisor = 0;
    for (; ; at++) {
      const byte = bytes[at] as number;
      if (byte >= ZERO && byte <= NINE) {
        value = value * 10 + (byte - ZERO);
        divisor *= 10;
      } else if (byte === POINT && divisor === 0) divisor = 1;
      else if (KINDS[byte] === REGULAR) return;
      else break;
    }
    if (at === start + (divisor === 0 ? 0 : 1)) return;
    this.#at = at;
    if (divisor !== 0) value /= divisor;
    return isNegative ? -value : value;
  }

  #string(): string | undefined {
    const start = this.#at + 1;
    let hasEscapes = false;
    for (let at = start, open = 1; at < this.#bytes.length; at++) {
      const byte = this.#byte(at);
      if (byte === BACKSLASH) {
        hasEscapes = true;
        at++;
      } else if (byte === OPEN_STRING) open++;
      else if (byte === CLOSE_STRING && --open === 0) {
        this.#at = at + 1;
        const text = this.#text.slice(start, at);
        return hasEscapes ? unescaped(text) : text;
      }
    }
  }

  #hexString(): string | undefined {
    let text = '';
    let at = this.#at + 1;
    for (; this.#byte(at) !== GREATER; at += 2) {
      const high = HEX_DIGITS[this.#byte(at)] ?? -1;
      const low = high < 0 ? -1 : (HEX_DIGITS[this.#byte(at + 1)] ?? -1);
      if (low < 0) return;
      text += String.fromCharCode(high * 16 + low);
    }
    this.#at = at + 1;
    return text;
  }

  #name(): { name: string } | undefined {
    const start = ++this.#at;
    for (; KINDS[this.#byte(this.#at)] === REGULAR; this.#at++) if (this.#byte(this.#at) === HASH) return;
    return core.Name.get(this.#text.slice(start, this.#at));
  }

  #array(depth: number): unknown[] | undefined {
    const items: unknown[] = [];
    this.#at++;
    for (let first = this.#peek(); first !== CLOSE_ARRAY; first = this.#peek()) {
      const item = this.#operand(first, depth);
      if (item === undefined) return;
      items.push(item);
    }
    this.#at++;
    return items;
  }

  #dictionary(depth: number): PdfDict | undefined {
    const dict = new core.Dict(this.#xref);
    this.#at += 2;
    while (this.#peek() === SLASH) {
      const key = this.#name();
      const value = key && this.#operand(this.#peek(), depth);
      if (!key || value === undefined) return;
      dict.set(key.name, value);
    }
    if (!this.#text.startsWith('>>', this.#at)) return;
    this.#at += 2;
    return dict;
  }
}
