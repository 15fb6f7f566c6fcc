import type { Sqlite } from '../sqlite.js';
import type { Excerpt } from './likely-passages.js';
import { CLOSE, ELLIPSIS, OPEN, snippetSql } from './marked-snippet.js';
import { withScratchIndex } from './scratch-index.js';

const PASSAGE_CHARACTERS = 1000;
/** Passages overlap by this and twice the longest term, so that no cut parts a phrase or words that stand close. */
const OVERLAP_CHARACTERS = 200;
const PASSAGES_TRIED = 8;

/** A marked snippet of a text with very many matches, from its best-ranked short passages. Empty if none matches. */
export function snippetFromPassages(catalog: Sqlite, terms: string[], text: string): string {
  const passages = cutUp(text, OVERLAP_CHARACTERS + 2 * Math.max(...terms.map(({ length }) => length)));
  const last = passages.length - 1;
  const excerpts = passages.map((each, index) => ({ text: each, hasBefore: index > 0, hasAfter: index < last }));
  return snippetFromExcerpts(catalog, terms, excerpts);
}

/** A marked snippet of the best of some excerpts. Empty if none matches. */
export function snippetFromExcerpts(catalog: Sqlite, terms: string[], excerpts: Excerpt[]): string {
  if (excerpts.length === 0) return '';
  const passages = excerpts.map(({ text }) => text.trim());
  const tried = withScratchIndex(catalog, passages, (index) =>
    index.all<{ position: number; marked: string }>(
      `SELECT rowid AS position, ${snippetSql(0)} AS marked FROM texts WHERE texts MATCH ? ORDER BY rank LIMIT ?`,
      ...[terms.join(' OR '), PASSAGES_TRIED],
    ),
  );
  const [best] = tried.sort((a, b) => differentMatches(b.marked) - differentMatches(a.marked));
  if (!best) return '';
  const { position, marked } = best;
  const lead = excerpts[position]?.hasBefore && !marked.startsWith(ELLIPSIS) ? ELLIPSIS : '';
  const tail = excerpts[position]?.hasAfter && !marked.endsWith(ELLIPSIS) ? ELLIPSIS : '';
  return lead + marked + tail;
}

function cutUp(text: string, overlap: number): string[] {
  const wordEnd = /[^\p{L}\p{N}\p{M}]|$/gu;
  const cutFrom = (at: number) => {
    wordEnd.lastIndex = at;
    return wordEnd.exec(text)?.index ?? text.length;
  };
  const passages: string[] = [];
  for (let start = 0, end = 0; end < text.length; ) {
    const next = cutFrom(start + PASSAGE_CHARACTERS);
    end = cutFrom(next + overlap);
    passages.push(text.slice(start, end));
    start = next;
  }
  return passages;
}

function differentMatches(marked: string): number {
  const [, ...pieces] = marked.toLowerCase().split(OPEN);
  return new Set(pieces.map((piece) => piece.split(CLOSE)[0])).size;
}
