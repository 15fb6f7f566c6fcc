import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { json } from 'node:stream/consumers';
import { loadPayer } from '@payercrawl/core';
import { findFiles, importFiles } from '@payercrawl/core/import';
import { unpackagedPayer } from '@payercrawl/core/parse';
import { Storage } from '@payercrawl/store';
import { startWebServer } from '@payercrawl/web';
import { expect, onTestFinished, test } from 'vitest';
import { codeTable, serve } from './support/acme.js';
import { BLIND, bystanders, nights, page, parserModule } from './support/history.js';
import { testMongo } from './support/mongo.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const knee = (year, options = {}) => page('Knee Replacement', 101, { year, weeks: year - 2020, ...options });
const hip = (year, options = {}) => page('Hip Replacement', 102, { year, codes: ['27130'], ...options });
const redated = (html, line) => html.replace(/Effective Date: March 1, \d+/, line);

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function emptyStorage() {
  const storage = new Storage(scratchFolder());
  onTestFinished(() => storage.close());
  return storage;
}

/** Resolves to the summary, with each file's outcome in brief as `told`. */
async function bring(storage, files, { module, ...options } = {}) {
  const folder = typeof files === 'string' ? files : folderOf(files);
  const payer = module ? { payer: await loadPayer(module), url: module } : unpackagedPayer('acme', 'Acme');
  const summary = await importFiles({ payer, storage, found: await findFiles([folder]), ...options });
  const brief = ({ path, outcome, id, version }) => [
    relative(folder, path),
    id ? `${outcome} ${id.split(':')[2]} ${version}` : outcome,
  ];
  return { ...summary, told: Object.fromEntries(summary.files.map(brief)) };
}

