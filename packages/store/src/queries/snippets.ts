import type { Sqlite } from '../sqlite.js';
import { crowdingTest } from './crowded-text.js';
import { passageFinder } from './likely-passages.js';
import { OPEN, snippetSql } from './marked-snippet.js';
import { snippetFromExcerpts, snippetFromPassages } from './passage-snippet.js';

/** In characters. SQLite's `snippet` splits the whole of a text into words, twice. */
const LONG_TEXT = 30_000;

/** The criteria say the most, and the title is shown anyway. */
const COLUMNS = [
  { name: 'criteria', position: 1 },
  { name: 'codes', position: 2 },
  { name: 'rest', position: 3 },
  { name: 'title', position: 0 },
];

/** For each policy's key, the words that best show why it matches. `terms` are all the phrases in `match`. */
export function markedSnippets(database: Sqlite, terms: string[], keys: number[], match: string): Map<number, string> {
  const isCrowded = crowdingTest(database, terms);
  const likelyPassages = passageFinder(database, terms);
  const snippets = new Map<number, string>();
  for (const { name, position } of COLUMNS) {
    const keep = (key: number, marked: string) => {
      if (name === 'title' || marked.includes(OPEN)) snippets.set(key, marked);
    };
    const ordinary: number[] = [];
    for (const key of keys.filter((each) => !snippets.has(each))) {
      const { text = '' } =
        database.get<{ text: string }>(`SELECT ${name} AS text FROM texts WHERE rowid = CAST(? AS INTEGER)`, key) ?? {};
      const quick = text.length > LONG_TEXT && snippetFromExcerpts(database, terms, likelyPassages(text));
      if (quick) keep(key, quick);
      else if (isCrowded(text)) keep(key, snippetFromPassages(database, terms, text));
      else ordinary.push(key);
    }
    if (ordinary.length === 0) continue;
    // The plus makes it one pass over the matches. A look-up for each key would expand every prefix again.
    const rows = database.all<{ key: number; marked: string }>(
      `SELECT rowid AS key, ${snippetSql(position)} AS marked FROM texts
       WHERE texts MATCH ? AND +rowid IN (SELECT value FROM json_each(?))`,
      ...[match, JSON.stringify(ordinary)],
    );
    for (const { key, marked } of rows) keep(key, marked);
  }
  return snippets;
}
