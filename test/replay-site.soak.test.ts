import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { comparePolicies } from '@payercrawl/core/changes';
import { expect, test } from 'vitest';
import { cli } from './support/cli.js';
import { CORPUS, crawlReplay, needCorpus, startReplay } from './support/replay.js';
import { scratchFolder } from './support/scratch.js';

test('every real policy is stored, and a second crawl downloads no PDF and makes no version, and a revised site gives only its real changes', async (context) => {
  needCorpus(context);
  const [origins, storage] = [await startReplay(), scratchFolder()];
  const first = await crawlReplay(origins, storage);
  expect(first.code, first.stderr).toBe(0);

  const exported = await cli(['export', '--storage', storage]);
  const served = ['uhc/commercial', 'uhc/medicare-advantage', 'aetna/medical', 'aetna/dental'].flatMap((folder) =>
    readdirSync(join(CORPUS, folder)).filter((name) => !name.includes('archive')),
  );
  const policies = exported.lines;
  expect(policies.map(({ url }) => url.split('/').at(-1)).sort()).toEqual(served.sort());
  const knee = policies.find(({ id }) => id === 'uhc:commercial:surgery-knee');
  const kneeBytes = readFileSync(join(CORPUS, 'uhc/commercial/surgery-knee.pdf'));
  expect(knee.raw.sha256).toBe(createHash('sha256').update(kneeBytes).digest('hex'));

  const second = await crawlReplay(origins, storage);
  expect(second.lines).toMatchObject([
    { payer: 'uhc', status: 'ok', downloaded: 0, parsed: 0, created: 0, updated: 0 },
    { payer: 'aetna', status: 'ok', downloaded: 33, created: 0, updated: 0 },
  ]);
  expect((await cli(['export', '--storage', storage])).stdout === exported.stdout).toBe(true);

  const since = new Date().toISOString();
  expect((await crawlReplay(await startReplay('--revised'), storage)).code).toBe(0);
  const { lines: changes } = await cli(['changes', '--since', since, '--json', '--storage', storage]);
  expect(changes).toMatchObject([
    { kind: 'retired', policyId: 'uhc:commercial:bariatric-surgery' },
    { kind: 'updated', policyId: knee.id, codesAdded: [], codesRemoved: [], coverageChanged: [] },
  ]);
});

test('the two real bariatric editions differ by code 43889', async (context) => {
  needCorpus(context);
  const editions = ['revisions/bariatric-surgery.2025-05.pdf', 'commercial/bariatric-surgery.pdf'];
  const { lines } = await cli([
    'parse',
    '--payer',
    'uhc',
    '--json',
    ...editions.map((file) => join(CORPUS, 'uhc', file)),
  ]);
  expect(comparePolicies(...lines)).toMatchObject({
    codesAdded: [{ code: '43889' }],
    codesRemoved: [],
    coverageChanged: [],
  });
});

test('a site with faults gives the same policies as one without', async (context) => {
  needCorpus(context);
  const exports = [];
  for (const flags of [[], ['--faults']]) {
    const storage = scratchFolder();
    expect((await crawlReplay(await startReplay('--limit', '6', ...flags), storage, '--retry-delay', '10')).code).toBe(
      0,
    );
    // Aetna's bytes carry a fresh token each time.
    exports.push(
      (await cli(['export', '--storage', storage])).lines.map(({ raw, ...policy }) => [
        policy,
        policy.payer === 'uhc' && raw.sha256,
      ]),
    );
  }
  expect(exports[1]).toEqual(exports[0]);
});
