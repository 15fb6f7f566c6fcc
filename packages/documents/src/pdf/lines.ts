import type { Span } from '../model.js';
import { shifted } from '../spans.js';
import { partition, type Run } from './page-content.js';

/** Part of a line, set off from the rest by a gap much wider than a space. */
export interface Segment {
  text: string;
  left: number;
  right: number;
  spans: Span[];
}

export interface Line extends Segment {
  kind: 'line';
  page: number;
  baseline: number;
  size: number;
  /** True only when every word is. */
  bold: boolean;
  italic: boolean;
  family: Run['family'];
  /** Null unless every word has the same. */
  colour: NonNullable<Run['colour']> | null;
  firstColour: Line['colour'];
  /** The bullet or label that seems to lead the line. `text` and `left` still include it. */
  marker: Marker | null;
  /** A mark or number that is a marker only if the document uses it as one. */
  lead: Marker | null;
  segments: Segment[];
  firstWordWidth: number;
  /** The x at which text wraps. */
  margin: number;
}

export interface Marker {
  label: string | null;
  /** The bullet or label as printed. */
  mark: string;
  /** A bullet, or a label set off by a tab: wrapped prose cannot look like this. */
  certain: boolean;
  text: string;
  textLeft: number;
}

const BULLET = /^[•●○◦▪■□▫◆◇♦❖➢➤►▶‣⁃·∙] ?/;
const DASH = /^[-‒–—―−─━⎯o§✓✔] /;
// Tick boxes, crosses, comparisons and footnote signs say something, so they stay in the text.
const OTHER_MARK =
  /^(?![☐☑☒✗✘×≥≤<=±©®™°†‡#^|])(?:[*·»›+>~] |[\p{So}\p{Sm}](?<![+>~]) ?)(?=[\p{L}(“"])|^[\p{So}→⇒»](?<![☐☑☒✗✘©®™°]) (?=\d)/u;
const DECIMAL_LABEL = /^\d{1,2}(?:\.\d{1,2}){1,4}\.? (?=\p{Lu}\p{Ll}|\p{L}{3,} \p{L}+ \p{L})/u;
const LABEL = /^(?:\d{1,3}|[A-Za-z]|[ivx]{2,6}|[IVX]{2,6})[.)] |^\((?:\d{1,2}|[A-Za-z]|[ivx]{2,6})\) /;
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Whether the text is only an "and" or "or", as stands between two criteria. */
export function isConnective(text: string): boolean {
  return /^\W*(?:and|or|and\/or)\W*$/i.test(text);
}

/** Whether the text has the dot leader of a table of contents. */
export function isContentsLine(text: string): boolean {
  return text.includes('......') || text.includes('. . . . . .');
}

/** Runs that share a baseline, from the top down and from left to right. */
export function groupByBaseline(runs: readonly Run[]): Run[][] {
  const groups: Run[][] = [];
  let anchor: Run | undefined;
  const [drawn, written] = partition(runs, (run) => run.drawn === true);
  for (const run of written.sort((a, b) => a.baseline - b.baseline)) {
    if (anchor && run.baseline - anchor.baseline < Math.max(run.size, anchor.size) * 0.52) {
      groups.at(-1)?.push(run);
      if (run.size > anchor.size) anchor = run;
    } else {
      groups.push([run]);
      anchor = run;
    }
  }
  for (const mark of drawn) {
    const isBeside = (run: Run) =>
      run.left > mark.left && run.left < mark.right + 36 && Math.abs(run.baseline - mark.baseline) < run.size * 0.45;
    groups.find((group) => group.some(isBeside))?.push(mark);
  }
  return groups.map((group) => group.sort((a, b) => a.left - b.left));
}

/** Rebuilds lines from positions. */
export function toLines(runs: readonly Run[], page: number, margin: number): Line[] {
  return groupByBaseline(runs)
    .map((group) => toLine(group, page, margin))
    .filter((line) => line !== null);
}

/** One line from runs in left-to-right order, or null if they hold no text. */
export function toLine(group: readonly Run[], page: number, margin: number): Line | null {
  const runs = group.filter((run, index) => index === 0 || !(run.drawn || overprints(run, group[index - 1])));
  const { 0: first, 1: second } = runs;
  if (!first || (first.drawn && !second)) return null;
  const worded = withoutAside(runs).filter(
    (run, index) => /[\p{L}\d]/u.test(run.text) && !(index === 0 && second && run.text === 'o'),
  );
  const tallest = worded.reduce((most, run) => Math.max(most, run.size), -Infinity);
  const body = worded.filter((run) => run.size > tallest * 0.8);
  const main = body.reduce((a, b) => (b.text.length > a.text.length ? b : a), body[0] ?? second ?? first);
  const segments = toSegments(runs, main);
  const text = segments.map((segment) => segment.text).join(' ');
  const firstWordLength = text.includes(' ') ? text.indexOf(' ') : text.length;
  const marker = markerOf(text, first, second);
  let start = 0;
  const spans: Span[] = [];
  for (const segment of segments) {
    for (const span of shifted(segment.spans, start)) spans.push(span);
    start += segment.text.length + 1;
  }
  return {
    kind: 'line',
    text,
    spans,
    left: first.left,
    right: segments.at(-1)?.right ?? first.right,
    page,
    baseline: main.baseline,
    size: main.size,
    bold: main.bold && body.every((run) => run.bold),
    italic: main.italic && body.every((run) => run.italic),
    family: main.family,
    colour: body.every((run) => sameColour(run, main)) ? (main.colour ?? null) : null,
    firstColour: first.colour ?? null,
    marker,
    lead: marker ? null : leadOf(text, first, second),
    segments,
    firstWordWidth: firstWordLength * Math.max(letterWidth(first), main.size * 0.56),
    margin,
  };
}

/** A heading may end with a remark in brackets and smaller type, which says nothing of the line's own style. */
function withoutAside(runs: readonly Run[]): readonly Run[] {
  const [first] = runs;
  if (!first?.bold || !/\p{L}{2}/u.test(first.text) || !/\)\W*$/.test(runs.at(-1)?.text ?? '')) return runs;
  const start = runs.findLastIndex((run) => run.size > first.size - 1) + 1;
  return runs[start]?.text.startsWith('(') ? runs.slice(0, start) : runs;
}

