import type { Box, PageContent, Rule, Run } from '../page-content.js';
import type { Matrix } from './matrix.js';
import type { Typeface } from './typeface.js';

export interface TextStyle {
  typeface: Typeface | null;
  size: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
}

const UNDERLINED_SIGNS = new Map([
  ['>', '≥'],
  ['<', '≤'],
  ['+', '±'],
]);
const THICKEST_RULE = 3.2;
const SPACE_EMS = 0.15;
const RUN_BREAK_EMS = 0.45;

/** Gathers glyphs into runs, and shapes into rules and bullets. */
export class PageRecorder {
  #run: Run | null = null;
  #colour = '';
  readonly #signs: { run: Run; index: number; left: number; right: number }[] = [];

  constructor(readonly page: PageContent) {}

  /** A change of colour ends the run, which gives a link's text its exact place. */
  useColour(colour: string): void {
    if (colour !== this.#colour) this.#run = null;
    this.#colour = colour;
  }

  /** Authors often type ≥, ≤ and ± as an underlined >, < or +. Read without the line, a threshold would be wrong. */
  readUnderlinedSigns(): void {
    for (const { run, index, left, right } of this.#signs) {
      const underlines = ({ at, from, to }: Rule) =>
        at > run.baseline && at < run.baseline + 3 && Math.abs(from - left) < 3.5 && Math.abs(to - right) < 3.5;
      if (!this.page.horizontals.some(underlines)) continue;
      run.text = run.text.slice(0, index) + UNDERLINED_SIGNS.get(run.text.charAt(index)) + run.text.slice(index + 1);
    }
  }

  /** Records a TJ array drawn under the matrix, and returns how far it moves the pen, in text space. */
  text(parts: readonly unknown[], style: TextStyle, matrix: Matrix): number {
    const { typeface, stretch } = style;
    if (!typeface) return 0;
    const [a, b, c, d, originX, originY] = matrix;
    const size = Math.abs(style.size) * Math.hypot(c, d);
    const upright = Math.abs(b) < Math.abs(a) * 0.05;
    const baseline = originY + d * style.rise;
    let pen = 0;
    let sideways = '';
    for (const part of parts) {
      if (typeof part === 'number') pen -= (part / 1000) * style.size * stretch;
      if (typeof part !== 'string') continue;
      for (const { text, width, takesWordSpacing } of typeface.glyphsOf(part)) {
        const advance = width * style.size * stretch;
        if (!upright) sideways += text || ' ';
        else if (text) {
          const left = originX + a * pen;
          this.#glyph(text, left, a * advance, baseline, size, typeface);
          const run = this.#run;
          if (run && UNDERLINED_SIGNS.has(text))
            this.#signs.push({ run, index: run.text.length - 1, left, right: run.right });
        }
        pen += advance + (style.charSpacing + (takesWordSpacing ? style.wordSpacing : 0)) * stretch;
      }
    }
    // Text on its side is a column's heading; text on a slant is a watermark.
    if (sideways.trim() && Math.abs(a) < Math.abs(b) * 0.05) {
      this.#run = null;
      this.#start(sideways.trim(), originX - 1, 2, originY + (b * pen) / 2, size, typeface);
    }
    return pen;
  }

  #glyph(text: string, left: number, width: number, baseline: number, size: number, typeface: Typeface): void {
    const run = this.#run;
    if (run && run.size === size && run.bold === typeface.bold && run.italic === typeface.italic) {
      const gap = (left - run.right) / size;
      if (gap > -0.3 && gap < RUN_BREAK_EMS && Math.abs(baseline - run.baseline) < 0.5) {
        run.text += gap > SPACE_EMS ? ` ${text}` : text;
        run.right = left + width;
        return;
      }
    }
    this.#run = this.#start(text, left, width, baseline, size, typeface);
  }

  #start(text: string, left: number, width: number, baseline: number, size: number, face: Typeface): Run | null {
    const { page } = this;
    if (!(size > 1.5 && left + width >= 0 && left <= page.width && baseline >= 0 && baseline <= page.height))
      return null;
    const run = { text, left, right: left + width, baseline, size, bold: face.bold, italic: face.italic };
    page.runs.push(run);
    return run;
  }

  /** Records a line or a filled rectangle, if it is thin enough to be a rule. */
  rule({ left, top, right, bottom }: Box, white = false): void {
    const [width, height] = [right - left, bottom - top];
    if (height <= THICKEST_RULE && width > THICKEST_RULE) {
      this.page.horizontals.push({ at: (top + bottom) / 2, from: left, to: right, white });
    } else if (width <= THICKEST_RULE && height > THICKEST_RULE) {
      this.page.verticals.push({ at: (left + right) / 2, from: top, to: bottom });
    }
  }

  /** Records the four sides of a stroked rectangle. */
  outline(box: Box): void {
    this.rule({ ...box, bottom: box.top });
    this.rule({ ...box, top: box.bottom });
    this.rule({ ...box, right: box.left });
    this.rule({ ...box, left: box.right });
  }

  /** Records a picture or shape, if it has the size of a bullet. */
  mark({ left, top, right, bottom }: Box, isPicture: boolean): void {
    const [short, long] = [Math.min(right - left, bottom - top), Math.max(right - left, bottom - top)];
    // A picture may be a dash, but a thin shape is a piece of a rule.
    if (long < 2.4 || long > 15 || (!isPicture && (short < 2.4 || long > short * 2))) return;
    const baseline = (top + bottom) / 2 + 3;
    this.page.runs.push({ text: '•', left, right, baseline, size: 4, bold: false, italic: false, drawn: true });
  }
}
