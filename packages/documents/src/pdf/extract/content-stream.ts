import { BLACK, isPlainSpace, toColour } from './colour.js';
import { intersect } from './drawn-page.js';
import { applyParameters, copyState, type GraphicsState } from './graphics-state.js';
import type { Layers } from './layers.js';
import { MarkedContent, type Role, roleOf } from './marked-content.js';
import { boxBetween, IDENTITY, type Matrix, multiply, toBox, toMatrix } from './matrix.js';
import { Operations } from './operations.js';
import type { PageRecorder } from './page-recorder.js';
import { PathBuilder } from './path-builder.js';
import { core, entryOf, nameOf, type PdfDict, type PdfStream, type PdfXref } from './pdfjs-core.js';
import type { Typeface } from './typeface.js';

export interface Drawing {
  recorder: PageRecorder;
  xref: PdfXref;
  layers: Layers;
  /** Takes a font's dictionary, or a reference to it. */
  typefaceOf(font: unknown): Promise<Typeface>;
}

/** What a content stream takes over from those that draw it. */
export interface Scope {
  /** The innermost first. A name that a form lacks is looked for further out. */
  resources: readonly PdfDict[];
  openForms: readonly Uint8Array[];
  role: Role;
}

const DEEPEST_FORM = 24;

/** Follows a form XObject, which may be an annotation's appearance. */
export async function followForm(form: PdfStream, outer: GraphicsState, scope: Scope, drawing: Drawing): Promise<void> {
  const { dict } = form;
  const role = roleOf(scope.role, dict?.get('OC'), drawing.layers);
  if (role === 'hidden') return;
  form.reset();
  const bytes = form.getBytes();
  if (scope.openForms.some((open) => Buffer.compare(open, bytes) === 0)) return;
  if (scope.openForms.length >= DEEPEST_FORM) {
    drawing.recorder.page.unreadGlyphs++;
    return;
  }
  const state = copyState(outer);
  state.matrix = multiply(outer.matrix, toMatrix(dict?.getArray('Matrix')));
  state.clip = intersect(state.clip, toBox(state.matrix, dict?.getArray('BBox')) ?? state.clip);
  if (dict?.get('Group')) {
    state.groupOpacity *= state.fillOpacity;
    state.fillOpacity = state.strokeOpacity = 1;
  }
  const own = dict?.get('Resources');
  const resources = own instanceof core.Dict ? [own, ...scope.resources] : scope.resources;
  await followContent(bytes, state, { resources, openForms: [...scope.openForms, bytes], role }, drawing);
}

