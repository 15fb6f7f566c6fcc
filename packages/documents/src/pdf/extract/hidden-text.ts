import { type Colour, contrast, WHITE } from './colour.js';
import { boxOf, contains, countCharacters, type DrawnPage, type DrawnRun, type Paint } from './drawn-page.js';
import { unturnBox } from './turns.js';

const LEAST_CONTRAST = 0.03;
// More pairs of runs and paints than this are a drawing, and comparing them all would take too long.
const MOST_PAIRS = 5_000_000;

/** How well a run stands out from what is behind it, from 0 to 1. It is 0 when something opaque is painted over it. */
export function visibility(run: DrawnRun, page: DrawnPage): number {
  if (page.paints.length * page.runs.length > MOST_PAIRS) return run.opacity;
  const box = unturnBox(boxOf(run), run.turn, page);
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  let behind: Colour = WHITE;
  for (const paint of page.paints) {
    if (paint.bottom < box.top || paint.top > box.bottom || paint.right < box.left || paint.left > box.right) continue;
    const isWhole = contains(paint, box.left + 1, box.top + 1) && contains(paint, box.right - 1, box.bottom - 1);
    if (paint.order > run.order) {
      if (isWhole && paint.colour) return 0;
    } else if (isWhole) behind = paint.colour;
    else if (contains(paint, x, y) || contrast(paint.colour, behind) > LEAST_CONTRAST) behind = null;
  }
  return contrast(run.colour, behind) * run.opacity;
}

/** The runs that a person sees, and those that stand for the words in a scan. */
export function visibleRuns(page: DrawnPage): DrawnRun[] {
  const visible = page.runs.filter((run) => run.drawn || visibility(run, page) > LEAST_CONTRAST);
  if (visible.length === page.runs.length) return page.runs;
  const seen = new Set(visible);
  const unseen = page.runs.filter((run) => !seen.has(run));
  const written = [...seen].filter((run) => !run.drawn);
  const on = (picture: Paint) => (run: DrawnRun) => {
    const { left, right, top, bottom } = unturnBox(boxOf(run), run.turn, page);
    return contains(picture, (left + right) / 2, (top + bottom) / 2);
  };
  for (const picture of page.paints.filter(({ isPicture }) => isPicture)) {
    const layer = unseen.filter(on(picture));
    if (countCharacters(layer) > countCharacters(written.filter(on(picture)))) for (const run of layer) seen.add(run);
  }
  // Letters that are drawn as shapes may have such a layer too.
  return page.runs.filter((run) => seen.has(run) || (written.length === 0 && run.opacity === 0));
}