function sameColour({ colour: one }: Run, { colour: other }: Run): boolean {
  return one === other || (one?.every((part, index) => part === other?.[index]) ?? false);
}

function letterWidth(run: Run): number {
  return (run.right - run.left) / run.text.length;
}

// Some programs imitate bold by printing the text twice.
function overprints(run: Run, previous: Run | undefined): boolean {
  return run.text === previous?.text && run.left - previous.left < 1;
}

function toSegments(runs: readonly Run[], main: Run): Segment[] {
  const segments: Segment[] = [];
  let previous: Run | undefined;
  for (const run of runs) {
    const segment = segments.at(-1);
    const gap = run.left - (previous?.right ?? 0);
    const raised = !run.drawn && run.size < main.size * 0.85 && main.baseline - run.baseline > main.size * 0.15;
    const text = raised ? superscript(run.text, segment?.text ?? '') : run.text;
    if (segment && previous && gap < main.size * 1.1) {
      const spaced =
        previous.drawn ||
        (/[®™]$/.test(previous.text) && /^[a-z]/.test(text)) ||
        gap > Math.min(run.size, previous.size) * 0.15;
      segment.text += spaced ? ` ${text.trimStart()}` : text;
      segment.right = Math.max(segment.right, run.right);
    } else segments.push({ text: text.trimStart(), left: run.left, right: run.right, spans: [] });
    const last = segments.at(-1);
    if (last && (run.bold || run.links)) {
      const words = text.trimStart();
      const start = last.text.length - words.length;
      if (run.bold) last.spans.push({ start, text: words });
      if (run.links && words === run.text) last.spans.push(...shifted(run.links, start));
    }
    previous = run;
  }
  return segments;
}

/** An exponent stays on its base. A citation or footnote mark is set apart, so that it joins no word or code. */
function superscript(text: string, before: string): string {
  if (text === 'TM') return '™';
  if (/^[a-z](?:, ?[a-z])*$/.test(text)) return ` [${text}]`;
  if (!/\d/.test(text) || /\p{L}/u.test(text)) return text;
  const raised = text.replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit))).replace(/[-–−]/g, '⁻');
  const isExponent =
    /(?:(?<![\w.])10|(?<![A-Za-z])[cmkdµμ]?m|[⁰¹²³⁴-⁹⁻])$/.test(before) && /^[-–−]?\d{1,2}$/.test(text);
  return isExponent || /^[®™]/.test(text) ? raised : ` ${raised}`;
}

function markerOf(line: string, first: Run, second: Run | undefined): Marker | null {
  const bullet = BULLET.exec(line)?.[0];
  const label = LABEL.exec(line)?.[0];
  const lead = bullet ?? label ?? DASH.exec(line)?.[0];
  if (!lead || lead.length === line.length) return null;
  const marker = toMarker(line, lead, first, second);
  return { ...marker, label: label?.trim() ?? null, certain: marker.certain || bullet !== undefined };
}

function leadOf(line: string, first: Run, second: Run | undefined): Marker | null {
  const label = DECIMAL_LABEL.exec(line)?.[0];
  const lead = label ?? OTHER_MARK.exec(line)?.[0];
  return lead ? { ...toMarker(line, lead, first, second), label: label?.trim() ?? null } : null;
}

function toMarker(line: string, lead: string, first: Run, second: Run | undefined): Omit<Marker, 'label'> {
  const apart = second !== undefined && first.text === lead.trim();
  return {
    mark: lead.trim(),
    certain: apart && second.left - first.right > second.size * 0.44,
    text: line.slice(lead.length),
    textLeft: apart ? second.left : first.left + lead.length * letterWidth(first),
  };
}