test('editions become versions by their printed dates, and a second import changes nothing', async () => {
  const storage = emptyStorage();
  const files = {
    'a.html': knee(2099),
    'b.html': knee(2025, { codes: ['27447', '27446'] }),
    'knee-2024.html': knee(2024),
    'saved again.html': `${knee(2024)}<!-- saved -->`,
  };
  expect((await bring(storage, files)).told).toEqual({
    'knee-2024.html': 'created knee 1',
    'saved again.html': 'unchanged knee 1',
    'b.html': 'updated knee 2',
    'a.html': 'updated knee 3',
  });
  const everything = () => [storage.queries.changes(), storage.catalog.state('acme:imported:knee')];
  const before = everything();
  expect(await bring(storage, files)).toMatchObject({ status: 'ok', unchanged: 4 });
  expect(everything()).toEqual(before);
  expect(storage.queries.versionInForce('acme:imported:knee')).toBe(2);
  expect(storage.queries.summary('acme:imported:knee').url).toMatch(/^file:\/\/\/a\.html#\w{8}$/);

  const late = await bring(storage, { 'old.html': knee(2023), 'hip.html': hip(2020) });
  expect(late.told).toEqual({ 'old.html': 'failed', 'hip.html': 'created hip 1' });
  expect(late.failures[0].reason).toMatch(/2023-03-01.*older than the stored history.*2099-03-01/);
});

test('one file name does not join two policies, nor one title two states', async () => {
  const module = parserModule();
  const { created, updated } = await bring(
    emptyStorage(),
    {
      'a/policy.html': page('Knee Replacement', null, { year: 2024 }),
      'b/policy.html': page('Knee Bracing', null, { year: 2025 }),
      'ca.html': hip(2024, { more: '<p>State: CA' }),
      'tx.html': hip(2025, { more: '<p>State: TX' }),
    },
    { module },
  );
  expect([created, updated]).toEqual([4, 0]);
});

test('months and revision dates order editions, and a guessed order says so', async () => {
  const storage = emptyStorage();
  const { told, files } = await bring(storage, {
    'a.html': redated(knee(2025), 'Effective Date: 11/2025'),
    'knee.html': redated(knee(2024), 'Effective Date: February 2025'),
    'c.html': hip(2020, { weeks: 9 }).replace('<h2>', '<p>Revision Date: June 1, 2025<h2>'),
    'hip.html': hip(2020).replace('<h2>', '<p>Revision Date: June 1, 2024<h2>'),
  });
  expect(told).toMatchObject({ 'a.html': 'updated knee 2', 'c.html': 'updated hip 2' });
  expect(files.flatMap(({ warnings }) => warnings).join()).not.toContain('guess');

  const next = await bring(storage, {
    'same-month.html': redated(knee(2026), 'Effective Date: 11/2025'),
    'undated.html': redated(knee(2027), ''),
  });
  expect(next.told).toEqual({ 'same-month.html': 'updated knee 3', 'undated.html': 'failed' });
  expect(storage.catalog.changesOf('acme:imported:knee')[2].warnings).toEqual([expect.stringContaining('a guess')]);
});

test('every file of an untidy folder is accounted for, and a bad one stops nothing', async () => {
  const folder = folderOf({
    'deep/er/knee.html': knee(2025),
    'deep/er/knee_files/frame.html': hip(2025),
    '._knee.html': 'x',
    'cut.pdf': '%PDF-1.7\n1 0 obj',
    'empty.pdf': '',
    'letter.docx': 'PK\x03\x04',
    'notes.txt': 'Ring the front desk about the parking passes before the end of the week.',
    'codes.csv': 'code,name\n27447,Knee',
  });
  symlinkSync(folder, join(folder, 'deep', 'loop'));
  symlinkSync(join(folder, 'gone'), join(folder, 'dangling.pdf'));
  const storage = emptyStorage();
  expect((await bring(storage, folder)).told).toEqual({
    'deep/er/knee.html': 'created knee 1',
    ...Object.fromEntries(['deep/er/knee_files', '._knee.html', 'codes.csv'].map((name) => [name, 'skipped'])),
    ...Object.fromEntries(
      ['cut.pdf', 'empty.pdf', 'letter.docx', 'notes.txt', 'dangling.pdf'].map((name) => [name, 'failed']),
    ),
  });
  expect(storage.queries.status()).toMatchObject([{ policies: 1, failures: [], stale: [], imported: true }]);

  const { sha256 } = storage.queries.policy('acme:imported:knee', 1).raw;
  rmSync(storage.raw.pathOf(sha256));
  await bring(storage, join(folder, 'deep/er/knee.html'));
  expect(await storage.raw.get(sha256)).not.toBeNull();
});

test('an interrupted import keeps the oldest editions, so the rest can follow', async () => {
  const storage = emptyStorage();
  const files = { 'a.html': knee(2025), 'knee.html': knee(2024) };
  const stop = new AbortController();
  const cut = await bring(storage, files, { signal: stop.signal, onFile: () => stop.abort() });
  expect([cut.told, cut.stopped.by]).toEqual([{ 'knee.html': 'created knee 1' }, 'interrupted']);
  expect((await bring(storage, files)).told).toEqual({ 'knee.html': 'unchanged knee 1', 'a.html': 'updated knee 2' });
});

test('imported editions and crawls make one history, and an import confirms and retires nothing', async () => {
  const { night, storage, weeksOf, requests } = await nights();
  const into = { module: parserModule(), collection: 'medical' };
  await bring(storage, { 'knee.2023-03.html': knee(2023), 'x.html': knee(2024) }, into);
  const site = { ...bystanders(), '/p/knee': knee(2025) };
  expect((await night(site)).told.filter((each) => each.includes('knee'))).toEqual([
    'created knee',
    'updated knee',
    'updated knee',
  ]);

  const { checkedAt } = storage.catalog.state('acme:medical:knee');
  const status = storage.queries.status();
  requests.length = 0;
  const files = { 'rival.html': knee(2025, { weeks: 9 }), 'copy.html': knee(2025), 'next.html': knee(2026) };
  expect((await bring(storage, files, into)).told).toEqual({
    'rival.html': 'failed',
    'copy.html': 'unchanged knee 3',
    'next.html': 'updated knee 4',
  });
  expect(storage.catalog.state('acme:medical:knee').checkedAt).toBe(checkedAt);
  expect([storage.queries.status(), requests]).toEqual([status, []]);

  expect(await night(site)).toMatchObject({ status: 'ok', told: ['updated knee'], updated: 0, retired: 0 });
  expect(await night({ ...site, '/p/knee': knee(2026) })).toMatchObject({ status: 'ok', told: [] });
  expect(storage.queries.summary('acme:medical:knee').url).toBe('https://acme.example/p/knee');
  expect((await night(bystanders())).told).toEqual(['retired knee']);
  await bring(storage, { 'last.html': knee(2027) }, into);
  expect(storage.catalog.state('acme:medical:knee').retiredAt).not.toBeNull();
  expect(weeksOf('knee')).toEqual([3, 4, 5, 6, 7]);
});

test('an attachment is a warning until a crawl fetches it', async () => {
  const { night, storage, weeksOf } = await nights();
  const end = '<a href="/files/codes">Codes</a>';
  const editions = { 'knee.html': knee(2024, { codes: ['27447', '27446'] }), 'b.html': knee(2025, { end }) };
  const { files, status } = await bring(storage, editions, { module: parserModule(), collection: 'medical' });
  expect([status, files[1].warnings.join()]).toEqual(['ok', expect.stringContaining('an import fetches nothing')]);
  await night({ '/knee': knee(2025, { end }), '/files/codes': `<!doctype html>${codeTable(['27445'])}` });
  expect(weeksOf('knee')).toEqual([4, 5]);
  expect(storage.queries.policy('acme:medical:knee', 2).codes.map(({ code }) => code)).toContain('27445');
});

test('a crawl leaves `imported` in force, and reads it again with a new parser', async () => {
  const { night, storage } = await nights();
  await bring(storage, { 'knee.html': knee(2025) }, { module: parserModule(BLIND) });
  expect(await night(bystanders())).toMatchObject({ status: 'ok', retired: 0 });
  expect(storage.queries.summary('acme:imported:knee')).toMatchObject({ retiredAt: null, staleSince: null });
  expect(storage.queries.policy('acme:imported:knee', 1).codes).toHaveLength(1);
});

test('the command names a new payer once, and the name travels in a seed', async () => {
  const cwd = folderOf({ 'old/knee.html': knee(2024), 'new/knee.html': knee(2025), 'new/bad.pdf': '' });
  const posts = [];
  const hook = await serve({ '/': async (request, response) => response.end(void posts.push(await json(request))) });
  const env = { PAYERCRAWL_WEBHOOK_URL: hook.origin, PAYERCRAWL_WEBHOOK_SECRET: 'secret' };
  const run = (...words) => warmCli([...words, '--json'], { cwd, env });

  expect(await run('import', '--payer', 'uhcc', 'old')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Unknown payer "uhcc".*uhc.*--name/),
  });
  expect((await run('import', '--payer', 'zenith', '--name', 'Zenith Mutual', 'old')).code).toBe(0);
  const second = await run('import', '--payer', 'zenith', 'new');
  expect([second.code, second.lines]).toMatchObject([1, [{ payer: 'zenith', updated: 1, failed: 1 }]]);
  expect(posts.map(({ type, changes }) => [type, ...changes.map(({ kind }) => kind)])).toEqual([
    ['import.finished', 'created'],
    ['import.finished', 'updated'],
  ]);

  const crawling = new Storage(join(cwd, 'storage'));
  crawling.lock(['zenith']);
  const locked = await run('import', '--payer', 'zenith', 'new').finally(() => crawling.close());
  expect(locked).toMatchObject({ code: 2, stderr: expect.stringContaining('already running') });

  await run('seed', 'dump', 'seed.tgz');
  await run('seed', 'restore', 'seed.tgz', '--storage', 'copy');
  const reparsed = await run('reparse', '--storage', 'copy');
  expect([reparsed.code, reparsed.lines]).toMatchObject([0, [{ payer: 'zenith', versions: 2, different: [] }]]);
  const web = await startWebServer({ folder: join(cwd, 'copy') });
  onTestFinished(() => web.close());
  const health = await (await fetch(`${web.url}/health`)).text();
  expect(health).toContain('Zenith Mutual');
  expect(health).toContain('<strong>0</strong>Need attention');
});

test('MongoDB gets an import and its name, and tells a follower that there is news', async () => {
  const { flags, store } = await testMongo();
  const cwd = folderOf({ 'a.html': knee(2024), 'b.html': knee(2025) });
  const revisions = [];
  for (const file of ['a.html', 'b.html']) {
    const { code } = await warmCli(['import', '--payer', 'zenith', '--name', 'Zenith Mutual', file, ...flags], { cwd });
    expect(code).toBe(0);
    revisions.push((await store.revisions()).get('zenith'));
  }
  expect(revisions[1]).not.toBe(revisions[0]);
  const copy = emptyStorage();
  expect(await store.pull(copy, 'zenith')).toMatchObject({ versions: 2, missingRaw: [] });
  expect(copy.queries.givenName('zenith')).toBe('Zenith Mutual');
});
