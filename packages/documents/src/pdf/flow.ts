import type { Line } from './lines.js';

/** Lines and tables in reading order, before they are joined into blocks. */
export type Flow = (Line | FlowTable)[];

export interface FlowTable {
  kind: 'table';
  page: number;
  left: number;
  rows: FlowRow[];
}

export interface FlowRow {
  page: number;
  cells: FlowCell[];
}

export interface FlowCell {
  left: number;
  right: number;
  rowSpan: number;
  flow: Flow;
}