/** Follows the operators that place text, lines and pictures. No picture is decoded. */
export async function followContent(
  bytes: Uint8Array,
  start: GraphicsState,
  scope: Scope,
  drawing: Drawing,
): Promise<void> {
  const { recorder, xref, layers } = drawing;
  const operations = new Operations(bytes, xref);
  const typefaces = new Map<string, Typeface>();
  const path = new PathBuilder();
  const marked = new MarkedContent(scope.role, recorder.text, layers);
  const saved: GraphicsState[] = [];
  let state = copyState(start);
  let lineMatrix = IDENTITY;
  let textMatrix = IDENTITY;
  let operands: unknown[] = [];

  const number = (index: number) => Number(operands[index]) || 0;
  const startLine = (matrix: Matrix) => {
    textMatrix = lineMatrix = matrix;
  };
  const moveLine = (x: number, y: number) => startLine(multiply(lineMatrix, [1, 0, 0, 1, x, y]));
  const show = () => {
    const shown = operands[operands.length - 1];
    const parts = Array.isArray(shown) ? shown : [shown];
    const advance = recorder.text.show(parts, state, multiply(state.matrix, textMatrix), marked.role);
    textMatrix = multiply(textMatrix, [1, 0, 0, 1, advance, 0]);
  };
  const markPicture = () => {
    if (marked.role === 'hidden') return;
    const box = boxBetween(state.matrix, 0, 0, 1, 1);
    recorder.mark(box, true);
    recorder.paint(box, state.clip, null, true);
  };
  const paint = (how: 'fill' | 'stroke' | 'both') => {
    if (marked.role === 'text') path.paint(recorder, state, how);
    path.end(state);
  };
  const reference = (kind: string, name: unknown) => {
    for (const resources of scope.resources) {
      const named = resources.get(kind);
      const found = named instanceof core.Dict ? named.getRaw(nameOf(name) ?? '') : undefined;
      if (found) return found;
    }
  };
  const resource = (kind: string, name: unknown) => xref.fetchIfRef(reference(kind, name));
  const namesPlainSpace = () => isPlainSpace(operands[0]) || isPlainSpace(resource('ColorSpace', operands[0]));

  for (let operator = operations.next(operands); operator !== null; operator = operations.next(operands)) {
    switch (operator) {
      case 'q':
        saved.push(copyState(state));
        break;
      case 'Q':
        state = saved.pop() ?? state;
        break;
      case 'cm':
        state.matrix = multiply(state.matrix, toMatrix(operands));
        break;
      case 'BT':
        startLine(IDENTITY);
        break;
      case 'Tm':
        startLine(toMatrix(operands));
        break;
      case 'Td':
        moveLine(number(0), number(1));
        break;
      case 'TD':
        state.leading = -number(1);
        moveLine(number(0), number(1));
        break;
      case 'T*':
        moveLine(0, -state.leading);
        break;
      case 'TL':
        state.leading = number(0);
        break;
      case 'Tc':
        state.charSpacing = number(0);
        break;
      case 'Tw':
        state.wordSpacing = number(0);
        break;
      case 'Tz':
        state.stretch = number(0) / 100;
        break;
      case 'Ts':
        state.rise = number(0);
        break;
      case 'Tf': {
        const name = nameOf(operands[0]) ?? '';
        state.typeface = typefaces.get(name) ?? (await drawing.typefaceOf(reference('Font', operands[0])));
        state.size = number(1);
        typefaces.set(name, state.typeface);
        break;
      }
      case 'Tr':
        state.renderMode = number(0);
        break;
      case 'gs': {
        const parameters = resource('ExtGState', operands[0]);
        const font = entryOf(parameters, 'Font');
        applyParameters(state, parameters);
        if (!Array.isArray(font)) break;
        state.typeface = await drawing.typefaceOf(font[0]);
        state.size = Number(xref.fetchIfRef(font[1])) || 0;
        break;
      }
      case 'BMC':
      case 'BDC':
        marked.begin(nameOf(operands[0]), nameOf(operands[1]) ? resource('Properties', operands[1]) : operands[1]);
        break;
      case 'EMC':
        marked.end();
        break;
      case 'Tj':
      case 'TJ':
        show();
        break;
      case '"':
      case "'":
        if (operator === '"') [state.wordSpacing, state.charSpacing] = [number(0), number(1)];
        moveLine(0, -state.leading);
        show();
        break;
      case 'g':
      case 'rg':
      case 'k':
      case 'sc':
      case 'scn':
        recorder.text.useColour(operands);
        state.fillIsPlain ||= !operator.startsWith('s');
        state.fill = state.fillIsPlain ? toColour(operands) : null;
        break;
      case 'G':
      case 'RG':
      case 'K':
      case 'SC':
      case 'SCN':
        state.strokeIsPlain ||= !operator.startsWith('S');
        state.stroke = state.strokeIsPlain ? toColour(operands) : null;
        break;
      case 'cs':
        state.fillIsPlain = namesPlainSpace();
        state.fill = state.fillIsPlain ? BLACK : null;
        break;
      case 'CS':
        state.strokeIsPlain = namesPlainSpace();
        state.stroke = state.strokeIsPlain ? BLACK : null;
        break;
      case 'w':
        state.lineWidth = number(0);
        break;
      case 'sh':
        recorder.paint(state.clip, state.clip, null);
        break;
      case 'W':
      case 'W*':
        path.clip();
        break;
      case 'm':
        path.moveTo(state.matrix, number(0), number(1));
        break;
      case 'l':
      case 'c':
      case 'v':
      case 'y':
        path.extendTo(state.matrix, number(operands.length - 2), number(operands.length - 1), operator === 'l');
        break;
      case 'h':
        path.close(state.matrix);
        break;
      case 're':
        path.rectangle(state.matrix, number(0), number(1), number(2), number(3));
        break;
      case 'n':
        path.end(state);
        break;
      case 'f':
      case 'F':
      case 'f*':
        paint('fill');
        break;
      case 's':
      case 'b':
      case 'b*':
        path.close(state.matrix);
        paint(operator === 's' ? 'stroke' : 'both');
        break;
      case 'S':
      case 'B':
      case 'B*':
        paint(operator === 'S' ? 'stroke' : 'both');
        break;
      case 'EI':
        markPicture();
        break;
      case 'Do': {
        const object = resource('XObject', operands[0]);
        if (!(object instanceof core.BaseStream)) break;
        if (nameOf(object.dict?.get('Subtype')) !== 'Form') markPicture();
        else await followForm(object, state, { ...scope, role: marked.role }, drawing);
      }
    }
    operands = [];
  }
  marked.endAll();
}
