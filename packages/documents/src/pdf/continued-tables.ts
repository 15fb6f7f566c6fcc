import type { Flow, FlowCell, FlowRow, FlowTable } from './flow.js';

const SAME_EDGE = 6;

/** Joins each table that runs over a page break, without its repeated header rows. */
export function joinContinuedTables(flow: Flow): Flow {
  const joined: Flow = [];
  let lastPage = 0;
  for (const item of flow) {
    const previous = joined.at(-1);
    const rows =
      item.kind === 'table' && previous?.kind === 'table' && item.page === lastPage + 1
        ? continuation(previous, item)
        : null;
    if (rows && previous?.kind === 'table') append(previous, rows);
    else joined.push(item);
    lastPage = item.page;
  }
  return joined;
}

/** Whether the row has text, all of it bold. */
export function isBoldRow(row: FlowRow): boolean {
  const items = row.cells.flatMap((cell) => cell.flow);
  return items.length > 0 && items.every((item) => item.kind === 'line' && item.bold);
}

function wordsOf(row: FlowRow | undefined): string | undefined {
  const lines = row?.cells.flatMap((cell) => cell.flow.map((item) => (item.kind === 'line' ? item.text : '')));
  return lines?.join('').replace(/\s|\(continued\)/gi, '');
}

/** The rows that `next` adds to `table`, or null if it is another table. */
function continuation(table: FlowTable, next: FlowTable): FlowRow[] | null {
  const repeated = next.rows.findIndex((row, index) => wordsOf(row) !== wordsOf(table.rows[index]));
  if (repeated !== 0) return repeated < 0 ? [] : next.rows.slice(repeated);
  const [first] = next.rows;
  if (!first || (isBoldRow(first) && first.cells.length > 1)) return null;
  const edges = table.rows.flatMap((row) => row.cells.map((cell) => cell.left));
  const aligned = (cell: FlowCell) => edges.some((edge) => Math.abs(edge - cell.left) < SAME_EDGE);
  return next.rows.every((row) => row.cells.every(aligned)) ? next.rows : null;
}

/** Whether the cell is empty, or lacks the title in larger or italic bold type that opens the one above. */
function carriesOn({ flow: [start] }: FlowCell, { flow: [title] }: FlowCell): boolean {
  return (
    !start ||
    (start.kind === 'line' &&
      title?.kind === 'line' &&
      title.bold &&
      (title.size - start.size > 0.7 || (title.italic && !(start.italic && start.bold))))
  );
}

/** A first cell that carries on means that the page break cut through a row, or through a cell that spans rows. */
function append(table: FlowTable, rows: FlowRow[]): void {
  const [first, ...rest] = rows;
  if (!first) return;
  const open = table.rows.flatMap((row, index) =>
    row.cells.filter((cell) => index + cell.rowSpan >= table.rows.length),
  );
  const pairs = first.cells.flatMap((cell) => {
    const above = open.find(
      (other) => Math.abs(other.left - cell.left) < SAME_EDGE && Math.abs(other.right - cell.right) < SAME_EDGE,
    );
    return above ? { cell, above } : [];
  });
  const [lead] = pairs;
  if (lead && pairs.length === first.cells.length && carriesOn(lead.cell, lead.above)) {
    const key = pairs.find(({ cell, above }) => cell.rowSpan === 1 && above.rowSpan === 1);
    const isCutRow = !key || carriesOn(key.cell, key.above);
    for (const { cell, above } of pairs) {
      if (!isCutRow && cell !== lead.cell && cell.flow.length > 0) break;
      above.flow.push(...cell.flow);
      above.rowSpan += cell.rowSpan - (isCutRow ? 1 : 0);
      first.cells.shift();
    }
  }
  table.rows.push(...(first.cells.length > 0 ? rows : rest));
}
