import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';

export interface PdfDict {
  /** Set on a dictionary that is an object of its own. */
  objId?: string;
  get(key: string): unknown;
  getRaw(key: string): unknown;
  getArray(key: string): unknown;
  set(key: string, value: unknown): void;
}

export interface PdfStream {
  dict?: PdfDict;
  pos: number;
  getBytes(): Uint8Array;
  peekBytes(): Uint8Array;
  reset(): void;
}

/** A stream that a filter decodes into a growing buffer. */
export interface DecodeStream {
  stream: PdfStream;
  buffer: Uint8Array;
  bufferLength: number;
  eof: boolean;
  ensureBuffer(this: DecodeStream, requested: number): Uint8Array;
  readBlock(this: DecodeStream): void;
}

export interface PdfFont {
  name?: string;
  bold?: boolean;
  black?: boolean;
  italic?: boolean;
  fontMatrix?: number[];
  isType3Font?: boolean;
  composite?: boolean;
  cMap?: object;
  widths?: Record<number, number>;
  toUnicode?: { has(code: number): boolean };
  charsToGlyphs(chars: string): PdfGlyph[];
}

/** What the PDF says of a font, as pdf.js gathers it. */
export interface FontProperties {
  composite?: boolean;
  cMap?: object;
  hasEncoding?: boolean;
  hasIncludedToUnicodeMap?: boolean;
}

export interface PdfGlyph {
  originalCharCode: number;
  unicode: string;
  width: number;
  isSpace: boolean;
}

export interface PdfXref {
  fetchIfRef(value: unknown): unknown;
  getCatalogObj(): PdfDict;
}

export interface PdfPage {
  pageDict: PdfDict;
  resources: PdfDict;
  view: [number, number, number, number];
  rotate: number;
  xref: PdfXref;
  content: unknown;
  evaluatorOptions: object;
  _localIdFactory: unknown;
}

export interface PdfManager {
  ensureDoc(member: string, args?: unknown[]): Promise<unknown>;
  getPage(index: number): Promise<PdfPage>;
  cleanup(): Promise<void>;
}

export interface FontLoader {
  loadFont(name: string, font: unknown, resources: PdfDict): Promise<{ font: PdfFont; dict: unknown }>;
  getOperatorList(): Promise<void>;
}

/** The parts of pdf.js that read a file's objects, streams and fonts. */
export interface PdfjsCore {
  LocalPdfManager: new (options: object) => PdfManager;
  PartialEvaluator: new (options: object) => FontLoader;
  EvaluatorPreprocessor: { opMap: object };
  Lexer: new (stream: PdfStream, commands: object) => object;
  Parser: new (options: object) => { getObj(): unknown };
  Stream: new (bytes: Uint8Array) => PdfStream;
  BaseStream: abstract new () => PdfStream;
  DecodeStream: { prototype: DecodeStream };
  BrotliStream: { prototype: DecodeStream };
  JpegStream: { prototype: DecodeStream };
  FlateStream: { prototype: DecodeStream };
  DecryptStream: abstract new () => PdfStream;
  Font: { prototype: { checkAndRepair(name: string, file: PdfStream, properties: FontProperties): Uint8Array } };
  IdentityCMap: abstract new () => object;
  Dict: new (xref: PdfXref) => PdfDict;
  Cmd: abstract new () => { cmd: string };
  Name: (abstract new () => { name: string }) & { get(name: string): { name: string } };
  RefSetCache: new () => object;
  NameTree: new (root: unknown, xref: PdfXref) => { getAll(): Map<string, unknown> };
  IdentityToUnicodeMap: abstract new () => object;
  stringToPDFString(bytes: string): string;
  EOF: symbol;
  setVerbosityLevel(level: number): void;
}

const PARTS: (keyof PdfjsCore)[] = [
  'LocalPdfManager',
  'PartialEvaluator',
  'EvaluatorPreprocessor',
  'Lexer',
  'Parser',
  'Stream',
  'BaseStream',
  'DecodeStream',
  'BrotliStream',
  'JpegStream',
  'FlateStream',
  'DecryptStream',
  'Font',
  'IdentityCMap',
  'Dict',
  'Cmd',
  'Name',
  'RefSetCache',
  'NameTree',
  'IdentityToUnicodeMap',
  'stringToPDFString',
  'EOF',
  'setVerbosityLevel',
];

/** Where pdfjs-dist is installed. */
export const PDFJS_FOLDER = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

/**
 * Tables need ruling lines, and lists need bullets that are pictures. pdf.js's public API gives those only by
 * preparing the page for drawing, at several times the cost, so its worker bundle is loaded as a function that
 * returns its classes. They are not a public API, which is why package.json pins the exact version.
 * Only that bundle is compiled: nothing from a document is ever run.
 */
function loadCore(): PdfjsCore {
  const filename = join(PDFJS_FOLDER, 'legacy/build/pdf.worker.mjs');
  const source = readFileSync(filename, 'utf8');
  const end = source.lastIndexOf('globalThis.pdfjsWorker =');
  if (end < 0) throw new Error('This version of pdfjs-dist is not supported. Install the one that package.json names.');
  const body = source.slice(0, end).replaceAll('import.meta.url', JSON.stringify(pathToFileURL(filename).href));
  const { push } = Array.prototype;
  const { parse, stringify } = JSON;
  const load = compileFunction(`'use strict';${body};return {${PARTS.join()}};`, ['Response'], { filename });
  // It fetches nothing here, and its one look at the real Response would load all of Node's HTTP client.
  const core: PdfjsCore = load(class {});
  // The legacy build swaps these for far slower ones, to mend corner cases that never arise here.
  Array.prototype.push = push;
  Object.assign(JSON, { parse, stringify });
  core.setVerbosityLevel(0);
  return core;
}

export const core = loadCore();

/** The text of a PDF name object. */
export function nameOf(value: unknown): string | null {
  return value instanceof core.Name ? value.name : null;
}

/** One entry of what may be a dictionary. */
export function entryOf(dict: unknown, key: string): unknown {
  return dict instanceof core.Dict ? dict.get(key) : undefined;
}

/** An entry that is a text string, decoded. */
export function textEntry(dict: unknown, key: string): string | undefined {
  const value = entryOf(dict, key);
  return typeof value === 'string' ? core.stringToPDFString(value) : undefined;
}

/** All the bytes of what may be a stream. */
export function bytesOf(stream: unknown): Uint8Array | null {
  if (!(stream instanceof core.BaseStream)) return null;
  stream.reset();
  return stream.getBytes();
}
