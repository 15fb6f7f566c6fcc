export type Join = 'and' | 'or';

/** A pattern that finds any of the phrases, each of which is itself a short pattern. */
export const either = (...phrases: string[]) => `(?:${phrases.join('|')})`;

const asJoin = (word: string | undefined): Join | null =>
  word === undefined ? null : /or$/i.test(word) ? 'or' : 'and';

/** An item's words without the notes that follow them. */
export const ownWords = (text: string) => text.split('\n', 1)[0] ?? '';

export const isJoinAlone = (text: string) => /^\W{0,4}(?:and\/or|and|or)\W{0,4}$/i.test(text);

export const isNote = (text: string) =>
  /^[([]?(?:(?:please |important |special )?notes?\b ?\d?\s?[:.–-]|please note\b|[*†‡]+ ?[\p{L}(])/iu.test(text);

/** The "and" or "or" that ends an item, or a note within it. */
export function trailingJoin(text: string): Join | null {
  const ends = [text.slice(-40), ownWords(text).slice(-40)];
  const words = ends.map(
    (end) => /(?:^|[\s;,.)\]])[-–(]?(and\/or|and|or)[\s,⁰¹²³⁴-⁹⁻]{0,12}[-–)*:;,.]{0,2}$/i.exec(end)?.[1],
  );
  return asJoin(words[0] ?? words[1]);
}

/** The "and" or "or" that opens an item. */
export const leadingJoin = (text: string) => asJoin(/^(and\/or|and|or)[\s,:]/i.exec(text)?.[1]);

/** Whether the words promise a list. */
export const introduces = (text: string) =>
  endsInColon(text) || /\b(?:following|as follows|below)\b[^.;]{0,80}\.?$/i.test(ownWords(text).slice(-120));

/** Footnote marks may follow the colon. */
export const endsInColon = (text: string) => /:[^\p{L}\d]*$/u.test(ownWords(text).slice(-30));

const SENTENCE_END = /(?<=[.!?][)”"]?)(?<!\b(?:e\.g|i\.e|vs|U\.S|Inc|No|Dr|St|al|[A-Z])\.) (?=[A-Z“"])/;
export const sentencesOf = (text: string) => text.split(SENTENCE_END);
