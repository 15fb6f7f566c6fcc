import type { Differences } from '../../record/change.js';
import type { Policy } from '../../record/policy.js';

const NAMED_SECTIONS = 8;

/** Why a comparison of criteria alone may show nothing, though they changed. */
export function criteriaWarnings(...versions: Policy[]): string[] {
  const isFound = versions.every(({ sections }) => sections.some(({ role }) => role === 'criteria'));
  return isFound ? [] : ['No criteria section was found in one of these versions. Compare them in full.'];
}

/** Sentences that say what a comparison of criteria alone does not show. */
export function leftOutByCriteria(differences: Differences, sections: Differences['sections']): string[] {
  const { codesAdded, codesRemoved, coverageChanged } = differences;
  const rows = codesAdded.length + codesRemoved.length + coverageChanged.length;
  // Criteria lean on definitions and appendices, so those are named first.
  const others = sections
    .filter(({ role }) => role !== 'criteria')
    .sort((a, b) => Number(b.role === 'other') - Number(a.role === 'other'))
    .map(({ heading }) => heading || 'untitled');
  const names = [
    ...(rows > 0 ? [`${rows} code ${rows === 1 ? 'row' : 'rows'}`] : []),
    ...others.slice(0, NAMED_SECTIONS),
    ...(others.length > NAMED_SECTIONS ? [`and ${others.length - NAMED_SECTIONS} more`] : []),
  ];
  return [
    ...(others.length === sections.length ? ['No criteria section differs.'] : []),
    ...(names.length > 0 ? [`Also changed, but not shown: ${names.join('; ')}.`] : []),
  ];
}
