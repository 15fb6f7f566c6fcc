import type { Clause } from './criterion.js';
import type { Line } from './lines.js';
import { titleVerdict, verdictsIn } from './verdicts.js';
import { leadingJoin, trailingJoin } from './wording.js';

const LONGEST_TITLE = 120;
const isOuterLabel = (label: string | null) => /^[A-Z]+\.$/.test(label ?? '');

/** Whether words are shaped as a heading is, and not as a statement or an item. */
function isTitleShaped(text: string): boolean {
  if (text.length > LONGEST_TITLE || /[.;,][^\p{L}\d]*$|\bfollowing\b|^(?:See|Refer|Click) /u.test(text)) return false;
  return !leadingJoin(text) && !trailingJoin(text) && verdictsIn(text).length === 0;
}

function isInTitleCase(text: string): boolean {
  const words = text.match(/\p{L}[\p{L}-]{3,}/gu) ?? [];
  return /^\p{Lu}/u.test(text) && words.filter((word) => /^\p{Lu}/u.test(word)).length > words.length * 0.6;
}

/** Whether a line that is no Markdown heading serves as one: by its bold type, or by naming a verdict. */
export function isTitle({ text, label, bullet, isBold }: Line): boolean {
  if (!isTitleShaped(text)) return false;
  const namesVerdict = titleVerdict(text) !== null && isInTitleCase(text);
  if (bullet) return !label && namesVerdict && text.endsWith(':');
  return label ? isOuterLabel(label) && (isBold || namesVerdict || text === 'Other') : isBold || namesVerdict;
}

/** A short line in title case, over a statement. */
function isPlainTitle({ kind, text, items }: Clause, next: Clause | undefined): boolean {
  const isOverStatement = next?.kind === 'paragraph' && /[.:]\W*$/.test(next.text.slice(-9));
  return kind === 'paragraph' && items.length === 0 && isOverStatement && isTitleShaped(text) && isInTitleCase(text);
}

/** A title takes what follows, up to the next. One with a capital letter for a label also takes the lesser titles. */
export function underTitles(nodes: Clause[], owner: Clause): Clause[] {
  const arranged: Clause[] = [];
  let outer: Clause | undefined;
  let inner: Clause | undefined;
  for (const [at, node] of nodes.entries()) {
    if (owner.kind === 'heading' && isPlainTitle(node, nodes[at + 1])) node.kind = 'heading';
    if (node.kind !== 'heading') (inner?.items ?? outer?.items ?? arranged).push(node);
    else if (node.label) {
      arranged.push(node);
      [outer, inner] = [node, undefined];
    } else {
      (outer?.items ?? arranged).push(node);
      inner = node.items.length === 0 ? node : undefined;
    }
  }
  return arranged;
}
