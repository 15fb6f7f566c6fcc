import { collapse } from '../html/flow.js';
import type { GridRow } from './grid.js';
import type { CellValue, DataRow } from './model.js';

/** The rows of the head; failing that, the leading rows of header cells, so long as they leave a body. */
export function countHeaderRows(grid: GridRow[]): number {
  const kind = grid[0]?.header;
  if (!kind) return 0;
  const count = grid.findIndex(({ header }) => header !== kind);
  if (count >= 0) return count;
  // Where every cell of several rows is a header cell, nothing sets a header apart.
  return kind === 'declared' || grid.length === 1 ? grid.length : 0;
}

/** Joins each column's header cells. An empty name becomes `column 3`, and a second `Fee` becomes `Fee 2`. */
export function nameColumns(head: GridRow[], width: number): string[] {
  const printed = Array.from({ length: width }, (_, column) => {
    const cells = new Set(head.map(({ slots }) => slots[column]));
    return collapse([...cells].map((cell) => cell?.text ?? '').join(' ')).trim();
  });
  const reserved = new Set(printed);
  const taken = new Set<string>();
  const lastNumber = new Map<string, number>();
  return printed.map((text, column) => {
    const base = text || `column ${column + 1}`;
    let name = base;
    while (taken.has(name) || (name !== text && reserved.has(name))) {
      const number = (lastNumber.get(base) ?? 1) + 1;
      lastNumber.set(base, number);
      name = `${base} ${number}`;
    }
    taken.add(name);
    return name;
  });
}

/** An object whose keys list in the order given. A plain object would put a key such as `2026` first. */
export function keyedRow(headers: readonly string[], values: readonly CellValue[]): DataRow {
  const row = Object.fromEntries(headers.map((header, column) => [header, values[column] ?? null]));
  if (Object.keys(row).every((key, column) => key === headers[column])) return row;
  return new Proxy(row, {
    ownKeys: (target) => [
      ...new Set([...headers.filter((key) => Object.hasOwn(target, key)), ...Reflect.ownKeys(target)]),
    ],
  });
}
