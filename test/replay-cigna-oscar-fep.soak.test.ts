import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli, originFlags } from './support/cli.js';
import { CORPUS, needCorpus } from './support/replay.js';
import { scratchFolder } from './support/scratch.js';

const REPLAY = CORPUS && resolve(CORPUS, '../tools/replay-payers.mjs');

async function startReplay(...flags) {
  const server = spawn(process.execPath, [REPLAY, ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => server.kill());
  return JSON.parse((await once(server.stdout, 'data'))[0]);
}

test('Cigna, Oscar and FEP are crawled whole, nothing is downloaded twice, and a revision is an update', async (context) => {
  needCorpus(context);
  context.skip(!process.env.CI && !existsSync(REPLAY), 'there is no tools/replay-payers.mjs beside the corpus');
  const storage = scratchFolder();
  const crawl = async (origins) => {
    // The replay has no pharmacy listing for Oscar.
    const { code, stderr, lines } = await cli([
      ...['crawl', '--payer', 'cigna,oscar,fep', '--collection', 'medical,drug,formulary,policies'],
      ...['--delay', '0', '--max-age', '0', '--json', '--storage', storage, ...originFlags(origins)],
    ]);
    expect(code, stderr).toBe(0);
    return Object.fromEntries(lines.map((summary) => [summary.payer, summary]));
  };
  const origins = await startReplay();
  expect(await crawl(origins)).toMatchObject({ cigna: { created: 106 }, oscar: { created: 135 }, fep: { created: 2 } });

  const policies = new Map((await cli(['export', '--storage', storage])).lines.map((policy) => [policy.id, policy]));
  expect(policies.get('cigna:medical:0119')).toMatchObject({ effectiveDate: '2025-09-15', warnings: [] });
  expect(policies.get('cigna:medical:0453').warnings).toEqual([expect.stringContaining('future edition')]);
  expect(policies.get('cigna:formulary:410')).toMatchObject({ number: '410', kind: 'drug' });
  expect(policies.get('oscar:medical:CG016')).toMatchObject({ number: 'CG016', lastReviewDate: '2024-04-16' });
  expect([...policies.keys()].filter((id) => id.includes('CG052'))).toHaveLength(2);
  const unlikeTheirIds = [...policies.values()].filter(({ id, number }) => !id.includes(`:${number}`));
  expect(unlikeTheirIds).toMatchObject([{ id: 'oscar:medical:CG091', number: 'CG91' }]);

  const nothingNew = { downloaded: 0, created: 0, updated: 0, retired: 0 };
  expect(await crawl(origins)).toMatchObject({ cigna: nothingNew, oscar: nothingNew, fep: nothingNew });

  const since = new Date().toISOString();
  await crawl(await startReplay('--revised'));
  const { lines: changes } = await cli(['changes', '--since', since, '--json', '--storage', storage]);
  expect(changes.map(({ kind, policyId }) => `${kind} ${policyId}`).sort()).toEqual([
    'updated fep:policies:5.21.054',
    'updated fep:policies:5.75.015',
  ]);
}, 300_000);
