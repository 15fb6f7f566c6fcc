import type { Element } from 'domhandler';

const TYPE_ATTRIBUTES = new Map([
  ['1', 'decimal'],
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);
const STYLE_NAME = /\b(?:decimal|(?:lower|upper)-(?:alpha|latin|roman)|disc|circle|square|none)\b/i;
const NUMERALS = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

/** The list style that a list or item sets, in the cascade's order: inline, style sheet, `type` attribute. */
export function listStyleOf({ attribs }: Element, fromStyleSheet: string | undefined): string | undefined {
  const inline = /list-style(?:-type)?\s*:([^;]*)/i.exec(attribs.style ?? '')?.[1] ?? '';
  const type = attribs.type ?? '';
  return (
    STYLE_NAME.exec(inline)?.[0] ??
    fromStyleSheet ??
    TYPE_ATTRIBUTES.get(type) ??
    STYLE_NAME.exec(type)?.[0]
  )?.toLowerCase();
}

function roman(position: number): string {
  let text = '';
  let rest = position;
  for (const [numeral, value] of Object.entries(NUMERALS)) {
    text += numeral.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return text;
}

function alphabetic(position: number): string {
  if (position < 1) return '';
  return alphabetic(Math.floor((position - 1) / 26)) + String.fromCharCode(97 + ((position - 1) % 26));
}

/** The label that a browser draws, or null for a bullet. */
export function listLabel(style: string, position: number): string | null {
  if (!/^(?:decimal|lower|upper)/.test(style)) return null;
  if (style === 'decimal' || position < 1 || position > 3999) return `${position}.`;
  const label = style.endsWith('roman') ? roman(position) : alphabetic(position);
  return `${style.startsWith('upper') ? label.toUpperCase() : label}.`;
}
