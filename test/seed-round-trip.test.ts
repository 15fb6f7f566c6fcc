import { join } from 'node:path';
import { startPracticePortal } from '@payercrawl/practice-portal';
import { expect, onTestFinished, test } from 'vitest';
import { originFlags } from './support/cli.js';
import { testMongo } from './support/mongo.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

test('through a file and through MongoDB, a restored catalog answers alike and downloads nothing', async () => {
  const portal = await startPracticePortal();
  onTestFinished(() => portal.close());
  const [live, dumped] = [await testMongo(), await testMongo()];
  async function run(storage, ...words) {
    const result = await warmCli([...words, '--json', '--storage', storage]);
    expect(result.code, result.stderr).toBe(0);
    return result;
  }
  const crawl = ['crawl', '--payer', 'uhc,aetna', '--delay', '0', ...originFlags(portal.origins)];
  const answers = (storage) =>
    Promise.all(
      [['export'], ['changes'], ['search', 'knee']].map(async (words) => (await run(storage, ...words)).lines),
    );
  const first = scratchFolder();
  await run(first, ...crawl, ...live.flags);
  const expected = await answers(first);
  for (const lines of expected) expect(lines.length).toBeGreaterThan(0);
  const file = join(scratchFolder(), 'seed.tar.gz');
  await run(first, 'seed', 'dump', file);
  await run(first, 'seed', 'dump', ...dumped.flags);

  for (const source of [[file], live.flags, dumped.flags]) {
    const elsewhere = scratchFolder();
    const restored = await run(elsewhere, 'seed', 'restore', ...source);
    expect(restored.lines).toMatchObject([{ policies: expected[0].length, missingRaw: [] }]);
    await run(elsewhere, 'reparse');
    expect(await answers(elsewhere)).toEqual(expected);
    if (source === dumped.flags) continue;
    for (const line of (await run(elsewhere, ...crawl)).lines)
      expect(line).toMatchObject({ status: 'ok', downloaded: 0, created: 0, updated: 0 });
    // That showed the check times; this shows the validators, which Aetna's pages lack.
    const { lines } = await run(elsewhere, ...crawl.with(2, 'uhc'), '--max-age', '0');
    expect(lines).toMatchObject([{ status: 'ok', downloaded: 0, updated: 0 }]);
  }
});
