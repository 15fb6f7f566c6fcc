import { policySchema, z } from '@payercrawl/core';

const { id, payer, title, number, url, effectiveDate, linesOfBusiness, states, codes } = policySchema.shape;

export const quoteSchema = z.object({
  text: z.string().describe("The payer's words, as plain text. A list keeps its lines and indents."),
  page: z.int().nullable(),
  kind: z.enum(['note', 'mention', 'criteria']).describe("A row's note, words that name the code, or criteria."),
  heading: z.string().nullable().describe('The section or topic that it stands under.'),
  policyId: id.describe("The answer's policy, or one that was read with it."),
  version: z.int(),
  attachmentUrl: z.string().optional().describe("Set when the page is an attachment's."),
});

/** What one policy says of a procedure, with a diagnosis and on a date. */
export const answerSchema = z.object({
  policyId: id,
  payer,
  version: z.int().describe('The edition that answers.'),
  finding: z.enum(['covered-if', 'not-covered', 'diagnosis-not-listed', 'conflicting', 'see-criteria']),
  procedure: z.array(codes.element).describe('The rows that list the code. Empty when only the text names it.'),
  diagnosis: z.array(codes.element).describe('The rows that list the diagnosis, and go with those of the code.'),
  quotes: z.array(quoteSchema),
  cautions: z.array(z.string()),
  ...{ title, number, url, effectiveDate, linesOfBusiness, states },
  readWith: z.array(z.object({ policyId: id, version: z.int(), title })).describe("An article's LCD, or the reverse."),
  question: z.object({ code: z.string(), diagnosis: z.string().nullable(), on: z.iso.date().nullable() }),
});

export type Answer = z.output<typeof answerSchema>;
export type Finding = Answer['finding'];
export type Quote = z.output<typeof quoteSchema>;
export type Row = Answer['procedure'][number];
