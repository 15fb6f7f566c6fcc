import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadPayer } from '@payercrawl/core';
import { checkListingExamples } from '@payercrawl/core/crawl';
import { expect, test } from 'vitest';
import { ACME, ACME_MODULE, acme, listing, siteOf, status } from './support/acme.js';
import { acmeProject } from './support/acme-command.js';
import { originFlags } from './support/cli.js';
import { filesUnder, scratchFolder } from './support/scratch.js';

async function checked(routes, ...flags) {
  const project = await acmeProject(routes);
  const result = await project.ask('check', '--payer', 'acme', ...originFlags({ [ACME]: project.origin }), ...flags);
  return { project, result };
}

test('check reads one listing page and two documents, and stores nothing', async () => {
  const routes = siteOf('a', 'b', 'c', 'd', 'e');
  routes['/medical'] += '<a rel=next href=/more>Next</a>';
  const { project, result } = await checked(routes, '--collection', 'medical', '--json');
  expect(result.code, result.stderr).toBe(0);
  expect(result.lines).toMatchObject([
    { payer: 'acme', status: 'ok', verified: 'nothing', collections: [{ listed: 5, documents: [{ codes: 1 }, {}] }] },
  ]);
  expect(project.paths().toSorted()).toEqual(['/medical', '/p/a', '/p/d', '/robots.txt']);
  expect(existsSync(join(project.cwd, 'storage'))).toBe(false);
});

test('check suggests a crawl of only the collection that it was given, at the same address and folder', async () => {
  const { result } = await checked(siteOf('a'), '--collection', 'medical', '--storage', 'my data');
  expect(result.stdout).toMatch(
    /Next: payercrawl crawl --payer acme --collection medical --origin '?https:..acme.example=http:..127\S+ --storage .my data.\n/,
  );
});

test('check goes on from a page that only leads to lists, and names a document that fails', async () => {
  const routes = { ...siteOf('a'), '/medical': '<!doctype html><a rel=next href=/list>On</a>' };
  routes['/list'] = listing(['/p/a', '/p/gone']);
  const { result } = await checked(routes, '--collection', 'medical');
  expect(result.code).toBe(1);
  expect(result.stdout).toContain(`FAILED at the document: ${ACME}/p/gone\n      HTTP 404`);
});

test('an empty listing is saved, and the sitemap is searched for its policies', async () => {
  const urls = ['/news', '/privacy-policy', '/docs/policies/knee.pdf'].map(
    (path) => `<url><loc>${ACME}${path}</loc></url>`,
  );
  const { result } = await checked({
    '/robots.txt': `Sitemap: ${ACME}/index.xml`,
    '/index.xml': `<?xml version="1.0"?><sitemapindex><sitemap><loc>${ACME}/one.xml</loc></sitemap></sitemapindex>`,
    '/one.xml': `<?xml version="1.0"?><urlset>${urls.join('')}</urlset>`,
    '/medical': '<!doctype html><p>We have moved.',
    '/dental': status(404, {}, '<!doctype html><p>No such page.'),
  });
  expect(result.code).toBe(3);
  expect(result.stdout).toMatch(/can be found in the sitemap: 1 of the 3 addresses.*\n.*policies\/knee.pdf/);
  const saved = [...result.stdout.matchAll(/saved as (.*)/g)].map(([, path]) => readFileSync(path, 'utf8'));
  expect(saved).toEqual([expect.stringContaining('We have moved'), expect.stringContaining('No such page')]);
});

test('a page that a crawl saves has its secrets masked, and becomes an example', async () => {
  const secrets = ['c00kie-of-some-length', 'hidden-field', 'meta-value', 'script-value', 'query-value'];
  const body = `<!doctype html><meta name=csrf-token content="meta-value"><p>Caf\xe9 ${secrets[0]}
    <input value='hidden-field' type=hidden name=x><script>config = {"accessToken": "script-value"}</script>
    <div><a href="/p/knee?sessionId=query-value&page=2">Knee</a></div>`;
  const headers = { 'set-cookie': `sid=${secrets[0]}`, 'content-type': 'text/html; charset=windows-1252' };
  const { run, storage } = await acme({ '/medical': status(200, headers, Buffer.from(body, 'latin1')) });
  const { debugFolder } = await run({ runFolder: storage.runFolder('test') });
  const page = filesUnder(debugFolder).find((path) => path.endsWith('medical-1.html'));
  const text = readFileSync(page, 'utf8');
  expect(secrets.filter((secret) => text.includes(secret))).toEqual([]);
  expect(text).toMatch(/Café[\s\S]*\/p\/knee\?sessionId=\*\*\*&page=2/);

  const folder = scratchFolder();
  cpSync(dirname(page), folder, { recursive: true });
  const payer = await loadPayer(ACME_MODULE);
  const problems = async (update) => (await checkListingExamples(payer, folder, update)).map(({ problem }) => problem);
  expect(await problems(true)).toEqual([expect.stringContaining('no link to a policy')]);
  writeFileSync(join(folder, 'medical-1.html'), text.replace('<div>', '<li>'));
  expect(await problems()).toEqual([expect.stringContaining('differs from medical-1.expected.json in documents')]);
  expect([...(await problems(true)), ...(await problems())]).toEqual([null, null]);
});
