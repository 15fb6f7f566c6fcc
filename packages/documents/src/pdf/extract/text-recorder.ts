import type { Colour } from './colour.js';
import { type DrawnPage, type DrawnRun, isEmpty, meets } from './drawn-page.js';
import { type GraphicsState, inkOf } from './graphics-state.js';
import { boxBetween, type Matrix, multiply } from './matrix.js';
import { type Turn, turning, turnOf } from './turns.js';
import type { Glyph, Typeface } from './typeface.js';

/** What the glyphs of one showing of text share. */
interface Setting {
  typeface: Typeface;
  bold: boolean;
  turn: Turn;
  baseline: number;
  size: number;
  colour: Colour;
  opacity: number;
}

interface PlacedGlyph {
  glyph: Glyph;
  left: number;
  width: number;
  setting: Setting;
}

const SPACE_EMS = 0.15;
const RUN_BREAK_EMS = 0.45;
const SMALLEST_LEGIBLE = 1.5;
const LARGEST_LABEL = 16;

/** Gathers glyphs into runs. */
export class TextRecorder {
  #run: DrawnRun | null = null;
  #colour: readonly unknown[] = [];
  /** Glyphs that wait for the end of a span which says what they stand for. */
  #held: PlacedGlyph[] | null = null;

  constructor(
    private readonly page: DrawnPage,
    private readonly nextOrder: () => number,
  ) {}

  /** A change of colour ends the run, which gives a link's text its exact place. */
  useColour(colour: readonly unknown[]): void {
    const last = this.#colour;
    if (colour.length === last.length && colour.every((part, index) => part === last[index])) return;
    if (colour.join() !== last.join()) this.#run = null;
    this.#colour = colour;
  }

  /** Records a TJ array drawn under the matrix, and returns how far it moves the pen, in text space. */
  show(parts: readonly unknown[], state: GraphicsState, matrix: Matrix, role: 'text' | 'hidden' | 'watermark'): number {
    const { typeface, stretch } = state;
    if (!typeface || typeface.isBroken) {
      if (role === 'text') this.page.unreadGlyphs += parts.filter((part) => typeof part === 'string').join('').length;
      return 0;
    }
    const glyphs: Glyph[] = [];
    const pens: number[] = [];
    const scale = state.size * stretch;
    let pen = 0;
    for (const part of parts) {
      if (typeof part === 'number') pen -= (part / 1000) * scale;
      if (typeof part !== 'string') continue;
      typeface.addGlyphs(part, glyphs);
      while (pens.length < glyphs.length) {
        const glyph = glyphs[pens.length] as Glyph;
        pens.push(pen);
        pen += glyph.width * scale + (state.charSpacing + (glyph.takesWordSpacing ? state.wordSpacing : 0)) * stretch;
      }
    }
    const em = state.size * typeface.em;
    const size = Math.abs(em) * Math.hypot(matrix[2], matrix[3]);
    const area = boxBetween(matrix, pens[0] ?? 0, state.rise, pen, state.rise + em * 0.6);
    const turn = turnOf(matrix[0] * scale, matrix[1] * scale);
    const inSight = !isEmpty(state.clip) && (turn === null || meets(area, state.clip));
    if (role === 'hidden' || !inSight || !(size > SMALLEST_LEGIBLE)) return pen;
    const { colour, opacity } = inkOf(state);
    if (turn === null || role === 'watermark') {
      const isPale = (opacity > 0 && opacity < 0.7) || (colour !== null && Math.min(...colour) > 0.45);
      const text = glyphs.map((glyph) => glyph.text || ' ').join('');
      this.page.overlays.push({ text, isWatermark: role === 'watermark' || isPale || size > LARGEST_LABEL });
      return pen;
    }
    const { 0: a, 3: d, 4: x, 5: y } = turn === 0 ? matrix : multiply(turning(turn, this.page), matrix);
    // Letters that are both filled and outlined imitate bold.
    const bold = typeface.bold || (state.renderMode === 2 && state.lineWidth > 0);
    const setting = { typeface, bold, turn, baseline: y + d * state.rise, size, colour, opacity };
    for (let index = 0; index < glyphs.length; index++) {
      const glyph = glyphs[index] as Glyph;
      const left = x + a * (pens[index] ?? 0);
      const width = a * glyph.width * scale;
      if (this.#held) this.#held.push({ glyph, left, width, setting });
      else this.#place(glyph, left, width, setting);
    }
    return pen;
  }

  /** Starts a span that has an ActualText. Returns false within another such span, which speaks for both. */
  hold(): boolean {
    if (this.#held) return false;
    this.#held = [];
    return true;
  }

  /** Ends the span. Legible glyphs stand where the replacement is blank, the same, or runs over several lines. */
  release(actualText: string): void {
    const held = this.#held ?? [];
    this.#held = null;
    const [first] = held;
    if (!first) return;
    const words = actualText.split(/\s+/).map((word) => first.setting.typeface.clean(word));
    const text = words.join(' ').trim();
    const line = held.filter(({ setting }) => Math.abs(setting.baseline - first.setting.baseline) < setting.size / 2);
    const isLegible = held.every(({ glyph }) => !glyph.isUnknown);
    const isSame = words.join('') === held.map(({ glyph }) => glyph.text).join('');
    if (text && !(isLegible && (isSame || line.length < held.length))) {
      const right = line.reduce((most, { left, width }) => Math.max(most, left + width), first.left);
      this.#add(text, first.left, right - first.left, first.setting);
    } else {
      for (const { glyph, left, width, setting } of held) if (glyph.text) this.#add(glyph.text, left, width, setting);
    }
  }

  #place(glyph: Glyph, left: number, width: number, setting: Setting): void {
    if (glyph.isUnknown && setting.opacity > 0) this.page.unreadGlyphs++;
    if (glyph.text) this.#add(glyph.text, left, width, setting);
  }

  #add(text: string, left: number, width: number, setting: Setting): void {
    const { bold, turn, baseline, size, colour, opacity } = setting;
    const { italic } = setting.typeface;
    let run = this.#run;
    if (run && (run.size !== size || run.bold !== bold || run.italic !== italic)) run = null;
    if (run && (run.turn !== turn || run.opacity !== opacity || Math.abs(baseline - run.baseline) >= 0.5)) run = null;
    const gap = run ? (left - run.right) / size : Infinity;
    // Some programs imitate bold by printing each letter twice.
    if (run && gap < 0 && Math.abs(left + width - run.right) < width * 0.3 && run.text.endsWith(text)) return;
    if (!run || gap <= -0.3 || gap >= RUN_BREAK_EMS) {
      if (left + width < 0 || left > (turn % 2 ? this.page.height : this.page.width)) return;
      const order = this.nextOrder();
      run = {
        text: '',
        left,
        right: left,
        baseline,
        size,
        bold,
        italic,
        family: setting.typeface.family,
        turn,
        centres: [],
        order,
        colour,
        opacity,
      };
      this.page.runs.push(run);
      this.#run = run;
    } else if (gap > SPACE_EMS) {
      run.text += ' ';
      run.centres.push((run.right + left) / 2);
    }
    run.text += text;
    run.right = left + width;
    for (let index = 0; index < text.length; index++) run.centres.push(left + (width * (index + 0.5)) / text.length);
  }
}
