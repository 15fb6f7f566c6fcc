import type { PolicyKind } from '../read-result.js';
import { STATE_NAME, withoutStates } from './states.js';
import { listOf, longestOf, matchesOf, wordsOf } from './words.js';

const QUALIFIERS = listOf(`medical, clinical, coverage, drug, drugs, medication, pharmacy, dental, payment,
  reimbursement, administrative, prior authorization, preauthorization, utilization management, utilization review,
  UM, benefit, necessity, corporate, specialty, step, step therapy, review, determination, formulary, local, national,
  quantity limit, practice, billing, PA, appropriateness, evidence-based, provider`);
const NOUNS = listOf(`policy, policies, guideline, guidelines, criteria, determination, protocol, program, programs,
  article, summary, manual, handbook, bulletin, formulary`);
const TAILS = listOf(
  'bulletin, bulletins, statement, manual, management, document, guideline, and procedure, and procedures, & procedure, summary, (LCD), (NCD)',
);

/** The source of a pattern for a sort of document, such as `Medical Coverage Policy`. Use it with the `i` flag. */
export const GENRE = `(?:preferred drug list|(?:(?:${longestOf(QUALIFIERS)})[ /]){1,4}(?:${longestOf(NOUNS)}))(?:[ /](?:${longestOf(TAILS)}))?(?![a-z])`;
const ANY_GENRE = new RegExp(String.raw`\b${GENRE}`, 'gi');
const ENDS_WITH_GENRE = new RegExp(String.raw`\b${GENRE}:?$`, 'i');
/** The same the other way round. "Criteria for Coverage" is a section's name. */
const TURNED_GENRE = new RegExp(
  `^(?:criteria|guidelines) for(?! coverage$)(?: (?:${longestOf(QUALIFIERS)})){1,3}$`,
  'i',
);

const PLAN_WORDS = listOf(`commercial, individual, exchange, marketplace, medicare, medicaid, advantage, part, b, d,
  community, plan, plans, FFS, HMO, PPO, employer, group, and, of, the, for, only`);
const GENERAL_WORDS = new Set([...PLAN_WORDS, ...NOUNS, ...TAILS].flatMap(wordsOf));
const COMPANY_ENDINGS = listOf(`health, healthcare, health care, health plan, health plans, health system, insurance,
  company, corporation, Inc., Inc, LLC, association, authority, community plan, cross, shield, health partners`);
const COMPANY = new RegExp(
  String.raw`(?:${longestOf(COMPANY_ENDINGS)})$|\b(?:of|medicaid) (?:${STATE_NAME})$|^(?:department|division) of `,
  'i',
);
/** Services whose names end as a company's does. */
const HEALTH_SERVICE = /(?:home|mental|behavioral|oral|women.s|reproductive|sexual|tele|digital|in|for) ?health/i;
const PLAN_BRAND = /\b(?:medicare|medicaid|commercial|marketplace|health plans?|healthcare)\b/i;

const KINDS: [PolicyKind, RegExp][] = [
  ['reimbursement', /\b(?:payment|reimbursement)\b/i],
  ['drug', /\b(?:drugs?|medication|pharmacy|formulary)\b/i],
  ['dental', /\bdental\b/i],
  ['medical', /\b(?:medical|coverage (?:determination|summary))\b/i],
];
const LONGEST_BANNER = 130;

const unmarked = (text: string) => text.replace(/[®™℠]/g, '').replace(/[\s:]+$/, '');

/** Whether the words name only plans and states, as `Ohio Medicaid` does. */
export function isPlanName(text: string): boolean {
  return wordsOf(withoutStates(text).replace(/managed care/i, '')).every((word) => GENERAL_WORDS.has(word));
}

/** Whether the line names only plans, states and a sort of document, as `Ohio Medicaid Drug Policy` does. */
export const isPlanBanner = (line: string): boolean => isPlanName(beforeGenre(line) ?? line);

/** Whether the words are shaped like the name of an insurer or an agency. */
export function isCompany(text: string): boolean {
  const name = unmarked(text);
  return wordsOf(name).length <= 9 && COMPANY.test(name) && !HEALTH_SERVICE.test(name);
}

/** What stands before the sort of document that ends the line: an insurer, a plan or a subject. Else null. */
export function beforeGenre(line: string): string | null {
  const at = line.length < LONGEST_BANNER ? line.search(ENDS_WITH_GENRE) : -1;
  return at < 0 ? null : unmarked(line.slice(0, at).replace(ANY_GENRE, ''));
}

/** Whether the line only says what sort of document this is, as `Acme Health Medical Policy` does. */
export function isBanner(line: string): boolean {
  if (TURNED_GENRE.test(line)) return true;
  const before = beforeGenre(line);
  if (before === null) return false;
  return isPlanName(before) || isCompany(before) || (PLAN_BRAND.test(before) && wordsOf(before).length <= 6);
}

/** The part of a line up to the end of the sort of document that it names, or null. */
export function throughGenre(line: string): string | null {
  const [found] = matchesOf(ANY_GENRE, line.slice(0, LONGEST_BANNER));
  return found ? line.slice(0, found.index + found[0].length) : null;
}

/** The kind that the first of these lines to name one names, as in `Drug Coverage Policy`. */
export function kindNamedIn(lines: readonly string[]): PolicyKind | null {
  const genres = lines.flatMap((line) => line.slice(0, LONGEST_BANNER).match(ANY_GENRE) ?? []);
  return genres.flatMap((genre) => KINDS.find(([, name]) => name.test(genre))?.[0] ?? [])[0] ?? null;
}
