import type { Section } from '@payercrawl/documents';
import { z } from 'zod';
import { plainText, readLines } from './lines.js';

export const definitionSchema = z.object({ term: z.string(), text: z.string(), page: z.int().nullable() });
export type Definition = z.infer<typeof definitionSchema>;

const DEFINITIONS = /^(?:[\dIVX]+\. )?(?:definitions?|glossary|key terms)\b/i;
/** "Term: meaning", or a term in quotes. */
const TERM = /^(?:[“"]([^”"]{2,80})[”"]|([^:.]{2,100}):(?: |$))/;
const APPENDIX = /\b(?:appendix|appendices|attachment|exhibit)(?: ([A-Z]|[IVX]{2,4}|\d{1,2})\b)?/gi;

const folded = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()} `;

const criteriaText = (sections: readonly Section[]) =>
  sections.flatMap(({ role, markdown }) => (role === 'criteria' ? plainText(markdown) : [])).join(' ');

/** The sections that pass a test, each with its subsections. */
function withSubsections(sections: readonly Section[], test: (section: Section) => boolean): Section[] {
  let level = Number.POSITIVE_INFINITY;
  return sections.filter((section) => {
    if (section.level <= level) level = test(section) ? section.level : Number.POSITIVE_INFINITY;
    return Number.isFinite(level);
  });
}

/** The policy's own definitions of terms that its criteria use. */
export function citedDefinitions(sections: readonly Section[]): Definition[] {
  const defining = withSubsections(sections, ({ heading }) => DEFINITIONS.test(heading));
  const used = folded(criteriaText(sections.filter((section) => !defining.includes(section))));
  return defining.flatMap(definitionsIn).filter(({ term }) => {
    const short = /\(([^()\s]+)\)/.exec(term)?.[1];
    const names = [term.replace(/\([^()]*\)/g, ''), short ?? ''].map(folded).filter((name) => name.trim());
    return names.some((name) => used.includes(name) || used.includes(`${name.trimEnd()}s `));
  });
}

function definitionsIn(section: Section): Definition[] {
  const isTerm = !DEFINITIONS.test(section.heading);
  const found: Definition[] = isTerm ? [{ term: section.heading.replace(/:$/, ''), text: '', page: section.page }] : [];
  /** Whether the terms are set as list items, so that a top item can start one. */
  let isListed: boolean | undefined;
  for (const line of readLines(section)) {
    const text = line.cells?.map((cell) => cell.map((each) => each.text).join(' ')).join(': ') ?? line.text;
    isListed ??= line.bullet !== null;
    const match = !isTerm && line.indent === 0 && (isListed || !line.bullet) && !line.isHeader && TERM.exec(text);
    const last = found.at(-1);
    if (match && !/\b(?:following|includes?|are|is)\b/.test(match[2] ?? '')) {
      found.push({
        term: match[1] ?? match[2] ?? '',
        text: text.slice(match[0].length).replace(/^\W+ |^ /, ''),
        page: line.page,
      });
    } else if (last) last.text += `${last.text && '\n'}${line.bullet ? `${line.label ?? '•'} ` : ''}${text}`;
  }
  return found;
}

/** The appendices that the criteria cite, unless they are criteria sections themselves. */
export function citedAppendices(sections: readonly Section[]): Section[] {
  const namesIn = (text: string) =>
    [...text.matchAll(APPENDIX)].map(([, name = '']) => (/^[a-z]+$/.test(name) ? '' : name));
  const cited = new Set(namesIn(criteriaText(sections)));
  const isAppendix = ({ heading }: Section) => heading.replace(/^[\dIVX]+\. /, '').search(APPENDIX) === 0;
  const isCited = (section: Section) => {
    const [name = ''] = namesIn(section.heading);
    return cited.has('') || (name ? cited.has(name) : cited.size > 0);
  };
  const uncited = new Set(withSubsections(sections, (section) => isAppendix(section) && !isCited(section)));
  return withSubsections(sections, isAppendix).filter(
    (section) => section.role !== 'criteria' && !uncited.has(section),
  );
}
