import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NotAPolicyError } from '@payercrawl/core';
import { describe, expect, test } from 'vitest';
import { breakAgain, parseBytes, statementOf } from './parse-bytes.js';

const corpus = process.env.PAYERCRAWL_CORPUS;
const read = (prefix) => {
  const folder = join(corpus, 'blueshieldca');
  return readFileSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith(prefix)),
    ),
    'utf8',
  );
};

describe.skipIf(!corpus)('real extracted texts (needs PAYERCRAWL_CORPUS)', () => {
  test.each([
    ['BSC2.18', '2022-06-01', '2023-03-01', 4],
    ['BSC_CON_2.04', '2023-06-01', '2025-05-01', 96],
    ['BSC_CON_2.05', '2023-08-01', '2025-05-01', 77],
    ['BSC_CON_2.10', '2023-06-01', '2025-05-01', 27],
  ])('%s, however its lines are broken', async (number, originalDate, effectiveDate, rows) => {
    const policy = await parseBytes(read(number));
    expect(policy).toMatchObject({ number, originalDate, effectiveDate, warnings: [], codes: { length: rows } });
    expect(JSON.stringify(policy)).not.toMatch(/Reproduction without|Page \d+ of|BEFORE/);
    const summary = (parsed) => [
      parsed.title,
      parsed.sections.map(({ heading }) => heading),
      parsed.codes.map(({ code, description, page }) => [code, description.replace(/ /g, ''), page]),
      statementOf(parsed).replace(/[^a-z\d]/gi, ''),
    ];
    for (const width of [35, 50, 70, 200]) {
      for (const keepsGaps of [true, false]) {
        expect(summary(await parseBytes(breakAgain(read(number), width, keepsGaps)))).toEqual(summary(policy));
      }
    }
  });

  test('refuses the home page', () => expect(parseBytes(read('wrong-url'))).rejects.toThrow(NotAPolicyError));
});
