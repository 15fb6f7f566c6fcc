// Criteria trees against criteria-labels.json: model-labelled lists and verdicts, each located by a few words.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { lettersOf } from './plain-text.mjs';

export const CRITERIA_LABELS = JSON.parse(readFileSync(new URL('criteria-labels.json', import.meta.url), 'utf8'));
const TARGET = 0.92;

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.items)]);
const holds = (node, words) => lettersOf(`${node.label ?? ''} ${node.text}`).includes(lettersOf(words));

/** What starts on the page, or else runs on to it from the page before. */
function onPage(candidates, page, pageOf) {
  const startingOn = (wanted) => candidates.find((each) => pageOf(each) === wanted);
  return page === null ? candidates[0] : (startingOn(page) ?? startingOn(page - 1));
}

/** A list or statement that the trees do not hold, on its page and under its lead-in, counts as wrong. */
export function scoreCriteria(scorecard, path, trees) {
  const nodes = flatten(trees);
  const check = (figure, label, expected, found, isReversed) => {
    scorecard.count(`Criteria: ${figure} right`, found === expected, TARGET);
    scorecard.count(`Criteria: ${figure} not reversed`, !isReversed);
    if (found === expected) return;
    const problem = `${isReversed ? 'REVERSED: ' : ''}${found === undefined ? 'not found' : found}, expected ${expected}`;
    scorecard.note(
      basename(path),
      `page ${label.page}, "${label.text ?? `${label.leadIn} / ${label.first}`}": ${problem}`,
    );
  };
  const logicOf = ({ logic, least }) => (logic === 'at-least' ? `at least ${least}` : logic);

  for (const label of CRITERIA_LABELS[path].lists) {
    const firstItem = (node) => node.items.find((item) => holds(item, label.first));
    const lists = nodes.filter((node) => holds(node, label.leadIn) && firstItem(node));
    const list = onPage(lists, label.page, (node) => firstItem(node).page);
    const isReversed = Boolean(list?.logic && label.logic) && logicOf(list) !== logicOf(label);
    check('lists', label, logicOf(label), list && logicOf(list), isReversed);
  }
  for (const label of CRITERIA_LABELS[path].verdicts) {
    const candidates = nodes.filter((each) => holds(each, label.text));
    const node = onPage(candidates, label.page, ({ page }) => page);
    const isReversed = Boolean(node?.stance && label.stance) && node.stance !== label.stance;
    check('verdicts', label, label.stance, node?.stance, isReversed);
  }
}
