import { isDeepStrictEqual } from 'node:util';
import type { Differences } from '../record/change.js';
import { CONTENT_FIELDS, hasText } from '../record/content-hash.js';
import type { Policy } from '../record/policy.js';
import { compareCodes } from './compare-codes.js';
import { changedSections, describePair } from './pair-sections.js';

export const noDifferences = (): Differences => ({
  fields: [],
  sections: [],
  codesAdded: [],
  codesRemoved: [],
  coverageChanged: [],
  warnings: [],
});

/** How one version of a policy differs from another. */
export function comparePolicies(before: Policy, after: Policy): Differences {
  // Saying that a scan has lost all its codes would be a guess.
  if (!hasText(before) || !hasText(after)) {
    return {
      ...noDifferences(),
      warnings: ['One of the two versions has no text layer. Compare the documents by eye.'],
    };
  }
  const related = ({ related }: Policy) => related.map(({ title }) => title);
  const fields = [
    ...CONTENT_FIELDS.map((field) => ({ field, from: before[field], to: after[field] })),
    { field: 'related', from: related(before), to: related(after) },
  ];
  return {
    fields: fields.filter(({ from, to }) => !isDeepStrictEqual(from, to)),
    sections: changedSections(before.sections, after.sections).map(describePair),
    ...compareCodes(before.codes, after.codes),
    warnings: [],
  };
}
