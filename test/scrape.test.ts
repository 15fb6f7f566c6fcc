import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve, status } from './support/acme.js';
import { ROOT } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const PDF = readFileSync(`${ROOT}packages/payer-uhc/examples/knee-replacement.pdf`);
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const TABLE = '<table><tr><th>Code<th>Fee<tr><td>00100<td>$90</table>';
const page = (title, ...links) =>
  `<!doctype html><title>${title}</title>${links.map((link) => `<a href="${link}">link</a>`).join('')}`;

async function site(routes) {
  const served = await serve(routes);
  const storage = scratchFolder();
  const scrape = (path, ...flags) =>
    warmCli(['scrape', served.origin + path, '--delay', '0', '--retries', '0', '--storage', storage, ...flags]);
  return { ...served, storage, scrape };
}

test('it keeps to the scope, depth and robots.txt, and feeds files, images and tables', async () => {
  const { scrape, paths, storage } = await site({
    '/robots.txt': 'User-agent: *\nDisallow: /docs/private',
    '/docs/': `${page('Start', 'one', 'one#top', 'private', '/blog', '/files/a.pdf', '/files/a.zip')}<img src="/logo.png">`,
    '/docs/one': page('One', 'two', '/files/a.pdf') + TABLE,
    '/files/a.pdf': PDF,
    '/logo.png': PIXEL,
  });
  const scope = ['--scope', `${(await scrape('/robots.txt')).lines[0].url.replace('robots.txt', 'docs/')}`];
  const { code, lines, stderr } = await scrape('/docs/', ...scope, '--files', 'pdf', '--images', '--tables');
  expect(code, stderr).toBe(0);
  expect(lines).toMatchObject([
    {
      title: 'Start',
      depth: 0,
      files: [{ status: 'downloaded' }],
      images: [{ contentType: 'image/jpeg' }],
      tables: [],
    },
    { title: 'One', depth: 1, tables: [{ rows: [{ Code: '00100', Fee: '$90' }] }] },
  ]);
  expect(readFileSync(join(storage, 'files', lines[0].files[0].path)).equals(PDF)).toBe(true);
  expect(
    paths()
      .filter((path) => path !== '/robots.txt')
      .sort(),
  ).toEqual(['/docs/', '/docs/one', '/files/a.pdf', '/logo.png']);
});

test('a stopped scrape resumes without asking for anything twice, and its feed is whole', async () => {
  const { scrape, paths } = await site({
    '/': page('Start', '/a', '/b', '/c', '/x.pdf'),
    '/a': page('A'),
    '/b': page('B'),
    '/c': page('C'),
    '/x.pdf': PDF,
  });
  expect((await scrape('/', '--files', 'pdf', '--max-requests', '3')).code).toBe(1);
  const { code, lines } = await scrape('/', '--files', 'pdf');
  expect([code, ...lines.map(({ title }) => title).sort()]).toEqual([0, 'A', 'B', 'C', 'Start']);
  expect(
    paths()
      .filter((path) => path !== '/robots.txt')
      .sort(),
  ).toEqual(['/', '/a', '/b', '/c', '/x.pdf']);
});

test('a failed page is in the feed, and finding nothing is loud', async () => {
  const { scrape } = await site({ '/': page('Start', '/down'), '/down': status(500) });
  const partial = await scrape('/');
  expect([partial.code, partial.lines[1].error]).toEqual([1, 'HTTP 500 Internal Server Error']);
  expect(await scrape('/', '--files', 'pdf', '--max-depth', '0')).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('Nothing that was asked for'),
  });
  expect((await scrape('/down')).code).toBe(3);
});

test('--browser sees what JavaScript draws, and the feed can be CSV', async () => {
  const { scrape } = await site({
    '/': `<!doctype html><body><script>document.body.innerHTML = ${JSON.stringify(TABLE)}</script>`,
  });
  const { code, stdout } = await scrape('/', '--tables', '--browser', '--format', 'csv');
  expect([code, stdout]).toEqual([0, expect.stringContaining('""Code"":""00100""')]);
});
