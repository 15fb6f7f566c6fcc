import type { Flow } from './flow.js';
import { isConnective, type Line } from './lines.js';
import { isFull, type Typography } from './typography.js';

/** The level of each line that is a heading or part of one. Larger type ranks higher, and upright above italic. */
export function findHeadings(flow: Flow, typography: Typography): Map<Line, number> {
  const lines = flow.filter(
    (item, index): item is Line =>
      item.kind === 'line' && isHeading(item, flow[index - 1], flow[index + 1], typography),
  );
  const prominence = (line: Line) => Math.round(line.size) * 2 - Number(line.italic);
  const ranks = [...new Set(lines.map(prominence))].sort((a, b) => b - a);
  return new Map(lines.map((line) => [line, ranks.indexOf(prominence(line)) + 1]));
}

function isHeading(
  line: Line,
  before: Flow[number] | undefined,
  after: Flow[number] | undefined,
  { bodySize, lineStep }: Typography,
): boolean {
  if (line.marker?.label === null || !/[\p{L}\d].*[\p{L}\d]/u.test(line.text)) return false;
  const size = Math.round(line.size);
  if (size >= bodySize * 1.25) return true;
  if (!line.bold || size < bodySize) return false;
  if (size > bodySize) return true;
  // Bold at the body's size is a heading only as a short phrase that stands alone. A bold sentence is emphasis.
  if (line.marker || line.segments.length > 1 || line.text.length > 80) return false;
  if (/^[a-z]|[.,:;]$/.test(line.text) || isConnective(line.text)) return false;
  const touches = (upper: Line, lower: Line) =>
    upper.page !== lower.page || lower.baseline - upper.baseline < lower.size * lineStep;
  if (before?.kind === 'line' && Math.round(before.size) <= size && touches(before, line)) {
    if (before.page === line.page || !/[.)]$/.test(before.text)) return false;
  }
  return !(after?.kind === 'line' && touches(line, after) && isFull(line, after));
}
