import { boxBetween, IDENTITY, type Matrix, multiply, toMatrix } from './matrix.js';
import type { PageRecorder, TextStyle } from './page-recorder.js';
import { PathBuilder } from './path-builder.js';
import { core, entryOf, nameOf, type PdfDict } from './pdfjs-core.js';
import type { Typeface } from './typeface.js';

export interface Drawing {
  recorder: PageRecorder;
  xref: object;
  typefaceOf(name: string, resources: PdfDict): Promise<Typeface>;
}

interface GraphicsState extends TextStyle {
  matrix: Matrix;
  leading: number;
  fillsWhite: boolean;
}

const DEEPEST_FORM = 8;

/** The state in which a page starts. */
export function initialState(matrix: Matrix): GraphicsState {
  return {
    matrix,
    typeface: null,
    size: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    rise: 0,
    leading: 0,
    fillsWhite: false,
  };
}

/** Four components are inks. One or three are grey or RGB, in all but rare colour spaces. */
function isWhite(components: readonly unknown[]): boolean {
  return components.every((component) => component === (components.length === 4 ? 0 : 1));
}

/** Follows the operators that place text, lines and pictures. No picture is decoded. */
export async function followContent(
  bytes: Uint8Array,
  resources: PdfDict,
  start: GraphicsState,
  drawing: Drawing,
  openForms: readonly Uint8Array[] = [],
): Promise<void> {
  const { recorder, xref } = drawing;
  const lexer = new core.Lexer(new core.Stream(bytes), core.EvaluatorPreprocessor.opMap);
  const parser = new core.Parser({ lexer, xref });
  const typefaces = new Map<string, Typeface>();
  const path = new PathBuilder();
  const saved: GraphicsState[] = [];
  let state = { ...start };
  let lineMatrix = IDENTITY;
  let textMatrix = IDENTITY;
  let operands: unknown[] = [];

  const number = (index: number) => Number(operands.at(index)) || 0;
  const startLine = (matrix: Matrix) => {
    textMatrix = lineMatrix = matrix;
  };
  const moveLine = (x: number, y: number) => startLine(multiply(lineMatrix, [1, 0, 0, 1, x, y]));
  const show = () => {
    const shown = operands.at(-1);
    const advance = recorder.text(Array.isArray(shown) ? shown : [shown], state, multiply(state.matrix, textMatrix));
    textMatrix = multiply(textMatrix, [1, 0, 0, 1, advance, 0]);
  };
  const markPicture = () => recorder.mark(boxBetween(state.matrix, 0, 0, 1, 1), true);

  for (let token = parser.getObj(); token !== core.EOF; token = parser.getObj()) {
    if (!(token instanceof core.Cmd)) {
      operands.push(token);
      continue;
    }
    switch (token.cmd) {
      case 'q':
        saved.push({ ...state });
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
        state.typeface = typefaces.get(name) ?? (await drawing.typefaceOf(name, resources));
        state.size = number(1);
        typefaces.set(name, state.typeface);
        break;
      }
      case 'Tj':
      case 'TJ':
        show();
        break;
      case '"':
      case "'":
        if (token.cmd === '"') [state.wordSpacing, state.charSpacing] = [number(0), number(1)];
        moveLine(0, -state.leading);
        show();
        break;
      case 'g':
      case 'rg':
      case 'k':
      case 'sc':
      case 'scn':
        recorder.useColour(operands.join());
        state.fillsWhite = isWhite(operands);
        break;
      case 'm':
        path.moveTo(state.matrix, number(0), number(1));
        break;
      case 'l':
      case 'c':
      case 'v':
      case 'y':
        path.extendTo(state.matrix, number(-2), number(-1), token.cmd === 'l');
        break;
      case 'h':
        path.close(state.matrix);
        break;
      case 're':
        path.rectangle(state.matrix, number(0), number(1), number(2), number(3));
        break;
      case 'n':
        path.clear();
        break;
      case 'f':
      case 'F':
      case 'f*':
        path.paint(recorder, false, state.fillsWhite);
        break;
      case 's':
      case 'b':
      case 'b*':
        path.close(state.matrix);
        path.paint(recorder, true);
        break;
      case 'S':
      case 'B':
      case 'B*':
        path.paint(recorder, true);
        break;
      case 'EI':
        markPicture();
        break;
      case 'Do': {
        const object = entryOf(resources.get('XObject'), nameOf(operands[0]) ?? '');
        if (!(object instanceof core.BaseStream)) break;
        if (nameOf(object.dict?.get('Subtype')) !== 'Form') {
          markPicture();
          break;
        }
        object.reset();
        const form = object.getBytes();
        if (openForms.length >= DEEPEST_FORM || openForms.some((open) => Buffer.compare(open, form) === 0)) break;
        const own = object.dict?.get('Resources');
        const matrix = multiply(state.matrix, toMatrix(object.dict?.getArray('Matrix')));
        await followContent(form, own instanceof core.Dict ? own : resources, { ...state, matrix }, drawing, [
          ...openForms,
          form,
        ]);
      }
    }
    operands = [];
  }
}
