import type { Coverage, TableCell } from '@payercrawl/documents';
import { remembered } from '../remembered.js';
import { type Cell, pairLines, readCodeCell } from './code-cell.js';
import { leadingCodes, listsIn, onlyCodes } from './code-text.js';
import type { Column } from './columns.js';
import { Footnotes } from './footnotes.js';
import { BANNER } from './groups.js';
import { marksInWords } from './marks.js';
import { type Entry, onPage, type Reading } from './reading.js';
import { coverageIn, hasCondition, isSystemLabel, plain, systemIn } from './wording.js';

const TICK = /^(?:[x✓✔☒]|y(?:es)?)\**$/i;
const NOTHING = /^(?:N\/?A|None|[-–—]*)$/i;
const CODE_LIKE = /^\W?(?:[A-Z]?\d{4,6}[A-Z]?|[A-Z]\d[\dA-Z][.,]\w+)\b[^a-z/]*$/;
const LONGEST_QUOTE = 80;

const systemOfColumn = remembered(systemIn);

/** What a cell under a heading such as "Covered?" or "Status" says. */
function coverageUnder(heading: string, text: string): Coverage | null {
  const asked = coverageIn(heading);
  if (asked && TICK.test(text)) return asked;
  if (asked === 'covered' && /^no?$/i.test(text)) return 'not-covered';
  return coverageIn(text);
}

/** What the row's other columns say of its codes. */
function qualifiersOf(texts: readonly string[], columns: readonly Column[], reading: Reading): Partial<Entry> {
  const under = (...roles: Column['role'][]) =>
    columns.flatMap(({ role, heading }, at) => {
      const text = texts[at] ?? '';
      return roles.includes(role) && !NOTHING.test(text) ? { heading, text, role } : [];
    });
  const ticked = under('tick').flatMap(({ heading, text }) => (TICK.test(text) ? heading.split(/[ ,]+/) : []));
  const topic = ticked.length > 0 ? `Applies to ${[...new Set(ticked)].join(', ')}` : null;
  const remarks = under('remark').map(({ text }) => text);
  const [status] = under('coverage');
  if (reading.layout.codeCoverage) return { topic: topic ?? status?.text ?? null, remarks };

  const stated = new Set(
    under('coverage', 'remark').flatMap(({ heading, text }) => coverageUnder(heading, text) ?? []),
  );
  const [first = status ? 'listed' : null] = stated;
  const conditions = under('coverage').flatMap(({ heading, text }) => {
    if (stated.size > 1) return `${heading}: ${text}`;
    return hasCondition(text) || !coverageUnder(heading, text) ? text : [];
  });
  return { topic, coverage: stated.size > 1 ? 'listed' : first, remarks: [...conditions, ...remarks] };
}

function readCells(cells: readonly TableCell[], texts: string[], columns: readonly Column[], reading: Reading) {
  const isHeaded = columns.some(({ role }) => role === 'code');
  const isGrouped = reading.layout.codeCoverage === 'grouped';
  const isGrid =
    texts.every((text) => !/[a-z]{2}/.test(text)) && columns.every(({ role }) => role === 'code' || role === 'words');
  return texts.map((text, at): Cell | null => {
    const { heading = '', role = 'words' } = columns[at] ?? {};
    const named = role === 'code' ? systemOfColumn(heading) : null;
    const system = named && named !== 'other' ? named : reading.groups.hint;
    const printed = cells[at]?.text ?? '';
    if (!text || isSystemLabel(text)) return null;
    if (role === 'code' && /^Code\(s\)$/.test(heading) && at > 0) return { found: listsIn(printed), unread: [] };
    if (role === 'code' || (isGrouped && at === 0)) return readCodeCell(printed, system);
    if (role !== 'words' || (isHeaded && !(isGrid && !heading)) || isGrouped) return null;
    const isFirst = at === 0 || isSystemLabel(texts[at - 1] ?? '');
    if (onlyCodes(text, system) || (isFirst && leadingCodes(text, system))) return readCodeCell(printed, system);
    return CODE_LIKE.test(text) ? { found: [], unread: [text] } : null;
  });
}

