import { posix } from 'node:path';
import { type Handler, Parser } from 'htmlparser2';

/** What read-excel-file leaves out. Rows and columns count from 0. */
export interface SheetMarks {
  isHidden: boolean;
  merges: { row: number; column: number; lastRow: number }[];
  /** Errors such as #N/A, and formulas with no saved value. Read as empty, they would drop a code unnoticed. */
  unreadable: { row: number; column: number; text: string }[];
}

type Attributes = Record<string, string | undefined>;

const localName = (tag: string) => tag.slice(tag.indexOf(':') + 1);
const walk = (xml: string, handler: Partial<Handler>) => new Parser(handler, { xmlMode: true }).end(xml);

function elements(xml: string, name: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { onopentag: (tag, attributes) => localName(tag) === name && found.push(attributes) });
  return found;
}

/** For each sheet of cells, by its name, in the workbook's order. */
export function readSheetMarks(xmlAt: (path: string) => string): Map<string, SheetMarks> {
  const links = elements(xmlAt('xl/_rels/workbook.xml.rels'), 'Relationship');
  const marks = new Map<string, SheetMarks>();
  for (const sheet of elements(xmlAt('xl/workbook.xml'), 'sheet')) {
    const [, id] = Object.entries(sheet).find(([name]) => localName(name) === 'id') ?? [];
    const { Type = '', Target = '' } = links.find(({ Id }) => Id === id) ?? {};
    if (!Type.endsWith('/worksheet')) continue;
    const cells = readCellMarks(xmlAt(posix.resolve('/xl', Target).slice(1)));
    marks.set(sheet.name ?? '', { isHidden: /hidden/i.test(sheet.state ?? ''), ...cells });
  }
  return marks;
}

function readCellMarks(xml: string): Omit<SheetMarks, 'isHidden'> {
  const marks: Omit<SheetMarks, 'isHidden'> = { merges: [], unreadable: [] };
  let cell: Attributes = {};
  let texts: Attributes = {};
  let open = '';
  walk(xml, {
    onopentag(tag, attributes) {
      open = localName(tag);
      if (open === 'c') [cell, texts] = [attributes, {}];
      if (open === 'f' || open === 'v') texts[open] = '';
      if (open !== 'mergeCell') return;
      const [first = '', last = first] = (attributes.ref ?? '').split(':');
      marks.merges.push({ ...placeOf(first), lastRow: placeOf(last).row });
    },
    ontext(text) {
      if (open === 'f' || open === 'v') texts[open] += text;
    },
    onclosetag(tag) {
      open = '';
      if (localName(tag) !== 'c' || !cell.r) return;
      const hasValue = cell.t === 'str' ? texts.v !== undefined : Boolean(texts.v);
      if (cell.t === 'e') marks.unreadable.push({ ...placeOf(cell.r), text: texts.v || '#ERROR' });
      else if (texts.f !== undefined && !hasValue) marks.unreadable.push({ ...placeOf(cell.r), text: `=${texts.f}` });
    },
  });
  return marks;
}

/** Reads an address such as AB12. */
function placeOf(address: string): { row: number; column: number } {
  const [, letters = 'A', digits = '1'] = /^([A-Z]{1,3})(\d{1,7})$/.exec(address) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}
