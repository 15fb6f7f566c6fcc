import type { Sqlite } from '../sqlite.js';
import { withScratchIndex } from './scratch-index.js';

/** In characters: how close two terms must stand to share a snippet, and how much is kept around them. */
const [NEAR, REACH] = [150, 400];
const MAX_PLACES = 2000;
const MAX_PASSAGES = 16;

/** A piece of a text, and whether more of it comes before and after. */
export interface Excerpt {
  text: string;
  hasBefore: boolean;
  hasAfter: boolean;
}

/**
 * Makes a finder of the passages where most terms seem to stand together, so that a long text need not be split into
 * words. It only guesses: it misses accented words, and gives up on a text that is full of matches.
 */
export function passageFinder(catalog: Sqlite, terms: string[]): (text: string) => Excerpt[] {
  let patterns: RegExp[] | undefined;
  return (text) => {
    patterns ??= termPatterns(catalog, terms);
    const places: { at: number; term: number }[] = [];
    for (const [term, pattern] of patterns.entries())
      for (const { index } of text.matchAll(pattern)) if (places.push({ at: index, term }) > MAX_PLACES) return [];
    places.sort((a, b) => a.at - b.at);
    const scored = places.map(({ at }, index) => {
      const near = places.slice(index, index + NEAR / 3).filter((other) => other.at - at <= NEAR);
      return { at, terms: new Set(near.map(({ term }) => term)).size, matches: near.length };
    });
    const chosen: number[] = [];
    for (const { at } of scored.sort((a, b) => b.terms - a.terms || b.matches - a.matches))
      if (chosen.every((other) => Math.abs(other - at) > NEAR) && chosen.push(at) === MAX_PASSAGES) break;
    return chosen.map((at) => excerptAround(text, at));
  };
}

function excerptAround(text: string, at: number): Excerpt {
  const [hasBefore, hasAfter] = [at > REACH, at + REACH < text.length];
  const words = text.slice(Math.max(0, at - REACH), at + REACH).split(/(?=\s)/);
  // Half a word could match what the whole does not.
  return { text: words.slice(hasBefore ? 1 : 0, hasAfter ? -1 : undefined).join(''), hasBefore, hasAfter };
}

/** Each term as the letters that all forms of its words begin with. Stemming may alter a stem's last letter. */
function termPatterns(catalog: Sqlite, terms: string[]): RegExp[] {
  const stems = withScratchIndex(catalog, terms, (index) =>
    index.all<{ doc: number; term: string }>('SELECT doc, term FROM words ORDER BY doc, offset'),
  );
  return terms.flatMap((_, position) => {
    const words = stems.filter(({ doc }) => doc === position).map(({ term }) => term.replace(/(?<=..)[eil]$/, ''));
    if (words.length === 0 || words.some((word) => /\W/.test(word))) return [];
    return new RegExp(`\\b${words.join('[a-z\\d]{0,12}[^a-z\\d]{1,8}')}`, 'gi');
  });
}
