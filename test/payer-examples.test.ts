import { expect, test } from 'vitest';
import { warmCli } from './support/warm-cli.js';

test('every payer has example documents and listings, and reads each as expected', async () => {
  const { code, lines, stderr } = await warmCli(['examples', '--payer', 'all', '--json']);
  expect(lines.filter(({ problem }) => problem)).toEqual([]);
  const withListings = lines.filter(({ file }) => /listings.[^\\/]+$/.test(file)).map(({ payer }) => payer);
  const shipped = 'aetna anthem blueshieldca centene cigna cms fep oscar uhc'.split(' ');
  expect(withListings).toEqual(expect.arrayContaining(shipped));
  expect(code, stderr).toBe(0);
});
