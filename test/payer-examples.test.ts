import { expect, test } from 'vitest';
import { cli } from './support/cli.js';

test('every payer has an example, and parses each as expected', async () => {
  const { code, lines, stderr } = await cli(['examples', '--payer', 'all', '--json']);
  expect(lines.filter(({ problem }) => problem)).toEqual([]);
  expect(lines.map(({ payer }) => payer)).toEqual(expect.arrayContaining(['aetna', 'blueshieldca', 'uhc']));
  expect(code, stderr).toBe(0);
});
