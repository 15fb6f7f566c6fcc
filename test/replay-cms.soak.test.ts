import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli, originFlags } from './support/cli.js';
import { CORPUS, needCorpus } from './support/replay.js';
import { filesUnder, scratchFolder } from './support/scratch.js';

/** The replay's tokens have this shape, and nothing else that a crawl writes does. */
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/;

async function replayCms(storage, ...flags) {
  const args = [resolve(CORPUS, '../tools/replay-cms.mjs'), '--limit', '4', '--token-life', '20', ...flags];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => server.kill());
  const origins = JSON.parse((await once(server.stdout, 'data'))[0]);
  let seen = 0;
  return async (...more) => {
    const settings = ['--delay', '0', '--max-age', '0', '--json', '--storage', storage, ...originFlags(origins)];
    const { code, lines, stdout, stderr } = await cli(['crawl', '--payer', 'cms', ...settings, ...more]);
    expect(code, stderr).toBe(0);
    expect(stdout + stderr).not.toMatch(UUID);
    const log = (await (await fetch(`${Object.values(origins)[0]}/_log`)).json()).slice(seen);
    seen += log.length;
    return { summary: lines[0], stderr, asked: (part) => log.filter(({ path }) => path.includes(part)).length };
  };
}

test('Medicare is crawled with leave and without, is not fetched twice, and gives only its real changes', async (context) => {
  needCorpus(context);
  const storage = scratchFolder();
  const [crawl, crawlRevised] = await Promise.all([replayCms(storage), replayCms(storage, '--revised')]);
  const unaccepted = await crawl();
  expect(unaccepted.summary).toMatchObject({
    collections: [{ collection: 'ncd', status: 'ok' }],
    skipped: [{ collection: 'lcd' }, { collection: 'article' }],
  });
  expect(unaccepted.stderr).toContain('--accept-terms cms');
  expect(unaccepted.asked('license')).toBe(0);

  expect((await crawl('--accept-terms', 'cms')).asked('license')).toBeGreaterThan(1);
  const { lines: policies } = await cli(['export', '--storage', storage]);
  const [ncd, lcd, article] = ['100.1', 'L33411', 'A57145'].map((key) => policies.find(({ number }) => number === key));
  expect(ncd).toMatchObject({ id: 'cms:ncd:100.1', effectiveDate: '2013-09-24' });
  expect(lcd).toMatchObject({ states: ['FL', 'PR', 'VI'], effectiveDate: '2019-10-01', originalDate: '2015-10-01' });
  expect(article).toMatchObject({ states: lcd.states, contractor: 'First Coast Service Options, Inc.' });
  expect(article.codes.map(({ code }) => code).join(' ')).toBe('43644 43645 43770 43775 43845 43846 43847');
  expect(article.url).toBe(`${lcd.related[0].url}&ver=32`);
  expect(lcd.url).toBe(`${article.related[0].url}&ver=29`);

  const second = await crawl('--accept-terms', 'cms');
  expect([second.summary.downloaded, second.asked('/data/'), second.asked('license')]).toEqual([0, 0, 0]);

  const since = new Date().toISOString();
  await crawlRevised('--accept-terms', 'cms');
  expect((await cli(['changes', '--since', since, '--json', '--storage', storage])).lines).toMatchObject([
    { kind: 'retired', policyId: lcd.id },
    { kind: 'updated', policyId: article.id, codesAdded: [], codesRemoved: [{ code: '43770' }] },
  ]);

  const files = filesUnder(storage);
  expect(files.filter((file) => UUID.test(readFileSync(file, 'latin1')))).toEqual([]);
  const terms = files.find((file) => /terms-\w+\.txt$/.test(file));
  expect(readFileSync(terms, 'utf8')).toContain('American Medical Association');

  const bundle = files.find((file) => file.endsWith(article.raw.sha256));
  const parsed = await cli(['parse', '--payer', 'cms', '--json', bundle, join(CORPUS, 'cms/api/lcd-33411.json')]);
  expect(parsed.lines).toMatchObject([
    { states: article.states, contractor: article.contractor, codes: article.codes },
    { number: 'L33411', sections: lcd.sections.filter(({ heading }) => heading !== 'CPT/HCPCS Codes') },
  ]);
}, 240_000);
