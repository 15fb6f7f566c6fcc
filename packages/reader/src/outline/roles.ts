import { type Block, type SectionRole, textOf } from '@payercrawl/documents';
import { isAnyOf } from '../phrases.js';
import { endsInStrayCriteria } from './evidence/split-parts.js';
import { DEFINITIONS } from './evidence/stray-criteria.js';
import { readsAsCriteria, readsAsEvidence, readsAsNotice, type Weight, weigh } from './evidence/weigh.js';
import type { OutlineLayout } from './layout.js';
import { isMostlyCodes } from './mostly-codes.js';
import type { Part } from './part.js';
import { APPENDIX, declaredRole, namedRole, suggestedRole, wordsIn } from './section-names.js';

type Ruling = Required<Pick<Part, 'role' | 'footing'>>;

/** Where a part stands. */
export interface Place {
  /** Its ancestors, outermost first. */
  parents: readonly Part[];
  previous: Part | undefined;
  /** Whether any criteria came before. */
  isAfterCriteria: boolean;
  /** Whether it is within background that follows criteria, where other bodies' criteria are quoted. */
  isInReview: boolean;
  /** Whether nothing but asides, such as definitions, stands between it and criteria. */
  isAfterAside: boolean;
  /** Whether any heading of the document speaks of criteria. Without one, they stand under topics. */
  hasCriteriaHeading: boolean;
}

