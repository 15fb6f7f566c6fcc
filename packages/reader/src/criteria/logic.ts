import type { Clause, Criterion } from './criterion.js';
import { lastOf } from './nest.js';
import { either, type Join, leadingJoin, ownWords, sentencesOf, trailingJoin } from './wording.js';

type Rule = Pick<Criterion, 'logic' | 'least'>;
const UNKNOWN: Rule = { logic: null, least: null };
const ALL: Rule = { logic: 'all', least: null };
const ANY: Rule = { logic: 'any', least: null };

const NUMBERS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const NUMBER = either(...NUMBERS, '[1-9]');
const COUNT = String.raw`(?:any )?(${either('all', 'both', 'each', 'every', 'any', 'either', 'none', 'neither', NUMBER)})(?: ?\(\d\))?(?: \(?or (?:more|both|all|greater)\)?)?`;
const THINGS = either('criteri(?:a|on)', 'conditions?', 'requirements?', 'indications?', 'items?', 'features?');
/** The ways in which a lead-in counts its items. */
const QUANTIFIERS = [
  String.raw`${COUNT}\*{0,2} (?:of |from )?(?:the )?(?:following|below)`,
  `${COUNT} of (?:these|those)`,
  String.raw`${COUNT} (?:of )?(?:the )?(?:[\w-]+ ){0,3}?${THINGS} (?:\w+ ){0,3}?(?:below|that follow|as follows)`,
  String.raw`${COUNT} (?:of )?(?:the )?(?:${THINGS} )?(?:(?:must|should) (?:be met|apply)|(?:is|are) (?:met|required)|apply)\W{0,3}$`,
  String.raw`(?:meets?|meeting|requires?|has|have|with|if|when|by|for|to|and|is|are) (?:at least )?${COUNT}(?: of)?(?: ${THINGS})?\W{0,3}$`,
  String.raw`^(?:at least )?${COUNT}(?: of)?\W{0,3}$`,
].map((source) => new RegExp(String.raw`(?<![\w.-])${source}(?!\w)`, 'gi'));

const REFERENCE = String.raw`\(?(?:[a-zA-Z]|\d{1,2}|[ivx]{1,4}|[IVX]{1,4})(?:\.[a-z\d])?[.)]?`;
const REFERENCES = `${REFERENCE}(?:(?:,? (?:and|or|AND|OR|and/or) |, ?| through |[-–])${REFERENCE}){1,20}`;
/** "(A, B, and C)", or "criteria 1 or 2 below". */
const NAMED_ITEMS = new RegExp(
  String.raw`[([](?:[a-z]+ )?(${REFERENCES})[)\]]|(?:criteria|meets?|by|either|both) (${REFERENCES})(?= below|:| (?:is|are) met)`,
  'g',
);
/** "At most two of", "fewer than three of": no count that a Criterion can hold. */
const UPPER_BOUND = /\b(?:no more than|not more than|at most|up to|fewer than|less than|more than|only|exactly|but) $/i;
const DENIAL = /\b(?:not|no|without|never|absence of|free of|cannot|lacks?|negative for)\b/i;
/** A verdict's "not" does not deny the list, nor does one in an earlier clause. */
const CLAUSE_START =
  /\b(?:necessary|covered|approved|recommended|limited to|when|if|unless|because|due to|despite|(?:defined|evidenced|demonstrated|indicated|confirmed|documented) (?:as|by)|and (?:has|is|meets?))\b|;/gi;
const EXAMPLES = /\b(?:not limited to|such as|examples?|for example|all-inclusive|e\.g\.)[^.]{0,40}$/i;

/** How a node's items combine, by its lead-in and by the words that join them. They must agree. */
export function ruleOf(node: Clause): Rule {
  const items = node.items.filter(({ kind }) => kind !== 'note');
  if (items.length === 0) return UNKNOWN;
  const leadIn = ownWords(node.text).slice(-600);
  const stated = statedRules(leadIn);
  const joins = joinsOf(items);
  const words = new Set(joins.filter((join) => join !== null));
  if (stated.includes(UNKNOWN) || words.size > 1) return UNKNOWN;
  const joined = words.has('and') ? ALL : words.has('or') ? ANY : null;
  const rules = stated.filter((rule, at) => stated.findIndex((other) => isSame(rule, other)) === at);
  const [rule] = rules;
  if (rules.length > 1) return rules.find((each) => each === joined) ?? UNKNOWN;
  if (rule?.least) return rule.least > items.length ? UNKNOWN : rule;
  if (rule) return !joined || joined === rule ? rule : UNKNOWN;
  if (!joined || (joined === ALL && EXAMPLES.test(leadIn))) return UNKNOWN;
  // "A; B; or C" joins a whole list. One word amid paragraphs joins only its neighbours.
  const isList = items.every(({ kind }) => kind === 'item');
  const count = joins.filter(Boolean).length;
  return count === joins.length || (isList && (joins.at(-1) || count * 2 > joins.length)) ? joined : UNKNOWN;
}

const isSame = (one: Rule, other: Rule) => one.logic === other.logic && one.least === other.least;

/** The word in each gap between items. That which ends an item's own list leads on to the next item. */
function joinsOf(items: Clause[]): (Join | null)[] {
  return items.slice(1).map((next, at) => {
    const item = items[at] as Clause;
    const own = /:\W*$/.test(item.text.slice(-9)) ? null : trailingJoin(item.text);
    return trailingJoin(lastOf(item).text) ?? leadingJoin(next.text) ?? own;
  });
}

/** What the last sentence that counts anything says. */
function statedRules(leadIn: string): Rule[] {
  for (const sentence of sentencesOf(leadIn).reverse().slice(0, 3)) {
    const counts = QUANTIFIERS.flatMap((pattern) => [...sentence.matchAll(pattern)]).map((match) =>
      countedRule((match[1] as string).toLowerCase(), sentence.slice(0, match.index)),
    );
    const named = [...sentence.matchAll(NAMED_ITEMS)].flatMap((match) => namedRule(match[1] ?? match[2] ?? ''));
    if (counts.some(({ least }) => least)) return counts;
    if (counts.length + named.length > 0) return [...counts, ...named];
    if (/\bfollowing\b/i.test(sentence)) break;
  }
  return [];
}

function countedRule(word: string, before: string): Rule {
  if (word === 'none' || word === 'neither' || UPPER_BOUND.test(before)) return UNKNOWN;
  if (/^(?:all|both|each|every)$/.test(word)) return ALL;
  // "Has not had any of the following" asks for none of them.
  if (word === 'any' || word === 'either') {
    const clause =
      before
        .replace(/\([^()]*\)/g, '')
        .split(CLAUSE_START)
        .at(-1) ?? '';
    return DENIAL.test(clause) ? UNKNOWN : ANY;
  }
  const least = Number(word) || NUMBERS.indexOf(word) + 1;
  return least === 1 ? ANY : { logic: 'at-least', least };
}

function namedRule(references: string): Rule[] {
  // Only a run that starts at a first label names these items.
  if (!/^\(?[aA1iI]\b/.test(references)) return [];
  const [hasOr, hasAnd] = [/\bor\b/i.test(references), / and /i.test(references)];
  return hasOr && hasAnd ? [UNKNOWN] : hasOr ? [ANY] : hasAnd ? [ALL] : [];
}
