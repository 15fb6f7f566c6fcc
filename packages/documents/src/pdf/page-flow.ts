import { splitColumns } from './columns.js';
import type { Flow, FlowTable } from './flow.js';
import type { Grid, GridCell } from './grids.js';
import { groupByBaseline, toLine, toLines } from './lines.js';
import { type Box, copyRun, holds, partition, type Run } from './page-content.js';

const CELL_PADDING = 5.5;

/** Puts the lines and ruled tables of a page, a box or a cell in reading order. */
export function toFlow(runs: readonly Run[], grids: readonly Grid[], page: number, margin: number): Flow {
  const placed: { y: number; item: Flow[number] }[] = [];
  let free = runs;
  for (const grid of grids.filter(({ isTable }) => isTable)) {
    const [inside, outside] = partition(free, (run) => holds(grid, run));
    if (inside.length === 0) continue;
    free = outside;
    placed.push({ y: grid.top, item: toTable(grid, inside, grids, page) });
  }
  const { main, columns } = splitColumns(free);
  for (const part of groupByBaseline(main).flatMap(splitAtBullets)) {
    const y = part[0]?.baseline ?? 0;
    const neighbour = columns.find((column) => y > (column.runs[0]?.baseline ?? 0) - 6 && y < column.after + 3);
    const line = toLine(part, page, neighbour?.gutter ?? margin);
    if (line) placed.push({ y: line.baseline, item: line });
  }
  for (const column of columns) {
    const edge = Math.max(...column.runs.map((run) => run.right)) - column.offset;
    const moved = column.runs.map((run) => copyRun(run, -column.offset));
    for (const line of toLines(moved, page, edge)) placed.push({ y: column.after + 3, item: line });
  }
  return placed.sort((a, b) => a.y - b.y).map(({ item }) => item);
}

/** Bulleted items that stand side by side on one line become lines of their own, at the first one's indent. */
function splitAtBullets(runs: Run[]): Run[][] {
  const [first] = runs;
  if (!first || !/^[•o]$/.test(first.text)) return [runs];
  const parts: Run[][] = [];
  let offset = 0;
  for (const [index, run] of runs.entries()) {
    if (index === 0 || (run.text === first.text && run.left - (runs[index - 1]?.right ?? 0) > 10)) {
      parts.push([]);
      offset = run.left - first.left;
    }
    parts.at(-1)?.push(copyRun(run, -offset));
  }
  return parts;
}

/** An empty cell with no visible border above it is part of the cell above. */
function mergeBlankCells(rows: readonly GridCell[][], runs: readonly Run[]): GridCell[][] {
  const lowest = new Map<number, GridCell>();
  const isBlank = (cell: GridCell) => cell.hasHiddenTop && !runs.some((run) => holds(cell, run));
  return rows.map((row) =>
    row.flatMap((cell) => {
      const above = lowest.get(cell.left);
      if (above?.right === cell.right && above.bottom === cell.top && isBlank(cell) && !row.every(isBlank)) {
        above.bottom = cell.bottom;
        above.rowSpan += cell.rowSpan;
        return [];
      }
      const copy = { ...cell };
      lowest.set(cell.left, copy);
      return copy;
    }),
  );
}

function toTable(grid: Grid, runs: Run[], grids: readonly Grid[], page: number): FlowTable {
  const within = (outer: Box, inner: Box) =>
    inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
  const rows = mergeBlankCells(grid.rows, runs).map((row) => ({
    page,
    cells: row.map((cell) => {
      const nested = grids.filter((other) => other !== grid && within(cell, other));
      const flow = toFlow(
        runs.filter((run) => holds(cell, run)),
        nested,
        page,
        cell.right - CELL_PADDING,
      );
      return { left: cell.left, right: cell.right, rowSpan: cell.rowSpan, flow };
    }),
  }));
  return { kind: 'table', page, left: grid.left, rows };
}