const DATED = /\b(?:19|20)\d\d\b|\d[/.-]\d|\b(?:new|original|initial) (?:policy|version)|N\/A|\bnone\b/i;
const MASTHEAD_LABEL = /\b(?:effective|revised|review(?:ed)?|origin(?:al)?|policy (?:number|#))\b[\s\S]{0,40}\d/i;
const LETTERS_PER_RULE = 150;

const named = (role: SectionRole): Ruling => ({ role, footing: 'named' });
const guessed = (role: SectionRole): Ruling => ({ role, footing: 'guessed' });
const like = ({ role, footing = 'named' }: Part): Ruling => ({ role, footing });

/** Criteria go on through any subsection, caption or table, until a section of another kind begins. */
function withinCriteria(heading: string, blocks: readonly Block[]): Ruling {
  const weight = weigh(blocks);
  const role = suggestedRole(heading);
  if (role === 'criteria') return named(role);
  if (role === null) {
    if (readsAsNotice(weight) && weigh(blocks.slice(0, 1)).notices > 0) return guessed('other');
    return guessed(readsAsEvidence(weight) && weight.verdicts === 0 ? 'background' : 'criteria');
  }
  // A policy's history has dates. A patient's history is a requirement.
  if (role === 'history' && weight.length > 0 && !DATED.test(textOf([...blocks]))) return guessed('criteria');
  // "Background therapy" is a treatment. A section of background that is nested in criteria is prose.
  const isItemised = blocks[0]?.type === 'list' && weight.reports === 0;
  if (role === 'background' && !namedRole(heading) && /^background \w/i.test(heading) && isItemised)
    return guessed('criteria');
  const isRuling = role === 'background' || (role === 'other' && !namedRole(heading));
  return isRuling && readsAsCriteria(weight) && weight.demands > 1 ? guessed('criteria') : named(role);
}

/** A subsection of another kind of section leaves it only on good evidence, since heading levels can be wrong. */
function withinOther(heading: string, weight: Weight, parent: Part, { isAfterCriteria, isInReview }: Place): Ruling {
  const name = namedRole(heading);
  const isCalledCriteria = suggestedRole(heading) === 'criteria';
  if (APPENDIX.test(wordsIn(heading)) && parent.role !== 'background') return guessed('other');
  if (parent.role === 'history') return like(parent);
  if (name === 'codes' || name === 'references' || name === 'history') return named(name);
  if (parent.role === 'codes') return like(parent);
  if (isInReview && !(isCalledCriteria && weight.verdicts > 0 && weight.reports === 0)) return like(parent);
  const isRuling = readsAsCriteria(weight);
  const isOpening =
    isCalledCriteria && !isAfterCriteria && weight.reports === 0 && (name !== null || weight.demands > 0);
  const isLimit =
    parent.role === 'other' &&
    weight.demands > 1 &&
    weight.reports + weight.notices === 0 &&
    weight.length < weight.demands * LETTERS_PER_RULE &&
    !DEFINITIONS.test(`${parent.heading.text} ${heading}`);
  if (isLimit || isOpening || (isRuling && (isCalledCriteria || weight.verdicts > 0))) return guessed('criteria');
  return parent.role === 'other' && name ? named(name) : like(parent);
}

/**
 * Criteria are often bare lists and tables under a topic, in none of the usual words. What is not criteria mostly has
 * a usual heading, or reads as a report or a notice.
 */
function isShapedLikeRules(blocks: readonly Block[], weight: Weight, { previous, hasCriteriaHeading }: Place): boolean {
  if (weight.reports + weight.notices > 0 || previous?.role === 'references' || previous?.role === 'history')
    return false;
  if (isMostlyCodes(blocks) || isMasthead(blocks)) return false;
  const isTerse = weight.demands > 0 && weight.length < weight.demands * LETTERS_PER_RULE;
  return isTerse || (!hasCriteriaHeading && blocks.some(({ type }) => type === 'list' || type === 'table'));
}

const isMasthead = (blocks: readonly Block[]) => MASTHEAD_LABEL.test(textOf(blocks.slice(0, 2)).slice(0, 300));

function standingAlone(heading: string, blocks: readonly Block[], place: Place): Ruling {
  const { previous, isAfterCriteria } = place;
  const role = suggestedRole(heading);
  // In a flat outline, a code list's captions and column names look like sections.
  const isColumnName = previous?.blocks.length === 0 && /^description$/i.test(heading);
  const isCaption = (role === null || role === 'criteria') && isMostlyCodes(blocks);
  if (previous?.role === 'codes' && (isColumnName || (isCaption && !namedRole(heading)))) return like(previous);
  if (role === 'criteria') {
    const followsBackground = previous?.role === 'background' && (isAfterCriteria || !namedRole(heading));
    const weight = weigh(blocks);
    if (followsBackground && readsAsEvidence(weight)) return guessed('background');
    // The name is no guarantee: some templates put their studies or their small print under it.
    if (isAfterCriteria && readsAsEvidence(weight) && weight.verdicts === 0) return guessed('background');
    return blocks.every((block) => readsAsNotice(weigh([block]))) && blocks.length > 0 ? guessed('other') : named(role);
  }
  if (role) return named(role);
  const weight = weigh(blocks);
  // A section that is named for criteria and holds only small print has them in the sections that follow.
  const isOpened = previous?.role === 'other' && !previous.isLead && namedRole(previous.heading.text) === 'criteria';
  if ((previous?.role === 'criteria' || isOpened) && !APPENDIX.test(wordsIn(heading)))
    return withinCriteria(heading, blocks);
  const hasShape = weight.demands > 0 || blocks.some(({ type }) => type === 'list');
  const resumes = place.isAfterAside && hasShape && weight.reports + weight.notices === 0;
  if (resumes && !APPENDIX.test(wordsIn(heading))) return guessed('criteria');
  // Where a section opens with small print or description, only its passages of criteria are taken, later.
  const opening = weigh(blocks.slice(0, 1));
  const isMixed = opening.notices + opening.reports > 0 && opening.verdicts === 0;
  if (readsAsCriteria(weight) && !isMixed && (isAfterCriteria || previous?.footing === 'named'))
    return guessed('criteria');
  if (!isMixed && !APPENDIX.test(wordsIn(heading)) && isShapedLikeRules(blocks, weight, place))
    return guessed('criteria');
  return guessed(readsAsEvidence(weight) ? 'background' : 'other');
}

/** A review of evidence within a criteria section goes on under its trials' names, which can be set as large as its own. */
function continuesReview(heading: string, blocks: readonly Block[], { parents, previous }: Place): boolean {
  if (parents.at(-1)?.role !== 'criteria' || previous?.role !== 'background') return false;
  const { verdicts, demands, reports } = weigh(blocks);
  if (verdicts > 0 || namedRole(heading) === 'criteria') return false;
  return reports > demands || (demands === 0 && suggestedRole(heading) === 'background');
}

/** A part's role, from the payer's layout, then its place, its heading's words and its text. */
export function roleOf(heading: string, blocks: readonly Block[], place: Place, layout: OutlineLayout): Ruling {
  const { parents } = place;
  const parent = parents.at(-1);
  const isFixed = ({ heading: { text }, role, footing }: Part) =>
    isAnyOf(layout.wholeSections, wordsIn(text)) || (footing === 'declared' && role !== 'criteria' && role !== 'other');
  if (parent && parents.some(isFixed)) return like(parent);
  const declared = declaredRole(heading, layout);
  if (declared) return { role: declared, footing: 'declared' };
  if (parent?.footing === 'declared')
    return continuesReview(heading, blocks, place) ? guessed('background') : like(parent);
  const { previous, isAfterCriteria } = place;
  const isUnknown = suggestedRole(heading) === null;
  if (isUnknown && !isAfterCriteria && previous && endsInStrayCriteria(previous)) {
    return withinCriteria(heading, blocks);
  }
  if (parent?.role === 'criteria') return withinCriteria(heading, blocks);
  const isUnplaced = !parent || (parent.role === 'other' && parent.footing === 'guessed');
  if (isUnplaced) return standingAlone(heading, blocks, place);
  const ruling = withinOther(heading, weigh(blocks), parent, place);
  // Once criteria have begun under a heading of another kind, the siblings that follow continue them.
  const continues = previous?.role === 'criteria' && previous !== parent && ruling.role === parent.role;
  return continues && !place.isInReview && parent.role !== 'codes' ? withinCriteria(heading, blocks) : ruling;
}