/** A footnote inside a row explains that row's marks alone. */
function footnotesIn(cells: readonly TableCell[]): Footnotes | undefined {
  const lines = cells.flatMap(({ text }) => text.split('\n').slice(1)).filter((line) => /^(?:Note: )?[*†‡]/.test(line));
  if (lines.length === 0) return undefined;
  const footnotes = new Footnotes();
  for (const line of lines.map(plain)) if (!leadingCodes(line, null)) footnotes.read(line, 0);
  return footnotes;
}

/** Reads one row of a table of codes. */
export function readRow(
  cells: readonly TableCell[],
  columns: readonly Column[],
  page: number | null,
  reading: Reading,
) {
  const texts = cells.map(({ text }) => plain(text));
  const label = texts.find(isSystemLabel);
  // A first cell such as "Covered codes" heads the list beside it.
  const [first = '', second = ''] = texts;
  const isRowLabel = columns.length === 0 && first.length < 100 && /\bcodes?\b/i.test(first) && onlyCodes(second, null);
  if (label || isRowLabel) reading.groups.read({ text: label ?? first, rank: BANNER });

  const read = readCells(cells, texts, columns, reading);
  const isWords = (at: number) =>
    !read[at] &&
    /\p{L}{2}/u.test(texts[at] ?? '') &&
    texts[at] !== label &&
    !(isRowLabel && at === 0) &&
    (columns[at]?.role ?? 'words') === 'words';
  const own = qualifiersOf(texts, columns, reading);
  const footnotes = footnotesIn(cells);
  for (const [at, cell] of read.entries()) {
    const text = texts[at] ?? '';
    if (!cell) continue;
    if (cell.unread.length > 0 && reading.groups.current.system !== 'other') {
      const within = cell.unread[0] === text ? '' : ` in "${text.slice(0, LONGEST_QUOTE)}"`;
      const quoted = cell.unread.join('", "').slice(0, LONGEST_QUOTE);
      reading.warnings.add(`The code table${onPage(page)} has "${quoted}"${within}, which was not read as a code.`);
    } else if (/[a-z]{3}/.test(text)) reading.prose.push(text);

    const heading = columns[at]?.heading ?? '';
    if (cell.found[0] && !/[a-z]{3}/.test(text)) reading.checkDots(text, cell.found[0]);
    const isMixed = /^Code\(s\)$/.test(heading) || text.includes('Code(s):');
    const described = columns.findIndex(({ role }, other) => role === 'description' && other > at);
    const nearest = [at + 1, at - 1, at + 2, 0].find(
      (other) => columns[other]?.role === 'description' || isWords(other),
    );
    const beside = isMixed ? undefined : cells[described >= 0 ? described : (nearest ?? -1)];
    const description = plain(beside?.text ?? '');
    const stated = reading.layout.codeCoverage ? null : coverageIn(heading);
    const paired = reading.layout.codeCoverage ? null : pairLines(cells[at]?.text ?? '', beside?.text ?? '');
    for (const found of paired ?? cell.found) {
      const remarks = [
        ...(stated && hasCondition(heading) ? [heading] : []),
        ...(description && found.rest && !paired ? [found.rest] : []),
        ...(found.modifier ? [`With modifier ${found.modifier}`] : []),
        ...(own.remarks ?? []),
      ];
      reading.add({ ...found, marks: [...found.marks, ...marksInWords(heading)] }, page, {
        description: paired ? found.rest : description || found.rest,
        coverage: own.coverage ?? stated,
        topic: isMixed && at > 0 ? plain(cells[0]?.text.split('\n')[0] ?? '') : (own.topic ?? null),
        remarks,
        footnotes,
      });
    }
  }
  if (read.every((cell) => !cell?.found.length && !cell?.unread.length))
    reading.prose.push(texts.filter((_, at) => columns[at]?.role !== 'number').join(' '));
}
