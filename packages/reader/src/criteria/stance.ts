import type { Clause, Stance } from './criterion.js';
import { lastOf } from './nest.js';
import { titleVerdict, verdictsIn } from './verdicts.js';
import { introduces, leadingJoin, ownWords, sentencesOf, trailingJoin } from './wording.js';

/** A list of exceptions is not governed by the verdict that they are exceptions to. */
const EXCEPTIONS =
  /\b(?:unless|except|exceptions?|other than|excluding)\b(?:(?!\b(?:when|if) (?:all|both)\b)[^.;()]){0,120}(?:\([^()]*\))?:?$/i;

/** Gives each node the verdict that it states, or else the one that governs it. */
export function passVerdicts(nodes: Clause[], governing: Stance | null): void {
  let before: Clause | undefined;
  for (const node of nodes) {
    // "AND one of the following:" carries on the statement before it.
    const isJoined =
      node.kind === 'paragraph' && before && (leadingJoin(node.text) || trailingJoin(lastOf(before).text));
    const inherited = node.kind === 'note' ? null : (governing ?? ((isJoined && before?.stance) || null));
    const words = ownWords(node.text);
    const bySentence = sentencesOf(words).map(verdictsIn);
    const titled = node.kind === 'heading' || words.endsWith(':') || node.items.length > 0 ? titleVerdict(words) : null;
    const own = new Set(titled ? [titled] : bySentence.flat());
    node.stance = own.size > 1 ? null : ([...own][0] ?? inherited);
    const last = bySentence.at(-1) ?? [];
    const passed = own.size > 1 && last.length === 1 && introduces(words) ? (last[0] as Stance) : node.stance;
    passVerdicts(node.items, EXCEPTIONS.test(words.slice(-240)) ? null : passed);
    if (node.kind !== 'note') before = node;
  }
}
