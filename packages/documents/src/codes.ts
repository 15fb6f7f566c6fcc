import type { CodeRange, CodeSystem } from './policy-parts.js';

/** What a cell of codes holds. */
export interface CodeCell {
  codes: CodeRange[];
  /** The stretches of text that are neither a code nor a range. */
  unread: string[];
}

const CPT = /^\d{4}[\dFTUMA]$/;
const CDT = /^D\d{4}$/;
// L33618, a Medicare LCD, has one digit too many for this.
const HCPCS = /^[A-CEGHJ-MP-V]\d{4}$/;
const ICD_10 = /^(?:[A-Z]\d[\dA-Z]|QA\d)(?:\.[\dA-Z]{1,4})?$/;
const ICD_10_UNDOTTED = /^[A-Z]\d[\dA-Z](?:[\dX][\dA-Z]{0,3}|[A-Z](?:\d[\dA-Z]{0,2})?)$/;
// Seven characters, never I or O. The first two are a section and one of its body systems.
const ICD_10_PCS = /^(?:[0BCDX][\dA-HJ-NP-Y]|10|2[WY]|[38][CE]|4[AB]|[56]A|[79]W|F[01]|[GH]Z)[\dA-HJ-NP-Z]{5}$/;
// Unlike a number, a code with its modifier (0275T50) or a diagnosis without its dot (C441121).
const PLAINLY_PCS = /^(?:0(?!\d{3})|0\d{3}..Z|[2-9X][A-Z]|10[A-Z]\d.Z)/;
// C50.x and C50.- stand for the whole category.
const WILDCARD = /(?<=\b[A-Z]\d[\dA-Z])(\.\d{0,3})(?:x{1,3}\b|-(?=$|[,;]))/g;
const FOOTNOTE_MARKS = /[*†‡§¶#^+®™¹²³⁰⁴-⁹⁻ᵃ-ᶻʰ-ʸˡˢˣⁱⁿ]/g;
const ONE_TOKEN = /^[\dA-Z]+(?:\.[\dA-Z]+)?$/;
const INVISIBLE = /[\u00ad\u200b-\u200d\u2060\ufeff]/g;

/**
 * Reads one code, without its add-on and footnote marks. The hint settles shapes that could be several things:
 * `E1165` is HCPCS unless the hint is ICD-10-CM, and `0450` is a revenue code only when the hint says so.
 * So is an ICD-10-PCS code that could be a number or another system's code.
 */
export function parseCode(text: string, systemHint?: CodeSystem | null): CodeRange | null {
  const printed = ONE_TOKEN.test(text) ? text : withoutMarks(text);
  const code = printed.toUpperCase();
  const as = (system: CodeSystem, normal = code): CodeRange => ({ system, code: normal, through: null });
  if (CPT.test(code)) return as('CPT');
  if (ICD_10.test(code)) return as('ICD-10-CM');
  if (isProcedureCode(printed, systemHint === 'ICD-10-PCS')) return as('ICD-10-PCS');
  if (systemHint === 'ICD-10-CM' && ICD_10_UNDOTTED.test(code)) {
    return as('ICD-10-CM', `${code.slice(0, 3)}.${code.slice(3)}`);
  }
  if (systemHint === 'REV' && /^\d{3,4}$/.test(code)) return as('REV', code.padStart(4, '0'));
  if (CDT.test(code)) return as('CDT');
  return HCPCS.test(code) ? as('HCPCS') : null;
}

function withoutMarks(text: string): string {
  const bare = text.replace(INVISIBLE, '').replace(FOOTNOTE_MARKS, '').trim();
  return bare.replace(WILDCARD, '$1').replace(/\.$/, '');
}

function isProcedureCode(text: string, isExpected: boolean): boolean {
  // A word in capitals, such as BRACKET, has neither a digit nor the Z that stands for "none".
  return ICD_10_PCS.test(text) && /\d|ZZ$/.test(text) && (isExpected || PLAINLY_PCS.test(text));
}

function parseRange(text: string, systemHint?: CodeSystem | null): CodeRange | null {
  const [from = '', to, ...rest] = text.split('-');
  const first = parseCode(from, systemHint);
  if (!first || to === undefined) return first;
  const last = rest.length === 0 ? parseCode(to, systemHint) : null;
  if (last?.system !== first.system || runsBackwards(first, last)) return null;
  return { ...first, through: last.code === first.code ? null : last.code };
}

// ICD-10-CM's own order is not alphabetical (C7A comes before C76), so only its digits can be compared.
function runsBackwards(first: CodeRange, last: CodeRange): boolean {
  if (first.system !== 'ICD-10-CM') return first.code > last.code;
  const at = [...first.code].findIndex((character, index) => character !== last.code[index]);
  const [from = '', to = ''] = [first.code[at], last.code[at]];
  return (at === 0 || /^\d\d$/.test(from + to)) && from > to;
}

/** Reads a cell of codes and ranges, separated by commas, spaces or line breaks. Nothing is dropped in silence. */
export function parseCodeCell(text: string, systemHint?: CodeSystem | null): CodeCell {
  const only = ONE_TOKEN.test(text) && parseCode(text, systemHint);
  if (only) return { codes: [only], unread: [] };
  const tokens = text
    .replace(INVISIBLE, '')
    .replace(FOOTNOTE_MARKS, ' ')
    .replace(/\s+/g, ' ')
    .replace(WILDCARD, '$1')
    .replace(/ ?(?:[-‐-―−]+|\b(?:through|thru|to)\b(?= [A-Z]?\d)) ?/gi, '-')
    // A stray space beside an ICD-10-CM code's dot, as in "E04. 0".
    .replace(/\b([A-Z]\d[\dA-Z])(?:\. | \.)((?:\d|X{1,3}\d?)[\dA-Z]{0,3})\b(?!\.\w)/gi, '$1.$2')
    .split(/[ ,;/&]+/);
  const cell: CodeCell = { codes: [], unread: [] };
  let words: string[] = [];
  const endWords = () => {
    if (words.some((word) => !/^(?:and|or)$/i.test(word))) cell.unread.push(words.join(' '));
    words = [];
  };
  for (const token of tokens.filter(Boolean)) {
    const range = parseRange(token, systemHint);
    if (range) {
      endWords();
      cell.codes.push(range);
    } else words.push(token);
  }
  endWords();
  return cell;
}

const SYSTEM_NAMES: [CodeSystem, RegExp][] = [
  ['CPT', /\bCPT\b/i],
  ['HCPCS', /\bHCPCS?\b/i],
  ['ICD-10-PCS', /\bICD[\s‐-―-]*10[\s‐-―®(-]*(?:PCS|Procedur)/i],
  ['ICD-10-CM', /\bICD[\s‐-―-]*10|\bdiagnosis\s+codes?\b/i],
  ['CDT', /\bCDT\b/i],
  ['REV', /\brev(?:enue)?\.?\s+codes?\b/i],
];

/** The code system that a heading names first, or null. */
export function codeSystemIn(headingText: string): CodeSystem | null {
  const named = SYSTEM_NAMES.map(([system, name]) => ({ system, at: headingText.search(name) }));
  return named.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at)[0]?.system ?? null;
}
