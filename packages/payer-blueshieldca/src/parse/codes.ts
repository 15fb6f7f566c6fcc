import {
  type CodeRange,
  type CodeRow,
  type CodeSystem,
  codeSystemIn,
  parseCodeCell,
  type Table,
} from '@payercrawl/core';
import { joinWrapped, type Line, squeeze } from './lines.js';
import type { Part } from './parts.js';

/** A piece of a code table: the codes that start a row, if any, and words of a description. */
interface Piece {
  codes: CodeRange[];
  text: string;
  page: number | null;
  /** The whole line, where no cell shows that its first word is the row's code. */
  line?: string;
}

const TYPE = String.raw`(?:CPT|HCPCS|ICD-?10(?:-(?:CM|PCS))?(?: (?:Procedure|Diagnosis))?|Revenue(?= \d|$))`;
const LEADING_TYPE = new RegExp(
  String.raw`^(?:${TYPE}(?: ?®)?(?: [Cc]odes?(?=:| [A-Z]?\d{3}|$))?:?|®)(?: |$)(?![Cc]odes? )`,
);
const HEADER = /^(?:(?:Type|Codes?|Description) ?)+$/;
const EMPTY_GROUP = /^(?:None|N\/A|All Diagnoses)$/i;
const CODE = String.raw`(?:\d{4}[\dFTUMA]|[A-Z]\d{4}|[A-Z]\d[\dA-Z]\.[\dA-Z]{1,4})[*†‡]*`;
const LEADING_CODES = new RegExp(`^(${CODE}(?:(?:, ?| ?[-–] ?)${CODE})*)(?::? (?:[-–] )?(.*))?$`);
/** A description that stops here goes on to name another code, or a quantity. */
const LEADS_ON = /(?:,|\b(?:with|codes?|see|use|than|per|of|to|or|and|through|by))$/;
const PROCEDURE_CODE = /^(?=.*\d)[0-9BCDFGHX][0-9A-HJ-NP-Z]{6}(?: |$)/;

function tablePieces(table: Table, warnings: Set<string>): Piece[] {
  let columnSystem: CodeSystem | null = null;
  let hint: CodeSystem | null = null;
  return table.rows.flatMap(({ cells, page }, index) => {
    const texts = cells.map((cell) => cell.text.split('\n').map(squeeze).reduce(joinWrapped, ''));
    const isHeader =
      index === 0 && texts.some((text) => /\b(?:codes?|description)$/i.test(text)) && !/\d{4}/.test(texts.join());
    if (isHeader) columnSystem = codeSystemIn(texts.join(' '));
    if (isHeader || HEADER.test(squeeze(texts.join(' ')))) return [];
    const first = texts[0] ?? '';
    if (texts.length > 1 && LEADING_TYPE.test(first)) {
      hint = /^Revenue/.test(first) ? 'REV' : codeSystemIn(first);
      texts[0] = first.replace(LEADING_TYPE, '');
    }
    const rest = texts.filter((text) => text && !EMPTY_GROUP.test(text));
    const read = rest.map((text) => parseCodeCell(text, hint ?? columnSystem));
    const at = read.findIndex(({ codes, unread }) => codes.length > 0 && unread.length === 0);
    if (at >= 0) return { codes: read[at]?.codes ?? [], text: rest[at + 1] ?? rest[at - 1] ?? '', page };
    if (rest.length < 2)
      return rest.flatMap((text) => (cells.length > 1 || LEADING_CODES.test(text) ? linePiece(text, page) : []));
    const partly = read[0]?.codes ?? [];
    warnings.add(
      `The code table's entry "${rest[0]?.slice(0, 40)}" was not read${partly.length > 0 ? ' in full' : ''}.`,
    );
    return partly.length > 0 ? { codes: partly, text: rest[1] ?? '', page } : [];
  });
}

function linePiece(text: string, page: number | null): Piece {
  const [, cell = '', rest = ''] = LEADING_CODES.exec(text) ?? [];
  const { codes } = parseCodeCell(cell);
  return { codes, text: codes.length > 0 ? rest : text, page, line: text };
}

function toPieces(lines: readonly Line[], warnings: Set<string>): Piece[] {
  const pieces: Piece[] = [];
  for (const line of lines) {
    if (line.table) {
      pieces.push(...tablePieces(line.table, warnings));
      continue;
    }
    // A merged type cell is extracted wherever its text happens to sit, even in the middle of a description.
    const text = squeeze(
      line.text.replace(/^• |\bType Code Description\b|\bCPT ?®(?! codes?\b)|\bHCPCS None$/g, ''),
    ).replace(LEADING_TYPE, '');
    if (!text || HEADER.test(text) || EMPTY_GROUP.test(text) || /^(?:Procedure|Diagnosis)$/.test(text)) continue;
    if (PROCEDURE_CODE.test(text) && /^\S+(?: [A-Z][a-z]|$)/.test(text) && /^\d/.test(text)) {
      warnings.add(`The code table's entry "${text.slice(0, 7)}" was not read.`);
    }
    pieces.push(linePiece(text, line.page));
  }
  return pieces;
}

