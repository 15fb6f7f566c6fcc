// A row's note, and an inpatient procedure code, in every answer.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startWebServer } from '@payercrawl/web';
import { expect, onTestFinished, test } from 'vitest';
import { acme, listing } from './support/acme.js';
import { warmCli } from './support/warm-cli.js';

const module = new URL('./support/reading-acme-payer.mjs', import.meta.url).href;
const KNEE = 'acme:medical:knee';

const page = (footnote) => `<!doctype html><h1>Knee Sleeves</h1><p>Policy Number: 12</p><h2>Policy</h2>
  <p>A sleeve is medically necessary in winter.</p><h2>Coding</h2><p>Covered:</p>
  <table><tr><td>24991†<td>Fitting<tr><td>0XQ60ZZ - 0XQ90ZZ<td>Mending</table><p>† ${footnote}</p>`;

test('a note is revised, asked for, exported and shown', async () => {
  const site = await acme({ '/medical': listing(['/p/knee']) });
  for (const footnote of ['Any age.', 'Adults only.']) {
    site.routes['/p/knee'] = page(footnote);
    await site.run({ module });
  }
  const { folder, queries } = site.storage;
  const ask = (...words) => warmCli([...words, '--storage', folder]);
  expect(queries.summary(KNEE).version).toBe(2);
  expect((await ask('code', '24991')).stdout).toContain('note: Adults only.');
  expect((await ask('show', 'knee')).stdout).toMatch(
    /24991 +covered if criteria are met \[1\].*\n\[1\] Adults only\./s,
  );
  expect((await ask('export', '--codes', '--format', 'csv')).stdout).toMatch(/,"note"\r\n.*,"Adults only\."\r\n/);

  const list = join(folder, 'ours.csv');
  await writeFile(list, 'ICD-10-PCS,Fee\n0xq70zz,100\n0XQB0ZZ,200\n');
  const { lines } = await ask('code', '--file', list, '--json');
  expect(lines).toMatchObject([{ query: '0XQ70ZZ', system: 'ICD-10-PCS', match: 'range' }]);

  const server = await startWebServer({ folder });
  onTestFinished(() => server.close());
  for (const path of ['/codes/24991', `/policies/${KNEE}`, `/policies/${KNEE}/codes.csv`, '/api/codes/24991']) {
    expect(await (await fetch(server.url + path)).text(), path).toContain('Adults only.');
  }
});
