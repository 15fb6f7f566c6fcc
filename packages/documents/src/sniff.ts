import { isAscii } from 'node:buffer';
import { utf16Encoding } from './decode-text.js';

export type Format = 'pdf' | 'html' | 'xml' | 'json' | 'text' | 'zip' | 'image' | 'empty' | 'binary';

const HEAD_CHARACTERS = 4096;
const MOST_JUNK_BYTES = 65_536;
const IMAGE_SIGNATURE =
  /^(?:89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250|424d.{8}0{8}|00000100|.{8}6674797061766966)/;
const HTML_TAG =
  /^<(?:!doctype\s+html|html|head|body|meta|title|link|script|style|div|span|p|h[1-6]|table|a|br|b|ul|ol|main|section|article|header|nav|form|iframe|img|font|center|pre)[\s/>]/i;
const PROLOGUE = /^(?:\s*(?:<\?[^>]*>|<!--[\s\S]*?-->))*\s*/;

/** The first characters that are not white space, however far in they start. */
function headOf(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes) ?? 'utf-8';
  const start = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, HEAD_CHARACTERS));
  // A page is sniffed at each step of its way, and a streaming decoder is slow to make.
  if (encoding === 'utf-8' && start[0] === 0x3c && isAscii(start)) return start.toString('latin1');
  const decoder = new TextDecoder(encoding);
  let head = '';
  for (let at = 0; at < bytes.length && head.length < HEAD_CHARACTERS; at += HEAD_CHARACTERS) {
    head = (head + decoder.decode(bytes.subarray(at, at + HEAD_CHARACTERS), { stream: true })).trimStart();
  }
  return head;
}

function isBinary(head: string): boolean {
  let controls = 0;
  for (let at = 0; at < head.length; at++) {
    const unit = head.charCodeAt(at);
    if (unit < 9 || (unit > 13 && unit < 26) || (unit > 27 && unit < 32)) controls++;
  }
  return controls > head.length / 100;
}

function markupFormat(head: string): Format {
  const root = head.replace(PROLOGUE, '');
  if (/^<(?:!doctype\s+)?svg[\s>]/i.test(root)) return 'image';
  if (/^<\?xml/i.test(head)) return /^<(?:!doctype\s+)?html[\s>]/i.test(root) ? 'html' : 'xml';
  return HTML_TAG.test(root) || root.startsWith('<!--') || /<(?:html|body)[\s>]/i.test(root) ? 'html' : 'xml';
}

/** Where a PDF starts, after whatever a server's script printed first. -1 for none, or for a page that quotes one. */
export function pdfHeaderAt(bytes: Uint8Array): number {
  const start = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, MOST_JUNK_BYTES));
  const at = start.indexOf('%PDF-');
  if (at <= 0) return at;
  const header = start.toString('latin1', at, at + 1024);
  if (!/^%PDF-\d\.\d[ \t]*[\r\n]\s*(?:%[^\r\n]*[\r\n]\s*)*\d+\s+\d+\s+obj/.test(header)) return -1;
  const quoting = start.toString('latin1', 0, at).match(/<\/?(?:pre|code|textarea|script)\b/gi);
  return quoting && !quoting.at(-1)?.startsWith('</') ? -1 : at;
}

/** What the bytes are, whatever their name or Content-Type says. */
export function sniffFormat(bytes: Uint8Array): Format {
  const signature = Buffer.from(bytes.subarray(0, 12)).toString('hex');
  if (/^504b(?:0304|0506)/.test(signature)) return 'zip';
  if (IMAGE_SIGNATURE.test(signature)) return 'image';
  if (pdfHeaderAt(bytes) >= 0) return 'pdf';
  const head = headOf(bytes);
  if (head === '') return 'empty';
  if (/^<[a-z!?]/i.test(head)) return markupFormat(head);
  // PDF readers allow a kilobyte of junk before the header.
  if (head.startsWith('%PDF-') || /%PDF-\d\.\d\s*[\r\n]/.test(head.slice(0, 1024))) return 'pdf';
  if (isBinary(head)) return 'binary';
  if (/^(?:\[\s*)*(?:\{\s*["}]|\[\s*(?:["\]]|(?:-?[\d.]+|true|false|null)\s*(?:,|\]\s*$)))/.test(head)) return 'json';
  return /<(?:!doctype\s+html|html|body)[\s>]/i.test(head) ? 'html' : 'text';
}
