import type { Stance } from './criterion.js';
import { either } from './wording.js';

const FAVOURABLE = either(
  'medically (?:necessary|appropriate|indicated|reasonable)',
  'reasonable (?:and|or|nor) (?:medically )?necessary',
  'proven(?! (?:to|by|that|with|on|benefit|effective|ineffective))',
  '(?:a )?covered(?! (?:by|under|in) (?:a|an|another|other|this|either)\\b)',
  'eligible for (?:coverage|reimbursement|benefits)',
  'reconstructive',
);
const ADVERSE = either(
  'unproven',
  'experimental',
  'investigational',
  'cosmetic',
  'non-?covered',
  'medically unnecessary',
  'excluded from coverage',
  'ineligible for (?:coverage|reimbursement)',
);
const FILLER = `(?: ${either('considered', 'deemed', 'to be', 'as', 'be', 'been', 'also', 'only', 'generally', 'usually', 'therefore', 'currently', 'nationally', 'additionally', 'otherwise', 'then', 'thus', 'still', 'clinically', 'typically', 'both', 'not', 'never', 'no longer')},?){0,5}`;
const VERB = either(
  'is',
  'are',
  'be',
  'remains?',
  'considered',
  'deemed',
  'cannot',
  '(?:will|would|may|can|shall)(?= not)',
);
const PERSON = either('members?', 'patients?', 'individuals?', 'beneficiary', 'who');
const NEGATION = /\b(?:not|never|no longer|cannot|no)\b/i;

/** Each wording, and what it means unless it is negated. */
const WORDINGS: [Stance, string][] = [
  ['necessary', `${VERB}${FILLER} ${FAVOURABLE}`],
  ['not-necessary', `${VERB}${FILLER} ${ADVERSE}`],
  ['necessary', `(?:may|will|can|cannot|shall)(?: not| only| also)? be (?:approved|(?:re-?)?authorized|granted)`],
  ['necessary', `(?:is|are)(?: not)? recommended(?= (?:in those|in the following|for (?:approval|coverage)))`],
  [
    'necessary',
    '(?<=(?:coverage|requests?|authorization|treatment|therapy) )(?:is|are) not (?:approved|authorized)(?! by)',
  ],
  ['necessary', '(?:is|are|be) indicated(?= when| for the following)'],
  ['necessary', '(?<=^coverage [^.]{0,80})(?:is|will be)(?: not)? provided(?= when| for| if)'],
  ['necessary', 'criteria for approval(?= [^.]{0,200}following)'],
  ['not-necessary', 'evidence does not support'],
  ['not-necessary', 'will (?:also |therefore )?be denied'],
  ['not-necessary', '(?:is|are) denied as'],
  ['not-necessary', '(?:is|are) considered an? (?:cosmetic|experimental|investigational|unproven)'],
  ['necessary', '^not (?:medically necessary|covered)(?= for| when| if)'],
  ['necessary', `(?<!${PERSON} (?:(?:do|does) not )?)(?:(?:do|does) not )?meets? coverage criteria`],
  [
    'necessary',
    '(?:(?:do|does) not )?meets? (?:the )?(?:definition of medical necessity|medical necessity(?! criteria| requirements))',
  ],
  ['necessary', '(?<=^|[.:–-] |, )approve(?= )'],
  ['necessary', '(?<=(?:Medicare|CMS|plan|we) )(?:(?:does|do|will) not |will )?covers?(?= )'],
];
const PATTERNS = WORDINGS.map(([stance, source]) => ({ stance, pattern: new RegExp(`\\b${source}\\b`, 'gi') }));
/** After "considers", the verdict needs no verb: "Acme considers braces medically necessary". */
const BARE = new RegExp(
  `\\b(?:not (?:to be )?)?(?:(${FAVOURABLE})|${ADVERSE})\\b(?= ?(?:$|[.,:;(*]|${either('for', 'when', 'if', 'in', 'and', 'or', 'as', 'because', 'to', 'only', 'unless', 'except', 'due', 'where', 'with', 'after', 'on', 'since', 'but', 'under', 'prior', 'at', 'including', 'provided')}\\b))`,
  'gi',
);
const TITLE = new RegExp(
  `^(?:(?:considered|nationally|conditions|indications|services|uses?|when|is|are) ){0,4}(not (?:considered )?)?(?:(${FAVOURABLE})|${ADVERSE}|(recommended for approval))(?:$|[,/:]| (?:and|or|indications?|uses?|conditions|services|(?:\\w+ )?(?:tests|procedures|treatments)(?<=^(?:unproven|investigational|non-?covered) .*)|when|if|for)\\b)`,
  'i',
);
/** What follows these is a condition or a reason, even if it is worded as a verdict. */
const SUBORDINATE = /\b(?:when|if|unless|because|since|whether|where|provided|although|while|until)\b/i;
const NEW_CLAUSE = /;|\b(?:but|however|otherwise|whereas)\b|\band $/i;
const OPENING_CONDITION = /^(?:if|unless|although|because|since)\b[^,]*$/i;
const NO_STATEMENT = /\b(?:that|which|who|whether|to|must|should|if|when|as) (?:(?:it|they|would|may|has|have) )?$/i;
/** "Too little evidence that it is proven" and "must state why it is covered" decide nothing. */
const OPEN_QUESTION = new RegExp(
  `\\b${either(
    'whether',
    'why',
    '(?:insufficient|inadequate|no|lack of) (?:\\w+ ){0,2}evidence (?:\\w+ ){0,4}that',
    '(?:insufficient|inadequate|not (?:sufficient|adequate|enough)) (?:evidence )?to \\w+ that',
    'not (?:been )?(?:shown?|established?|demonstrated?) that',
    '(?:must|should) (?:\\w+ ){1,2}that',
  )}\\b`,
  'i',
);
const ASIDE = /, whether [^,]*,/gi;