/** Turns a code that a description names, and that happens to start a line, back into words. */
function demoteMentions(pieces: readonly Piece[]): Piece[] {
  const [first = 0] = rowStarts(pieces);
  return pieces.map((piece, index) => {
    const { codes, line, page } = piece;
    const follows = index > first && LEADS_ON.test(pieces[index - 1]?.text ?? '');
    if (!codes[0] || !line || !follows || /^[A-Z]/.test(openingOf(pieces, index))) return piece;
    return { codes: [], text: line, page, line };
  });
}

function rowStarts(pieces: readonly Piece[]): number[] {
  return pieces.flatMap(({ codes }, index) => (codes.length > 0 ? index : []));
}

/** The words that follow a code, on its line or the next. */
function openingOf(pieces: readonly Piece[], index: number): string {
  const next = pieces[index + 1];
  return pieces[index]?.text || (next?.codes.length === 0 ? next.text : '');
}

/** Whether the codes stand in the middle of their rows: words precede the first, or many are followed mid-sentence. */
function areCentred(pieces: readonly Piece[]): boolean {
  const starts = rowStarts(pieces);
  const midSentence = starts.filter((start) => /^[a-z]{2}/.test(openingOf(pieces, start)));
  return (starts[0] ?? 0) > 0 || midSentence.length > Math.max(1, starts.length / 5);
}

/** Each row's description, where a code stands at the top of its row. */
function describeFromTop(pieces: readonly Piece[], starts: readonly number[]): Piece[][] {
  return starts.map((start, row) => pieces.slice(start, starts[row + 1]));
}

/** Each row's description, where a code has as many lines above it as below. Null if the lines do not fit that. */
function describeFromCentre(pieces: readonly Piece[], starts: readonly number[]): Piece[][] | null {
  const rows: Piece[][] = [];
  let top = 0;
  for (const [row, start] of starts.entries()) {
    const end = 2 * start - top + 1;
    if (end > (starts[row + 1] ?? pieces.length)) return null;
    rows.push(pieces.slice(top, end));
    top = end;
  }
  return top === pieces.length ? rows : null;
}

function readTable(lines: readonly Line[], warnings: Set<string>): CodeRow[] {
  const header = lines.findIndex(({ text }) => /^Type$|\bType Code\b/.test(text));
  const found = toPieces(lines.slice(Math.max(header, 0)), warnings);
  const isCentred = header >= 0 && areCentred(found);
  const pieces = isCentred ? found : demoteMentions(found);
  const starts = rowStarts(pieces);
  const rows = isCentred ? describeFromCentre(pieces, starts) : describeFromTop(pieces, starts);
  if (!rows) warnings.add('The descriptions could not be matched to their codes, so they are left out.');
  // Where no cell holds the codes, one inside a description may be a row whose line was run together with another.
  const listed = new Set(pieces.flatMap(({ codes }) => codes.map(({ code }) => code)));
  for (const { text } of header < 0 ? [] : pieces.filter(({ line }) => line)) {
    for (const [code] of text.matchAll(/\b(?:\d{4}[\dFTU]|[A-Z]\d{4})\b/g)) {
      if (!listed.has(code)) warnings.add(`${code} was read as part of a description, and not as a row.`);
    }
  }
  return starts.flatMap((start, row) => {
    const description = rows?.[row]?.flatMap(({ text }) => text || []).reduce(joinWrapped, '') || null;
    const { codes = [], page = null } = pieces[start] ?? {};
    return codes.map((code): CodeRow => ({ ...code, description, coverage: 'listed', topic: null, page }));
  });
}

/** The rows of the code tables. All are `listed`: the tables say nothing of coverage. */
export function readCodes(parts: readonly Part[]): { codes: CodeRow[]; warnings: string[] } {
  const warnings = new Set<string>();
  const rows = parts.flatMap(({ role, lines }) => (role === 'codes' ? readTable(lines, warnings) : []));
  const distinct = new Map<string, CodeRow>();
  for (const row of rows) {
    const key = `${row.system} ${row.code} ${row.through}`;
    if (!distinct.get(key)?.description) distinct.set(key, row);
  }
  return { codes: [...distinct.values()], warnings: [...warnings] };
}
