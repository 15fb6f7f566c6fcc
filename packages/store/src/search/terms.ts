import { isModifiers } from '../queries/modifiers.js';
import { readTypedCode } from '../queries/typed-code.js';

const MAX_TERMS = 32;

/** One thing that a policy must hold. */
export interface Term {
  /** As it was typed, with its quotes. */
  typed: string;
  /** FTS5 phrases, of which any one will do. */
  phrases: string[];
  /** Set for a plain word, which may be misspelt or have other names. A phrase, a prefix and a code are taken as typed. */
  word?: string;
}

export const toPhrase = (text: string) => `"${text.replaceAll('"', '')}"`;

/** Any text is a valid query: each word, or "quoted phrase", must occur, and a word ending in * is a prefix. */
export function toTerms(text: string): Term[] {
  const pieces =
    text
      .replace(/[“”]/g, '"')
      .replace(/\p{Cc}/gu, ' ')
      .match(/"[^"]*"|[^\s"]+/g) ?? [];
  const terms: Term[] = [];
  let followsProcedure = false;
  for (const typed of pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece))) {
    const bare = /[\p{L}\p{N}](.*[\p{L}\p{N}])?/su.exec(typed)?.[0] ?? '';
    const isLiteral = typed.startsWith('"') || /[\p{L}\p{N}]\*$/u.test(typed);
    const previous = terms.at(-1);
    if (previous && followsProcedure && !isLiteral && isModifiers(bare)) {
      previous.typed += ` ${typed}`;
      continue;
    }
    // A short number is far more often a dose or an age than a code that lost its zeros.
    const codes = isLiteral || /^\d{1,4}$/.test(bare) ? [] : readTypedCode(bare);
    followsProcedure = codes.some(({ system }) => system === 'CPT' || system === 'HCPCS' || system === 'CDT');
    const phrases = [`${toPhrase(typed)}${isLiteral && typed.endsWith('*') ? '*' : ''}`];
    for (const { code } of codes) if (code !== bare.toUpperCase()) phrases.push(toPhrase(code));
    const isWord = !isLiteral && codes.length === 0 && /^\p{L}[\p{L}\d-]{1,39}$/u.test(bare);
    if (terms.push({ typed, phrases, ...(isWord && { word: bare }) }) === MAX_TERMS) break;
  }
  return terms;
}
