import type { Section } from '@payercrawl/core';
import { pageAt, withoutInlineMarkup } from '@payercrawl/core/storage';

/** A line of a section as plain text, with its indent and its list label. */
export interface Line {
  text: string;
  page: number | null;
}

/** A heading, paragraph, list item or table row, with whatever stands under it. */
export interface Passage {
  kind: 'heading' | 'paragraph' | 'item' | 'row';
  section: Section;
  /** Its own words. */
  text: string;
  parent: Passage | null;
  /** How many passages it stands under, headings apart. */
  depth: number;
  /** Where it starts in its section's Markdown: -1 for the heading. */
  offset: number;
  /** Its own lines come first, and then those of what stands under it, as far as the section's end. */
  lines: Line[];
  ownLines: number;
}

const LIST_MARK = /^(?:[-*+]|\d{1,9}[.)]) /;
/** Markdown needs a bullet for an item that the payer labels `a)` or `iv.`. */
const BULLET_BEFORE_LABEL = /^( *)[-*+] (?=\(?(?:[A-Za-z]|[ivxIVX]{2,4}|\d{1,2})\\?[.)] )/;
const TABLE_RULE = /^\|[\s|:-]*$/;
const JOINING_WORD = /^(?:and|or|and\/or)\W*$/i;

function plainText(markdown: string): string {
  const text = withoutInlineMarkup(markdown).trimEnd();
  const cells = /^\s*\|/.test(text) ? text.split(/(?<!\\)\|/).flatMap((cell) => cell.trim() || []) : [text];
  return cells
    .join(' | ')
    .replace(/(?<!\\)<br>/g, '\n')
    .replace(/^#{1,6} /, '')
    .replace(BULLET_BEFORE_LABEL, '$1')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1');
}

/** The passages of some sections, in order. A paragraph owns the list that follows it. */
export function passagesOf(sections: Section[]): Passage[] {
  const headings: Passage[] = [];
  return sections.flatMap((section) => {
    while ((headings.at(-1)?.section.level ?? 0) >= section.level) headings.pop();
    const { heading: text, page } = section;
    const parent = headings.at(-1) ?? null;
    const heading: Passage = {
      kind: 'heading',
      section,
      text,
      parent,
      depth: 0,
      offset: -1,
      lines: [{ text, page }],
      ownLines: 1,
    };
    headings.push(heading);
    return [heading, ...passagesUnder(heading)];
  });
}

function passagesUnder(heading: Passage): Passage[] {
  const { section } = heading;
  const passages: Passage[] = [];
  /** The passages that a line could stand under, each with the least indent of what does. */
  let open: { passage: Passage; indent: number }[] = [];
  /** What was open at the last item. A footer or a remark can interrupt its list. */
  let atLastItem: typeof open = [];
  let isAfterGap = true;
  for (const { 0: raw, index } of section.markdown.matchAll(/^.*$/gm)) {
    const body = raw.trimStart();
    const followsGap = isAfterGap;
    isAfterGap = !body;
    if (!body || TABLE_RULE.test(body)) continue;
    const indent = raw.length - body.length;
    const line = { text: plainText(raw), page: pageAt(section, index + raw.length - 1) };
    const kind = LIST_MARK.test(body) ? 'item' : body.startsWith('|') ? 'row' : 'paragraph';
    const last = open.at(-1)?.passage;
    const runsOn = kind === 'paragraph' && !followsGap && last && last.lines.length === last.ownLines;
    const joins = kind === 'paragraph' && JOINING_WORD.test(line.text.trim());
    if (runsOn) {
      last.text += ` ${line.text.trim()}`;
      last.ownLines += 1;
    } else {
      const keeps = ({ passage }: (typeof open)[number]) =>
        indent > 0 || joins || kind === 'item' || (kind === 'row' && passage.text.endsWith(':'));
      const isInterrupted = kind === 'item' && !open.some(({ passage }) => passage.kind === 'item');
      const resumed = isInterrupted
        ? atLastItem.findLastIndex(({ passage }) => comesNext(passage.text, line.text))
        : -1;
      open = resumed >= 0 ? atLastItem.slice(0, resumed) : open.filter((each) => each.indent <= indent && keeps(each));
    }
    if (!runsOn && !joins) {
      const parent = open.at(-1)?.passage ?? heading;
      const text = line.text.trim().replace(/^[-*+] /, '');
      const passage: Passage = {
        kind,
        section,
        text,
        parent,
        depth: open.length,
        offset: index,
        lines: [],
        ownLines: 1,
      };
      passages.push(passage);
      open.push({ passage, indent: kind === 'paragraph' ? indent : indent + 1 });
      if (kind === 'item') atLastItem = [...open];
    }
    heading.lines.push(line);
    for (const { passage } of open) passage.lines.push(line);
  }
  return passages;
}

/** Whether an item's label follows another's, as `C.` follows `B.`. */
function comesNext(before: string, after: string): boolean {
  const [first, second] = [before, after].map((text) => {
    const label = /^\s*\(?([A-Za-z]|\d{1,2})[.)] /.exec(text)?.[1] ?? '';
    return /\d/.test(label) ? -100 + Number(label) : label.charCodeAt(0);
  });
  return Number(first) + 1 === second;
}

/** What a passage stands under, outermost first. */
export function ancestorsOf({ parent }: Passage): Passage[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}
