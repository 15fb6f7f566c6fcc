import type { Box } from '../page-content.js';
import { BLACK, type Colour } from './colour.js';
import type { Matrix } from './matrix.js';
import { core, nameOf } from './pdfjs-core.js';
import type { Typeface } from './typeface.js';

export interface GraphicsState {
  matrix: Matrix;
  typeface: Typeface | null;
  size: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  leading: number;
  /** 0 fills the letters, 1 outlines them, 2 does both and 3 neither. */
  renderMode: number;
  fill: Colour;
  stroke: Colour;
  fillIsPlain: boolean;
  strokeIsPlain: boolean;
  lineWidth: number;
  fillOpacity: number;
  strokeOpacity: number;
  /** That of the transparency groups around. */
  groupOpacity: number;
  /** Whether a blend mode or a soft mask may let what is behind show through. */
  blends: boolean;
  /** The box around the clipping path, and whether it is the path itself. */
  clip: Box;
  clipIsExact: boolean;
}

/** The state in which a page starts. */
export function initialState(matrix: Matrix, clip: Box): GraphicsState {
  return {
    matrix,
    typeface: null,
    size: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    rise: 0,
    leading: 0,
    renderMode: 0,
    fill: BLACK,
    stroke: BLACK,
    fillIsPlain: true,
    strokeIsPlain: true,
    lineWidth: 1,
    fillOpacity: 1,
    strokeOpacity: 1,
    groupOpacity: 1,
    blends: false,
    clip,
    clipIsExact: true,
  };
}

/** Word saves the state for every few words, and spreading it takes several times as long. */
export function copyState(state: GraphicsState): GraphicsState {
  return {
    matrix: state.matrix,
    typeface: state.typeface,
    size: state.size,
    charSpacing: state.charSpacing,
    wordSpacing: state.wordSpacing,
    stretch: state.stretch,
    rise: state.rise,
    leading: state.leading,
    renderMode: state.renderMode,
    fill: state.fill,
    stroke: state.stroke,
    fillIsPlain: state.fillIsPlain,
    strokeIsPlain: state.strokeIsPlain,
    lineWidth: state.lineWidth,
    fillOpacity: state.fillOpacity,
    strokeOpacity: state.strokeOpacity,
    groupOpacity: state.groupOpacity,
    blends: state.blends,
    clip: state.clip,
    clipIsExact: state.clipIsExact,
  };
}

/** Takes on what an ExtGState dictionary says of transparency and lines. */
export function applyParameters(state: GraphicsState, parameters: unknown): void {
  if (!(parameters instanceof core.Dict)) return;
  const fill = parameters.get('ca');
  const stroke = parameters.get('CA');
  const width = parameters.get('LW');
  const blend = parameters.get('BM');
  const mask = parameters.get('SMask');
  if (typeof fill === 'number') state.fillOpacity = fill;
  if (typeof stroke === 'number') state.strokeOpacity = stroke;
  if (typeof width === 'number') state.lineWidth = width;
  if (mask instanceof core.Dict || (blend && !/^(?:Normal|Compatible)$/.test(nameOf(blend) ?? ''))) state.blends = true;
}

/** The colour and opacity in which letters are painted. */
export function inkOf(state: GraphicsState): { colour: Colour; opacity: number } {
  const { renderMode, groupOpacity } = state;
  if (renderMode === 3) return { colour: null, opacity: 0 };
  if (renderMode % 4 === 1) return { colour: state.stroke, opacity: state.strokeOpacity * groupOpacity };
  // Outlined letters show whatever their fill, and mode 7 shows what is painted through them.
  const isKnown = renderMode % 4 === 0 && !state.blends;
  return { colour: isKnown ? state.fill : null, opacity: state.fillOpacity * groupOpacity };
}
