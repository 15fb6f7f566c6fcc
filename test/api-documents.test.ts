import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadPayer } from '@payercrawl/core';
import { reparse } from '@payercrawl/core/parse';
import { expect, test } from 'vitest';
import { ROOT } from './support/cli.js';
import { CMS_MODULE, coverageApi, lcd } from './support/coverage-api.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

test('pages are joined, a token is renewed for listings and documents, and a held version costs no request', async () => {
  const { api, night, policy, storage } = await coverageApi();
  Object.assign(api, { tokenLife: 8, guarded: /^(data|reports)/ });
  const codes = ['L3000', 'L3001', 'L3002', 'L3003', 'L3010'];
  const lcds = [lcd(1, { codes, states: [2, 3] }), lcd(2), lcd(3)];
  expect(await night(lcds)).toMatchObject({ status: 'ok', told: ['created L1', 'created L2', 'created L3'] });
  expect(api.tokens.size).toBeGreaterThan(2);
  expect(policy(1)).toMatchObject({
    url: 'https://www.cms.gov/medicare-coverage-database/view/lcd.aspx?lcdid=1&ver=1',
    contractor: 'Lakeside Claims',
    states: ['NY', 'WV'],
    codes: codes.map((code) => ({ code })),
  });
  expect(await night(lcds)).toMatchObject({ status: 'ok', told: [], fetched: [], parsed: 0 });
  expect(await night(lcds, { force: true })).toMatchObject({ downloaded: 3, told: [] });

  const before = policy(1);
  await reparse({ payers: [{ payer: await loadPayer(CMS_MODULE), url: CMS_MODULE }], storage });
  expect(policy(1)).toEqual(before);
});

test('a future version waits, a new one is an update, and one listed as retired trips no guard', async () => {
  const { night, policy } = await coverageApi();
  const future = lcd(1, { version: 2, note: 'Future(Notice Ends 01/01/2099)', title: 'Finger orthoses' });
  const [others, retired] = [[lcd(2), lcd(3)], { note: 'Retired' }];
  const first = await night([future, lcd(1), ...others, lcd(4, retired)]);
  expect(first.told).toEqual(['created L1', 'created L2', 'created L3']);
  expect(await night([future, ...others])).toMatchObject({ status: 'ok', told: [], fetched: [] });
  expect(policy(1).title).toBe('Splints');

  const last = await night([{ ...future, note: '' }, lcd(2, retired), lcd(3, retired)]);
  expect(last).toMatchObject({ status: 'ok', told: ['retired L2', 'retired L3', 'updated L1'] });
  expect(policy(1).title).toBe('Finger orthoses');
});

test('a failure loses no state, part or policy, and a real change of states is announced with no request', async () => {
  const { api, night, policy } = await coverageApi();
  await night([lcd(1, { states: [1, 3], codes: ['L3000'] }), lcd(2)]);
  const revised = [lcd(1, { states: [1, 3], version: 2, codes: ['L3000'] }), lcd(2)];
  for (const failing of [/state_id=3/, /hcpc-code\?/]) {
    api.failing = failing;
    expect(await night(revised)).toMatchObject({ told: [], failures: [{ reason: expect.stringMatching(failing) }] });
  }
  api.failing = /^$/;
  expect(await night([{ ...revised[0], isAbsent: true }, lcd(2)])).toMatchObject({ status: 'partial', told: [] });
  expect(policy(1)).toMatchObject({ states: ['OH', 'WV'], codes: [{ code: 'L3000' }] });

  const moved = [revised[0], lcd(2, { states: [1, 2] })];
  const { told, changes, fetched } = await night(moved);
  expect(told).toEqual(['updated L1', 'updated L2']);
  expect(changes.flatMap(({ fields }) => fields)).toEqual([{ field: 'states', from: ['OH'], to: ['NY', 'OH'] }]);
  expect(fetched.join()).not.toContain('lcdid=2');
});

test('no token is asked for without leave, and tokens that never work end the run', async () => {
  const { api, night, paths } = await coverageApi();
  const refused = await night([lcd(1)], { acceptTerms: [] });
  expect(refused).toMatchObject({
    status: 'blocked',
    failures: [{ reason: expect.stringContaining('--accept-terms') }],
  });
  expect(paths()).toEqual([]);

  api.tokenLife = 0;
  expect(await night([lcd(1), lcd(2), lcd(3)])).toMatchObject({ status: 'blocked', told: [] });
  expect(api.tokens.size).toBe(5);
});

test('a folder of bundles and single replies is imported, and a listing among them is refused', async () => {
  const [folder, storage] = [scratchFolder(), scratchFolder()];
  for (const name of ['article.json', 'ncd-reply.json', 'listings/ncds.json'])
    copyFileSync(join(ROOT, 'packages/payer-cms/examples', name), join(folder, basename(name)));
  const { code, stdout, stderr } = await warmCli(['import', '--payer', 'cms', '--storage', storage, folder]);
  expect([code, stdout + stderr]).toEqual([1, expect.stringMatching(/ncds\.json.*no NCD, LCD or article/)]);
  expect((await warmCli(['export', '--storage', storage])).lines).toMatchObject([
    { number: 'A59901', states: ['NY', 'OH'], contractor: 'Lakeside Claims' },
    { number: '990.10' },
  ]);
});

test('groups of covered diagnoses that come with no code draw a warning', async () => {
  const folder = scratchFolder();
  const bundle = JSON.parse(readFileSync(`${ROOT}packages/payer-cms/examples/article.json`, 'utf8'));
  expect(bundle.parts['icd10-covered']).not.toEqual([]);
  writeFileSync(join(folder, 'a.json'), JSON.stringify({ ...bundle, parts: { ...bundle.parts, 'icd10-covered': [] } }));
  const { lines } = await warmCli(['parse', '--payer', 'cms', '--json', join(folder, 'a.json')]);
  expect(lines[0].warnings).toContainEqual(expect.stringContaining('groups but no codes'));
});
