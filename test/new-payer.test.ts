import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from './support/acme.js';
import { cli, ROOT } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';

const NAME = `O'Brien "Santé" $& \\ Health`;
const SITE = 'https://newco.example';

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/** Makes and compiles a payer. Links stand in for an install, so that no registry is needed. */
async function newPayer(cwd, parent) {
  const made = await cli(['new-payer', 'newco', '--name', NAME, '--url', `${SITE}/list`, '--skip-build'], { cwd });
  expect(made.code, made.stderr).toBe(0);
  const folder = join(cwd, parent, 'payer-newco');
  link(join(ROOT, 'packages/core'), join(cwd, 'node_modules/@payercrawl/core'));
  link(join(ROOT, 'node_modules/@types'), join(cwd, 'node_modules/@types'));
  const built = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['-p', folder], { encoding: 'utf8' });
  expect(built.status, built.stdout).toBe(0);
  return folder;
}

test('in a workspace, a new payer compiles and passes its example; once broken, it is named and the others load', async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'packages/core'), { recursive: true });
  writeFileSync(join(cwd, 'pnpm-workspace.yaml'), '');
  cpSync(join(ROOT, 'tsconfig.base.json'), join(cwd, 'tsconfig.base.json'));
  const folder = await newPayer(cwd, 'packages');

  const examples = await cli(['examples', '--payer', 'newco', '--json'], { cwd });
  expect(examples.code, examples.stderr).toBe(0);
  expect(examples.lines).toMatchObject([{ payer: 'newco', problem: null }]);
  expect(JSON.parse(readFileSync(join(folder, 'examples/sample.expected.json'), 'utf8'))).toMatchObject({
    number: 'MP-101',
    effectiveDate: '2026-03-01',
    codes: [{ code: '27447' }],
    warnings: [],
  });

  appendFileSync(join(folder, 'dist/index.js'), 'broken (');
  const payers = await cli(['payers'], { cwd });
  expect(payers.stderr).toContain('@payercrawl/payer-newco is broken');
  expect(payers.stdout).toContain('aetna');
});

test('on its own, a new payer passes its example and, unedited, crawls a paged listing of PDFs', async () => {
  const cwd = scratchFolder();
  link(await newPayer(cwd, '.'), join(cwd, 'node_modules/payer-newco'));
  expect((await cli(['examples', '--payer', 'newco'], { cwd })).code).toBe(0);
  expect((await cli(['payers'], { cwd })).stdout).toContain(NAME);

  const pdf = readFileSync(join(ROOT, 'packages/payer-uhc/examples/knee-replacement.pdf'));
  const { origin } = await serve({
    '/list': '<!doctype html><a href="/">Home</a><a href="a.pdf">A</a><a href="?page=2">Next</a>',
    '/list?page=2': '<!doctype html><a href="b.pdf">B</a>',
    '/a.pdf': pdf,
    '/b.pdf': pdf,
  });
  const crawl = await cli(['crawl', '--payer', 'newco', '--origin', `${SITE}=${origin}`, '--delay', '0'], { cwd });
  expect(crawl.code, crawl.stderr).toBe(0);
  expect(crawl.stdout).toMatch(/newco +medical +ok +2 +2 +2 /);
});
