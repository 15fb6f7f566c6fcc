import type { Sqlite } from '../sqlite.js';
import { type Page, type Paging, type PolicyFilter, wherePolicies } from './filters.js';
import type { SearchHit } from './results.js';
import { SUMMARY_JSON } from './summary-json.js';

const MAX_TERMS = 32;
const SNIPPET_WORDS = 28;
/** Control characters never reach the index, so they can mark the matches. */
const [OPEN, CLOSE] = ['\x01', '\x02'];
/** For the title, the criteria, the codes and the rest. */
const WEIGHTS = '20, 4, 2, 1';

/** Any text is a valid query: each word, or "quoted phrase", must occur, and a word ending in * is a prefix. */
function toMatchQuery(text: string): string {
  const terms =
    text
      .replace(/[“”]/g, '"')
      .replace(/\p{Cc}/gu, ' ')
      .match(/"[^"]*"|[^\s"]+/g) ?? [];
  return terms
    .filter((term) => /[\p{L}\p{N}]/u.test(term))
    .slice(0, MAX_TERMS)
    .map((term) => `"${term.replaceAll('"', '')}"${/[\p{L}\p{N}]\*$/u.test(term) ? '*' : ''}`)
    .join(' ');
}

export function search(database: Sqlite, text: string, options: PolicyFilter & Paging): Page<SearchHit> {
  const { limit = 20, offset = 0 } = options;
  const match = toMatchQuery(text);
  if (!match) return { total: 0, items: [] };
  const where = wherePolicies(options).and('texts MATCH ?', match);
  const from = `FROM texts CROSS JOIN policies p ON p.key = texts.rowid WHERE ${where.sql}`;
  const { total } = database.get(`SELECT count(*) AS total ${from}`, ...where.values) as { total: number };
  // Snippets are costly, so they are made only for the page that is shown.
  const ranked = database.all<{ key: number }>(
    `SELECT p.key ${from} ORDER BY bm25(texts, ${WEIGHTS}), p.id LIMIT ? OFFSET ?`,
    ...[...where.values, limit, offset],
  );
  return { total, items: ranked.flatMap(({ key }) => hitFor(database, match, key) ?? []) };
}

function hitFor(database: Sqlite, match: string, key: number): SearchHit | undefined {
  const snippetOf = (column: number) =>
    database.get<{ summary: string; marked: string }>(
      `SELECT ${SUMMARY_JSON} AS summary, snippet(texts, ${column}, '${OPEN}', '${CLOSE}', '…', ${SNIPPET_WORDS}) AS marked
       FROM texts CROSS JOIN policies p ON p.key = texts.rowid WHERE texts MATCH ? AND texts.rowid = CAST(? AS INTEGER)`,
      ...[match, key],
    );
  // The criteria say the most, and the title is shown anyway.
  for (const column of [1, 2, 3, 0]) {
    const row = snippetOf(column);
    if (row && (column === 0 || row.marked.includes(OPEN)))
      return { ...JSON.parse(row.summary), ...unmark(row.marked) };
  }
  return undefined;
}

function unmark(marked: string): Pick<SearchHit, 'snippet' | 'highlights'> {
  const prose = marked
    .replace(/^\s*- |\|(\s*-+\s*\|)+|<br>|\||(?<!\\)\*\*/gm, ' ')
    .replace(/\\([^\w\s])/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  const [lead = '', ...pieces] = prose.split(OPEN);
  let snippet = lead;
  const highlights = pieces.map((piece): [number, number] => {
    const start = snippet.length;
    snippet += piece.replace(CLOSE, '');
    return [start, start + piece.indexOf(CLOSE)];
  });
  return { snippet, highlights };
}
