import type { Flow } from './flow.js';
import type { Line } from './lines.js';
import type { PageContent } from './page-content.js';

/** How a document sets its ordinary text. */
export interface Typography {
  bodySize: number;
  /** The widest step between two lines of one paragraph, as a multiple of their size. */
  lineStep: number;
  bodyInk: number;
}

const DARK = -1;

function commonest(samples: Iterable<[value: number, weight: number]>, fallback: number): number {
  const weights = new Map<number, number>();
  for (const [value, weight] of samples) weights.set(value, (weights.get(value) ?? 0) + weight);
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0] ?? fallback;
}

/** Measures the commonest text size and line spacing. Tables count for little, as they are often set smaller. */
export function measureTypography(flow: Flow): Typography {
  const lines = flow.filter((item) => item.kind === 'line');
  const sizes = lines.map((line): [number, number] => [Math.round(line.size), line.text.length]);
  const total = sizes.reduce((sum, [, weight]) => sum + weight, 0);
  const usual = commonest(sizes, 10);
  // A long bibliography in small print can outweigh the body.
  const larger = sizes.filter(([size]) => size === usual + 1).reduce((sum, [, weight]) => sum + weight, 0);
  const steps = lines.flatMap((line, index): [number, number][] => {
    const previous = lines[index - 1];
    if (previous?.page !== line.page || !isFull(previous, line) || !/^[a-z]/.test(line.text)) return [];
    return [[Math.round(((line.baseline - previous.baseline) / line.size) * 20) / 20, 1]];
  });
  return {
    bodySize: larger > total * 0.15 ? usual + 1 : usual,
    lineStep: Math.max(1.38, commonest(steps, 1.2) * 1.15),
    bodyInk: commonest(
      lines.map((line) => [inkOf(line), line.text.length]),
      DARK,
    ),
  };
}

/** A number for the line's colour. Blacks, greys and mixed colours share one, as do shades that look alike. */
export function inkOf({ colour }: Pick<Line, 'colour'>): number {
  if (!colour || (Math.max(...colour) - Math.min(...colour) < 0.15 && colour[0] < 0.9)) return DARK;
  return colour.reduce((ink, part) => ink * 5 + Math.round(part * 4), 0);
}

/** Whether the whole line is in a colour that ordinary text is not. */
export function isColoured(line: Line, { bodyInk }: Typography): boolean {
  return inkOf(line) !== DARK && inkOf(line) !== bodyInk;
}

/** The x at which text wraps on pages of this width: where long lines end, or else the mirror of the left margin. */
export function rightMargin(pages: readonly PageContent[], width: number): number {
  const ends: number[] = [];
  let leftMargin = 90;
  for (const { runs } of pages.filter((page) => page.width === width)) {
    for (const run of runs) {
      if (run.text.length > 40) ends.push(run.right);
      leftMargin = Math.min(leftMargin, run.left);
    }
  }
  ends.sort((a, b) => b - a);
  const mirror = width - leftMargin;
  const end = ends[Math.floor(ends.length * 0.04)] ?? 0;
  return ends.length >= 25 && end > mirror - 70 ? end : Math.max(end, mirror);
}

/** Whether the next line's first word could not have fitted on this line. */
export function isFull(line: Line, next: Line): boolean {
  return line.right + next.firstWordWidth + line.size * 0.8 > line.margin;
}
