import { type CodeSystem, codeSystemIn, parseCodeCell } from '@payercrawl/documents';
import { codesNamedIn, type Found, leadingCodes, listsIn, onlyCodes, SYSTEM_PREFIX } from './code-text.js';
import { marksOnCodes, withoutMarks } from './marks.js';
import { plain } from './wording.js';

export interface Cell {
  found: (Found & { modifier?: string })[];
  /** What looks like a code, and could not be read as one. */
  unread: string[];
}

const LONGEST_BROKEN_RANGE = 30;
/** A sentence or a history's entry, which mentions codes and does not list them. */
const SENTENCE = /^(?!Codes? [^a-z]*$)[A-Z][a-z]+ .*\.$|^(?:Added|Removed|Deleted|Replaced|Revised|Updated) /;

/** A mark on one code of several belongs to that code alone. */
function eachWithItsMarks(text: string, whole: Found, system: CodeSystem | null): Found[] {
  if (whole.marks.length === 0 || whole.codes.length === 1) return [whole];
  const items = text.split(/[,;\n]/).filter((item) => item.trim());
  const found = items.flatMap((item) => onlyCodes(item, system) ?? []);
  return found.length === items.length ? found : [whole];
}

/** Reads a cell of a column that holds codes, perhaps among other words. */
export function readCodeCell(printed: string, system: CodeSystem | null): Cell {
  const text = plain(printed);
  const [prefix = ''] = SYSTEM_PREFIX.exec(text) ?? [];
  if (prefix) return readCodeCell(text.slice(prefix.length), codeSystemIn(`${prefix} code`));
  const lines = printed.split('\n').map(plain).filter(Boolean);
  const whole = onlyCodes(text, system);
  if (whole) return { found: eachWithItsMarks(lines.join('\n'), whole, system), unread: [] };
  if (/[a-z)]:/.test(text) && !leadingCodes(text, system)) return { found: listsIn(printed), unread: [] };

  const entries = lines.map((line) => leadingCodes(line, system));
  if (lines.length > 1 && entries.every(Boolean)) return { found: entries.flatMap((each) => each ?? []), unread: [] };
  const leading = leadingCodes(text, system);
  if (leading && /^$|^[([]?[A-Za-z][a-zA-Z/ ]/.test(leading.rest) && codesNamedIn(leading.rest).length === 0) {
    return { found: [leading], unread: [] };
  }
  const { codes, unread } = parseCodeCell(withoutMarks(text), system);
  if (codes.length > 0 && SENTENCE.test(text)) return { found: [], unread: [text] };
  // Half of a range that could not be read would pass for a single code.
  const isBroken = text.length < LONGEST_BROKEN_RANGE && unread.some((words) => /\d-|-\w?\d/.test(words));
  const found = isBroken || codes.length === 0 ? [] : [{ codes, marks: marksOnCodes(text), rest: '' }];
  return { found, unread: unread.filter((words) => /\d/.test(words)) };
}

/** Where a row holds a code on each line and as many descriptions beside them, each code with its own. */
export function pairLines(codes: string, descriptions: string): Cell['found'] | null {
  const [lines = [], words = []] = [codes, descriptions].map((text) => text.split('\n').map(plain));
  if (lines.length < 2 || lines.length !== words.length || words.some((line) => !/^[A-Z]/.test(line))) return null;
  const found = lines.flatMap((line, at) => {
    const own = line.endsWith(',') ? null : onlyCodes(line, null);
    return own ? { ...own, rest: words[at] ?? '' } : [];
  });
  return found.length === lines.length ? found : null;
}
