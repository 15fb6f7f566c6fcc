import type { Document } from '@payercrawl/documents';
import type { CheckedLayout } from '../layout.js';
import { anyOf } from '../phrases.js';
import { remembered, whenNeeded } from '../remembered.js';
import { beforeGenre, isBanner } from './banners.js';
import { LABELS, untilLabel, valuesOf } from './labels.js';
import { type Masthead, textsOf } from './masthead.js';
import type { Line } from './masthead-lines.js';
import { GENRE_PREFIX, isInsurer, isSubject, subjectIn } from './title-text.js';
import { joinWrapped, lettersOf, longestOf } from './words.js';

/** The title that the page sets apart, or else a guess that ranks below a listing's title. */
export interface Titles {
  printed: string | null;
  guessed: string | null;
}

interface Page {
  lines: Line[];
  number: string | null;
  isText: boolean;
  isTitle(text: string): boolean;
}

const MOST_GUESSED_LINES = 16;
const MOST_WRAPPED_LINES = 6;
const MOST_GUESSED_CHARACTERS = 200;
const UNFINISHED = /(?:\b(?:and|or|of|for|the|with|in|to|by)|[,:&/–-])$/i;
/** After other words, these nearly always follow an insurer's name, and seldom a subject. */
const PLAIN_GENRE = /\b(?:medical|clinical|coverage) (?:policy|guideline)$/i;
const PROGRAM = /\bprogram(?:me)?$/i;

export function readTitle(
  document: Document,
  masthead: Masthead,
  number: string | null,
  layout: CheckedLayout,
): Titles {
  // Line by line, since one wide character would make the whole text slow to put in lower case.
  const text = whenNeeded(() => [...masthead.running, ...masthead.all].map((line) => line.toLowerCase()).join('\n'));
  const namesInsurer = remembered((words) => isInsurer(words, text()));
  const isTitle = remembered(
    (words) => isSubject(words) && !namesInsurer(words) && !namesInsurer(beforeGenre(words) || words),
  );
  const lines = masthead.top.filter(({ isListed }) => !isListed);
  const page: Page = { lines, number, isText: document.format === 'text', isTitle };

  const headings = headingsOf(page);
  const labelledBy = (labels: string) =>
    [
      ...valuesOf(withColons(textsOf(lines)), labels).map(({ value, index }) => wrapped(page, index, value)),
      ...valuesOf(withColons(masthead.running), labels).map(({ value }) => subjectIn(value, number)),
    ].find((value) => isSubject(value) || value.length > MOST_GUESSED_CHARACTERS);
  const labelled = labelledBy(layout.title ? anyOf(layout.title) : longestOf(LABELS.title));
  // A labelled title that wraps is often printed whole as a heading too.
  const whole = labelled && headings.find((heading) => lettersOf(heading).includes(lettersOf(labelled)));
  const weaklyLabelled = () => labelledBy(longestOf([...LABELS.title, ...LABELS.otherTitle]));
  const inRunningText = valuesOf(masthead.running, 'name').length > 0;
  const tab = document.title?.split(/ [|–—-] /).map((part) => subjectIn(part, number));
  const printed =
    whole ??
    labelled ??
    (inRunningText ? weaklyLabelled() : undefined) ??
    underBanner(page) ??
    headings[0] ??
    afterBanner(page) ??
    weaklyLabelled() ??
    besideNumber(page) ??
    tab?.find(isTitle);
  if (printed !== undefined) return { printed, guessed: null };
  const guesses = [
    ...lines.slice(0, MOST_GUESSED_LINES).map((_, index) => wrapped(page, index)),
    ...masthead.running.map((line) => subjectIn(line, number)),
  ].filter((guess) => guess.length < MOST_GUESSED_CHARACTERS && /^[^a-z]/.test(guess) && isTitle(guess));
  return { printed: null, guessed: guesses.find((guess) => !PLAIN_GENRE.test(guess)) ?? guesses[0] ?? null };
}

/** A label of two words is sure enough without its colon. */
const withColons = (lines: readonly string[]) =>
  lines.map((line) => line.replace(/^((?:medical )?(?:policy|guideline|LCD) (?:title|name)) (?![:&]|and )/i, '$1: '));

