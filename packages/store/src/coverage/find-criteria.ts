import type { Policy } from '@payercrawl/core';
import type { Row } from './answer.js';
import { codesNamedIn, namesCode } from './named-codes.js';
import { ancestorsOf, type Passage, passagesOf } from './passages.js';
import { diagnosisStems, drugNamer, stemsOf } from './subject-words.js';

/** What the criteria are wanted for, in the words of the code tables. */
export interface Subject {
  procedure: Pick<Row, 'code' | 'description' | 'coverage' | 'topic'>;
  /** The diagnosis's description. */
  diagnosis: string | null;
  /** Whether the tables list diagnoses for the code, and not this one. */
  isUnlisted: boolean;
}

export interface FoundCriteria {
  passages: Passage[];
  /** Whether nothing matched, so that these are the policy's criteria as a whole. */
  isWhole: boolean;
}

/** A passage says what it is about at its start. */
const OPENING_LENGTH = 300;
const NEAR_BEST = 0.75;
const EXAMPLES = /[([](?:e\.g\.|i\.e\.|such as|for example)[^\]]*?[)\]]|\bNote:.*/gi;
const VERDICT =
  /medically (?:necessary|appropriate)|\b(?:un)?proven\b|covered|reasonable and necessary|investigational|experimental|cosmetic|reconstructive|\bapprove/i;
const NAMES_NO_SUBJECT = /^Group \d+$|\bcodes?\b|^(?:un)?proven$/i;
const FOR_EVERY_USE = /\bpreferred products?\b|\bgeneral (?:requirements|criteria|indications)\b/i;
const REFUSES =
  /\bnot (?:considered )?(?:medically|covered|reasonable)|\b(?:unproven|investigational|experimental|cosmetic|non-?covered)\b/i;
const IS_A_LABEL = /^(?:(?:not|medically|necessary|investigational|experimental|cosmetic|unproven|and)\W+)+$/i;
const CATCH_ALL = /^(?:all |any )?other\b/i;
const NEEDS_ALL = /\b(?:all|both)(?: of)? the following\b|\bmust meet all\b/i;
const LONGEST_RULE = 4000;

const openingOf = ({ text }: Passage) => text.replace(EXAMPLES, '').slice(0, OPENING_LENGTH);
const statesVerdict = (passage: Passage) => [...ancestorsOf(passage), passage].some(({ text }) => VERDICT.test(text));
const lengthOf = (passages: Passage[]) =>
  passages.flatMap(({ lines }) => lines).reduce((sum, { text }) => sum + text.length, 0);
const isList = ({ kind, lines, ownLines }: Passage) => kind !== 'heading' && lines.length > ownLines;

/** Whether the nearest verdict, its own or a lead-in's, is a refusal. */
function isRefusal(passage: Passage): boolean {
  const ruling = [...ancestorsOf(passage), passage].findLast(({ text }) => VERDICT.test(text));
  return REFUSES.test(ruling?.text ?? '');
}

/** The passages of a policy's criteria that are about this drug, service or diagnosis, the most telling first. */
export function findCriteria(policy: Policy, { procedure, diagnosis, isUnlisted }: Subject): FoundCriteria {
  const all = passagesOf(policy.sections.filter(({ role }) => role === 'criteria'));
  const names = drugNamer(policy, procedure);
  const drugOf = (passage: Passage) => {
    for (const each of names ? [...ancestorsOf(passage), passage] : []) {
      const named = names?.(openingOf(each));
      if (named && named.ours !== named.others) return named.ours ? 'ours' : 'other';
    }
    return null;
  };
  // A rule or a row that names its codes is not for this one, however alike their words are.
  const asked = codesNamedIn(procedure.code);
  const isForOtherCodes = ({ kind, text }: Passage) =>
    (kind === 'row' || VERDICT.test(text)) && codesNamedIn(text).length > 0 && !namesCode(text, asked);
  const passages = all.filter((passage) => drugOf(passage) !== 'other' && !isForOtherCodes(passage));
  const leading = passages.filter(({ kind, depth }) => kind !== 'heading' && depth === 0);
  const refusals = leading.filter((each) => isRefusal(each) && !IS_A_LABEL.test(each.text));
  const general = leading.filter(
    (each) => isList(each) && FOR_EVERY_USE.test(`${each.section.heading} ${openingOf(each)}`),
  );
  const answer = (found: Passage[]) => ({
    passages: outermost(found.flatMap((each) => withVerdictBelow(withItsConditions(each), all))),
    isWhole: false,
  });

  // A refused service is not explained by the criteria of those that are covered.
  const isRefused = procedure.coverage === 'not-covered' && refusals.length > 0;
  const pool = isRefused ? passages.filter(isRefusal) : passages;
  const ofDiagnosis = diagnosis ? bestMatches(pool, diagnosisStems(diagnosis)) : [];
  if (names && !isRefused && ofDiagnosis.length > 0) return answer([...ofDiagnosis, ...general]);

  const naming = passages.filter(({ kind, text }) => kind !== 'row' && VERDICT.test(text) && namesCode(text, asked));
  const ofService = names
    ? [
        ...passages.filter((each) => names(openingOf(each)).ours),
        ...passages.filter((each) => drugOf(each) === 'ours'),
      ].filter((each) => each.kind !== 'heading' && (isRefused ? isRefusal(each) : statesVerdict(each)))
    : naming.some(isList)
      ? naming
      : serviceMatches(pool, procedure);
  // Nor is a diagnosis that a drug's tables leave out explained by pages of criteria for those that they list.
  if (names && isUnlisted && refusals.length > 0)
    return answer([...refusals, ...(lengthOf(outermost(ofService)) <= LONGEST_RULE ? ofService : [])]);
  // Where the service has a rule of its own, another service's rule for the same diagnosis is beside the point.
  const rule = ofService[0] && withItsConditions(ofService[0]);
  const hasOwnRule = rule && NEEDS_ALL.test(rule.text);
  const ofRule = stemsOf(rule?.text ?? '');
  const service = new Set(
    [...stemsOf(`${procedure.description ?? ''} ${procedure.topic ?? ''}`)].filter((stem) => ofRule.has(stem)),
  );
  const namesService = (passage: Passage) =>
    [...ancestorsOf(passage), passage].some(
      (each) => each.depth === 0 && [...stemsOf(openingOf(each))].some((stem) => service.has(stem)),
    );
  const catchAlls = isRefused
    ? refusals.filter(({ text }) => CATCH_ALL.test(text) && text.length < OPENING_LENGTH)
    : [];
  const found = [...ofService, ...catchAlls, ...ofDiagnosis.filter((each) => !hasOwnRule || namesService(each))];
  if (found.length > 0) return answer(names || isRefused ? found : [...found, ...general]);
  return { passages: leading.some(statesVerdict) ? leading.filter(statesVerdict) : leading, isWhole: true };
}

