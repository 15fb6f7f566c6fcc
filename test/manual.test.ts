import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { MANUAL, packageFolders } from '../scripts/release/workspace.mjs';
import { cli, ROOT } from './support/cli.js';
import { filesUnder, scratchFolder } from './support/scratch.js';

const read = (path) => readFileSync(path, 'utf8');
const prose = (path) => read(path).replace(/^```.*?^```/gms, '');
const DOCS = readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const PAGES = ['README.md', 'CONTRIBUTING.md', 'storage/README.md', ...DOCS];

const linksOf = (page) =>
  [
    ...prose(join(ROOT, page))
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([link, path, anchor]) => ({
    link: `${page}: ${link}`,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...prose(join(ROOT, page)).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const isBroken = ({ target, anchor }) =>
  !existsSync(join(ROOT, target)) || (anchor && anchorsOf(target).filter((each) => each === anchor).length !== 1);

test('every link in the manual leads to a file that ships with it, and to one heading', () => {
  const links = PAGES.flatMap(linksOf);
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(isBroken)).toEqual([]);
  expect(links.filter(({ target }) => ![...MANUAL, 'LICENSE'].includes(target.split(/[\\/]/)[0]))).toEqual([]);
});

test('the README lists every page', () => {
  expect(linksOf('README.md').map(({ target }) => join(target))).toEqual(
    expect.arrayContaining(DOCS.map((page) => join(page))),
  );
});

test('every page that source, scripts and settings name exists', () => {
  const folders = [
    ...packageFolders().flatMap((folder) => [join(folder, 'src'), join(folder, 'templates')]),
    ...['scripts', '.github', '.ci'].map((name) => join(ROOT, name)),
  ];
  const atRoot = readdirSync(ROOT, { withFileTypes: true }).filter((entry) => entry.isFile() && entry.name !== '.env');
  const files = [...folders.filter(existsSync).flatMap(filesUnder), ...atRoot.map(({ name }) => join(ROOT, name))];
  const named = files.flatMap((file) =>
    [...read(file).matchAll(/(docs\/[\w-]+\.md)(?:#([\w-]+))?/g)].map(([, target, anchor]) => ({
      file,
      target,
      anchor,
    })),
  );
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter(isBroken)).toEqual([]);
});

test('--help says where the manual is, from any folder', async () => {
  expect((await cli(['coverage', '--help'])).stdout).toContain(`The manual is in ${join(ROOT, 'docs')}\n`);
});

test.skipIf(process.platform !== 'linux')('a prepare script reaches the terminal, though npm hides its output', () => {
  const folder = scratchFolder();
  const teller = JSON.stringify(pathToFileURL(join(ROOT, 'scripts/release/tell-terminal.mjs')));
  const manifest = { name: 'told', version: '1.0.0', scripts: { prepare: 'node prepare.mjs' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(
    join(folder, 'prepare.mjs'),
    `console.error('unseen'); (await import(${teller})).tellTerminal('seen');`,
  );
  const command = 'npm pack --dry-run --offline --foreground-scripts=false';
  const env = { ...process.env, npm_config_update_notifier: 'false' };
  const screen = execFileSync('script', ['-qec', command, '/dev/null'], { cwd: folder, env, encoding: 'utf8' });
  expect(screen).toContain('payercrawl: seen');
  expect(screen).not.toContain('unseen');
});
