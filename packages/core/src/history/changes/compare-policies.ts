import type { Differences } from '../../record/change.js';
import { CONTENT_FIELDS, caselessWording, hasText, lacksNewerDates, newerDates } from '../../record/content-hash.js';
import type { Policy } from '../../record/policy.js';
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
    ...newerDatesOf(before, after),
    { field: 'related', from: related(before), to: related(after) },
  ];
  const said = (value: (typeof fields)[number]['to']) => [value].flat().map(caselessWording).join('\n');
  const { codesAdded, codesRemoved, coverageChanged } = compareCodes(before.codes, after.codes);
  const lacking = [before, after].flatMap(({ attachments }) => attachments.filter(({ raw }) => !raw));
  return {
    fields: fields.filter(({ from, to }) => said(from) !== said(to)),
    sections: changedSections(before.sections, after.sections).map(describePair),
    codesAdded: codesAdded.filter((row) => isKnownAbsentFrom(before, row)),
    codesRemoved: codesRemoved.filter((row) => isKnownAbsentFrom(after, row)),
    coverageChanged,
    warnings: [
      ...new Set(lacking.map(({ url }) => `The attachment ${url} is missing, so its codes are not compared.`)),
    ],
  };
}

function newerDatesOf(before: Policy, after: Policy): Differences['fields'] {
  if (lacksNewerDates(before) || lacksNewerDates(after)) return [];
  const [from, to] = [newerDates(before), newerDates(after)];
  return Object.keys({ ...from, ...to }).map((field) => ({ field, from: from[field] ?? null, to: to[field] ?? null }));
}

/** A row of an attachment may be in one that the other version lacks. */
function isKnownAbsentFrom({ attachments }: Policy, { attachmentUrl }: Policy['codes'][number]): boolean {
  if (!attachmentUrl || attachments.some(({ url, raw }) => raw && url === attachmentUrl)) return true;
  return attachments.every(({ raw }) => raw);
}
