import type { Span } from '../model.js';

/** Distances are in points, from the top left corner of the page as it is shown. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Text in one style on one baseline, with no gap wider than a space. */
export interface Run {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  bold: boolean;
  italic: boolean;
  /** The font's name, less its weight and slant. */
  family?: string;
  /** Red, green and blue from 0 to 1, where they are known. */
  colour?: readonly [number, number, number] | null;
  /** The parts of `text` that lie under links. */
  links?: Span[];
  /** A small picture or shape, which is a bullet if it leads a line. */
  drawn?: boolean;
}

/** A straight line. `at` is its y when it is horizontal, and its x when it is vertical. */
export interface Rule {
  at: number;
  from: number;
  to: number;
  /** Filled in white, so it shows only against shading. */
  white?: boolean;
}

/** What one page draws, in drawing order. */
export interface PageContent {
  number: number;
  width: number;
  height: number;
  runs: Run[];
  horizontals: Rule[];
  verticals: Rule[];
  links: (Box & { url: string })[];
}

/** A copy of the run alone, moved to the right. Copies made here share one shape, which keeps reading them quick. */
export function copyRun(
  { text, left, right, baseline, size, bold, italic, family, colour, links, drawn }: Run,
  by = 0,
): Run {
  return { text, left: left + by, right: right + by, baseline, size, bold, italic, family, colour, links, drawn };
}

/** Whether the middle of the run lies in the box. */
export function holds(box: Box, run: Run): boolean {
  const x = (run.left + run.right) / 2;
  const y = run.baseline - run.size * 0.3;
  return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

/** The items that pass the test, and those that do not. */
export function partition<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  const parts: [Item[], Item[]] = [[], []];
  for (const item of items) parts[test(item) ? 0 : 1].push(item);
  return parts;
}
