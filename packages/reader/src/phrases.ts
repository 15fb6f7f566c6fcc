import { z } from 'zod';
import { remembered } from './remembered.js';

/** Printed words to look for: one or a list. A string matches in any case and with any spacing. */
export const phrases = z
  .union([z.string().min(1), z.instanceof(RegExp), z.array(z.union([z.string().min(1), z.instanceof(RegExp)]))])
  .transform((given) => [given].flat());

export type Phrases = z.output<typeof phrases>;

/** The source of a pattern that finds any of the phrases. Use it with the `i` flag. */
export const anyOf = (list: Phrases): string =>
  list.map((each) => (typeof each === 'string' ? escaped(each) : `(?:${each.source})`)).join('|') || '(?!)';

/** Whether the text is one of the strings, or holds a match of one of the patterns. */
export function isAnyOf(list: Phrases | undefined, text: string): boolean {
  let words: string | undefined;
  for (const each of list ?? []) {
    if (typeof each === 'string') words ??= folded(text);
    if (typeof each === 'string' ? foldedPhrase(each) === words : text.search(each) >= 0) return true;
  }
  return false;
}

const escaped = remembered((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+'));
const folded = (text: string) => text.toLowerCase().replace(/\s+|:$/g, '');
const foldedPhrase = remembered(folded);
