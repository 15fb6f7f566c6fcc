import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DocumentError } from '../../document-error.js';
import { pdfHeaderAt } from '../../sniff.js';
import { annotationsOf, drawAnnotations, linksOf } from './annotations.js';
import { type Drawing, followContent } from './content-stream.js';
import type { DrawnPage } from './drawn-page.js';
import { type EmbeddedFile, embeddedFiles } from './embedded-files.js';
import { skipNeedlessFontRepair } from './font-repair.js';
import { initialState } from './graphics-state.js';
import { checkStreamLength, withInflationLimit } from './inflation-limit.js';
import { Layers } from './layers.js';
import { boxBetween, type Matrix } from './matrix.js';
import { PageRecorder } from './page-recorder.js';
import {
  core,
  PDFJS_FOLDER,
  type PdfDict,
  type PdfFont,
  type PdfManager,
  type PdfPage,
  type PdfXref,
} from './pdfjs-core.js';
import { type SeenPage, seePage } from './see-page.js';
import { Typeface } from './typeface.js';

const MOST_PAGES = 2000;

skipNeedlessFontRepair();

interface Extracted {
  pages: SeenPage[];
  files: EmbeddedFile[];
  /** Whether the pages are only the cover of the files. */
  isPortfolio: boolean;
  warnings: string[];
}

/** Answers pdf.js's requests for the character maps and standard fonts that ship with it. */
const bundledData = {
  send() {},
  async sendWithPromise(_action: string, { name, filename = '' }: { name?: string; filename?: string }) {
    const read = (folder: string, file: string) =>
      new Uint8Array(readFileSync(join(PDFJS_FOLDER, folder, basename(file))));
    return name ? { cMapData: read('cmaps', `${name}.bcmap`), isCompressed: true } : read('standard_fonts', filename);
  },
};

/** Reads what each page draws. This is the only way into pdf.js. */
export function extractPages(bytes: Uint8Array): Promise<Extracted> {
  return withInflationLimit(() => readPages(bytes));
}

async function readPages(bytes: Uint8Array): Promise<Extracted> {
  const source = new Uint8Array(bytes.subarray(Math.max(0, pdfHeaderAt(bytes))));
  rejectCutFile(Buffer.from(source.buffer));
  const evaluatorOptions = {
    isEvalSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
    ignoreErrors: true,
  };
  const manager = new core.LocalPdfManager({
    source,
    docId: 'pdf',
    enableXfa: false,
    evaluatorOptions,
    handler: bundledData,
  });
  try {
    const warnings = await open(manager);
    const pageCount = Number(await manager.ensureDoc('numPages'));
    if (pageCount > MOST_PAGES) {
      throw new DocumentError(
        'too-large',
        `The PDF has ${pageCount} pages. Split it into parts of up to ${MOST_PAGES}.`,
      );
    }
    const xref = (await manager.ensureDoc('xref')) as PdfXref;
    const catalog = xref.getCatalogObj();
    const layers = new Layers(catalog, xref);
    const pages: SeenPage[] = [];
    const annotations: PdfDict[][] = [];
    let typefaceOf: Drawing['typefaceOf'] | undefined;
    for (let index = 0; index < pageCount; index++) {
      const page = await manager.getPage(index);
      typefaceOf ??= typefaceLoader(page, warnings);
      annotations.push(annotationsOf(page));
      pages.push(seePage(await drawPage(page, index + 1, { xref, layers, typefaceOf })));
    }
    if (catalog.get('NeedsRendering') === true) {
      warnings.push('The PDF is an XFA form, whose content is not read. Print it to an ordinary PDF.');
    }
    const files = embeddedFiles(catalog, annotations.flat(), xref);
    return { pages, files, isPortfolio: catalog.get('Collection') instanceof core.Dict, warnings };
  } catch (error) {
    throw explain(error);
  } finally {
    await manager.cleanup().catch(() => {});
  }
}

