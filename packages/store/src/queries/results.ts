import { changeSchema, policySchema, z } from '@payercrawl/core';
import { changeNewsShape } from '../changes/schemas.js';

export { answerSchema } from '../coverage/answer.js';

const { id, payer, title, number, kind, effectiveDate, url, linesOfBusiness, states, codes } = policySchema.shape;
const time = z.iso.datetime();

/** Why an answer may not hold today. */
export const standingSchema = z.object({
  notYetEffective: z.boolean().describe("The edition's effective date is after today, in UTC."),
  staleSince: time.nullable().describe('When the policy was last confirmed, if the last crawl could not confirm it.'),
});

/** A policy as lists show it. */
export const policySummarySchema = z.object({
  ...{ id, payer, collection: z.string(), title, number, kind, effectiveDate, linesOfBusiness, states, url },
  version: z.int(),
  checkedAt: time,
  retiredAt: time.nullable(),
  ...standingSchema.shape,
});

export const searchHitSchema = policySummarySchema.extend({
  originalDate: policySchema.shape.originalDate,
  lastReviewDate: policySchema.shape.lastReviewDate,
  snippet: z.string(),
  /** The start and end of each matched word in `snippet`. */
  highlights: z.array(z.tuple([z.int(), z.int()])),
});

/** What a search made of its words. */
export const searchNotesSchema = z.object({
  expansions: z
    .array(z.object({ word: z.string(), kind: z.enum(['long-form', 'generic', 'brand']), names: z.array(z.string()) }))
    .describe("The other names that a word was also searched as, from the policies' own definitions."),
  suggestion: z.string().nullable().describe('When nothing matches, the query with its unknown words respelt.'),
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
  supersededOn: z.iso
    .date()
    .nullable()
    .describe('Set on a row of the edition in force, when a later edition drops the code or changes its coverage.'),
});

/** A change, with the effective date and standing of the edition that it led to. */
export const changeAnswerSchema = changeSchema.extend({ effectiveDate, ...standingSchema.shape });

export const changeReportSchema = changeAnswerSchema.extend(changeNewsShape);

export const versionInfoSchema = z.object({
  version: z.int(),
  seenAt: time,
  /** The parser that read it: its package's version and a hash of its code. Null if none has, or it is not known. */
  parser: z.string().nullable(),
});

export type Standing = z.output<typeof standingSchema>;
export type ChangeAnswer = z.output<typeof changeAnswerSchema>;
export type ChangeReport = z.output<typeof changeReportSchema>;
export type PolicySummary = z.output<typeof policySummarySchema>;
export type SearchNotes = z.output<typeof searchNotesSchema>;
export type Expansion = SearchNotes['expansions'][number];
export type SearchHit = z.output<typeof searchHitSchema>;
export type CodeMatch = z.output<typeof codeMatchSchema>;
export type VersionInfo = z.output<typeof versionInfoSchema>;
