import type { Quote, Row } from './answer.js';
import type { Decision } from './decide.js';
import type { Edition } from './edition-on.js';
import { findCriteria, type Subject } from './find-criteria.js';
import { findDiagnosisMentions, findMentions, namesAsked } from './find-mentions.js';
import { groupsOf } from './match-rows.js';
import { ancestorsOf, type Line, type Passage, passagesOf } from './passages.js';
import type { Question } from './question.js';

/** In characters, for each document. A passage that is begun is finished, unless it alone is longer than the most. */
const [ENOUGH_CRITERIA, MOST_CRITERIA] = [4000, 8000];
/** A longer paragraph that names the code is cut down to the sentences that do. */
const LONGEST_MENTION = 700;
const SENTENCE_END = /(?<=[a-z\d)\]]{2}[.?]) (?=[A-Z])|\n/;

export interface Quoted {
  quotes: Quote[];
  /** Whether some of the criteria that were found are left out for their length. */
  isCut: boolean;
  /** Whether the criteria are quoted as a whole, since none matched. */
  isWhole: boolean;
}

const lengthOf = (lines: Line[]) => lines.reduce((sum, { text }) => sum + text.length, 0);
const ownLinesOf = ({ lines, ownLines }: Passage) => lines.slice(0, ownLines);
/** Without its lead-ins, an item of a list of refusals would read as an approval. */
const leadInsOf = (passage: Passage) => ancestorsOf(passage).filter(({ kind }) => kind !== 'heading');

/** The notes of the rows, each once. */
export function quoteNotes(rows: Row[], sourceOf: (row: Row) => Edition): Quote[] {
  return groupsOf(rows, ({ note }) => note).flatMap(([row]) => {
    const { note: text, page, topic: heading, attachmentUrl } = row;
    const { policy, version } = sourceOf(row);
    if (!text) return [];
    // A footnote or a group's lead-in can be printed on another page than its row.
    const lines = text
      .split('\n')
      .map((line) => ({ text: line, page: (!attachmentUrl && pageOf(line, row, sourceOf(row))) || page }));
    return byPage(lines).map((line): Quote => {
      return { ...line, kind: 'note', heading, policyId: policy.id, version, ...(attachmentUrl && { attachmentUrl }) };
    });
  });
}

function pageOf(note: string, { page }: Row, { policy }: Edition): number | null {
  if (page === null) return null;
  const opening = note.slice(0, 60);
  const pages = passagesOf(policy.sections.filter(({ role }) => role === 'codes'))
    .flatMap((passage) => (passage.text.includes(opening) ? (passage.lines[0]?.page ?? []) : []))
    .sort((a, b) => Math.abs(a - page) - Math.abs(b - page) || a - b);
  return pages[0] ?? null;
}

/** What a document's text says of the code, and its criteria for the subject. */
export function quoteText(edition: Edition, question: Question, decision: Decision, subject: Subject | null): Quoted {
  const { policy, version } = edition;
  const quotes: Quote[] = [];
  const used = new Set<Line>();
  const add = (kind: Quote['kind'], { section }: Passage, lines: Line[]) => {
    const fresh = lines.filter((line) => !used.has(line));
    for (const line of fresh) used.add(line);
    for (const part of byPage(fresh))
      quotes.push({ ...part, kind, heading: section.heading || null, policyId: policy.id, version });
  };

  const { passages: found, isWhole } = subject ? findCriteria(policy, subject) : { passages: [], isWhole: false };
  let length = 0;
  const chosen = found.filter((passage) => {
    const fits = length === 0 || (length < ENOUGH_CRITERIA && length + lengthOf(passage.lines) <= MOST_CRITERIA);
    if (fits) length += lengthOf(passage.lines);
    return fits;
  });
  const isCut = length > MOST_CRITERIA;
  const isAmongCriteria = (mention: Passage) =>
    !isCut &&
    [mention, ...ancestorsOf(mention)].some((each) =>
      chosen.some(
        ({ section, offset }) => section === mention.section && section === each.section && offset === each.offset,
      ),
    );

  const mentions = [
    ...findMentions(policy, question),
    ...findDiagnosisMentions(policy, question, decision.diagnosis.length === 0),
  ];
  for (const passage of mentions.filter((each) => !isAmongCriteria(each))) {
    for (const leadIn of leadInsOf(passage)) add('mention', leadIn, ownLinesOf(leadIn));
    for (const lines of mentionOf(passage, question)) add('mention', passage, lines);
  }

  const sectionAt = ({ section }: Passage) => policy.sections.indexOf(section);
  for (const passage of chosen.sort((a, b) => sectionAt(a) - sectionAt(b) || a.offset - b.offset)) {
    for (const leadIn of leadInsOf(passage)) add('criteria', leadIn, ownLinesOf(leadIn));
    add('criteria', passage, firstLines(passage.lines.slice(passage.kind === 'heading' ? 1 : 0), MOST_CRITERIA));
  }
  return { quotes, isWhole: isWhole && found.length > 0, isCut: isCut || chosen.length < found.length };
}

/** A short passage whole, with its list. Of a long one, the sentences that name the code. */
function mentionOf(passage: Passage, question: Question): Line[][] {
  const own = ownLinesOf(passage);
  if (passage.kind === 'heading') return [firstLines(passage.lines.slice(1), 3 * LONGEST_MENTION)];
  if (lengthOf(own) <= LONGEST_MENTION) return [firstLines(passage.lines, 3 * LONGEST_MENTION)];
  const sentences = own.flatMap(({ text, page }) => text.split(SENTENCE_END).map((each) => ({ text: each, page })));
  const naming = sentences.filter(({ text }) => namesAsked(text, question));
  return naming.length > 0 ? naming.map((sentence) => [sentence]) : [own];
}

function firstLines(lines: Line[], most: number): Line[] {
  let length = 0;
  return lines.filter(({ text }, index) => {
    length += text.length;
    return index === 0 || length <= most;
  });
}

/** One text for each page, so that every quote's page is true. */
function byPage(lines: Line[]): Line[] {
  const indent = lines.reduce((least, { text }) => Math.min(least, text.search(/\S|$/)), Number.POSITIVE_INFINITY);
  return groupsOf(lines, ({ page }) => page).map((ofPage) => ({
    text: ofPage.map(({ text }) => text.slice(indent)).join('\n'),
    page: ofPage[0].page,
  }));
}
