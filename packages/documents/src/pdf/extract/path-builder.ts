import type { Box } from '../page-content.js';
import { boxBetween, type Matrix } from './matrix.js';
import type { PageRecorder } from './page-recorder.js';

/** The path under construction, kept only as far as rules and bullets need it. */
export class PathBuilder {
  #subpaths: { bounds: Box; edges: Box[]; isRectangle: boolean }[] = [];
  #start: [number, number] = [0, 0];
  #pen: [number, number] = [0, 0];

  moveTo(matrix: Matrix, x: number, y: number): void {
    this.#start = this.#pen = [x, y];
    this.#subpaths.push({ bounds: boxBetween(matrix, x, y, x, y), edges: [], isRectangle: false });
  }

  extendTo(matrix: Matrix, x: number, y: number, straight: boolean): void {
    const edge = boxBetween(matrix, ...this.#pen, x, y);
    this.#pen = [x, y];
    const subpath = this.#subpaths.at(-1);
    if (!subpath) return;
    const { bounds } = subpath;
    bounds.left = Math.min(bounds.left, edge.left);
    bounds.top = Math.min(bounds.top, edge.top);
    bounds.right = Math.max(bounds.right, edge.right);
    bounds.bottom = Math.max(bounds.bottom, edge.bottom);
    if (straight) subpath.edges.push(edge);
  }

  close(matrix: Matrix): void {
    if (!this.#subpaths.at(-1)?.isRectangle) this.extendTo(matrix, ...this.#start, true);
  }

  rectangle(matrix: Matrix, x: number, y: number, width: number, height: number): void {
    this.#subpaths.push({ bounds: boxBetween(matrix, x, y, x + width, y + height), edges: [], isRectangle: true });
  }

  paint(recorder: PageRecorder, stroked: boolean, fillsWhite = false): void {
    for (const { bounds, edges, isRectangle } of this.#subpaths) {
      if (!stroked) recorder.rule(bounds, fillsWhite);
      else if (isRectangle) recorder.outline(bounds);
      else for (const edge of edges) recorder.rule(edge);
      if (this.#subpaths.length === 1 && bounds.right - bounds.left < 8) recorder.mark(bounds, false);
    }
    this.clear();
  }

  clear(): void {
    this.#subpaths = [];
  }
}
