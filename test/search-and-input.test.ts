import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Storage } from '@payercrawl/store';
import { startWebServer } from '@payercrawl/web';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { writeRows } from '../packages/formats/src/index.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const folder = scratchFolder(afterAll);
const policy = {
  ...{ id: 'acme:medical:knee', payer: 'acme', collection: 'medical', title: 'Knees', number: '0660', kind: 'medical' },
  ...{ effectiveDate: '1999-05-04', originalDate: '1999-05-04', lastReviewDate: '2026-03-02' },
  ...{ linesOfBusiness: [], states: [], url: 'https://acme.example/knee', warnings: [] },
  sections: [{ heading: 'Policy', level: 1, role: 'criteria', markdown: 'Total knee arthroplasty (TKA) is covered.' }],
  codes: ['27447', '01402'].map((code) => ({ system: 'CPT', code, through: null, coverage: 'covered' })),
};
const storage = new Storage(folder);
storage.catalog.recordCheck({
  ...{ id: policy.id, checkedAt: new Date().toISOString(), servedSha256: '', due: false, resources: [] },
  versions: [{ version: 1, contentHash: '1', source: {}, policy }],
});
storage.close();

const run = (...words) => warmCli([...words, '--storage', folder]);

test('search says what it expanded, and dates a bulletin by its last review', async () => {
  const { stdout } = await run('search', 'TKA');
  expect(stdout).toContain('TKA was also searched as "total knee arthroplasty".');
  expect(stdout).toContain('acme:medical:knee, last reviewed 2026-03-02');
});

test('a suggestion stays out of the JSON', async () => {
  const { code, stdout, stderr } = await run('search', 'artroplasty', '--json');
  expect([code, stdout, stderr]).toEqual([0, '', '0 policies match.\nDid you mean: arthroplasty\n']);
});

test('code takes modifiers as arguments, and a workbook with a totals row', async () => {
  const file = join(scratchFolder(), 'ours.xlsx');
  const columns = [
    { name: 'Service', type: 'string' },
    { name: 'CPT', type: 'integer' },
  ];
  const rows = [
    { Service: 'Anesthesia', CPT: 1402 },
    { Service: 'Total', CPT: 1 },
  ];
  const chunks = [];
  for await (const chunk of writeRows('xlsx', columns, rows)) chunks.push(chunk);
  writeFileSync(file, Buffer.concat(chunks));
  const { code, lines } = await run('code', '27447', 'RT', '59', '--file', file, '--sheet', '1', '--json');
  expect([code, lines.map((row) => row.code)]).toEqual([0, ['27447', '01402']]);
});

test('changes takes a modifier as an argument too', async () => {
  expect((await run('changes', '--code', '27447', 'RT', '--code', '27130')).code).toBe(0);
});

test('criteria finds a bulletin by its number, and dates it by its last review', async () => {
  expect((await run('criteria', 'CPB 660')).stdout).toContain('- Last review: 2026-03-02');
});

test('the page and the API give the same help', async () => {
  const server = await startWebServer({ folder });
  onTestFinished(() => server.close());
  const get = (path) => fetch(server.url + path, { redirect: 'manual' });
  const page = async (query) => (await get(`/search?payer=acme&q=${query}`)).text();
  expect(await page('artroplasty')).toContain('Did you mean <a href="/search?payer=acme&amp;q=arthroplasty">');
  expect(await page('TKA')).toMatch(/also searched as &quot;total knee.*q=%22TKA%22.*Last reviewed/s);
  expect((await get('/search?q=27447RT')).headers.get('location')).toMatch(/\/27447RT$/);
  expect(await (await get('/api/codes/27447RT')).json()).toMatchObject({ total: 1 });
  expect(await (await get('/api/policies?q=tka')).json()).toMatchObject({
    total: 1,
    expansions: [{ word: 'tka', kind: 'long-form' }],
    suggestion: null,
  });
});
