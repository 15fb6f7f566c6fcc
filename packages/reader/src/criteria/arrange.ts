import { type Clause, clause } from './criterion.js';
import { statesRule } from './logic.js';
import { underTitles } from './titles.js';
import { verdictsIn } from './verdicts.js';
import { endsInColon, introduces, leadingJoin, ownWords, sentencesOf, trailingJoin } from './wording.js';

/** Mends what nesting alone gets wrong, from the leaves up. */
export function arrange(node: Clause): void {
  for (const item of node.items) arrange(item);
  const nodes = underLeadIns(withoutEchoes(node.items).flatMap(byVerdict));
  node.items = underTitles(introduces(node.text) ? nodes : nodes.flatMap(withAsidesAfter), node);
  if (node.kind !== 'heading' || statesRule(node)) foldNotes(node);
}

const itemsWithin = (node: Clause): Clause[] =>
  node.items.flatMap((item) => [...(item.kind === 'item' ? [item] : []), ...itemsWithin(item)]);

/** Some saved pages print an item's nested items again, after it. */
function withoutEchoes(nodes: Clause[]): Clause[] {
  const kept: Clause[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as Clause;
    kept.push(node);
    const nested = itemsWithin(node);
    if (nested.every(({ text }, step) => nodes[at + 1 + step]?.text === text)) at += nested.length;
  }
  return kept;
}

/** A paragraph that gives both verdicts becomes a node for each. */
function byVerdict(node: Clause): Clause[] {
  if (node.kind !== 'paragraph' || node.text.includes('\n')) return [node];
  const parts: string[][] = [[]];
  let current = '';
  for (const sentence of sentencesOf(node.text)) {
    const verdict = verdictsIn(sentence).join();
    if (verdict && current && verdict !== current) parts.push([]);
    parts.at(-1)?.push(sentence);
    current = verdict || current;
  }
  const texts = parts.map((sentences) => sentences.join(' '));
  const last = { ...node, text: texts.pop() ?? '' };
  return [...texts.map((text) => clause('paragraph', text, node.page)), last];
}

const runsOn = ({ text }: Clause) => /[;,]$/.test(text) || trailingJoin(text) !== null;
const isPhrase = ({ text, items }: Clause) => items.length === 0 && !/[.:]\W*$/.test(text.slice(-9));
const hasVerdict = ({ text }: Clause) => sentencesOf(text).some((sentence) => verdictsIn(sentence).length > 0);

/** A lead-in takes the paragraphs that are a list in all but their bullets. */
function underLeadIns(nodes: Clause[]): Clause[] {
  const arranged: Clause[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const lead = nodes[at] as Clause;
    arranged.push(lead);
    if (lead.kind !== 'paragraph' || lead.items.length > 0 || !endsInColon(lead.text)) continue;
    const run: Clause[] = [];
    const isCounted = statesRule(lead);
    for (let next = nodes[at + 1]; next?.kind === 'paragraph' && !hasVerdict(next); next = nodes[at + 1 + run.length]) {
      const last = run.at(-1);
      const isJoined = last ? runsOn(last.items.at(-1) ?? last) || leadingJoin(next.text) : runsOn(next) || isCounted;
      if (!isJoined && !(isCounted && last && isPhrase(last) && isPhrase(next))) break;
      run.push(next);
    }
    if (run.length < 2) continue;
    lead.items = run.map((each) => ({ ...each, kind: 'item' }));
    at += run.length;
  }
  return arranged;
}

/** What follows a counted list, such as its dosing, is not one more of its items. */
function withAsidesAfter(node: Clause): Clause[] {
  const end = node.items.findLastIndex(({ kind }) => kind === 'item') + 1;
  const isAside = end > 0 && node.items.slice(end).every(({ kind }) => kind === 'note');
  return isAside && statesRule(node) ? [node, ...node.items.splice(end).map(asStatement)] : [node];
}

const asStatement = (node: Clause): Clause =>
  /^\W*notes?\b|^\W/i.test(node.text) ? node : { ...node, kind: 'paragraph' };

/** A note is no item to be met, so it joins the text that it explains. One with a verdict or a list stays a node. */
function foldNotes(node: Clause): void {
  const kept: Clause[] = [];
  let isListed = false;
  for (const item of node.items) {
    const isAside = isListed && item.kind !== 'item' && !leadingJoin(item.text) && !runsOn(kept.at(-1) as Clause);
    const before = kept.at(-1);
    isListed ||= item.kind === 'item';
    if (item.kind !== 'note' && !(isAside && introduces(ownWords(node.text)))) kept.push(item);
    else if (item.items.length > 0 || hasVerdict(item)) kept.push({ ...item, kind: 'note' });
    else (item.kind === 'note' && before?.items.length === 0 ? before : node).text += `\n${item.text}`;
  }
  node.items = kept;
}
