import type { PdfFont } from './pdfjs-core.js';

export interface Glyph {
  /** Empty for white space. */
  text: string;
  /** As a share of the font size. */
  width: number;
  takesWordSpacing: boolean;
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

/** A font's style, and its glyphs as clean text. */
export class Typeface {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly #font: PdfFont;
  readonly #glyphs = new Map<object, Glyph>();

  constructor(font: PdfFont) {
    this.#font = font;
    this.bold = Boolean(font.bold || font.black) || /bold|black|heavy|demi/i.test(font.name ?? '');
    this.italic = Boolean(font.italic) || /italic|oblique/i.test(font.name ?? '');
  }

  glyphsOf(chars: string): Glyph[] {
    return this.#font.charsToGlyphs(chars).map((source) => {
      let glyph = this.#glyphs.get(source);
      if (!glyph) {
        const width = (source.width || 0) * (this.#font.fontMatrix?.[0] ?? 0.001);
        glyph = { text: this.#clean(source.unicode), width, takesWordSpacing: source.isSpace };
        this.#glyphs.set(source, glyph);
      }
      return glyph;
    });
  }

  #clean(unicode: string): string {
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
