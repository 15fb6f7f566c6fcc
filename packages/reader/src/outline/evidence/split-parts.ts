import type { Block, SectionRole } from '@payercrawl/documents';
import { isMostlyCodes } from '../mostly-codes.js';
import type { Part } from '../part.js';
import { evidenceAmong } from './evidence-run.js';
import { passagesOf } from './passages.js';
import { isStrayCriteria } from './stray-criteria.js';
import { readsAsNotice, weigh } from './weigh.js';

/** So many passages that say nothing either way may stand between two that are criteria. */
const WIDEST_GAP = 4;

function rolesWithStrays(passages: readonly Block[][], part: Part): SectionRole[] {
  const roles = passages.map(() => part.role);
  const isOpen = part.role === 'other' && part.footing === 'guessed';
  let last: number | null = null;
  for (const [index, passage] of passages.entries()) {
    if (part.role === 'codes' && isMostlyCodes(passage)) {
      last = null;
      continue;
    }
    const weight = weigh(passage);
    const isForeign = weight.reports + weight.notices > weight.demands;
    const isNear = last !== null && index - last <= (isOpen ? WIDEST_GAP : 1) + 1;
    const followsOn = weight.demands > 0 || (isOpen && last === index - 1);
    if (isStrayCriteria(passage, part) || (isNear && followsOn && !isForeign && part.role !== 'codes')) {
      roles.fill('criteria', isNear && last !== null ? last : index, index + 1);
      last = index;
    } else if (isForeign) last = null;
  }
  // A few plain words between an unknown heading and its criteria belong to them.
  const first = roles.indexOf('criteria');
  if (isOpen && !part.isLead && first > 0 && first <= WIDEST_GAP) {
    const { reports, notices } = weigh(passages.slice(0, first).flat());
    if (reports + notices === 0) roles.fill('criteria', 0, first);
  }
  return roles;
}

/** Small print often opens the first section or closes the last, with no heading of its own. */
function rolesWithNotice(passages: readonly Block[][]): SectionRole[] {
  let start = passages.length;
  for (let index = passages.length - 1; index > 0; index--) {
    const weight = weigh(passages[index] ?? []);
    if (readsAsNotice(weight)) start = index;
    else if (weight.verdicts + weight.demands > 0 || weight.notices === 0) break;
  }
  const opening = weigh(passages[0] ?? []);
  const first = start > 1 && opening.notices > 2 && opening.demands === 0 && readsAsNotice(opening) ? 1 : 0;
  return passages.map((_, index) => (index >= first && index < start ? 'criteria' : 'other'));
}

function split(part: Part, passages: readonly Block[][], roles: readonly SectionRole[]): Part[] {
  const pieces: Part[] = [];
  for (const [index, passage] of passages.entries()) {
    const role = roles[index] ?? part.role;
    if (pieces.at(-1)?.role !== role) {
      const isApart = role === 'criteria' && (part.isLead || part.role === 'references' || part.role === 'history');
      const text = isApart ? 'Criteria' : `${part.heading.text} (continued)`;
      const later = { text, page: passage[0]?.page ?? null };
      pieces.push({ ...part, heading: { ...part.heading, ...(index > 0 && later) }, role, blocks: [] });
    }
    for (const block of passage) pieces.at(-1)?.blocks.push(block);
  }
  return pieces.length > 0 ? pieces : [part];
}

/** Whether criteria that began under no heading of their own run to the end of this part. */
export function endsInStrayCriteria(part: Part): boolean {
  const canHold = part.footing !== 'declared' && (part.role === 'other' || part.role === 'background');
  return canHold && rolesWithStrays(passagesOf(part.blocks), part).at(-1) === 'criteria';
}

/** Takes criteria out of sections of other kinds, and closing small print out of the criteria. */
export function splitByEvidence(parts: readonly Part[]): Part[] {
  const found = parts.findIndex(({ role, blocks }) => role === 'criteria' && blocks.length > 0);
  const firstCriteria = found < 0 ? parts.length : found;
  const isInEvidence = evidenceAmong(parts, firstCriteria);
  return parts.flatMap((part, index) => {
    const { role, footing, blocks } = part;
    if (footing === 'declared') return part;
    // A review of evidence quotes other bodies' criteria, and a history quotes old ones. The audit reports those.
    if (isInEvidence(index) || (index > firstCriteria && role === 'history')) return part;
    const passages = passagesOf(blocks);
    return split(part, passages, role === 'criteria' ? rolesWithNotice(passages) : rolesWithStrays(passages, part));
  });
}