/** A topic can name several services, so it counts only where the code's own words are not found. */
function serviceMatches(passages: Passage[], { description, topic }: Subject['procedure']): Passage[] {
  const heading = NAMES_NO_SUBJECT.test(topic ?? '') ? '' : (topic ?? '');
  const own = stemsOf(heading && /^unlisted\b/i.test(description ?? '') ? '' : (description ?? ''));
  const found = bestMatches(passages, own);
  const shared = found[0] ? [...stemsOf(openingOf(found[0]))].filter((stem) => own.has(stem)).length : 0;
  const isNamed = shared >= 2 && shared > own.size / 2;
  const best = isNamed || !heading ? found : bestMatches(passages, new Set([...own, ...stemsOf(heading)]));
  // A cross-reference can have the most words, and still rule on nothing.
  const rulings = passages.filter((each) => each.kind !== 'heading' && VERDICT.test(each.text));
  const rules = best.some((each) => statesVerdict(each) || each.lines.length > each.ownLines);
  return rules ? best : [...best, ...bestMatches(rulings, own).slice(0, 1)];
}

/** One of several conditions would mislead alone, so it stands for the rule that needs them all. */
function withItsConditions(passage: Passage): Passage {
  const isRule = (each: Passage) => each.kind !== 'heading' && NEEDS_ALL.test(each.text) && !isRefusal(each);
  return ancestorsOf(passage).find((each) => isRule(each) && lengthOf([each]) <= LONGEST_RULE) ?? passage;
}

/** The passages that have the most of these words, where a word counts for more the fewer have it. */
function bestMatches(passages: Passage[], wanted: Set<string>): Passage[] {
  const stems = passages.map((passage) => stemsOf(openingOf(passage)));
  const weights = [...wanted].map((stem) => {
    const count = stems.filter((each) => each.has(stem)).length;
    return { stem, weight: Math.log(2 + passages.length / (count + 2)) };
  });
  const scored = passages.map((passage, index) => {
    const score = weights.reduce((sum, { stem, weight }) => sum + (stems[index]?.has(stem) ? weight : 0), 0);
    const shared = weights.filter(({ stem }) => stems[index]?.has(stem)).length;
    const isItsHeading = passage.kind === 'heading' && shared > wanted.size / 2 && !/\bother\b/i.test(passage.text);
    // A word in passing, deep in the criteria of something else, says less than the same word in a lead-in.
    const standing = (isItsHeading || statesVerdict(passage) ? 1 : 0.7) * 0.85 ** Math.max(0, passage.depth - 1);
    const isLeading = passage.kind === 'heading' || passage.depth === 0 || isList(passage);
    return { passage, score: score * standing * (isLeading ? 1 : 0.85) };
  });
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  const near = scored.filter(({ score }) => score > 0 && score >= best * NEAR_BEST).sort((a, b) => b.score - a.score);
  // A heading with no text of its own stands for its subsections.
  return near.flatMap(({ passage }) =>
    passage.kind === 'heading' && passage.lines.length === 1
      ? passages.filter((each) => each.kind === 'heading' && each.parent === passage)
      : passage,
  );
}

/** A table of codes can stand above the sentence that rules on them. */
function withVerdictBelow(passage: Passage, all: Passage[]): Passage[] {
  if (passage.kind !== 'row') return [passage];
  const next = all.slice(all.indexOf(passage)).find(({ kind }) => kind !== 'row');
  const isVerdict = next?.kind === 'paragraph' && next.section === passage.section && VERDICT.test(next.text);
  return isVerdict && !statesVerdict(passage) ? [passage, next] : [passage];
}

/** Leaves out those that another holds. */
function outermost(passages: Passage[]): Passage[] {
  const all = new Set(passages);
  return [...all].filter(
    (each) => !ancestorsOf(each).some((above) => all.has(above) && above.section === each.section),
  );
}
