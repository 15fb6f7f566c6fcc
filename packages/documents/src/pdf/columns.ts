import type { Run } from './page-content.js';

/** A column that is read after the text to its left. */
export interface Column {
  runs: Run[];
  /** The baseline of the text that it follows. */
  after: number;
  /** How far it stands to the right of the first column. */
  offset: number;
  /** The x at which the text to its left ends. */
  gutter: number;
}

/**
 * Takes later columns out of the runs. Programs draw a column to its end before they start the next, so one
 * begins where the drawing jumps up and to the right, across a gutter that no text crosses.
 */
export function splitColumns(runs: readonly Run[]): { main: Run[]; columns: Column[] } {
  const main: Run[] = [];
  const columns: Column[] = [];
  for (let index = 0; index < runs.length; ) {
    const column = columnAt(runs, index);
    if (column) {
      const previous = columns.at(-1);
      const follows = previous && previous.runs.at(-1) === runs[index - 1];
      columns.push(follows ? { ...column, after: previous.after } : column);
    } else main.push(runs[index] as Run);
    index += column?.runs.length ?? 1;
  }
  return { main, columns };
}

function columnAt(runs: readonly Run[], start: number): Column | null {
  const [previous, first] = [runs[start - 1], runs[start]];
  if (!previous || !first || first.left < previous.right + 4) return null;
  if (previous.baseline - first.baseline < Math.max(previous.size, first.size) * 0.9) return null;
  const beside: Run[] = [];
  for (let index = start - 1; (runs[index]?.baseline ?? 0) > first.baseline - 6 && index >= 0; index--) {
    beside.push(runs[index] as Run);
  }
  const gutter = Math.max(...beside.map((run) => run.right));
  if (gutter > first.left) return null;
  const column = [first];
  for (let run = runs[start + 1]; run && run.left > gutter; run = runs[start + column.length]) {
    if ((column.at(-1) ?? first).baseline - run.baseline > 9) break;
    column.push(run);
  }
  const leftOf = (part: Run[]) => Math.min(...part.map((run) => run.left));
  return { runs: column, after: previous.baseline, gutter, offset: leftOf(column) - leftOf(beside) };
}
