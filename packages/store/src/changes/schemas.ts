import { policySchema, z } from '@payercrawl/core';

const codeRow = policySchema.shape.codes.element;

/** An entry of a policy's own revision history. */
export const historyEntrySchema = z.object({
  date: z.string().describe('YYYY-MM-DD, or YYYY-MM where no day is printed.'),
  text: z.string(),
  page: codeRow.shape.page,
});

/** What a change did to one of the codes that were asked about. */
export const codeTouchSchema = z.object({
  system: codeRow.shape.system,
  code: z.string(),
  how: z
    .enum(['added', 'removed', 'coverage-changed', 'note-changed', 'policy-changed', 'listed-later'])
    .describe('policy-changed: the policy lists it, as before. listed-later: only another edition lists it.'),
  before: z.array(codeRow).describe('The rows concerned, in the earlier edition.'),
  after: z.array(codeRow),
});

/** What is worked out about a change when it is asked for. */
export const changeNewsShape = {
  codesTouched: z.array(codeTouchSchema).describe('Empty unless codes were asked about.'),
  payerSummary: z.array(historyEntrySchema).describe("What the policy's own history says of it, newest first."),
  lastReviewDate: policySchema.shape.lastReviewDate.describe(
    "Set for a new policy whose effective date is its first edition's, and over a year old.",
  ),
  firstCrawl: z.boolean().describe('The policy is new only to the catalog: it came with its collection.'),
};

export type HistoryEntry = z.output<typeof historyEntrySchema>;
export type CodeTouch = z.output<typeof codeTouchSchema>;
