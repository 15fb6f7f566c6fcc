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

/** Selects a summary, as JSON, from the policies table `p`. */
export const SUMMARY_JSON = `json_object(
  'id', p.id, 'payer', p.payer, 'collection', p.collection, 'title', p.title, 'number', p.number, 'kind', p.kind,
  'effectiveDate', p.effective_date, 'linesOfBusiness', json(p.lines_of_business), 'states', json(p.states),
  'url', p.url, 'version', p.version, 'checkedAt', p.checked_at, 'retiredAt', p.retired_at)`;
