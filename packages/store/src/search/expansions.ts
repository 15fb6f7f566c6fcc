import type { Expansion } from '../queries/results.js';
import type { Sqlite } from '../sqlite.js';
import { longFormsIn } from './abbreviations.js';
import { brandPairsIn, looksGeneric } from './brands.js';
import { toPhrase } from './terms.js';

/** What is read for one word, so that the time does not grow with the catalog. */
const MAX_POLICIES = 60;
const MAX_CHARACTERS = 2_000_000;
const MAX_PASSAGES = 12;
const PASSAGE_REACH = 130;
/** A word that so many policies write in lower case, before any gives it another name, is an ordinary one. */
const PLAIN_USES = 4;
const MAX_MEANINGS = { 'long-form': 3, generic: 2, brand: 8 };

type Found = { kind: Expansion['kind']; name: string };

/**
 * The other names of a word, from the policies that hold it. They are read when asked for, so there is no index to
 * build, migrate or keep up during a crawl.
 */
export function expand(database: Sqlite, word: string): Expansion | undefined {
  const lower = word.toLowerCase();
  const isCapitals = word === word.toUpperCase();
  const texts: string[] = [];
  const found: Found[][] = [];
  let plainUses = 0;
  for (const text of textsHolding(database, word)) {
    texts.push(text);
    const names = passagesAround(text, word).flatMap((passage) => namesIn(passage, word));
    if (names.length > 0) found.push(names);
    else if (text.includes(` ${lower} `)) plainUses += 1;
    if (found.length === 0 && plainUses >= PLAIN_USES && !isCapitals && !looksGeneric(lower)) return undefined;
  }
  const isOrdinary = (name: string) => texts.some((text) => text.includes(` ${name.toLowerCase()} `));
  // "all" is seldom leukemia, and "Biosimilar (infliximab)" names no brand.
  const isMeant = ({ kind, name }: Found) =>
    kind === 'long-form' ? isCapitals || plainUses < found.length : !isOrdinary(kind === 'brand' ? name : word);
  const [best, ...others] = commonestFirst(found).slice(0, 20).filter(isMeant);
  if (!best) return undefined;
  // A drug has many brands, but a rare long form is usually a misreading.
  const kept = others.filter(
    ({ kind, policies }) => kind === best.kind && (kind === 'brand' || policies * 4 >= best.policies),
  );
  const names = [best, ...kept].map(({ name }) => name);
  return { word, kind: best.kind, names: names.slice(0, MAX_MEANINGS[best.kind]) };
}

/** Those with the word in their title come first. */
function* textsHolding(database: Sqlite, word: string): Generator<string> {
  const select = 'SELECT rowid AS key FROM texts WHERE texts MATCH ? LIMIT ?';
  const keysOf = (match: string) => database.all<{ key: number }>(select, match, MAX_POLICIES).map(({ key }) => key);
  const keys = new Set([...keysOf(`title: ${toPhrase(word)}`).slice(0, MAX_POLICIES / 3), ...keysOf(toPhrase(word))]);
  let characters = 0;
  for (const key of keys) {
    const { text = '' } =
      database.get<{ text: string }>(
        'SELECT title || char(10) || criteria || char(10) || codes || char(10) || rest AS text FROM texts WHERE rowid = CAST(? AS INTEGER)',
        key,
      ) ?? {};
    yield text;
    characters += text.length;
    if (characters > MAX_CHARACTERS) return;
  }
}

/** Where the word stands at the start of a bracket, or just before one. */
function passagesAround(text: string, word: string): string[] {
  const passages: string[] = [];
  for (const { 0: matched, index } of text.matchAll(new RegExp(`${word}(?:[\\w®™ -]{0,16}\\()?`, 'gi'))) {
    if (!matched.endsWith('(') && !/[([]/.test(text.charAt(index - 1))) continue;
    const passage = text.slice(Math.max(0, index - PASSAGE_REACH), index + PASSAGE_REACH).replaceAll('\\', '');
    if (passages.push(index > PASSAGE_REACH ? passage.replace(/^\w+/, '') : passage) === MAX_PASSAGES) break;
  }
  return passages;
}

function namesIn(passage: string, word: string): Found[] {
  const lower = word.toLowerCase();
  const longForms = longFormsIn(passage, word.replace(/(?<=[A-Z]{2})s$/, ''));
  return [
    ...longForms.map((name): Found => ({ kind: 'long-form', name })),
    ...brandPairsIn(passage).flatMap(({ brand, generic }): Found[] => {
      if (brand.toLowerCase() === lower) return [{ kind: 'generic', name: generic }];
      return generic === lower || generic.startsWith(`${lower}-`) ? [{ kind: 'brand', name: brand }] : [];
    }),
  ];
}

/** Each name once, whatever its case, spaces or plural, with the number of policies that give it. */
function commonestFirst(byPolicy: Found[][]): (Found & { policies: number })[] {
  const counts = new Map<string, Found & { policies: number }>();
  for (const names of byPolicy) {
    const keyed = new Map(names.map((each) => [each.name.toLowerCase().replace(/(ies|y|s)\b/g, ''), each]));
    for (const [key, each] of keyed) {
      const known = counts.get(key);
      counts.set(key, { ...(known ?? each), policies: (known?.policies ?? 0) + 1 });
    }
  }
  return [...counts.values()].sort((first, second) => second.policies - first.policies);
}