/** The headings that could be the title, the likeliest first. */
function headingsOf(page: Page): string[] {
  const headings = page.lines.flatMap(({ level, text, page: on }, index) => {
    if (level === null || on !== page.lines[0]?.page) return [];
    const title = wrapped(page, index);
    const isWrap =
      page.lines[index - 1]?.level === level &&
      /^(?:\w+ )?(?:title|subject) ?:/i.test(page.lines[index - 1]?.text ?? '');
    if (isWrap || !page.isTitle(title)) return [];
    return { title, level, index, isIntroduced: GENRE_PREFIX.test(text), mayBeBanner: beforeGenre(title) !== null };
  });
  const rankOf = ({ title, level, index, isIntroduced, mayBeBanner }: (typeof headings)[number]) => {
    if (isIntroduced) return 0;
    // A program's name, a banner and then a subject: the program only issues the document.
    const isIssuer =
      PROGRAM.test(title) &&
      isBanner(page.lines[index + 1]?.text ?? '') &&
      headings.some((other) => other.index === index + 2);
    if (isIssuer) return level + 10;
    const hasRival = headings.some((other) => !other.mayBeBanner && other.index === index + 1);
    return mayBeBanner && (hasRival || PLAIN_GENRE.test(title)) ? level + 10 : level;
  };
  return headings.toSorted((a, b) => rankOf(a) - rankOf(b)).map(({ title }) => title);
}

/** The page's largest heading, under a smaller banner, is the title even if it is worded like a banner itself. */
function underBanner(page: Page): string | undefined {
  const at = page.lines.findIndex(({ level }) => level === 1);
  const [above, line] = [page.lines[at - 1], page.lines[at]];
  if (!above || !line || line.page !== page.lines[0]?.page || !isBanner(above.text)) return undefined;
  const title = wrapped(page, at);
  const introduction = /^([^:]+?[–—-] )/.exec(GENRE_PREFIX.exec(line.text)?.[0] ?? '')?.[1] ?? '';
  if (page.isTitle(title)) return introduction.startsWith(above.text) ? title : introduction + title;
  return isBanner(title) && !PLAIN_GENRE.test(title) && beforeGenre(title) ? title : undefined;
}

/** The subject that a banner introduces. */
function afterBanner(page: Page): string | undefined {
  return page.lines
    .slice(0, MOST_GUESSED_LINES)
    .flatMap(({ text }, index) => (GENRE_PREFIX.test(text) ? wrapped(page, index) : []))
    .find(page.isTitle);
}

/** The words that follow a number with no label. */
function besideNumber(page: Page): string | undefined {
  const { lines, number } = page;
  const at = number ? lines.findIndex(({ text }) => text.startsWith(number)) : -1;
  if (at < 0) return undefined;
  return [wrapped(page, lines[at]?.text === number ? at + 1 : at)].find(page.isTitle);
}

/** Whether no other field follows the subject on its line. */
function reachesEnd(subject: string, line: string): boolean {
  const words = untilLabel(subject.replace(GENRE_PREFIX, ''));
  return line.endsWith(words) || words.endsWith(line);
}

/** The subject that starts on a line, with the lines that it wraps onto. */
function wrapped({ lines, number, isText, isTitle }: Page, index: number, start = lines[index]?.text ?? ''): string {
  let text = start;
  for (let at = index; at < index + MOST_WRAPPED_LINES; at++) {
    const [line, next] = [lines[at], lines[at + 1]];
    if (!line || !next || !subjectIn(text, number) || !reachesEnd(text, line.text)) break;
    const isOpen = UNFINISHED.test(line.text) || /^[a-z(]/.test(next.text);
    const isSameHeading = line.level !== null && next.level === line.level && (line.level === 1 || isOpen);
    const isSameBlock = next.source === line.source && (isText || isOpen || line.level !== null);
    const more = untilLabel(next.text);
    const fits = isOpen
      ? more !== '' && isSubject(more.replace(/:$/, ''))
      : isTitle(more) && isTitle(subjectIn(text, number));
    if (!(isSameHeading || isSameBlock || (isText && isOpen)) || !fits) break;
    text = joinWrapped(text, more);
  }
  return subjectIn(text, number);
}
