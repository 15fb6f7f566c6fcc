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
  return list?.some((each) => (typeof each === 'string' ? isPhrase(each, text) : text.search(each) >= 0)) ?? false;
}

function isPhrase(phrase: string, text: string): boolean {
  // Most lines differ from it in their first letter, in either case.
  const wanted = phrase.charCodeAt(0) | CASE_BIT;
  const found = text.charCodeAt(0) | CASE_BIT;
  if (wanted !== found && isSmallLetter(wanted) && isSmallLetter(found)) return false;
  return foldedPhrase(phrase) === folded(text);
}

const CASE_BIT = 0x20;
const isSmallLetter = (unit: number) => unit >= 0x61 && unit <= 0x7a;
const escaped = remembered((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+'));
const folded = (text: string) => text.toLowerCase().replace(/\s+|:$/g, '');
const foldedPhrase = remembered(folded);
