import type { Clause, Criterion } from './criterion.js';
import { lastOf } from './nest.js';
import { verdictsIn } from './verdicts.js';
import { either, introduces, type Join, leadingJoin, ownWords, sentencesOf, trailingJoin } from './wording.js';

type Rule = Pick<Criterion, 'logic' | 'least'>;
const UNKNOWN: Rule = { logic: null, least: null };
const ALL: Rule = { logic: 'all', least: null };
const ANY: Rule = { logic: 'any', least: null };

const NUMBERS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const NUMBER = either(...NUMBERS, '[1-9]');
const WORD = either('all', 'both', 'each', 'every', 'any', 'either', 'none', 'neither', NUMBER);
/** "Any two (2) or more", or "3 out of 5". */
const COUNT = String.raw`(?:any )?(${WORD})(?: ?\(\d\))?(?: \(?or (?:more|both|all|greater)\)?)?(?: (?:out )?of (?:the )?${NUMBER})?`;
const THINGS = either('criteri(?:a|on)', 'conditions?', 'requirements?', 'indications?', 'items?', 'features?');
/** "One symptom, including:" offers a choice. "One course of therapy, including:" may not. */
const FINDINGS = either('co-?morbidit(?:y|ies)', 'risk factors?', 'symptoms?', 'complications?');
/** The ways in which a lead-in counts its items. */
const QUANTIFIERS = [
  String.raw`${COUNT}\*{0,2} (?:(?:of|from) (?:the )?|the |(?<=all |both |any ))(?:following|below|listed)`,
  String.raw`(?<=^|^at least |(?:meets?|has|have) (?:at least )?)${COUNT} of the (?:(?!above)[^.:;,]){1,80}:\W*$`,
  `${COUNT} of (?:these|those)`,
  String.raw`${COUNT} (?:of )?(?:the )?(?:[\w-]+ ){0,3}?${THINGS} (?:\w+ ){0,3}?(?:below|that follow|as follows)`,
  String.raw`${COUNT} (?:of )?(?:the )?(?:${THINGS} )?(?:(?:must|should) (?:be met|apply)|(?:is|are) (?:met|required)|apply)\W{0,3}$`,
  String.raw`(?:meets?|meeting|requires?|has|have|if|when) (?:at least )?${COUNT}(?: ${THINGS})?\W{0,3}$`,
  String.raw`(?<=(?:with|by|as|for|to|and|or|is|are|least|including|\() ?)(?!\d\W*$)${COUNT}(?: of)?\)?:\W*$`,
  String.raw`^(?:at least )?${COUNT}(?: of)?\W{0,3}$`,
  `following (?:${THINGS} )?(?:are|must) (all|both) (?:be )?(?:met|true|present|required)`,
  String.raw`at least ${COUNT} (?:[\w-]+ ){0,4}${FINDINGS},? (?:including|such as)[^.:;]{0,40}:\W*$`,
].map((source) => new RegExp(String.raw`(?<![\w.-])${source}(?!\w)`, 'gi'));

const REFERENCE = String.raw`\(?(?:[a-zA-Z]|\d{1,2}|[ivx]{1,4}|[IVX]{1,4})(?:\.[a-z\d])?[.)]?`;
const REFERENCES = `${REFERENCE}(?:(?:,? (?:and|or|AND|OR|and/or) |, ?| through |[-–])${REFERENCE}){1,20}`;
/** "(A, B, and C)", or "criteria 1 or 2 below". */
const NAMED_ITEMS = new RegExp(
  String.raw`[([](?:[a-z]+ )?(${REFERENCES})[)\]]|(?:criteria|criterion|meets?|by|either|both) (${REFERENCES})(?= below|:| (?:is|are) met)`,
  'g',
);
const MEETS_RANGE = /\bmeets? criteria \(?[1aA](?: ?[-–] ?| through )\w\)?(?: below)?:$/;
/** "Does not meet all of" and "absence of one of" turn the count around. */
const DENIED_COUNT =
  /\b(?:not (?:meet|have|satisfy)|fails? to meet|absence of|without|free of|no (?:evidence|history) of) (?:at least )?$/i;
