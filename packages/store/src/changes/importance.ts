import type { Change } from '@payercrawl/core';
import type { ChangeReport } from '../queries/results.js';
import type { CodeTouch } from './schemas.js';

type Heading = Pick<Change['sections'][number], 'heading' | 'role'>;

const SIDE_ROLES = ['background', 'references', 'history'];
const BOILERPLATE_HEADINGS = [
  'instructions for use',
  'important reminder',
  'disclaimer',
  'legal notice',
  'copyright',
  'keywords',
  'index',
  'table of contents',
  'websites for additional information',
  'related policies',
];
/** These move with nearly every edition, or only point elsewhere. */
const ROUTINE_FIELDS = /^(?:number|related|revisionDate|monthOnlyDates\..*|(?:effective|lastReview|nextReview)Date)$/;

/** Whether a section decides nothing about a claim. Definitions, appendices and whatever is not known to be do. */
function isSideSection({ heading, role }: Heading): boolean {
  const name = heading.toLowerCase().trim();
  const isBoilerplate = BOILERPLATE_HEADINGS.some((each) => name === each || name === `${each}s`);
  return SIDE_ROLES.includes(role) || (role === 'other' && isBoilerplate);
}

export function sortSections<Each extends Heading>(sections: Each[]): Record<'criteria' | 'other' | 'side', Each[]> {
  return {
    criteria: sections.filter(({ role }) => role === 'criteria'),
    other: sections.filter((each) => each.role !== 'criteria' && !isSideSection(each)),
    side: sections.filter(isSideSection),
  };
}

export const altersCode = ({ how }: CodeTouch) => how !== 'policy-changed' && how !== 'listed-later';

/** An update to nothing but dates, references, background and boilerplate. */
export function isRoutine(change: ChangeReport): boolean {
  const { kind, codesAdded, codesRemoved, coverageChanged, warnings, sections, fields, codesTouched } = change;
  return (
    kind === 'updated' &&
    [codesAdded, codesRemoved, coverageChanged, warnings].every((list) => list.length === 0) &&
    sections.every(isSideSection) &&
    fields.every(({ field }) => ROUTINE_FIELDS.test(field)) &&
    !codesTouched.some(altersCode)
  );
}

/** The user's own codes first, then any codes, criteria and retirements. Equals keep their order. */
export function byImportance(changes: ChangeReport[]): ChangeReport[] {
  const rank = (change: ChangeReport) =>
    [
      change.codesTouched.some(altersCode),
      change.codesAdded.length + change.codesRemoved.length + change.coverageChanged.length > 0,
      change.sections.some(({ role }) => role === 'criteria'),
      change.kind !== 'created' && !isRoutine(change),
      change.kind === 'created',
      true,
    ].indexOf(true);
  return changes.toSorted((a, b) => rank(a) - rank(b));
}
