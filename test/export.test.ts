import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { practicePolicies, startPracticePortal } from '@payercrawl/practice-portal';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { originFlags } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const storage = scratchFolder(afterAll);
const run = (...args) => warmCli([...args, '--storage', storage]);
const expected = practicePolicies(2).filter(
  ({ payer, collection }) => payer === 'aetna' || collection === 'commercial',
);

beforeAll(async () => {
  for (const edition of [1, 2]) {
    const portal = await startPracticePortal({ edition });
    const flags = ['--delay', '0', '--max-age', '0', ...originFlags(portal.origins)];
    const crawls = [
      await run('crawl', '--payer', 'uhc', '--collection', 'commercial', ...flags),
      await run('crawl', '--payer', 'aetna', ...flags),
    ];
    await portal.close();
    expect(crawls.map(({ code }) => code)).toEqual([0, 0]);
  }
}, 120_000);

test('exports whole current records, and retired ones only when asked', async () => {
  const { lines, stderr } = await run('export');
  expect(stderr).toBe('');
  expect(lines.map(({ url }) => url).sort()).toEqual(expected.map(({ url }) => url).sort());
  expect(JSON.parse((await run('export', '--format', 'json')).stdout)).toEqual(lines);
  const all = (await run('export', '--include-retired')).lines;
  expect(all.filter(({ retiredAt }) => retiredAt).map(({ title }) => title)).toEqual(['Weight Loss Surgery']);
});

test('exports a row per code', async () => {
  const { lines } = await run('export', '--codes', '--json');
  for (const { url, codes, title } of expected) {
    expect(lines.filter((row) => row.url === url)).toMatchObject(codes.map((code) => ({ ...code, title })));
  }
});

test.each([
  ['csv', 'sixteen weeks'],
  ['xlsx', 'xl/workbook.xml'],
  ['parquet', 'PAR1'],
])('takes %s from the file name', async (format, content) => {
  const folder = scratchFolder();
  const file = join(folder, `policies.${format}`);
  expect((await run('export', '--out', file)).stderr).toContain(`Wrote ${expected.length} policies`);
  expect(readFileSync(file, 'utf8')).toContain(content);
  expect(readdirSync(folder)).toHaveLength(1);
});

test.each([
  [['--payer', 'acme'], /aetna.*uhc/],
  [['--out', join(storage, 'a.xls')], /Add --format/],
  [['--out', join(storage, 'a.csv'), '--format', 'xlsx'], /named as csv/],
  [['--json', '--format', 'csv'], /--json means/],
])('refuses %j', async (args, message) => {
  expect(await run('export', ...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});
