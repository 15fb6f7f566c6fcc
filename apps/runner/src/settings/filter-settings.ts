import { z } from '@payercrawl/core';
import { overlapOf, PERIOD_EXAMPLES, readPeriod } from '@payercrawl/formats/times';
import type { PolicyFilter, Queries } from '@payercrawl/store';
import { UsageError } from '../exit.js';
import { tell } from '../output/print.js';
import type { Settings, Values } from './settings.js';
import { converted, list, toggle } from './values.js';

const KINDS = ['medical', 'drug', 'dental', 'reimbursement', 'other'] as const;

const names = (change: (name: string) => string) => list.default([]).transform((items) => items.map(change));
const lower = names((name) => name.toLowerCase());
// Flags only: a variable meant for the nightly crawl must not quietly narrow an answer.
const flag = { only: 'flag', repeatable: true } as const;

const period = { only: 'flag', schema: converted(readPeriod, `give ${PERIOD_EXAMPLES}`).optional() } as const;

export const EFFECTIVE_SETTINGS = {
  effective: { ...period, value: '<period>', help: 'only what takes effect then: next-month, upcoming, 2027-01, A..B' },
  effectiveFrom: { ...period, value: '<date>', help: 'only what takes effect on or after this date' },
  effectiveTo: { ...period, value: '<date>', help: 'only what takes effect on or before this date' },
} satisfies Settings;

export const FILTER_SETTINGS = {
  payer: { ...flag, schema: lower, value: '<ids>', help: 'only these payers' },
  collection: { ...flag, schema: lower, value: '<names>', help: 'only these collections' },
  kind: {
    ...flag,
    schema: lower.pipe(z.array(z.enum(KINDS))),
    value: '<kinds>',
    help: `only these kinds: ${KINDS.join(', ')}`,
  },
  lineOfBusiness: {
    ...flag,
    schema: lower,
    value: '<names>',
    help: 'only these lines, such as commercial or medicaid',
  },
  state: {
    ...flag,
    schema: names((name) => name.toUpperCase()).pipe(
      z.array(z.string().regex(/^[A-Z]{2}$/, 'give two-letter codes, such as CA')),
    ),
    value: '<codes>',
    help: 'leave out policies written for other states',
  },
  ...EFFECTIVE_SETTINGS,
  includeRetired: { schema: toggle, only: 'flag', help: 'include retired policies' },
} satisfies Settings;

/** A payer or collection that the catalog lacks is an error, never an empty answer. */
export function toPolicyFilter(queries: Queries, values: Partial<Values<typeof FILTER_SETTINGS>>): PolicyFilter {
  const payers = values.payer?.includes('all') ? [] : (values.payer ?? []);
  const { collection: collections = [] } = values;
  const unknown = queries.findUnknown({ payers, collections });
  if (unknown) throw new UsageError(unknown.message);
  const { kind: kinds, lineOfBusiness: linesOfBusiness, state: states, includeRetired } = values;
  const days = overlapOf(values.effective, { from: values.effectiveFrom?.from, to: values.effectiveTo?.to });
  if (!days)
    throw new UsageError('No day lies within --effective, --effective-from and --effective-to. Check their order.');
  const effective = { effectiveFrom: days.from, effectiveTo: days.to };
  const filter = { payers, collections, kinds, linesOfBusiness, states, includeRetired, ...effective };
  const undated = queries.undatedNotice(filter);
  if (undated) tell(undated);
  return filter;
}
