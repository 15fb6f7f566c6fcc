// A model payer is crawled night after night, and its own ledger of what it served is the oracle. The long run:
// PAYERCRAWL_TEST_NIGHTS=365 PAYERCRAWL_TEST_NIGHT_SEEDS=1,2,3,4,5 npm run test:soak -- year-of-nights
import { expect, test } from 'vitest';
import { EVENT_KINDS, simulate } from './support/nights/simulate.js';

const NIGHTS = Number(process.env.PAYERCRAWL_TEST_NIGHTS ?? 16);
const SEEDS = (process.env.PAYERCRAWL_TEST_NIGHT_SEEDS ?? '1').split(',').map(Number);
const NIGHTS_TO_MEET_EVERYTHING = 365;

test.for(SEEDS)(
  `over ${NIGHTS} nights no edition is lost, no history is crossed, and no Change is false or missed (seed %i)`,
  { timeout: 180_000 + NIGHTS * 10_000 },
  async (seed) => {
    const { faults, changes, kinds } = await simulate(seed, NIGHTS);
    if (faults.length > 0) expect.fail(faults.join('\n\n'));
    if (NIGHTS < NIGHTS_TO_MEET_EVERYTHING) return;
    expect(EVENT_KINDS.filter((kind) => !kinds.includes(kind))).toEqual([]);
    expect(new Set(changes.map(({ kind }) => kind))).toEqual(new Set(['created', 'updated', 'retired', 'reinstated']));
    expect(changes.some(({ foundLate }) => foundLate)).toBe(true);
    expect(changes.some(({ returnsTo }) => returnsTo)).toBe(true);
  },
);
