import { withoutAccents } from '../search/vocabulary.js';
import type { Sqlite } from '../sqlite.js';
import { withScratchIndex } from './scratch-index.js';

/** SQLite's `snippet` weighs every match against every other, so it is given no text with more than these. */
const MAX_MATCHES = 1000;

/** Makes a test of whether a text may have too many matches for `snippet`. It errs towards yes. */
export function crowdingTest(catalog: Sqlite, terms: string[]): (text: string) => boolean {
  let beginnings: string[][] | undefined;
  return (text) => {
    // A word takes a letter and a space.
    if ((text.length / 2) * terms.length <= MAX_MATCHES) return false;
    beginnings ??= wordBeginnings(catalog, terms);
    const folded = withoutAccents(text);
    // A phrase occurs no more often than its rarest word.
    const counts = beginnings.map((words) => Math.min(...words.map((word) => countWordsFrom(word, folded))));
    return counts.reduce((sum, count) => sum + count, 0) > MAX_MATCHES;
  };
}

/** For each word of each term, the letters that all its forms begin with. Stemming may alter a stem's last letter. */
function wordBeginnings(catalog: Sqlite, terms: string[]): string[][] {
  const rows = withScratchIndex(catalog, terms, (index) =>
    index.all<{ stems: string }>("SELECT group_concat(term, ' ') AS stems FROM words GROUP BY doc"),
  );
  return rows.map(({ stems }) =>
    [...new Set(withoutAccents(stems).split(' '))].map((stem) => stem.slice(0, Math.max(2, stem.length - 1))),
  );
}

/** Stops counting once there are too many. */
function countWordsFrom(beginning: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(beginning); at >= 0 && count <= MAX_MATCHES; at = text.indexOf(beginning, at + 1)) {
    if (!/[a-z\d]/.test(text.charAt(at - 1))) count += 1;
  }
  return count;
}
