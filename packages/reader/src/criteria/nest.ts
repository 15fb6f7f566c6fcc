import { type Clause, clause, MAX_DEPTH } from './criterion.js';
import { follows, isFirstLabel } from './labels.js';
import type { Line } from './lines.js';
import { isTitle } from './titles.js';
import { verdictsIn } from './verdicts.js';
import { endsInColon, introduces, isJoinAlone, isNote, trailingJoin } from './wording.js';

/** A line, and those indented under it. */
interface Entry {
  line: Line;
  within: Entry[];
}

/** An item that later lines may still continue. */
interface Open {
  item: Clause;
  bullet: string | null;
  siblings: Clause[];
}

/** Longer than any sentence. Joining without end would take quadratic time. */
const LONGEST_JOINED = 5000;
const UNFINISHED = / (?:the|of|an|in|for|with|to|by|that|meets?)$/;

const isItem = ({ bullet, label }: Line) => bullet !== null || label !== null;

/** A footnote that gives a verdict on conditions of its own leads a list as any statement does. */
const isAside = (text: string) =>
  isNote(text) && !(/^[*†‡]/.test(text) && endsInColon(text) && verdictsIn(text).length > 0);

/** Nests lines by their indents, then by their labels and lead-ins. */
export function nest(lines: Line[]): Clause[] {
  const top: Entry[] = [];
  const open: Entry[] = [];
  for (const line of lines) {
    while (open.length > 0 && (open.at(-1) as Entry).line.indent >= line.indent) open.pop();
    const entry = { line, within: [] };
    (open.at(-1)?.within ?? top).push(entry);
    if (isItem(line) && open.length < MAX_DEPTH) open.push(entry);
  }
  const root = clause('heading', '', null);
  fill(root, top);
  return root.items;
}

export function lastOf(node: Clause): Clause {
  let last = node;
  for (let next = last.items.at(-1); next; next = last.items.at(-1)) last = next;
  return last;
}

/** Gives `owner` a run of entries that have one indent. */
function fill(owner: Clause, entries: Entry[]): void {
  let open: Open[] = [];
  /** The paragraph that a list would belong to. */
  let lead = owner;
  let latest = owner;
  for (const [at, { line, within }] of entries.entries()) {
    const { text, label, page, bullet } = line;
    if (line.cells) {
      const row = rowClause(line);
      if (row) (introduces(lead.text) && open.length === 0 ? lead : owner).items.push(row);
      latest = row ?? latest;
    } else if (!label && within.length === 0 && latest.text && continues(lastOf(latest), line)) {
      lastOf(latest).text += ` ${text}`;
    } else if (isItem(line) && !(owner.kind === 'heading' && within.length === 0 && isTitle(line))) {
      const item = clause(!label && isNote(text) ? 'note' : 'item', text, page, label);
      const depth = Math.min(depthOf(line, open), MAX_DEPTH);
      const siblings = open[depth]?.siblings ?? leadWithin(open[depth - 1]?.item)?.items ?? lead.items;
      siblings.push(item);
      open = [...open.slice(0, depth), { item, bullet, siblings }];
      fill(item, within);
      latest = item;
    } else {
      latest = clause(isAside(text) ? 'note' : isTitle(line) ? 'heading' : 'paragraph', text, page, label);
      const next = nextItemLine(entries, at);
      const resumed = next && open.findLastIndex((each) => resumes(each, next, latest));
      if (resumed !== undefined && resumed >= 0) {
        // A paragraph amid a list belongs to the item before it.
        (open.at(-1) as Open).item.items.push(latest);
      } else if (latest.kind === 'note' && open.length === 0 && next && introduces(lead.text) && !introduces(text)) {
        lead.items.push(latest);
      } else {
        owner.items.push(latest);
        if (latest.kind !== 'note' || owner.kind === 'heading' || introduces(text)) lead = latest;
        open = [];
      }
    }
  }
}

/** The next item's line, if it comes soon and has no lead-in of its own. */
function nextItemLine(entries: Entry[], at: number): Line | undefined {
  const lines = entries.slice(at, at + 7).map(({ line }) => line);
  const next = lines.findIndex((line, step) => step > 0 && isItem(line));
  return next < 0 || lines.slice(0, next).some(isLeadIn) ? undefined : lines[next];
}

const isLeadIn = (line: Line) => isTitle(line) || (endsInColon(line.text) && !isAside(line.text));

/** Whether a line is the rest of the sentence before it, as after a page break. */
function continues(before: Clause, line: Line): boolean {
  if (before.text.length > LONGEST_JOINED) return false;
  if (isJoinAlone(line.text)) return true;
  if (isItem(line) || before.kind === 'row' || before.kind === 'heading') return false;
  const end = before.text.slice(-40);
  if (UNFINISHED.test(end) && !line.isBold && !isNote(line.text)) return true;
  return /^[a-z]{2}/.test(line.text) && /[\p{L}\d,]$/u.test(end) && !/[;,] (?:and|or)$/i.test(end);
}

/** Whether the list of an open item goes on with `next`, after a paragraph. */
function resumes({ item, bullet }: Open, next: Line, between: Clause): boolean {
  if (next.label) return between.kind !== 'heading' && !isFirstLabel(next.label) && follows(next.label, item.label);
  if (item.label || bullet !== next.bullet || introduces(between.text)) return false;
  return between.kind === 'note' || (between.kind === 'paragraph' && trailingJoin(lastOf(item).text) !== null);
}

/** An item's closing paragraph takes the list that follows, if it announces one. */
function leadWithin(item: Clause | undefined): Clause | undefined {
  const last = item?.items.at(-1);
  return last?.kind === 'paragraph' && introduces(last.text) ? last : item;
}

/** Which of the open lists an item belongs to. One past the last starts a list. */
function depthOf({ label, bullet }: Line, open: Open[]): number {
  const last = open.at(-1)?.item;
  if (!last) return 0;
  const awaitsList = last.items.length === 0 && introduces(last.text);
  if (!label) {
    const same = open.findLastIndex((each) => !each.item.label && each.bullet === bullet);
    return same >= 0 ? same : last.items.length === 0 ? open.length : open.length - 1;
  }
  if (isFirstLabel(label) && awaitsList) return open.length;
  for (const steps of [1, 3]) {
    const depth = open.findLastIndex(({ item }) => follows(label, item.label, steps));
    if (depth >= 0) return depth;
  }
  if (!isFirstLabel(label)) return open.length - 1;
  const restarted = open.findLastIndex(({ siblings }) => siblings[0]?.label === label);
  return restarted >= 0 ? restarted : open.length;
}

/** A row's short cells are its text, and a cell with several lines gives its items. */
function rowClause({ cells = [], page, isHeader }: Line): Clause | null {
  const isShort = (cell: Line[]) => cell.length === 1 || !cell.some(isItem);
  const words = cells.filter(isShort).map((cell) => cell.map(printed).join(' '));
  const row = clause(isHeader ? 'note' : 'row', words.filter(Boolean).join(' | '), page);
  row.items = cells.filter((cell) => !isShort(cell)).flatMap(nest);
  return row.text || row.items.length > 0 ? row : null;
}

const printed = ({ label, text }: Line) => (label ? `${label} ${text}` : text);
