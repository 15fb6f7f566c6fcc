import { parseDate } from '@payercrawl/documents';
import { type IsCode, isShortNumber, readCell, unwrap } from './cells.js';
import { namedColumns, type Table } from './columns.js';
import { CodeListError } from './error.js';
import { headingWords, isDiagnosisHeading, meaningOf } from './headings.js';
import type { Row } from './rows.js';
import { namedSheet, readSheets } from './sheets.js';
import { toTable } from './table.js';

export interface Place {
  /** From 1. */
  line: number;
  sheet?: string;
}

export interface Pair extends Place {
  code: string;
  diagnosis?: string;
  /** The row's own date of service. */
  on?: string;
}

/** The first thing in a row that could not be read, where its column says what it should have been. */
export interface Unread {
  part: 'procedure' | 'diagnosis' | 'date';
  text: string;
}

export interface PairFile {
  pairs: Pair[];
  /** The rows that gave no pair, or held something else where a code or a date should be. */
  skipped: (Place & { text: string; unread?: Unread })[];
}

export interface CodeKinds {
  isProcedure: IsCode;
  isDiagnosis: IsCode;
}

const DATE_HEADING = /^(?:dos|(?:service |visit )?date|date of service|on)$/;
/** Day 0 of a workbook's dates. */
const SERIAL_START_MS = Date.UTC(1899, 11, 30);

/** Reads procedures with their diagnoses from whatever a code list can be. `column` names the procedures' column. */
export async function readPairFile(
  bytes: Uint8Array,
  kinds: CodeKinds,
  { column, sheet }: { column?: string; sheet?: string } = {},
): Promise<PairFile> {
  const all = await readSheets(bytes);
  const chosen = sheet === undefined ? all.filter(({ isHidden }) => !isHidden) : [namedSheet(all, sheet)];
  const isCode = (text: string) => kinds.isProcedure(text) || kinds.isDiagnosis(text);
  const file: PairFile = { pairs: [], skipped: [] };
  for (const { name, rows } of chosen) {
    const table = toTable(rows, isCode);
    const columns = columnsOf(table, column);
    for (const row of table.rows) {
      const place = { line: row.line, ...(name !== undefined && { sheet: name }) };
      const read = columns ? pairsByColumn(row, columns, kinds) : pairsByShape(row, kinds);
      const [pairs, unread] = Array.isArray(read) ? [read] : [[], read];
      for (const pair of pairs) file.pairs.push({ ...pair, ...place });
      if (pairs.length > 0) continue;
      file.skipped.push({
        ...place,
        text: row.cells.map(unwrap).filter(Boolean).join(', '),
        ...(unread && { unread }),
      });
    }
  }
  if (file.pairs.length > 0) return file;
  throw new CodeListError(
    'The list holds no pair. Start each line with a procedure and a diagnosis, as in "J1745, K50.90", or head the columns CPT and Diagnosis.',
  );
}

interface Columns {
  procedures: number[];
  diagnoses: number[];
  date: number | undefined;
}

/** Null when no heading says where the procedures are. */
function columnsOf(table: Table, column: string | undefined): Columns | null {
  const headed = (fits: (heading: string) => boolean) => table.headings.flatMap((each, at) => (fits(each) ? at : []));
  const holdsCodes = (at: number) => table.rows.some(({ cells }) => /^\W*[A-Z]?\d\w/i.test(cells[at] ?? ''));
  const diagnoses = headed(
    (each) => isDiagnosisHeading(each) && meaningOf(each) !== 'other-data' && !/pointer/i.test(each),
  );
  const named = headed((each) => meaningOf(each) === 'codes' && !isDiagnosisHeading(each)).filter(holdsCodes);
  // A "Code" beside "CPT" is often the clinic's own number.
  const plain = named.filter((at) => /cpt|hcpc/i.test(table.headings[at] ?? ''));
  const procedures = column !== undefined ? namedColumns(table, column) : plain.length > 0 ? plain : named;
  if (procedures.length === 0 || (column === undefined && table.headings.filter(Boolean).length < 2)) return null;
  const looksDiagnostic = (at: number) =>
    table.rows.some(({ cells }) => /^\s*[A-Z]\d\w(?:\.\w+)?\s*$/i.test(cells[at] ?? ''));
  const unheaded = (table.rows[0]?.cells ?? []).flatMap((_, at) => (looksDiagnostic(at) ? at : []));
  const [date] = headed((each) => DATE_HEADING.test(headingWords(each)));
  return { procedures, diagnoses: (diagnoses.length > 0 ? diagnoses : unheaded).filter(holdsCodes), date };
}

type Asked = Omit<Pair, keyof Place>;

const everyPair = (codes: string[], diagnoses: string[], on?: string): Asked[] =>
  codes.flatMap((code) =>
    (diagnoses.length > 0 ? diagnoses : [undefined]).map((diagnosis) => ({ code, diagnosis, on })),
  );

function pairsByColumn({ cells }: Row, columns: Columns, kinds: CodeKinds): Asked[] | Unread {
  const read = (indexes: number[], isCode: IsCode) => indexes.map((at) => readCell(cells[at] ?? '', isCode));
  const [codes, diagnoses] = [read(columns.procedures, kinds.isProcedure), read(columns.diagnoses, kinds.isDiagnosis)];
  const typedDate = unwrap(cells[columns.date ?? -1] ?? '');
  const on = typedDate ? readDate(typedDate) : undefined;
  // Without its diagnosis or its date, a row would be answered as another question.
  const [badCode, badDiagnosis] = [codes, diagnoses].map((each) => each.flatMap(({ skipped }) => skipped)[0]);
  if (badCode !== undefined) return { part: 'procedure', text: badCode };
  if (badDiagnosis !== undefined) return { part: 'diagnosis', text: badDiagnosis };
  if (on === null) return { part: 'date', text: typedDate };
  return everyPair(
    codes.flatMap((cell) => cell.codes),
    diagnoses.flatMap((cell) => cell.codes),
    on,
  );
}

function readDate(text: string): string | null {
  if (!/^[3-6]\d{4}(?:\.\d+)?$/.test(text)) return parseDate(text.replace(/[T ]\d\d?:\d\d.*/, ''));
  return new Date(SERIAL_START_MS + Number(text) * 86_400_000).toISOString().slice(0, 10);
}

/** With no headings, a line has one procedure, its diagnoses and perhaps a date. Other words describe them. */
function pairsByShape({ cells }: Row, { isProcedure, isDiagnosis }: CodeKinds): Asked[] {
  const words = cells.flatMap((cell) => unwrap(cell).split(/[\s,;|]+/)).filter((word) => /\d\d/.test(word));
  const on = words.map((word) => parseDate(word)).find(Boolean) ?? undefined;
  const rest = words.filter(
    (word) => !parseDate(word) && !isShortNumber(word) && !/^(?:\d\d|\$.*|\d+\.\d\d)$/.test(word),
  );
  const code = rest.find(isProcedure);
  const diagnoses = rest.filter((word) => word !== code);
  return code && diagnoses.every(isDiagnosis) ? everyPair([code], diagnoses, on) : [];
}
