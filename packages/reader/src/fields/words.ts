import { anyOf } from '../phrases.js';

/** The phrases of a list that is written with commas. */
export const listOf = (text: string): string[] => text.trim().split(/\s*,\s*/);

/** The source of a pattern that finds any of the phrases, the longest first. */
export const longestOf = (list: readonly string[]): string => anyOf(list.toSorted((a, b) => b.length - a.length));

/** What `matchAll` finds for a global pattern. That copies the pattern each time, which is slow for a long one. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    matches.push(found);
    if (found[0] === '') pattern.lastIndex++;
  }
  return matches;
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+(?:&[\p{L}]+)?/gu) ?? [];

export const lettersOf = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').toLowerCase();

/** Joins a line to the one that it wraps onto. A hyphen at the break takes no space. */
export const joinWrapped = (line: string, next: string): string =>
  /\w-$/.test(line) ? line + next : `${line} ${next}`.trim();