interface Found {
  stance: Stance | null;
  start: number;
  end: number;
  hasVerb?: boolean;
}

/** The verdicts that one sentence states. There are two only if it gives both. */
export function verdictsIn(sentence: string): Stance[] {
  const found = [...stated(sentence), ...considered(sentence)].sort((one, other) => one.start - other.start);
  const verdicts = new Set<Stance>();
  let end = 0;
  for (const each of found) {
    if (each.start < end || !each.stance) continue;
    const before = sentence.slice(Math.max(end, each.start - 300), each.start);
    if (each.hasVerb && (NO_STATEMENT.test(before.slice(-30)) || OPEN_QUESTION.test(before.replace(ASIDE, ''))))
      continue;
    if (OPENING_CONDITION.test(before) && end === 0 && sentence.includes(',', each.end)) continue;
    if (verdicts.size > 0 && SUBORDINATE.test(before) && !NEW_CLAUSE.test(before)) continue;
    verdicts.add(each.stance);
    end = each.end;
    const rest = sentence.slice(end, end + 400);
    // "Proven but not medically necessary" is a refusal.
    if (/^,? (?:but|and) (?:is |are )?not medically necessary/i.test(rest)) return ['not-necessary'];
    if (
      each.stance === 'necessary' &&
      /(?:\band|\bbut|;) (?:not medically necessary|unproven|investigational|experimental|cosmetic) (?:for|when|in|if|otherwise)\b/i.test(
        rest,
      )
    )
      verdicts.add('not-necessary');
    if (
      each.stance === 'not-necessary' &&
      /(?:\bbut|;) (?:medically necessary|proven|covered) (?:for|when|in|if)\b/i.test(rest)
    )
      verdicts.add('necessary');
  }
  return [...verdicts];
}

/** Denying a refusal, as in "is not cosmetic", grants nothing. */
const negated = (stance: Stance, isNegated: boolean): Stance | null =>
  !isNegated ? stance : stance === 'necessary' ? 'not-necessary' : null;

function stated(sentence: string): Found[] {
  const isDenied = /^(?:no|neither|none of)\b/i.test(sentence);
  return PATTERNS.flatMap(({ stance, pattern }) =>
    [...sentence.matchAll(pattern)].map(({ 0: words, index }) => ({
      stance: negated(stance, isDenied || NEGATION.test(words)),
      start: index,
      end: index + words.length,
      hasVerb: true,
    })),
  );
}

function considered(sentence: string): Found[] {
  const verb = /\b(?:(not) consider|considers|(?:we|will) consider|deems)\b/i.exec(sentence);
  if (!verb) return [];
  const first = [...sentence.matchAll(BARE)].find(({ index }) => index > verb.index);
  if (!first) return [];
  const stance = negated(first[1] ? 'necessary' : 'not-necessary', Boolean(verb[1]) || /^not /i.test(first[0]));
  return [{ stance, start: first.index, end: first.index + first[0].length }];
}

/** The verdict of a heading or label, such as "Conditions Not Covered". */
export function titleVerdict(title: string): Stance | null {
  const match = title.length < 120 && TITLE.exec(title);
  if (!match) return null;
  const stance = negated(match[2] || match[3] ? 'necessary' : 'not-necessary', Boolean(match[1]));
  // "Cosmetic and Reconstructive Services" names a subject.
  const rest = title.slice(match[0].length).replace(new RegExp(`(?:not |non-?)${FAVOURABLE}`, 'gi'), '');
  const other = stance === 'necessary' ? `${ADVERSE}|not ${FAVOURABLE}` : FAVOURABLE;
  return new RegExp(`\\b(?:${other})`, 'i').test(stance === 'necessary' ? title : rest) ? null : stance;
}
