import type { Box } from '../page-content.js';
import type { Colour } from './colour.js';
import { type DrawnPage, intersect, isEmpty } from './drawn-page.js';
import { TextRecorder } from './text-recorder.js';

const THICKEST_RULE = 3.2;

/** Gathers what a page draws: text, rules, bullets, and the paint that lies behind or over them. */
export class PageRecorder {
  readonly text: TextRecorder;
  #order = 0;

  constructor(readonly page: DrawnPage) {
    this.text = new TextRecorder(page, () => this.#order++);
  }

  /** Records a painted area. One as thin as a rule hides nothing. */
  paint(area: Box, clip: Box, colour: Colour, isPicture = false): void {
    const { left, top, right, bottom } = intersect(area, clip);
    if (right - left <= THICKEST_RULE || bottom - top <= (colour ? THICKEST_RULE : 0)) return;
    this.page.paints.push({ left, top, right, bottom, colour, isPicture, order: this.#order++ });
  }

  /** Records a line or a filled shape, if it is thin enough to strike text out. */
  stroke(area: Box, clip: Box): void {
    const width = area.right - area.left;
    const height = area.bottom - area.top;
    if (Math.min(width, height) > THICKEST_RULE || Math.max(width, height) < Math.min(width, height) * 2) return;
    const shown = intersect(area, clip);
    const { left, top, right, bottom } = shown;
    if (!isEmpty(shown)) this.page.strokes.push({ left, top, right, bottom, order: this.#order++ });
  }

  /** Records text that no content stream draws, such as the value of a form field. */
  write(text: string, left: number, right: number, baseline: number, size: number, drawn = false): void {
    const centres = Array.from(text, (_, index) => left + ((right - left) * (index + 0.5)) / text.length);
    const look = { bold: false, italic: false, turn: 0, order: this.#order++, colour: null, opacity: 1 } as const;
    this.page.runs.push({ text, left, right, baseline, size, centres, ...look, ...(drawn && { drawn }) });
  }

  /** Records a line or a filled rectangle, if it is thin enough to be a rule. */
  rule({ left, top, right, bottom }: Box, white = false): void {
    const width = right - left;
    const height = bottom - top;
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
    this.write('•', left, right, (top + bottom) / 2 + 3, 4, true);
  }
}
