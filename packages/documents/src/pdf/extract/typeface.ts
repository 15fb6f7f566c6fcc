import { lettersOfGlyphs } from './font-letters.js';
import { core, entryOf, type PdfFont, type PdfGlyph } from './pdfjs-core.js';

export interface Glyph {
  /** Empty for white space. */
  text: string;
  /** As a share of the font size. */
  width: number;
  takesWordSpacing: boolean;
  /** The font does not say which letter it is. */
  isUnknown: boolean;
}

// Word stores Symbol characters in the private use area, at U+F000 plus their place in the font.
const SYMBOLS: Record<number, string> = {
  32: '',
  45: '−',
  60: '<',
  61: '=',
  62: '>',
  97: 'α',
  98: 'β',
  103: 'γ',
  109: 'µ',
  163: '≤',
  174: '→',
  176: '°',
  177: '±',
  179: '≥',
  180: '×',
  210: '®',
  211: '©',
  212: '™',
  226: '®',
  227: '©',
  228: '™',
};

/** A Type 3 font has a scale of its own, so the widths of its glyphs are the best sign of how large they are. */
function type3Em({ widths = {}, fontMatrix }: PdfFont): number {
  const sorted = Object.values(widths)
    .filter((width) => width > 0)
    .sort((a, b) => a - b);
  const usual = (sorted[sorted.length >> 1] ?? 0) * Math.abs(fontMatrix?.[0] ?? 0.001);
  return usual === 0 || (usual > 0.15 && usual < 1.5) ? 1 : usual / 0.52;
}

/** A font's name without its subset's tag, its weight and slant, or its maker's suffix. */
function familyOf(name: string): string {
  const base = name.replace(/^[A-Z]{6}\+/, '').toLowerCase();
  return base.replace(/[-,+].*|bold|italic|psmt|ps$|mt$|[^a-z]/g, '');
}

/** A font's style, and its glyphs as clean text. */
export class Typeface {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly family: string;
  /** The height of its letters, as a multiple of the font size. */
  readonly em: number;
  readonly isBroken: boolean;
  /** Set when the codes are glyph numbers, and the PDF gives no letters for them. */
  readonly #letters: Map<number, string> | undefined;
  readonly #font: PdfFont;
  readonly #glyphs = new Map<object, Glyph>();
  readonly #glyphsByCode = new Array<Glyph | undefined>(256);
  /** In bytes. Not set where codes differ in length. */
  readonly #codeLength: number | undefined;

  constructor(font: PdfFont, dict: unknown) {
    this.em = font.isType3Font ? type3Em(font) : 1;
    this.isBroken = 'error' in font;
    const isUnmapped = font.toUnicode instanceof core.IdentityToUnicodeMap && !entryOf(dict, 'ToUnicode');
    this.#letters = font.composite && isUnmapped ? lettersOfGlyphs(dict) : undefined;
    this.#font = font;
    this.#codeLength = font.cMap ? (font.cMap instanceof core.IdentityCMap ? 2 : undefined) : 1;
    this.bold = Boolean(font.bold || font.black) || /bold|black|heavy|demi/i.test(font.name ?? '');
    this.family = familyOf(font.name ?? '');
    this.italic = Boolean(font.italic) || /italic|oblique/i.test(font.name ?? '');
  }

  /** Adds the glyphs that the characters stand for to the list. */
  addGlyphs(chars: string, glyphs: Glyph[]): void {
    const step = this.#codeLength;
    let at = 0;
    for (; step && at + step <= chars.length; at += step) {
      const code = step === 1 ? chars.charCodeAt(at) : (chars.charCodeAt(at) << 8) | chars.charCodeAt(at + 1);
      if (code > 0xffff) break;
      let glyph = this.#glyphsByCode[code];
      if (!glyph) {
        glyph = this.#glyphOf(this.#font.charsToGlyphs(chars.slice(at, at + step))[0] as PdfGlyph);
        this.#glyphsByCode[code] = glyph;
      }
      glyphs.push(glyph);
    }
    if (at === chars.length) return;
    for (const source of this.#font.charsToGlyphs(chars.slice(at))) glyphs.push(this.#glyphOf(source));
  }

  #glyphOf(source: PdfGlyph): Glyph {
    let glyph = this.#glyphs.get(source);
    if (!glyph) {
      const width = (source.width || 0) * (this.#font.fontMatrix?.[0] ?? 0.001);
      const unicode = this.#unicodeOf(source);
      const isUnknown = unicode === null;
      glyph = { text: isUnknown ? '' : this.clean(unicode), width, takesWordSpacing: source.isSpace, isUnknown };
      this.#glyphs.set(source, glyph);
    }
    return glyph;
  }

  #unicodeOf({ unicode, originalCharCode: code, width }: PdfGlyph): string | null {
    const font = this.#font;
    if (!width || /dings|dingbats/i.test(font.name ?? '')) return unicode;
    const known = this.#letters
      ? this.#letters.get(code)
      : font.composite && !font.toUnicode?.has(code)
        ? null
        : unicode;
    // Glyph 0 stands for no letter on the page either, and glyph 3 is by custom the space.
    if (!known) return code === 0 || code === 3 ? ' ' : null;
    if (font.composite && code === 0 && known === '\0') return ' ';
    return /[^\P{Cc}\s]|\ufffd/u.test(known) ? null : known;
  }

  /** What the characters stand for in this font, without white space. */
  clean(unicode: string): string {
    const text = unicode.replace(/\u00ad/g, '-').replace(/[\s\p{Cc}\p{Cf}]/gu, '');
    const name = this.#font.name ?? '';
    if (/^[\ue000-\uf8ff]$/.test(text)) {
      const place = text.charCodeAt(0) - 0xf000;
      return (place === 32 || /symbol/i.test(name) ? SYMBOLS[place] : undefined) ?? '•';
    }
    if (text && /dings|dingbats/i.test(name)) return /[✓✔✗✘→]/.test(text) ? text : '•';
    return text.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC')).replace(/[‐‑]/g, '-');
  }
}
