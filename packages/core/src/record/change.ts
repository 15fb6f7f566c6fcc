import { SECTION_ROLES } from '@payercrawl/documents';
import { z } from '@payercrawl/reader';
import { policySchema } from './policy.js';

const CHANGE_KINDS = ['created', 'updated', 'retired', 'reinstated'] as const;

const codeRow = policySchema.shape.codes.element;
const fieldValue = z.union([z.string(), z.array(z.string()), z.null()]);

/** Something that happened to a policy. The lists are empty unless two versions could be compared. */
export const changeSchema = z.object({
  policyId: z.string(),
  payer: z.string(),
  kind: z.enum(CHANGE_KINDS),
  detectedAt: z.iso.datetime(),
  fromVersion: z.int().nullable(),
  toVersion: z.int().nullable(),
  fields: z.array(z.object({ field: z.string(), from: fieldValue, to: fieldValue })),
  sections: z.array(
    z.object({ heading: z.string(), role: z.enum(SECTION_ROLES), change: z.enum(['added', 'removed', 'changed']) }),
  ),
  codesAdded: z.array(codeRow),
  codesRemoved: z.array(codeRow),
  coverageChanged: z.array(codeRow.extend({ previousCoverage: codeRow.shape.coverage })),
  /** Counts this policy's changes from 1. With `policyId` it identifies the change. */
  sequence: z.int().positive(),
  title: z.string().nullable(),
  url: z.string(),
  warnings: z.array(z.string()),
  /** Set when the payer made the change before the previous crawl, and only a mended parser revealed it. */
  foundLate: z.literal(true).optional(),
  /** The earlier version that the policy has gone back to. */
  returnsTo: z.int().positive().optional(),
});

export type Change = z.output<typeof changeSchema>;
export type Differences = Pick<
  Change,
  'fields' | 'sections' | 'codesAdded' | 'codesRemoved' | 'coverageChanged' | 'warnings'
>;
