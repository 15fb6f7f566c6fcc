import type { CodeRow, Coverage } from '@payercrawl/documents';
import { codesNamedIn } from './code-text.js';
import type { Footnotes } from './footnotes.js';
import { BANNER } from './groups.js';
import type { CodesLayout } from './layout.js';
import { isRaisedNumber, marksInWords } from './marks.js';
import { type Entry, onPage, type Reading } from './reading.js';
import { ASIDE, coverageIn, hasCondition, sentencesIn } from './wording.js';

const LIMITING_ASIDE =
  /^.(?:when|if|only|unless|except|excluding|for use|use for|requires?|(?:code )?(?:effective|deleted|termed)(?=.*\d))\b/i;
/** A payer's bracket can hold another, or be left open. */
const NESTED_ASIDE = new RegExp(String.raw`\[when (?:[^[\]]|\[[^[\]]*\])*(?:\]|$)|${ASIDE.source}`, 'g');
const LONGEST_NOTE = 1000;
const MOST_SENTENCES = 10;

/** The words up to the bracket that closes one opened before them. */
function upToClosing(words: string): string {
  let depth = 0;
  for (const { 0: bracket, index } of words.matchAll(/[()[\]]/g)) {
    depth += '(['.includes(bracket) ? 1 : -1;
    if (depth < 0) return words.slice(0, index);
  }
  return words;
}

/** The payer's own words in a description, such as "[when specified as…]" or "(Investigational)". */
function asidesIn(description: string): string[] {
  if (!/[([:]/.test(description)) return [];
  const isOwn = (aside: string) =>
    (LIMITING_ASIDE.test(aside) && !/^.(?:when|if) (?:performed|used\))|^\((?:exc|for use|use|only)/i.test(aside)) ||
    (coverageIn(aside) !== null && !/\binvestigational (?:device|drug)|\bnon-?covered\)/.test(aside));
  const [noted = '', rest = ''] = /\b(?:Notes?|NOTE): ?(.*)/.exec(description) ?? [];
  const isInBracket = /[([]/.test(description.replace(noted, '').replace(ASIDE, ''));
  const trailer = isInBracket ? upToClosing(rest) : rest;
  const asides = (description.replace(trailer, '').match(NESTED_ASIDE) ?? []).filter(isOwn);
  return [...asides.map((aside) => aside.replace(/^.|\]$|(?<=^\(.*)\)$/g, '')), ...(trailer ? [trailer] : [])];
}

/** The group's coverage, unless the row flatly says otherwise of itself. */
function coverageOf({ coverage, group }: Entry, ownWords: string[], { codeCoverage }: CodesLayout): Coverage {
  const stated = coverage ?? group.verdict?.coverage ?? 'listed';
  if (codeCoverage || coverage) return stated;
  const own = ownWords
    .filter((words) => words.length < 80 && !hasCondition(words))
    .map(coverageIn)
    .find(Boolean);
  if (!own || own === stated) return stated;
  return stated === 'listed' ? own : 'listed';
}

function topicOf({ topic, group }: Entry, { codeTopics, codeCoverage }: CodesLayout): string | null {
  if (codeTopics === 'none') return null;
  const named = codeTopics === 'tables' && group.topic?.rank !== BANNER ? null : group.topic?.text;
  const qualifiers = codeCoverage === 'grouped' ? (group.verdict?.qualifiers ?? []) : [];
  return [topic ?? named ?? '', ...qualifiers].join(' ').trim() || null;
}

/** The sentences that say when a code that they name is or is not paid. */
function sentencesByCode(prose: readonly string[]): Map<string, string[]> {
  const byCode = new Map<string, string[]>();
  for (const sentence of new Set(prose.flatMap(sentencesIn))) {
    if (sentence.length > LONGEST_NOTE || !sentence.endsWith('.') || !coverageIn(sentence)) continue;
    for (const code of codesNamedIn(sentence)) {
      const all = byCode.get(code) ?? [];
      if (all.length < MOST_SENTENCES) byCode.set(code, [...all, sentence.replace(/^Notes?: /i, '')]);
    }
  }
  return byCode;
}

/** What is known of the rest of the document. */
export interface Surroundings {
  /** Its footnotes, for a mark that the coding section does not explain. */
  footnotes(): Footnotes;
  /** Whether a raised number can cite a reference. */
  hasReferences: boolean;
}

/** A row for each code of each entry, with its conditions and footnotes as its note. */
export function toRows(reading: Reading, surroundings: Surroundings): CodeRow[][] {
  const { entries, footnotes, layout, warnings } = reading;
  const sentences = sentencesByCode(reading.prose);
  const hasGroups = reading.groups.hasVerdicts || entries.some(({ group }) => group.verdict);
  const unexplained = new Set<string>();
  return entries.map((entry, index) => {
    const { codes, description, page, group, remarks = [] } = entry;
    const labelMarks = [...(group.verdict?.marks ?? []), ...marksInWords(group.topic?.text ?? '')];
    const marks = new Set([...entry.marks, ...marksInWords(description), ...labelMarks]);
    const explained = [...marks].flatMap((mark) => {
      // A plus marks an add-on code, and a number sign one that is out of sequence.
      const mayCite = isRaisedNumber(mark) && surroundings.hasReferences && !entry.marks.includes(mark);
      const mayBeNone = /^[+#]$/.test(mark) || mayCite || mark.includes('⁻');
      const text = (
        entry.footnotes?.find(mark, 0) ??
        footnotes.find(mark, index) ??
        (mayBeNone ? null : surroundings.footnotes().find(mark, 0))
      )?.text;
      if (!text && !mayBeNone && !unexplained.has(mark)) {
        unexplained.add(mark);
        warnings.add(`The mark "${mark}" on ${codes[0]?.code}${onPage(page)} has no footnote that could be found.`);
      }
      return text || [];
    });
    const ownWords = [...remarks.map((text) => text.replace(/^\(([^()]*)\)$/, '$1')), ...asidesIn(description)];
    const coverage = coverageOf(entry, ownWords, layout);
    const topic = topicOf(entry, layout);
    const notes = [...(group.verdict?.notes ?? []), group.proviso ?? [], ...ownWords, ...explained].flat();
    if (layout.codeCoverage === 'grouped' && !group.verdict && hasGroups && codes[0]) {
      warnings.add(`"${codes[0].code}" is under no coverage heading, so it is only listed.`);
    }
    return codes.map((range) => {
      const all = [...new Set([...notes, ...(sentences.get(range.code) ?? [])])];
      const note = all.filter((text) => !notes.some((other) => other !== text && other.includes(text))).join('\n');
      return { ...range, description: description || null, coverage, topic, page, ...(note && { note }) };
    });
  });
}

/** The rows, less those that say nothing new. */
export function withoutRepeats(rows: readonly CodeRow[]): CodeRow[] {
  const keyOf = (row: CodeRow) => [row.system, row.code, row.through, row.coverage, row.topic, row.note].join('|');
  const described = new Set(rows.filter(({ description }) => description).map(keyOf));
  const distinct = new Map<string, CodeRow>();
  for (const row of rows) {
    const key = `${keyOf(row)}|${row.description}`;
    if (!distinct.has(key) && (row.description || !described.has(keyOf(row)))) distinct.set(key, row);
  }
  return [...distinct.values()];
}
