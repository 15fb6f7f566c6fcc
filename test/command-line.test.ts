import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { policySchema } from '@payercrawl/core';
import { practicePolicies, startPracticePortal } from '@payercrawl/practice-portal';
import { expect, onTestFinished, test } from 'vitest';
import { ACME_MODULE } from './support/acme.js';
import { cli, originFlags, ROOT } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const NOWHERE = originFlags({ 'https://acme.example': 'http://127.0.0.1:9' });

test('the demo stores every practice policy correctly, apart from real ones', async () => {
  const cwd = scratchFolder();
  const demo = await cli(['demo'], { cwd });
  expect(demo.code, demo.stderr).toBe(0);
  expect(demo.stdout).toContain('Try next');
  expect(existsSync(join(cwd, 'storage/catalog.sqlite'))).toBe(false);
  expect((await warmCli(['export'], { cwd })).stderr).toContain('--storage storage/demo');

  const { lines } = await warmCli(['export', '--storage', 'storage/demo'], { cwd });
  expect(lines).toHaveLength(practicePolicies(2).length);
  for (const expected of practicePolicies(2)) {
    const stored = lines.find(({ url, collection }) => url === expected.url && collection === expected.collection);
    expect(policySchema.parse(stored)).toMatchObject(expected);
  }

  // The README opens with a question that the demo offers, and with whole lines of its answer.
  const session = /```console\n\$ payercrawl (.*?)\n(.*?)\n```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const [, question, shown] = session;
  expect(demo.stdout).toContain(`payercrawl ${question}\n`);
  const answer = await warmCli(question.split(' '), { cwd });
  for (const passage of shown.split('\n...\n')) expect(`\n${answer.stdout}`).toContain(`\n${passage}\n`);
});

test('crawl --json prints a line per payer, and the exit code is the worst of them', async () => {
  let broken = /(?!)/;
  const portal = await startPracticePortal({
    intercept: (_request, response, { path }) => broken.test(path) && Boolean(response.writeHead(404).end()),
  });
  onTestFinished(() => portal.close());
  const storage = scratchFolder();
  const flags = ['--collection', 'commercial,dental', '--delay', '0', '--max-age', '0', '--json', '--storage', storage];
  const crawl = () => warmCli(['crawl', '--payer', 'uhc,aetna', ...flags, ...originFlags(portal.origins)]);

  const healthy = await crawl();
  expect([healthy.code, ...healthy.lines.map(({ payer, status }) => `${payer} ${status}`)]).toEqual([
    0,
    'uhc ok',
    'aetna ok',
  ]);
  expect(healthy.stderr).not.toContain('\x1b');
  broken = /DCPB/;
  expect((await crawl()).code).toBe(1);
  broken = /dental/;
  const unhealthy = await crawl();
  expect([unhealthy.code, unhealthy.lines[0].status]).toEqual([3, 'ok']);
  expect((await warmCli(['demo', '--storage', storage])).stderr).toContain('holds real policies');
});

test.each([
  [['crawl', ...NOWHERE], /Name a payer with --payer. Valid payers: aetna.*uhc/],
  [['crawl', '--payer', 'nobody', ...NOWHERE], /Unknown payer "nobody". Valid payers: aetna.*uhc/],
  [['crawl', '--payer', 'aetna', '--collection', 'vision', ...NOWHERE], /aetna: medical, dental/],
  [
    ['crawl', '--payer', 'uhc', '--max-age', '12', ...NOWHERE],
    /--max-age "12" is not valid: give a duration with its unit/,
  ],
  [['crawl', '--payer', 'uhc', '--origin', 'localhost', ...NOWHERE], /--origin .* give two origins/],
  [['crawl', '--fast'], /unknown option/],
  [['parse', '--payer', 'uhc', 'absent.pdf'], /absent.pdf is not a file/],
  [['export'], /There is no catalog in/],
])('%j is a usage error', async (args, message) => {
  const cwd = scratchFolder();
  expect(await cli(args, { cwd })).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, 'storage'))).toBe(false);
});

test('a flag beats a variable, which beats .env, even one saved as UTF-16', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.env'), '\ufeffPAYERCRAWL_STORAGE=from-file\r\n', 'utf16le');
  const env = { PAYERCRAWL_STORAGE: 'from-variable' };
  expect((await cli(['export'], { cwd })).stderr).toContain('from-file.');
  expect((await cli(['export'], { cwd, env })).stderr).toContain('from-variable.');
  expect((await cli(['--storage', 'from-flag', 'export'], { cwd, env })).stderr).toContain('from-flag.');
});

test('parse prints each good file and names each bad one', async () => {
  const bad = join(scratchFolder(), 'cut.pdf');
  writeFileSync(bad, '%PDF-1.7\n');
  const { code, lines, stderr } = await cli([
    'parse',
    '--payer',
    'uhc',
    '--json',
    bad,
    `${ROOT}packages/payer-uhc/examples/knee-replacement.pdf`,
  ]);
  expect([code, ...lines.map(({ id }) => id)]).toEqual([1, 'uhc:file:knee-replacement']);
  expect(stderr).toContain('cut.pdf: ');
});

test('installed payer packages are found, and a broken one is named without hiding the others', async () => {
  const cwd = scratchFolder();
  for (const [id, source] of [
    ['acme', `export { default } from '${ACME_MODULE}';`],
    ['wreck', 'throw new Error("oops");'],
  ]) {
    const folder = join(cwd, 'node_modules/@clinic', id);
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ name: `@clinic/${id}`, payercrawl: { id, entry: 'index.mjs' } }),
    );
    writeFileSync(join(folder, 'index.mjs'), source);
  }
  const { code, lines, stderr } = await cli(['payers', '--json'], { cwd });
  expect(lines).toContainEqual(expect.objectContaining({ id: 'acme', collections: ['medical', 'dental'] }));
  expect(lines.map(({ id }) => id)).toContain('uhc');
  expect([code, stderr]).toEqual([1, 'The payer package @clinic/wreck is broken: oops\n']);
});
