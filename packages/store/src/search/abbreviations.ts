const SMALL_WORDS = new Set(['of', 'and', 'the', 'for', 'to', 'in', 'with', 'or', 'a', 'an', 'on', 'by']);

/**
 * The long forms that a passage gives `word`, as "total knee arthroplasty (TKA)" or "TKA (total knee arthroplasty)".
 * The word has only letters, digits and hyphens. Its case and a plural's s do not matter.
 */
export function longFormsIn(passage: string, word: string): string[] {
  const found: string[] = [];
  for (const { 0: printed, index } of passage.matchAll(new RegExp(`\\b${word}s?\\b`, 'gi'))) {
    const short = printed.replace(/s$/, '');
    if (short.length !== word.length || short.length > 10 || !/[A-Z].*[A-Z\d]/.test(short)) continue;
    const [before, after] = [passage.slice(0, index), passage.slice(index + printed.length)];
    const isBracketed = /[([]$/.test(before) && /^[®™]?[)\];,]/.test(after);
    const clause = isBracketed
      ? before
          .slice(0, -1)
          .split(/[.;:|()[\]\n•]/)
          .at(-1)
      : /^[®™]? \(([^()\n|]+)\)/.exec(after)?.[1];
    const words = clause?.toLowerCase().match(/[\p{L}\p{N}]+(['’]s)?/gu) ?? [];
    const letters = short.toLowerCase().replaceAll('-', '');
    const long = byInitials(words, letters) ?? byLetters(words, letters);
    if (!long || long.includes(letters) || long.join('').length < letters.length * 2) continue;
    if (isBracketed || long.length === words.length) found.push(long.join(' '));
  }
  return found;
}

/** The last words, if they start with the letters. Small words need not count. */
function byInitials(words: string[], letters: string): string[] | undefined {
  let left = letters.length;
  for (const [at, word] of [...words.entries()].reverse()) {
    if (word[0] === letters[left - 1] && !(left === 1 && SMALL_WORDS.has(word))) left -= 1;
    else if (!SMALL_WORDS.has(word)) return undefined;
    if (left === 0) return words.slice(at);
  }
  return undefined;
}

/** Schwartz and Hearst's rule: the fewest last words that hold the letters in order, and start with the first. */
function byLetters(words: string[], letters: string): string[] | undefined {
  const text = words.slice(-Math.min(letters.length + 2, letters.length * 2)).join(' ');
  let at = text.length;
  for (const letter of [...letters.slice(1)].reverse()) {
    at = at > 0 ? text.lastIndexOf(letter, at - 1) : -1;
    if (at < 0) return undefined;
  }
  const start = ` ${text.slice(0, at)}`.lastIndexOf(` ${letters[0]}`);
  const long = text.slice(start).split(' ');
  return start < 0 || SMALL_WORDS.has(long[0] ?? '') ? undefined : long;
}
