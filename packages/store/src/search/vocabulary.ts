import type { Sqlite } from '../sqlite.js';

const MAX_COUNTED = 1000;
const TEXTS_READ = 4;

/**
 * Makes the index's own list of stems readable. It lasts as long as the connection, and stores nothing. A connection
 * that is to be read-only must call this first.
 */
export function openVocabulary(database: Sqlite): void {
  database.exec('CREATE VIRTUAL TABLE IF NOT EXISTS temp.stems USING fts5vocab (main, texts, instance)');
}

/** The first stem at or after `from`, in one seek. */
export function stemFrom(database: Sqlite, from: string): string | undefined {
  return database.get<{ term: string }>('SELECT term FROM temp.stems WHERE term >= ? LIMIT 1', from)?.term;
}

/** How often a stem occurs, up to a bound. */
export function usesOf(database: Sqlite, stem: string): number {
  const select = 'SELECT count(*) AS uses FROM (SELECT 1 FROM temp.stems WHERE term = ? LIMIT ?)';
  return database.get<{ uses: number }>(select, stem, MAX_COUNTED)?.uses ?? 0;
}

/** The words that begin like a stem, in lower case, from a few texts that hold it. Stemming may alter its last letter. */
export function* wordsLike(database: Sqlite, stem: string): Generator<string> {
  const places = database.all<{ doc: number; col: string }>(
    'SELECT DISTINCT doc, col FROM (SELECT doc, col FROM temp.stems WHERE term = ? LIMIT 200) LIMIT ?',
    ...[stem, TEXTS_READ],
  );
  const words = new RegExp(`\\b${stem.slice(0, -1)}[a-z]*\\b`, 'g');
  for (const { doc, col } of places) {
    const select = `SELECT ${col} AS text FROM texts WHERE rowid = CAST(? AS INTEGER)`;
    yield* new Set(withoutAccents(database.get<{ text: string }>(select, doc)?.text ?? '').match(words));
  }
}

/** In lower case, as the index has it. Only Latin letters with marks are normalised, which is much the quicker. */
export const withoutAccents = (text: string) =>
  text
    .toLowerCase()
    .replace(/[\u00c0-\u024f\u1e00-\u1eff]/g, (letter) => letter.normalize('NFD'))
    .replace(/[\u0300-\u036f]/g, '');
