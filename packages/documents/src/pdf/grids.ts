import type { Box, PageContent, Rule } from './page-content.js';

export interface GridCell extends Box {
  rowSpan: number;
  /** Its top border is white, which is how some authors make cells look merged. */
  hasHiddenTop: boolean;
}

/** Ruled cells that touch each other. With one column it is a box, and with more a table. */
export interface Grid extends Box {
  rows: GridCell[][];
  isTable: boolean;
}

const TOUCH = 2.5;
// More rules than this are a drawing, and pairing them all would take too long.
const MOST_RULES = 1500;

/** The page's ruled tables and boxes, largest first. */
export function findGrids(page: PageContent): Grid[] {
  const horizontals = joinRules(page.horizontals);
  const verticals = joinRules(page.verticals);
  if (horizontals.length + verticals.length > MOST_RULES) return [];
  let groups: { across: Set<Rule>; down: Rule[] }[] = [];
  for (const vertical of verticals) {
    const crossed = horizontals.filter((rule) => reaches(rule, vertical.at) && reaches(vertical, rule.at));
    if (crossed.length === 0) continue;
    const met = groups.filter((group) => crossed.some((rule) => group.across.has(rule)));
    groups = groups.filter((group) => !met.includes(group));
    groups.push({
      across: new Set([...crossed, ...met.flatMap((group) => [...group.across])]),
      down: [vertical, ...met.flatMap((group) => group.down)],
    });
  }
  const area = (box: Box) => (box.right - box.left) * (box.bottom - box.top);
  const hidden = joinRules(page.horizontals.filter((rule) => rule.white));
  return groups
    .flatMap(({ across, down }) => toGrid([...across], down, hidden) ?? [])
    .sort((a, b) => area(b) - area(a));
}

/** The positions in order, without any that lies within the tolerance of the one before. */
export function distinctPositions(positions: readonly number[], tolerance: number): number[] {
  const distinct: number[] = [];
  for (const position of positions.toSorted((a, b) => a - b)) {
    if (position - (distinct.at(-1) ?? Number.NEGATIVE_INFINITY) > tolerance) distinct.push(position);
  }
  return distinct;
}

function reaches(rule: Rule, position: number): boolean {
  return position >= rule.from - TOUCH && position <= rule.to + TOUCH;
}

/** Borders are drawn a cell at a time, so pieces on one line are joined. */
export function joinRules(pieces: readonly Rule[]): Rule[] {
  let at = Number.NEGATIVE_INFINITY;
  const snapped = pieces
    .toSorted((a, b) => a.at - b.at)
    .map((piece) => {
      if (piece.at - at > 1) at = piece.at;
      return { at, from: piece.from, to: piece.to, white: piece.white };
    });
  const rules: Rule[] = [];
  for (const piece of snapped.sort((a, b) => a.at - b.at || a.from - b.from)) {
    const last = rules.at(-1);
    if (last?.at === piece.at && piece.from <= last.to + TOUCH) last.to = Math.max(last.to, piece.to);
    else rules.push(piece);
  }
  return rules;
}

function toGrid(across: Rule[], down: Rule[], hidden: Rule[]): Grid | null {
  // The rules' ends stand in for an outer border that is not drawn, as at a page break.
  const edges = (along: Rule[], crossing: Rule[]) => {
    const ends = [Math.min(...crossing.map((rule) => rule.from)), Math.max(...crossing.map((rule) => rule.to))];
    return distinctPositions([...along.map((rule) => rule.at), ...ends], 4);
  };
  const xs = edges(down, across);
  const ys = edges(across, down);
  const [left, right, top, bottom] = [xs[0], xs.at(-1), ys[0], ys.at(-1)];
  if (left === undefined || right === undefined || top === undefined || bottom === undefined) return null;
  if (left === right || top === bottom) return null;
  const rulesAt = (rules: Rule[], at: number) => rules.filter((rule) => rule.at >= at && rule.at <= at + 4);
  const covers = (rules: Rule[], from: number, to: number) =>
    rules.some((rule) => rule.from <= from + 4.5 && rule.to >= to - 4.5 && reaches(rule, (from + to) / 2));
  const walls = xs.map((x) => rulesAt(down, x));

  const rows: GridCell[][] = [];
  let above: GridCell[] = [];
  for (const [index, y] of ys.slice(0, -1).entries()) {
    const floor = ys[index + 1] ?? bottom;
    const ceiling = rulesAt(across, y);
    const hiddenCeiling = hidden.filter((rule) => Math.abs(rule.at - y) < TOUCH);
    const started: GridCell[] = [];
    const continued: GridCell[] = [];
    let from = left;
    for (const [column, x] of xs.entries()) {
      if (column === 0 || (x !== right && !covers(walls[column] ?? [], y, floor))) continue;
      const open = above.find((cell) => cell.left === from && cell.right === x);
      if (open && !covers(ceiling, from, x)) continued.push(open);
      else
        started.push({
          left: from,
          top: y,
          right: x,
          bottom: floor,
          rowSpan: 1,
          hasHiddenTop: covers(hiddenCeiling, from, x),
        });
      from = x;
    }
    for (const cell of continued) {
      cell.bottom = floor;
      if (started.length > 0) cell.rowSpan++;
    }
    if (started.length > 0) rows.push(started);
    above = [...started, ...continued];
  }
  // Shading behind a few underlined words can close a cell or two.
  const isSpeck = rows.length === 1 && bottom - top < 14 && across.length < 2;
  return { left, top, right, bottom, rows, isTable: !isSpeck && rows.some((row) => row.length > 1) };
}
