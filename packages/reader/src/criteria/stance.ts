import type { Clause, Stance } from './criterion.js';
import { lastOf } from './nest.js';
import { titleVerdict, verdictsIn } from './verdicts.js';
import { either, endsInColon, introduces, leadingJoin, ownWords, sentencesOf, trailingJoin } from './wording.js';

/** A list of exceptions is not governed by the verdict that they are exceptions to. */
const EXCEPTION = either('unless', 'except', 'exceptions?', 'other than', 'excluding');
const LISTS_EXCEPTIONS = new RegExp(`\\b${EXCEPTION}(?: for| when| in| if)?\\W{0,3}$`, 'i');
const ENDS_IN_EXCEPTIONS = new RegExp(
  `\\b(${EXCEPTION})\\b(?:(?!\\b(?:when|if) (?:all|both)\\b)[^.;()]){0,160}(?:\\([^()]*\\))?[:.]?$`,
  'i',
);
/** Headings of the conditions that an approval, stated just before, depends on. */
const STAGE =
  /^(?:for )?(?:initial|continu(?:ation|ed)|re-?authorization|renewal)\b|\bapproval (?:\w+ )?(?:requirements|criteria)/i;
/** A verdict in a heading does not reach a part that turns to one of these. */
const OTHER_MATTER = new RegExp(
  `\\b${either('contraindicat', 'exclusion', 'limitation', 'appendi', 'definition', 'general information', 'dosage', 'availability', 'background', 'references', 'further consideration', 'should not')}`,
  'i',
);

/** Gives each node the verdict that it states, or else the one that governs it. Returns a closing verdict that has no list. */
export function passVerdicts(nodes: Clause[], governing: Stance | null, isUnderHeading = true): Clause | undefined {
  let before: Clause | undefined;
  /** The last statement with a verdict and no list, and whether any has pointed to conditions below. */
  let loose: Clause | undefined;
  let approvesBelow = false;
  for (const node of nodes) {
    const words = ownWords(node.text);
    const isStage = node.kind !== 'item' && STAGE.test(words);
    let inherited = governing;
    // "AND one of the following:" carries on the statement before it.
    if (before && node.kind === 'paragraph' && (leadingJoin(words) || trailingJoin(lastOf(before).text)))
      inherited = before.stance ?? governing;
    else if (loose && endsInColon(loose.text) && node.items.length > 0) inherited = loose.stance;
    else if (isStage && (approvesBelow || loose?.stance === 'necessary')) inherited = 'necessary';
    const turnsAway =
      (node.kind === 'heading' || (isUnderHeading && node.kind === 'paragraph')) && OTHER_MATTER.test(words);
    if (node.kind === 'note' || turnsAway) inherited = null;

    const { own, passed, isStated } = judge(node, words, inherited);
    node.stance = own;
    const looseWithin = passVerdicts(node.items, passed, node.kind === 'heading');
    if (node.kind === 'note') continue;
    before = node;
    const isStatement = node.kind === 'paragraph' || (node.kind === 'row' && endsInColon(words));
    if (isStated) loose = isStatement && node.items.length === 0 ? node : undefined;
    else if (looseWithin && node.kind === 'heading' && !isStage) loose = looseWithin;
    else if (turnsAway) loose = undefined;
    approvesBelow ||= loose === node && own === 'necessary' && /\bbelow\b/.test(words);
  }
  return loose && loose === before ? loose : undefined;
}

/** A node's verdict, and that which it passes to its items. */
function judge(node: Clause, words: string, inherited: Stance | null) {
  const bySentence = node.kind === 'row' ? words.split(' | ').map(cellVerdicts) : sentencesOf(words).map(verdictsIn);
  const isLabel = node.kind === 'heading' || words.endsWith(':') || node.items.length > 0;
  const titled = isLabel && bySentence.flat().length === 0 ? titleVerdict(words) : null;
  const stated = new Set(titled ? [titled] : bySentence.flat());
  // A condition may end with a remark on what is refused. That is not its verdict.
  const isRemark = node.kind === 'item' && node.items.length === 0 && bySentence[0]?.length === 0;
  if (isRemark && inherited && stated.size > 0) stated.add(inherited);
  const own = stated.size > 1 ? null : ([...stated][0] ?? inherited);
  const last = bySentence.at(-1) ?? [];
  const passed = stated.size > 1 && last.length === 1 && introduces(words) ? (last[0] as Stance) : own;

  const end = words.slice(-300);
  const exception = last.length > 0 && node.items.length > 0 ? ENDS_IN_EXCEPTIONS.exec(end)?.[1] : undefined;
  const isUnless = exception?.toLowerCase() === 'unless';
  // "Refused unless:" lists the terms of approval. "Approved after one of these, unless contraindicated" excepts nothing.
  const isExcepted = isUnless ? passed === 'not-necessary' : exception !== undefined;
  return {
    own: isUnless && isExcepted ? null : own,
    passed: isExcepted || LISTS_EXCEPTIONS.test(end) ? null : passed,
    isStated: stated.size > 0,
  };
}

function cellVerdicts(cell: string): Stance[] {
  const titled = titleVerdict(cell);
  return titled ? [titled] : sentencesOf(cell).flatMap(verdictsIn);
}
