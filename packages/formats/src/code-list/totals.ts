import { isShortNumber, unwrap } from './cells.js';
import type { Row } from './rows.js';

const LABELS = ['total', 'totals', 'subtotal', 'subtotals', 'sum', 'count'];
/** With any other word, "total" may begin a description, as in "Total knee arthroplasty". */
const LABEL_WORDS = new Set([
  ...LABELS,
  ...['grand', 'sub', 'overall', 'all', 'of', 'number', 'unique', 'distinct', 'code', 'codes', 'cpt', 'procedures'],
  ...['rows', 'records', 'items', 'claims', 'visits', 'units', 'charges', 'fees', 'billed', 'paid', 'amount', 'volume'],
]);

/** Whether a row's first cell says only that it adds up the others: "Total", "Grand total:", "Total (12 codes)". */
export function isTotalsRow({ cells }: Row): boolean {
  const [first = '', ...others] = cells.map(unwrap).filter(Boolean);
  const words = first.toLowerCase().match(/\p{L}+/gu) ?? [];
  if (/^\d{4}|[A-Z]\d\d/i.test(first) || !words.some((word) => LABELS.includes(word))) return false;
  if (words.every((word) => LABEL_WORDS.has(word))) return true;
  // Excel's Subtotal writes "Orthopedics Total".
  return /^\D+[^,] (sub)?total:?$/i.test(first) && others.every((cell) => !/\p{L}/u.test(cell));
}

/** Whether a number in a totals row counts or adds up its column. If not, "Total" was a kind of surgery. */
export function isTally(cell: string, column: string[]): boolean {
  const sum = column.reduce((total, each) => total + (Number(unwrap(each)) || 0), 0);
  return isShortNumber(cell) || Number(cell) === sum || Number(cell) === column.length;
}