// pdf.js would rebuild what it can of a cut file, and the lost pages would go unnoticed.
function rejectCutFile(file: Buffer): void {
  const end = file.lastIndexOf('%%EOF');
  if (end < 0 || file.includes(' obj', end)) {
    throw new DocumentError('damaged', 'The PDF is cut short: it has no end marker. Download it again.');
  }
}

async function open(manager: PdfManager): Promise<string[]> {
  const load = async (rebuild: boolean) => {
    for (const step of ['checkHeader', 'parseStartXRef']) await manager.ensureDoc(step);
    for (const step of ['parse', 'checkFirstPage', 'checkLastPage']) await manager.ensureDoc(step, [rebuild]);
  };
  try {
    await load(false);
    return [];
  } catch (error) {
    if (!(error instanceof Error && error.name === 'XRefParseException')) throw error;
    await load(true);
    return ["The PDF's index of objects is damaged and was rebuilt. Check the text against the original."];
  }
}

function explain(cause: unknown): DocumentError {
  if (cause instanceof DocumentError) return cause;
  if (cause instanceof Error && cause.name === 'PasswordException') {
    return new DocumentError('encrypted', 'The PDF needs a password. Save a copy without one.', { cause });
  }
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new DocumentError('damaged', `The PDF is damaged (${reason}). Download it again.`, { cause });
}

function typefaceLoader(page: PdfPage, warnings: string[]): Drawing['typefaceOf'] {
  const loader = new core.PartialEvaluator({
    xref: page.xref,
    handler: bundledData,
    pageIndex: 0,
    idFactory: page._localIdFactory,
    fontCache: new core.RefSetCache(),
    builtInCMapCache: new Map(),
    standardFontDataCache: new Map(),
    systemFontCache: new Map(),
    options: page.evaluatorOptions,
  });
  const typefaces = new Map<PdfFont, Typeface>();
  // Otherwise pdf.js prepares each glyph of a Type 3 font for drawing, pictures and all.
  loader.getOperatorList = async () => {};
  return async (source) => {
    const { font, dict } = await loader.loadFont('', source ?? true, page.resources);
    const unreadable = 'A font in the PDF could not be read, so some text is missing.';
    if ('error' in font && !warnings.includes(unreadable)) warnings.push(unreadable);
    const typeface = typefaces.get(font) ?? new Typeface(font, dict);
    typefaces.set(font, typeface);
    return typeface;
  };
}

function viewMatrix({ view: [x1, y1, x2, y2], rotate }: PdfPage): Matrix {
  if (rotate === 90) return [0, 1, 1, 0, -y1, -x1];
  if (rotate === 180) return [-1, 0, 0, 1, x2, -y1];
  return rotate === 270 ? [0, -1, -1, 0, y2, x2] : [1, 0, 0, -1, -x1, y2];
}

async function drawPage(page: PdfPage, number: number, shared: Omit<Drawing, 'recorder'>): Promise<DrawnPage> {
  const matrix = viewMatrix(page);
  const sheet = boxBetween(matrix, ...page.view);
  const drawn: DrawnPage = {
    number,
    width: sheet.right,
    height: sheet.bottom,
    runs: [],
    horizontals: [],
    verticals: [],
    links: linksOf(page, matrix),
    paints: [],
    strokes: [],
    struckAreas: [],
    overlays: [],
    unreadGlyphs: 0,
  };
  const parts = [page.content ?? []].flat().flatMap((stream) => {
    if (!(stream instanceof core.BaseStream)) throw new Error(`page ${number} has lost its content`);
    stream.reset();
    return [stream.getBytes(), Buffer.from('\n')];
  });
  checkStreamLength(parts.reduce((length, part) => length + part.length, 0));
  const drawing = { ...shared, recorder: new PageRecorder(drawn) };
  const state = initialState(matrix, sheet);
  const scope = { resources: [page.resources], openForms: [], role: 'text' } as const;
  await followContent(Buffer.concat(parts), state, scope, drawing);
  await drawAnnotations(page, state, drawing);
  return drawn;
}
