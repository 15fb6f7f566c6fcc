import { type CodeRange, changeSchema, policySchema, z } from '@payercrawl/core';
import { overlapOf, PERIOD_EXAMPLES, readMoment, readPeriod } from '@payercrawl/formats/times';
import { type ChangeFilter, type PolicyFilter, splitTypedCodes } from '@payercrawl/store';
import { type Ask, badParameter } from './request.js';

const MAX_LIMIT = 500;

const listOf = <Item extends z.ZodType<string, string>>(item: Item, meaning: string) =>
  z
    .string()
    .transform((text) => text.split(',').map((part) => part.trim()))
    .pipe(z.array(item))
    .optional()
    .describe(`${meaning}, with commas between.`);

const oneOf = <const Names extends string[]>(names: Names) => z.enum(names, `give one of ${names.join(', ')}`);
const lowerCase = z.string().toLowerCase();

const wholeNumber = (least: number, most = 1e9) => {
  const error = `give a whole number from ${least}${most < 1e9 ? ` to ${most}` : ''}`;
  return z.coerce.number(error).int(error).min(least, error).max(most, error);
};

const moment = (meaning: string) =>
  z
    .string()
    .transform((text) => readMoment(text.trim(), 'start'))
    .pipe(z.string('give a date such as 2026-03-01, an ISO time, or a duration such as 7d'))
    .optional()
    .describe(`${meaning}: a date, an ISO time, or a duration ago such as 7d.`);

const period = (meaning: string) =>
  z
    .string()
    .transform((text) => readPeriod(text))
    .pipe(z.object({ from: z.string().optional(), to: z.string().optional() }, `give ${PERIOD_EXAMPLES}`))
    .optional()
    .describe(meaning);

const effective = {
  effective: period(`Only editions that take effect in this period: ${PERIOD_EXAMPLES}.`),
  effectiveFrom: period('Only editions that take effect on or after this date.'),
  effectiveTo: period('Only editions that take effect on or before this date.'),
};

export const offset = wholeNumber(0).default(0).describe('How many items to skip.');
export const limit = wholeNumber(1, MAX_LIMIT).default(50).describe('How many items to give.');
export const version = wholeNumber(1).optional().describe('Default: the current version.');
export const toggle = z.stringbool('give true or false').optional();
export const payer = listOf(lowerCase, 'Payer ids');
export const words = z
  .string()
  .max(1000, 'give at most 1,000 characters')
  .default('')
  .describe('Words that must all occur. Any text is valid.');

export const policyFilterParameters = z.object({
  payer,
  collection: listOf(lowerCase, 'Collections'),
  kind: listOf(
    oneOf(policySchema.shape.kind.unwrap().options),
    `Kinds of policy (${policySchema.shape.kind.unwrap().options.join(', ')})`,
  ),
  lineOfBusiness: listOf(lowerCase, 'Lines of business (such as commercial, exchange, medicare-advantage or medicaid)'),
  state: listOf(
    z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]{2}$/, 'give two-letter codes, such as CA'),
    'Leaves out policies for other states. State codes',
  ),
  ...effective,
  includeRetired: z.stringbool('give true or false').optional().describe('true to include retired policies.'),
});

export const changeFilterParameters = z.object({
  payer,
  kind: listOf(
    oneOf(changeSchema.shape.kind.options),
    `Kinds of change (${changeSchema.shape.kind.options.join(', ')})`,
  ),
  since: moment('The earliest time'),
  until: moment('The time to stop before'),
  ...effective,
  code: listOf(z.string(), 'Changes that touch these codes, or to policies that list them. Codes'),
  policyId: z.string().optional().describe("Only this policy's."),
});

export function toPolicyFilter(ask: Ask, values: z.output<typeof policyFilterParameters>): PolicyFilter {
  const {
    payer: payers,
    collection: collections,
    kind: kinds,
    lineOfBusiness: linesOfBusiness,
    state: states,
    includeRetired,
  } = values;
  const unknown = ask.queries.findUnknown({ payers, collections });
  if (unknown) throw badParameter(unknown.name, unknown.message);
  const days = overlapOf(values.effective, { from: values.effectiveFrom?.from, to: values.effectiveTo?.to });
  if (!days) throw badParameter('effectiveTo', 'no day lies within the effective dates given. Check their order.');
  const dates = { effectiveFrom: days.from, effectiveTo: days.to };
  return { payers, collections, kinds, linesOfBusiness, states, includeRetired, ...dates };
}

export function toChangeFilter(ask: Ask, values: z.output<typeof changeFilterParameters>): ChangeFilter {
  const { since, until, policyId, kind: kinds } = values;
  const { payers, effectiveFrom, effectiveTo } = toPolicyFilter(ask, { ...values, kind: undefined });
  const codes = values.code && splitTypedCodes(values.code).flatMap((typed) => readCode(ask, typed));
  return { since, until, policyId, kinds, payers, effectiveFrom, effectiveTo, codes };
}

export function readCode(ask: Ask, typed: string): CodeRange[] {
  const { codes } = ask.queries.readCode(typed);
  if (codes.length === 0)
    throw badParameter('code', `"${typed}" is not a billing code. Give one like 27447, J1745 or M17.11.`);
  return codes;
}
