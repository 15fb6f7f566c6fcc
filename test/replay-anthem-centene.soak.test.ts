import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli, originFlags } from './support/cli.js';
import { CORPUS, needCorpus } from './support/replay.js';
import { scratchFolder } from './support/scratch.js';

const crawl = (origins, storage, flags, options) =>
  cli(['crawl', '--delay', '0', '--json', '--storage', storage, ...originFlags(origins), ...flags], options);
const exported = async (storage) => (await cli(['export', '--storage', storage])).lines;

async function startReplay(...flags) {
  const tool = resolve(CORPUS, '../tools/replay-payers.mjs');
  const server = spawn(process.execPath, [tool, ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => server.kill());
  return JSON.parse((await once(server.stdout, 'data'))[0]);
}

test('the replayed lists are stored whole, and later crawls change nothing', async (context) => {
  needCorpus(context);
  const [origins, storage] = [await startReplay(), scratchFolder()];
  const both = ['--payer', 'anthem,centene', '--collection', 'medical,indiana'];
  const summaries = ({ lines }) => Object.fromEntries(lines.map((line) => [line.payer, line]));
  const first = await crawl(origins, storage, both);
  expect(first.code, first.stderr).toBe(0);
  expect(summaries(first)).toMatchObject({ anthem: { created: 213 }, centene: { created: 12 } });

  const policies = await exported(storage);
  for (const { id, payer, collection, number } of policies) expect(id).toBe(`${payer}:${collection}:${number}`);
  const numbered = (wanted) => policies.find(({ number }) => number === wanted);
  expect(numbered('HIM.PA.SP60')).toMatchObject({ kind: 'drug', states: ['IN'], linesOfBusiness: ['exchange'] });
  expect(numbered('AZ.CP.PMN.234')).toMatchObject({
    url: expect.stringContaining('https://www.care1staz.com/'),
    linesOfBusiness: ['medicaid'],
    lastReviewDate: null,
    monthOnlyDates: { lastReviewDate: '02.25' },
  });

  const same = { status: 'ok', created: 0, updated: 0, retired: 0 };
  const idle = { ...same, downloaded: 0 };
  expect(summaries(await crawl(origins, storage, both))).toMatchObject({ anthem: idle, centene: idle });
  // Anthem's pages have no ETag, so asking again downloads them.
  const revised = await crawl(await startReplay('--revised'), storage, [...both, '--max-age', '0']);
  expect(summaries(revised)).toMatchObject({ anthem: { ...same, unchanged: 213 }, centene: idle });
}, 400_000);
