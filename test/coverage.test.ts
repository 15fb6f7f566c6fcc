// The coverage question from the command line, a clinic's file, the page and the API.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Storage } from '@payercrawl/store';
import { startWebServer } from '@payercrawl/web';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { readPairFile } from '../packages/formats/src/code-list/index.js';
import { row, storePolicy } from './support/invented-policies.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const folder = scratchFolder(afterAll);
const { catalog } = new Storage(folder);
storePolicy(catalog, 'acme:medical:knee', {
  states: ['TX'],
  sections: [{ markdown: 'It is medically necessary for \\<b>worn\\</b> knees.' }],
  codes: [row('27447', 'covered'), row('M17.11', 'covered')],
});
storePolicy(catalog, 'bolt:medical:hip', { codes: [row('27130')] });
storePolicy(catalog, 'bolt:medical:old', { codes: [row('29999')], retiredAt: '2022-01-01T00:00:00.000Z' });
const ask = (...words) => warmCli([...words, '--storage', folder]);

test('the command leads with each payer, quotes, and says what an empty answer searched', async () => {
  const { stdout } = await ask('coverage', '27447', 'RT', '29999', '--diagnosis', 'm1711');
  expect(stdout).toMatch(/acme +covered if criteria are met +knee\nNothing from: bolt.*> It is medically necessary/s);
  expect(stdout).toMatch(/names 29999\. Searched: acme, bolt.*retired on 2022-01-01/s);
  expect((await ask('code', '29999')).stdout).toMatch(/Searched: acme, bolt.*retired on 2022-01-01/s);
  expect(await ask('coverage', '27447', '--on', 'soon')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--on'),
  });
});

test('a file of pairs gives a table, and a row that cannot be read is reported', async () => {
  const file = join(folder, 'claims.csv');
  writeFileSync(file, 'Fee,CPT,Dx 1,Dx 2\n27130,27447,M17.11,I10\n5,27447,knee,\n');
  const { code, stdout, stderr } = await ask('coverage', '--file', file);
  expect(stdout).toMatch(/27447 +M17.11 +today +acme +covered if.*\n27447 +I10 +today +acme +diagnosis not listed/);
  expect([code, stderr]).toEqual([1, expect.stringContaining('line 3')]);
});

test.each([
  ['J1745 K50.90 2026-03-01\n', [{ code: 'J1745', diagnosis: 'K50.90', on: '2026-03-01' }]],
  [
    'K50.90,J1745\nI10,27447\n',
    [
      { code: 'J1745', diagnosis: 'K50.90' },
      { code: '27447', diagnosis: 'I10' },
    ],
  ],
  [
    'Procedure;Diagnosis;DOS\n27447;I10;46082\n27130;;\n',
    [{ on: '2026-03-01' }, { code: '27130', diagnosis: undefined }],
  ],
])('pairs are read from %j', async (text, pairs) => {
  const kinds = { isProcedure: (each) => /^[J\d]\d{4}$/.test(each), isDiagnosis: (each) => /^[IK]\d\d/.test(each) };
  expect(await readPairFile(Buffer.from(text), kinds)).toMatchObject({ pairs, skipped: [] });
});

test('a bad row under headings says which of its parts is bad', async () => {
  const file = join(scratchFolder(), 'claims.csv');
  writeFileSync(file, 'CPT,Diagnosis,DOS\n27447,I10,3/1/2026\n274X7Y,I10,\n27447,K5O9Z0.1,\n27447,I10,2/30/2026\n');
  const { code, stderr } = await warmCli(['coverage', '--file', file, '--storage', folder]);
  expect([code, ...stderr.match(/line \d|has a .*? that/g)]).toEqual([
    ...[1, 'line 3', 'has a procedure, "274X7Y", that'],
    ...['line 4', 'has a diagnosis, "K5O9Z0.1", that', 'line 5', 'has a date, "2/30/2026", that'],
  ]);
});

test('the page and the API give the same answer, filtered, with quotes as text', async () => {
  const server = await startWebServer({ folder });
  onTestFinished(() => server.close());
  const get = (path) => fetch(server.url + path);
  const page = await (await get('/coverage?code=27447&diagnosis=M17.11&on=')).text();
  expect(page).toMatch(/Covered if criteria are met.*No stored policy of bolt.*&lt;b&gt;worn/s);
  expect(await (await get('/api/coverage/27447?diagnosis=I10')).json()).toMatchObject({
    items: [{ finding: 'diagnosis-not-listed' }],
  });
  expect(await (await get('/api/coverage/27447?state=CA')).json()).toMatchObject({ total: 0, searched: ['bolt'] });
  expect((await get('/api/coverage/27447?diagnosis=knee')).status).toBe(400);
  expect(await (await get('/codes/29999')).text()).toMatch(/No stored policy of acme, bolt.*was retired/s);
});
