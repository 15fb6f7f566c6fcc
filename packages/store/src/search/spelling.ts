import type { Sqlite } from '../sqlite.js';
import { Distances } from './edit-distance.js';
import { type Term, toPhrase } from './terms.js';
import { openVocabulary, stemFrom, usesOf, withoutAccents, wordsLike } from './vocabulary.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** What stemming takes off most words. */
const ENDINGS =
  'e s es ed ing ings er ers al ally ic ical ion ions ate ated ation ations ity ive ous ment ments ent ant ence ance able ly ism ize ized ization ness'.split(
    ' ',
  );
const MAX_WORDS = 3;
const MAX_SEEKS = 800;
const STEMS_COUNTED = 16;
const STEMS_TRIED = 4;
/** Allowing two edits in a word's first letters would visit most of the vocabulary. */
const STRICT_LETTERS = 4;

/** The query again, with the catalog's nearest word for each that no policy holds. Null if there is none to offer. */
export function suggestSpelling(database: Sqlite, terms: Term[]): string | null {
  const isUnknown = (word: string) => !database.get('SELECT 1 FROM texts WHERE texts MATCH ? LIMIT 1', toPhrase(word));
  let tried = 0;
  const respell = (word: string) => {
    const plain = withoutAccents(word);
    if (!/^[a-z]{4,30}$/.test(plain) || tried >= MAX_WORDS || !isUnknown(plain)) return word;
    tried += 1;
    return nearestWord(database, plain) ?? word;
  };
  const respelt = terms.map(({ typed }) => (typed.endsWith('*') ? typed : typed.replace(/[\p{L}\p{N}]+/gu, respell)));
  return respelt.some((text, at) => text !== terms[at]?.typed) ? respelt.join(' ') : null;
}

function nearestWord(database: Sqlite, typed: string): string | undefined {
  openVocabulary(database);
  const maxEdits = typed.length < 7 ? 1 : 2;
  const distances = Distances.to(typed);
  const likeliestFirst = <Guess extends { edits: number; uses: number }>(guesses: Guess[]) =>
    guesses.filter(({ edits }) => edits <= maxEdits).sort((a, b) => a.edits - b.edits || b.uses - a.uses);
  // The index holds only stems. So guess at each one's nearest form, and then look for real ones in the text.
  const stems = stemsNear(database, distances, maxEdits).map((stem) => {
    const root = distances.after(stem.slice(0, -1));
    const whole = root.after(stem.slice(-1));
    const forms = [
      whole,
      ...ENDINGS.map((ending) => whole.after(ending)),
      ...(stem.endsWith('i') ? [root.after('y')] : []),
    ];
    const edits = Math.min(...forms.map((form) => form.whole));
    return { stem, edits, uses: 0 };
  });
  const counted = likeliestFirst(stems)
    .slice(0, STEMS_COUNTED)
    .map((guess) => ({ ...guess, uses: usesOf(database, guess.stem) }));
  let best: { word: string; edits: number } | undefined;
  for (const guess of likeliestFirst(counted).slice(0, STEMS_TRIED)) {
    if (best && best.edits <= guess.edits) break;
    for (const word of wordsLike(database, guess.stem)) {
      const edits = distances.after(word).whole;
      if (edits < (best?.edits ?? maxEdits + 1)) best = { word, edits };
      if (best && best.edits <= guess.edits) break;
    }
  }
  return best?.word;
}

/** The stems that are near some beginning of the word. The sorted list is walked as a tree, skipping hopeless branches. */
function stemsNear(database: Sqlite, start: Distances, maxEdits: number): string[] {
  const stems: string[] = [];
  let seeks = 0;
  const visit = (prefix: string, distances: Distances, first?: string) => {
    // A stem's last letter may be an i that stands for a y.
    const branches = LETTERS.map((letter) => ({ text: prefix + letter, next: distances.after(letter) }));
    const allowed = prefix.length < STRICT_LETTERS ? 1 : maxEdits;
    const hopeful = branches.filter(
      ({ text, next }) => next.least <= allowed || (text.endsWith('i') && distances.after('y').least <= allowed),
    );
    const found: { text: string; next: Distances; stem: string }[] = [];
    let stem = first;
    for (const { text, next } of hopeful) {
      if (stem === undefined || stem < text) stem = seeks++ < MAX_SEEKS ? stemFrom(database, text) : undefined;
      if (stem === undefined) break;
      if (stem.startsWith(text)) found.push({ text, next, stem });
    }
    // The likeliest branch goes first, in case the seeks run out.
    for (const branch of found.sort((a, b) => a.next.least - b.next.least)) {
      if (branch.stem === branch.text && branch.text.length >= 3) stems.push(branch.stem);
      visit(branch.text, branch.next, branch.stem);
    }
  };
  visit('', start);
  return stems;
}
