import { policySchema, z } from '@payercrawl/core';

const { id, payer, title, number, kind, effectiveDate, url, linesOfBusiness, states, codes } = policySchema.shape;
const time = z.iso.datetime();

/** A policy as lists show it. */
export const policySummarySchema = z.object({
  ...{ id, payer, collection: z.string(), title, number, kind, effectiveDate, linesOfBusiness, states, url },
  version: z.int(),
  checkedAt: time,
  retiredAt: time.nullable(),
});

export const searchHitSchema = policySummarySchema.extend({
  snippet: z.string(),
  /** The start and end of each matched word in `snippet`. */
  highlights: z.array(z.tuple([z.int(), z.int()])),
});

/** One code row that answers a question about a code, with its policy. */
export const codeMatchSchema = z.object({
  /** The code asked for, as it was read. */
  query: z.string(),
  /** `broader` and `narrower` are a diagnosis code's parent and its subdivisions. */
  match: z.enum(['exact', 'range', 'broader', 'narrower']),
  policyId: id,
  ...policySummarySchema.omit({ id: true }).shape,
  ...codes.element.shape,
});

export const versionInfoSchema = z.object({ version: z.int(), seenAt: time });

export type PolicySummary = z.output<typeof policySummarySchema>;
export type SearchHit = z.output<typeof searchHitSchema>;
export type CodeMatch = z.output<typeof codeMatchSchema>;
export type VersionInfo = z.output<typeof versionInfoSchema>;
