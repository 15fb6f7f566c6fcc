import { parseCode } from '../codes.js';
import type { Flow, FlowRow, FlowTable } from './flow.js';
import { isContentsLine, type Line, type Segment } from './lines.js';

/** Turns aligned lines under a bold header line into a table, for tables drawn without upright rules. */
export function findUnruledTables(flow: Flow): Flow {
  const result: Flow = [];
  for (let index = 0; index < flow.length; ) {
    const found = tableAt(flow, index);
    result.push(found?.table ?? (flow[index] as Flow[number]));
    index += found?.length ?? 1;
  }
  return result;
}

function isColumnar(item: Flow[number] | undefined): item is Line {
  return item?.kind === 'line' && item.segments.length > 1 && !item.marker && !isContentsLine(item.text);
}

function tableAt(flow: Flow, start: number): { table: FlowTable; length: number } | null {
  const header = flow[start];
  if (!isColumnar(header) || !header.bold) return null;
  const width = header.segments.length;
  const sample = flow.slice(start + 1, start + 3).find(isColumnar);
  if (sample?.segments.length !== width) return null;
  // A heading may be centred over its column, so a column starts where the first of the two texts does.
  const lefts = header.segments.map(
    (segment, column) => Math.min(segment.left, sample.segments[column]?.left ?? 0) - 4,
  );
  const columnOf = (segment: Segment) =>
    Math.max(
      0,
      lefts.findLastIndex((left) => segment.left >= left),
    );
  const isInnerCode = (segment: Segment) =>
    columnOf(segment) === 1 &&
    width > 2 &&
    /^codes?$/i.test(header.segments[1]?.text ?? '') &&
    parseCode(segment.text) !== null;
  const newRow = (line: Line, edges: number[]): FlowRow => ({
    page: line.page,
    cells: edges.map((left, column) => ({ left, right: edges[column + 1] ?? line.margin, rowSpan: 1, flow: [] })),
  });

  const rows: FlowRow[] = [];
  let end = start;
  for (let previous = header; end < flow.length; end++) {
    const line = flow[end];
    if (line?.kind !== 'line' || line.size > Math.max(header.size, sample.size) * 1.1) break;
    const gap = line.page === previous.page ? (line.baseline - previous.baseline) / line.size : 0;
    const leads = columnOf(line) === 0;
    const alone = leads && line.segments.length === 1;
    const isGroup = alone && line.bold && isColumnar(flow[end + 1]);
    if (gap > 3.2 || (alone && !isGroup && (gap > 1.4 || gap === 0 || line.right > (lefts[1] ?? 0)))) break;
    if (end > start && line.bold && isColumnar(line) && line.text !== header.text && (gap === 0 || gap > 1.5)) break;
    previous = line;
    if (end > start && line.text === header.text) continue;
    if (isGroup) rows.push(newRow(line, lefts.slice(0, 1)));
    // Under a merged first cell, only its code shows that a row starts.
    else if ((leads && !alone) || line.segments.some(isInnerCode)) rows.push(newRow(line, lefts));
    for (const segment of line.segments) {
      const cell = rows.at(-1)?.cells[columnOf(segment)] ?? rows.at(-1)?.cells[0];
      cell?.flow.push({ ...line, ...segment, segments: [segment], marker: null, margin: segment.right });
    }
  }
  return rows.length > 1
    ? { table: { kind: 'table', page: header.page, left: header.left, rows }, length: end - start }
    : null;
}
