import { type Clause, clause } from './criterion.js';
import { verdictsIn } from './verdicts.js';
import { sentencesOf } from './wording.js';

/** Mends what nesting alone gets wrong, from the leaves up. */
export function arrange(node: Clause): void {
  for (const item of node.items) arrange(item);
  node.items = underTitles(node.items.flatMap(byVerdict));
  if (node.kind !== 'heading') foldNotes(node);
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
  return [
    ...texts.slice(0, -1).map((text) => clause('paragraph', text, node.page)),
    { ...node, text: texts.at(-1) ?? '' },
  ];
}

/** A line that serves as a heading takes what follows, up to the next. */
function underTitles(nodes: Clause[]): Clause[] {
  const arranged: Clause[] = [];
  let title: Clause | undefined;
  for (const node of nodes) {
    if (node.kind === 'heading') title = undefined;
    (title?.items ?? arranged).push(node);
    if (node.kind === 'heading' && node.items.length === 0) title = node;
  }
  return arranged;
}

/** A note is no item to be met, so it joins the text that it explains. One with a verdict or a list stays a node. */
function foldNotes(node: Clause): void {
  const kept: Clause[] = [];
  for (const item of node.items) {
    const isPlainNote = item.kind === 'note' && item.items.length === 0 && verdictsIn(item.text).length === 0;
    const before = kept.at(-1);
    if (isPlainNote) (before?.items.length === 0 ? before : node).text += `\n${item.text}`;
    else kept.push(item);
  }
  node.items = kept;
}
