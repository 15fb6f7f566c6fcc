import { type Block, textOf } from '@payercrawl/documents';
import { oneLine } from '../../text-lines.js';
import { isMostlyCodes } from '../mostly-codes.js';
import type { Part } from '../part.js';
import { APPENDIX } from '../section-names.js';
import { evidenceAmong } from './evidence-run.js';
import { passagesOf } from './passages.js';
import { isStrayCriteria } from './stray-criteria.js';
import { readsAsCriteria, weigh } from './weigh.js';

const MOST_WARNINGS = 5;
const QUOTED_LETTERS = 60;
const THIN_LETTERS = 300;
/** Text that no heading explains is suspect once it is this long, and longer than the criteria. */
const UNPLACED_LETTERS = 1500;
/** Opens the list of a drug's labelled uses. */
const LABELLING = /\bindicated\b|\bapproved\s+for\s+the\s+following\s+(?:uses|indications)\b/;
const OWN_VERDICT = /\bmedically necessary\b|\bbe (?:approved|granted|authorized)\b/i;

const onPage = (page: number | null | undefined) => (page ? ` on page ${page}` : '');
const blocksOf = (parts: readonly Part[]) => parts.flatMap(({ blocks }) => blocks);

function isSuspect(passage: readonly Block[], part: Part, needsOwnVerdict: boolean): boolean {
  if (part.role === 'codes' && isMostlyCodes(passage)) return false;
  // Asked first, since most of a long policy is evidence, and weighing it is slow.
  if (needsOwnVerdict && !OWN_VERDICT.test(textOf(passage.slice(0, 1)))) return false;
  const weight = weigh(passage);
  const hasItems = passage.some(({ type }) => type === 'list');
  if (needsOwnVerdict) {
    const hasConditions = weight.demands >= 3 && weight.reports === 0 && (hasItems || weight.verdicts > 1);
    return hasConditions && isStrayCriteria(passage, part);
  }
  if (isStrayCriteria(passage, part)) return true;
  // A list of requirements that states no verdict is too doubtful to move, but not to mention.
  const canHoldRules = part.role !== 'history' && part.role !== 'references' && !isMostlyCodes(passage);
  const isUnexplained =
    part.role === 'other' && part.footing === 'guessed' && (!part.isLead || passage[0]?.type === 'table');
  // An appendix has no small print, so one "must" is enough there.
  const isOrder = APPENDIX.test(part.heading.text) && /\b(?:must|shall)\b/.test(textOf([...passage]));
  const isDemanding = weight.demands > (isOrder ? 0 : 1);
  if (isUnexplained && canHoldRules && isDemanding && weight.reports + weight.notices === 0) return true;
  const isLabelling = part.role === 'background' && LABELLING.test(textOf(passage.slice(0, 1)));
  return (
    canHoldRules && !isLabelling && hasItems && weight.demands >= 6 && weight.reports === 0 && readsAsCriteria(weight)
  );
}

function strayWarnings(parts: readonly Part[]): string[] {
  const isInEvidence = evidenceAmong(parts);
  const warnings = parts.flatMap((part, index) => {
    if (part.role === 'criteria') return [];
    const needsOwnVerdict = part.footing === 'declared' || isInEvidence(index);
    const stray = passagesOf(part.blocks).find((passage) => isSuspect(passage, part, needsOwnVerdict));
    if (!stray) return [];
    const words = oneLine(textOf(stray)).slice(0, QUOTED_LETTERS);
    const place = `${onPage(stray[0]?.page)} under "${part.heading.text.slice(0, QUOTED_LETTERS)}"`;
    return `Text${place} reads like criteria but is not among them: "${words}…". Check it in the document.`;
  });
  const more = warnings.length - MOST_WARNINGS;
  return more > 0 ? [...warnings.slice(0, MOST_WARNINGS), `More sections may hold criteria: ${more}.`] : warnings;
}

function thinWarnings(parts: readonly Part[]): string[] {
  const criteria = parts.filter(({ role }) => role === 'criteria');
  const [first] = criteria;
  if (!first) return ['No criteria section was found.'];
  const found = weigh(blocksOf(criteria));
  const unplaced = parts.filter(({ role, footing }) => role === 'other' && footing === 'guessed');
  const loose = passagesOf(blocksOf(unplaced)).filter((passage) => weigh(passage).notices === 0);
  const looseLength = weigh(loose.flat()).length;
  const last = blocksOf(criteria).at(-1);
  const isCutShort = last?.type === 'paragraph' && /\bfollowing\b[^.]{0,60}:$/.test(last.text.slice(-80));
  const isLong = () => textOf(blocksOf(parts)).length > UNPLACED_LETTERS;
  const saysNothing = found.length < THIN_LETTERS && found.verdicts + found.demands === 0 && isLong();
  const isOutweighed = looseLength > Math.max(UNPLACED_LETTERS, found.length);
  if (found.length > 0 && !isCutShort && !saysNothing && !isOutweighed) return [];
  return [`The criteria${onPage(first.heading.page)} look too thin for this document. Check it for more.`];
}

/** Checks the finished sections, whatever gave them their roles, for signs that criteria were missed. */
export function auditCriteria(parts: readonly Part[]): string[] {
  return [...thinWarnings(parts), ...strayWarnings(parts)];
}