/** "Unproven for all of the following uses" gives each item the verdict. It does not ask for them together. */
const FOR_EACH_USE = /\bfor (?:all|each|both) (?:of )?the following (?:indications|uses|diagnoses|purposes)\W*$/i;
const EACH_AS_SUBJECT = /^(?:all|each|both) (?:of )?the following\b/i;
const DEMAND = /\b(?:met|must|required|present|apply|documented|criteria)\b/i;
/** "At most two of", "fewer than three of": no count that a Criterion can hold. */
const UPPER_BOUND = /\b(?:no more than|not more than|at most|up to|fewer than|less than|exactly|all but) $/i;
const DENIAL = /\b(?:not|no|without|never|absence of|free of|cannot|lacks?|negative for)\b/i;
/** A verdict's "not" does not deny the list, nor does one in an earlier clause. */
const CLAUSE_START =
  /\b(?:necessary|covered|approved|recommended|limited to|when|if|unless|because|due to|despite|(?:defined|evidenced|demonstrated|indicated|confirmed|documented) (?:as|by)|and (?:has|is|meets?))\b|;|, and\b/gi;
const EXAMPLES = /\b(?:not limited to|such as|examples?|for example|all-inclusive|e\.g\.)[^.]{0,40}$/i;

/** How a node's items combine, by its lead-in and by the words that join them. They must agree. */
export function ruleOf(node: Clause): Rule {
  const items = node.items.filter(({ kind }) => kind !== 'note');
  if (items.length === 0) return UNKNOWN;
  // A heading over statements and lesser headings counts nothing, whatever its words.
  if (node.kind === 'heading' && items.some(({ kind }) => kind === 'heading') && !introduces(node.text)) return UNKNOWN;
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
  const isSeries = joins.at(-1) && (joined === ALL || items.every((item, at) => joins[at] !== null || isSerial(item)));
  return count === joins.length || (isList && (isSeries || count * 2 > joins.length)) ? joined : UNKNOWN;
}

/** Whether a node's words count its items, as "all of the following" does. */
export const statesRule = ({ text }: Clause) => statedRules(ownWords(text).slice(-600)).length > 0;

/** An item of a series runs on, or is a bare name. A whole condition before an "or" may be required all the same. */
const isSerial = (item: Clause) => /[;,]$/.test(ownWords(lastOf(item).text)) || item.text.split(' ', 5).length < 5;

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
  for (const [back, sentence] of sentencesOf(leadIn).reverse().slice(0, 3).entries()) {
    // An earlier sentence may have counted a list of its own.
    if (back > 0 && /: \w/.test(sentence)) break;
    if (judgesEachItem(sentence)) return [];
    const counts = QUANTIFIERS.flatMap((pattern) => [...sentence.matchAll(pattern)])
      // "The following two criteria" says how many there are.
      .filter(({ index }) => !sentence.slice(0, index).endsWith('following '))
      .map((match) => countedRule((match[1] as string).toLowerCase(), sentence.slice(0, match.index)));
    const named = [...sentence.matchAll(NAMED_ITEMS)].flatMap((match) => namedRule(match[1] ?? match[2] ?? ''));
    if (counts.some(({ least }) => least)) return counts;
    if (counts.length + named.length > 0) return [...counts, ...named];
    if (MEETS_RANGE.test(sentence)) return [ALL];
    if (/\b(?:following|includ)/i.test(sentence)) break;
  }
  return [];
}

const judgesEachItem = (sentence: string) =>
  (FOR_EACH_USE.test(sentence) || EACH_AS_SUBJECT.test(sentence)) &&
  !DEMAND.test(sentence) &&
  verdictsIn(sentence).length > 0;

function countedRule(word: string, before: string): Rule {
  if (word === 'none' || word === 'neither' || UPPER_BOUND.test(before) || DENIED_COUNT.test(before)) return UNKNOWN;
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
  const least = (Number(word) || NUMBERS.indexOf(word) + 1) + (/more than $/i.test(before) ? 1 : 0);
  return least === 1 ? ANY : { logic: 'at-least', least };
}

function namedRule(references: string): Rule[] {
  // Only a run that starts at a first label names these items.
  if (!/^\(?[aA1iI]\b/.test(references)) return [];
  const [hasOr, hasAnd] = [/\bor\b/i.test(references), / and /i.test(references)];
  return hasOr && hasAnd ? [UNKNOWN] : hasOr ? [ANY] : hasAnd ? [ALL] : [];
}
