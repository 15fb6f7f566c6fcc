import type { Policy } from '@payercrawl/core';
import type { Row } from './answer.js';
import { isDiagnosis } from './question.js';

const STEM_LENGTH = 7;
/** Words of a code's description that say nothing of its subject. */
const FILLER = new Set(
  `the and for with without not other others unspecified specified elsewhere classified due from per each any all than
  left right bilateral unilateral site sites part parts type initial subsequent encounter disease diseases disorder
  disorders syndrome condition primary secondary complication complications including includes excludes when performed
  procedure procedures service services separately list addition additional code single multiple more less first
  injection injections unit units mcg dose biosimilar otherwise intravenous subcutaneous oral use only unlisted
  treatment therapy patient covered drug drugs human recombinant extended release implant age related`.split(/\s+/),
);
/** Code sets and policies have different words for the same thing. */
const SYNONYMS: [RegExp, string][] = [
  [/malignant neoplasms?|neoplasm(?= related)|carcinomas?|malignanc(?:y|ies)/g, 'cancer'],
  [/arthropathic psoriasis/g, 'psoriatic arthritis'],
  [/\b(?:pan|recto)(?:colitis|sigmoiditis)/g, 'colitis'],
  [/regional enteritis/g, 'crohn'],
  [/iridocyclitis|panuveitis/g, 'uveitis'],
  [/suction.assisted lipectomy/g, 'liposuction'],
  [/arthroplasty/g, 'replacement'],
];

/** The telling words of a text, cut short so that their forms agree. */
export function stemsOf(text: string): Set<string> {
  const lower = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = SYNONYMS.reduce((all, [from, to]) => all.replace(from, to), lower).match(/[a-z][a-z\d]{2,}/g) ?? [];
  return new Set(words.flatMap((word) => (FILLER.has(word) ? [] : word.replace(/s$/, '').slice(0, STEM_LENGTH))));
}

/** A diagnosis's name, less the site and the complications that follow it, and with the payer's own brackets. */
export function diagnosisStems(description: string): Set<string> {
  const [name = ''] = description.split(/ (?:with|without|due to) |, (?:not|unspecified)\b|\[/);
  return stemsOf(`${name} ${description.match(/\[[^\]]*\]/g)?.join(' ') ?? ''}`);
}

const isDrug = ({ code, description }: Pick<Row, 'code' | 'description'>) =>
  /^[JQCS]/.test(code) && (code.startsWith('J') || /^injection\b/i.test(description ?? ''));

const wordsOf = (text: string) => text.toLowerCase().match(/[a-z]{4,}(?:-[a-z]{4}\b)?/g) ?? [];

/** The generic name in a drug's description, and the brands that the description or the policy gives it. */
function namesOf(description: string, brands: Map<string, string[]>): string[] {
  const generic = wordsOf(description).find((word) => !FILLER.has(word));
  if (!generic) return [];
  const printed = wordsOf(description.match(/\([^)]*\)/g)?.join() ?? '').filter((word) => !FILLER.has(word));
  const [plain = ''] = generic.split('-');
  const own = printed.length > 0 ? printed.slice(0, 1) : (brands.get(generic) ?? brands.get(plain) ?? []);
  return [generic, plain, ...own];
}

/** From each "Brand (generic)" and "generic (Brand)" in the policy. */
function brandsIn({ title, sections }: Policy): Map<string, string[]> {
  const text = [title, ...sections.flatMap((each) => (each.role === 'criteria' ? [each.heading, each.markdown] : []))]
    .join('\n')
    .replace(/[*®™]/g, '');
  const pairs = [
    ...text.matchAll(
      /\b(?<brand>[A-Z][A-Za-z]{3,})(?: [A-Z][A-Za-z]*)? ?[([](?<generic>[a-z][A-Za-z-]{4,})[^()\n]{0,40}[)\]]/g,
    ),
    ...text.matchAll(/\b(?<generic>[A-Za-z][A-Za-z-]{4,}) \((?<brand>[A-Z][a-z]{3,})(?: [A-Z][a-z]+)?\)/g),
  ];
  const brands = new Map<string, string[]>();
  for (const { groups: { brand = '', generic = '' } = {} } of pairs) {
    const key = generic.toLowerCase();
    brands.set(key, [...(brands.get(key) ?? []), brand.toLowerCase()]);
  }
  // A description may leave out the suffix of a name that has only one.
  for (const [generic, names] of [...brands]) {
    const [plain = ''] = generic.split('-');
    if (!brands.has(plain)) brands.set(plain, names);
  }
  return brands;
}

/** Says whether some words name this drug, the policy's other drugs, both or neither. Null if the code is no drug. */
export function drugNamer(policy: Policy, row: Pick<Row, 'code' | 'description' | 'coverage'>) {
  if (!isDrug(row)) return null;
  const brands = brandsIn(policy);
  const ours = new Set(namesOf(row.description ?? '', brands));
  const others = new Set(
    policy.codes
      .filter(
        (each) =>
          !isDiagnosis(each) &&
          isDrug(each) &&
          (each.coverage === row.coverage || (row.coverage === 'listed' && each.coverage === 'covered')),
      )
      .flatMap(({ description }) => namesOf(description ?? '', brands))
      .filter((name) => !ours.has(name)),
  );
  return (text: string) => {
    const words = wordsOf(text).map((word) => (ours.has(word) || others.has(word) ? word : word.replace(/-.*/, '')));
    return { ours: words.some((word) => ours.has(word)), others: words.some((word) => others.has(word)) };
  };
}
