import { CODE_SYSTEMS, COVERAGES, SECTION_ROLES } from '@payercrawl/documents';
import { DATE_FIELDS, POLICY_KINDS, z } from '@payercrawl/reader';

const printedDate = z.iso.date().nullable();
const monthOnlyDates = z.partialRecord(z.enum(DATE_FIELDS), z.string().min(1));
const page = z.int().positive().nullable();

const sectionSchema = z.object({
  heading: z.string(),
  level: z.int().positive(),
  role: z.enum(SECTION_ROLES),
  markdown: z.string(),
  page,
  pageStarts: z.array(z.object({ page: z.int().positive(), offset: z.int().nonnegative() })).optional(),
});

export const codeRowSchema = z.object({
  system: z.enum(CODE_SYSTEMS),
  code: z.string().min(1),
  through: z.string().min(1).nullable(),
  description: z.string().nullable(),
  coverage: z.enum(COVERAGES),
  topic: z.string().nullable(),
  page,
  note: z.string().min(1).optional(),
});

/** What a payer's `parse` returns. Whatever it leaves out is null or empty. */
export const parsedPolicySchema = z.object({
  number: z.string().min(1).nullable().default(null),
  title: z.string().min(1).nullable().default(null),
  kind: z.enum(POLICY_KINDS).default('other'),
  linesOfBusiness: z.array(z.string()).default([]),
  states: z.array(z.string().regex(/^[A-Z]{2}$/)).default([]),
  /** Who issued it on the payer's behalf, such as a Medicare contractor. */
  contractor: z.string().min(1).optional(),
  effectiveDate: printedDate.default(null),
  originalDate: printedDate.default(null),
  lastReviewDate: printedDate.default(null),
  nextReviewDate: printedDate.default(null),
  publishedDate: printedDate.default(null),
  revisionDate: printedDate.default(null),
  monthOnlyDates: monthOnlyDates.default({}),
  sections: z.array(sectionSchema).default([]),
  codes: z.array(codeRowSchema).default([]),
  related: z.array(z.object({ title: z.string(), url: z.string().nullable() })).default([]),
  attachments: z.array(z.object({ title: z.string(), url: z.string() })).default([]),
  warnings: z.array(z.string()).default([]),
});

export const rawSchema = z.object({
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  contentType: z.string(),
  bytes: z.int().nonnegative(),
  fetchedAt: z.iso.datetime(),
  /** Where a redirect led, less the query. Only for a web page in another folder, whose links start from there. */
  servedFrom: z.string().optional(),
});

/** The record that payercrawl stores and exports. */
export const policySchema = z.object({
  id: z.string(),
  payer: z.string(),
  /** Null only for a saved file that was parsed on its own. */
  collection: z.string().nullable(),
  ...parsedPolicySchema.shape,
  // A record that an earlier release stored lacks these two.
  revisionDate: printedDate.optional(),
  monthOnlyDates: monthOnlyDates.optional(),
  url: z.string(),
  listingUrl: z.string().nullable(),
  codes: z.array(codeRowSchema.extend({ attachmentUrl: z.string().optional() })),
  attachments: z.array(z.object({ title: z.string(), url: z.string(), raw: rawSchema.nullable() })),
  raw: rawSchema,
});

export type PolicyKind = (typeof POLICY_KINDS)[number];
export type ParsedPolicy = z.input<typeof parsedPolicySchema>;
export type Policy = z.output<typeof policySchema>;
export type RawInfo = z.output<typeof rawSchema>;
