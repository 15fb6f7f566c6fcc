import type { SectionRole } from '@payercrawl/core';
import { type Line, wordsOf } from './lines.js';

/** A top-level section, before its lines are joined. */
export interface Part {
  heading: string;
  role: SectionRole;
  page: number | null;
  lines: Line[];
}

interface Start {
  index: number;
  length: number;
  role: SectionRole;
}

/** A medical policy's sections, in their printed order. Coding is placed by its table instead. */
const MEDICAL_SECTIONS: [RegExp, SectionRole][] = [
  [/^Example Test Table$/, 'other'],
  [/^Policy Statement$/, 'criteria'],
  [/^Policy Guidelines$/, 'criteria'],
  [/^Description$/, 'background'],
  [/^Related Policies$/, 'other'],
  [/^Benefit Application$/, 'other'],
  [/^Regulatory Status$/, 'background'],
  [/^Rationale$/, 'background'],
  [/^References$/, 'references'],
  [/^Documentation for Clinical Review$/, 'other'],
  [/^Policy History$/, 'history'],
  [/^Definitions of Decision Determinations$/, 'other'],
  [/^(?:Prior Authorization Requirements(?: and Feedback)?(?: \(.*\))?|Feedback)$/, 'other'],
];
const CODE_TABLE_HEADER = /\bType Code Description\b/;
const LONE_BULLET = /^[•o▪◦§\ue000-\uf8ff]$/;

/** Up to `count` lines with text, before or after a place, nearest first. */
function near(lines: readonly Line[], index: number, step: 1 | -1, count: number): Line[] {
  const found: Line[] = [];
  for (let at = index + step; lines[at] && found.length < count; at += step) {
    if (lines[at]?.text) found.push(lines[at] as Line);
  }
  return found;
}

/** Whether the words at this place are a bullet, a table's header or the middle of a sentence. */
function isMention(lines: readonly Line[], index: number, length = 1): boolean {
  const before = wordsOf(near(lines, index, -1, 1));
  const after = wordsOf(near(lines, index + length - 1, 1, 1));
  if (LONE_BULLET.test(before) || /^(?:Type )?Code$/.test(before) || /^Locations\b/.test(after)) return true;
  if (lines[index]?.headingLevel) return false;
  return /\b(?:to|the|see|in)$/i.test(before) || /^(?:[,.)]|(?:to|section|for|and|table|above|below)\b)/.test(after);
}

/** The lines before Appendix A, which sets superseded wording beside the current statement. */
export function cutAppendix(lines: readonly Line[]): Line[] {
  let isAfterHistory = false;
  const at = lines.findIndex(({ text }, index) => {
    isAfterHistory ||= text === 'Policy History' && !isMention(lines, index);
    if (!/^(?:Appendix|POLICY|BEFORE)\b/i.test(text)) return false;
    const words = `${text} ${wordsOf(near(lines, index, 1, 8))}`;
    if (
      /^(?:Appendix A:? )?(?:POLICY STATEMENT (?:\(No changes\) ?)?)BEFORE\b/i.test(words.slice(0, 80)) &&
      /BEFORE/.test(words)
    )
      return true;
    return (
      /^Appendix A\b(?! (?:to|for)\b)/i.test(text) &&
      (/^Appendix A:? POLICY STATEMENT/.test(words) || (isAfterHistory && text.length < 12 && !isMention(lines, index)))
    );
  });
  return lines.slice(0, at < 0 ? undefined : at);
}

/** The longest run of section names in their printed order, since the same words also stand alone elsewhere. */
function findMedicalStarts(lines: readonly Line[]): Start[] {
  const chains: { starts: Start[]; rank: number; score: number }[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.table || !/^[A-Z]/.test(line.text)) continue;
    for (const length of [3, 2, 1]) {
      const span = lines.slice(index, index + length);
      const words = wordsOf(span);
      const rank = span.at(-1)?.text ? MEDICAL_SECTIONS.findIndex(([name]) => name.test(words)) : -1;
      const role = MEDICAL_SECTIONS[rank]?.[1];
      if (!role || isMention(lines, index, length)) continue;
      const [best] = chains.filter((chain) => chain.rank < rank).sort((a, b) => b.score - a.score);
      // Between two lines with the same name, the one that is set apart wins.
      const signs = [line.headingLevel, !lines[index - 1]?.text, !lines[index + length]?.text].filter(Boolean).length;
      const starts = [...(best?.starts ?? []), { index, length, role }];
      chains.push({ starts, rank, score: (best?.score ?? 0) + 100 + signs });
      break;
    }
  }
  const starts = chains.sort((a, b) => b.score - a.score)[0]?.starts ?? [];
  const coding = findCoding(lines, starts);
  if (coding >= 0) starts.push({ index: coding, length: lines[coding]?.text === 'Coding' ? 1 : 0, role: 'codes' });
  return starts.sort((a, b) => a.index - b.index);
}

/** The Coding heading above the code table, and not the one in Policy Guidelines that only points to it. */
function findCoding(lines: readonly Line[], starts: readonly Start[]): number {
  const table = lines.findIndex(
    ({ text }, index) =>
      /\bType\b/.test(text) && CODE_TABLE_HEADER.test(`${text} ${wordsOf(near(lines, index, 1, 2))}`),
  );
  const history = starts.find(({ role }) => role === 'history')?.index ?? lines.length;
  const end = table < 0 ? history : table;
  const floor = starts.findLast(({ index }) => index < end)?.index ?? -1;
  const heading = lines.findLastIndex(({ text }, index) => index > floor && index < end && text === 'Coding');
  return heading < 0 ? table : heading;
}

/** Splits the lines into what comes before the first section, and the sections. */
export function toParts(lines: readonly Line[]): { lead: Line[]; parts: Part[] } {
  const starts = findMedicalStarts(lines);
  const parts = starts.map(({ index, length, role }, position) => ({
    heading: wordsOf(lines.slice(index, index + length)).replace(/:$/, '') || 'Coding',
    role,
    page: lines[index]?.page ?? null,
    lines: lines.slice(index + length, starts[position + 1]?.index),
  }));
  return { lead: lines.slice(0, starts[0]?.index), parts };
}
