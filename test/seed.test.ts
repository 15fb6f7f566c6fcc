import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Storage } from '@payercrawl/store';
import { dumpSeed, verifySeed } from '@payercrawl/store/seed';
import tar from 'tar-stream';
import { expect, test } from 'vitest';
import { acme, siteOf } from './support/acme.js';
import { scratchFolder } from './support/scratch.js';
import { acmeWithHistory, contentOf, emptyStorage, seedFileOf } from './support/seeded.js';
import { warmCli } from './support/warm-cli.js';

const restore = async (path, storage, options) => (await verifySeed(path)).restore(storage, options);

async function entriesOf(path) {
  const extract = tar.extract();
  extract.end(gunzipSync(readFileSync(path)));
  const entries = [];
  for await (const stream of extract) entries.push([stream.header, await buffer(stream)]);
  return entries;
}

async function packed(entries) {
  const pack = tar.pack();
  for (const [header, bytes] of entries) pack.entry({ ...header }, bytes);
  pack.finalize();
  return gzipSync(await buffer(pack));
}

function signed(entries) {
  const lines = entries.map(([{ name }, bytes]) => `${createHash('sha256').update(bytes).digest('hex')}  ${name}\n`);
  return packed([...entries, [{ name: 'SHA256SUMS' }, lines.join('')]]);
}

test('a restored catalog has the whole history, and dumps to the same bytes', async () => {
  const { storage, policies } = await acmeWithHistory();
  const copy = emptyStorage();
  const summary = await restore(await seedFileOf(storage), copy);
  expect(summary).toEqual({ policies: 6, versions: 7, changes: 8, runs: 3, rawFiles: 9, missingRaw: [] });
  expect([...copy.queries.policies()]).toEqual(policies());
  for (const ask of [
    (catalog) => catalog.state('acme:medical:old'),
    (catalog) => catalog.version('acme:medical:knee', 1),
    (catalog) => catalog.resource('https://acme.example/list'),
    (catalog) => catalog.failures('acme')[0],
    (catalog) => catalog.note('webhook:acme'),
  ]) {
    expect(ask(copy.catalog)).toBeTruthy();
    expect(ask(copy.catalog)).toEqual(ask(storage.catalog));
  }
  expect(await contentOf(copy)).toBe(await contentOf(storage));
});

test('a seed holds no login state, and replacing a catalog keeps it', async () => {
  const { storage } = await acmeWithHistory();
  const other = await acme(siteOf('spine'));
  await other.run();
  for (const folder of [storage.sessionFolder, storage.runFolder('1'), other.storage.sessionFolder]) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'acme.json'), 'secret-cookie');
  }
  const seed = await seedFileOf(storage);
  expect(gunzipSync(readFileSync(seed)).includes('secret-cookie')).toBe(false);
  await expect(restore(seed, other.storage)).rejects.toThrow('--replace');
  expect(other.ids()).toEqual(['spine']);
  await restore(seed, other.storage, { replace: true });
  expect(await contentOf(other.storage)).toBe(await contentOf(storage));
  expect(readdirSync(other.storage.sessionFolder)).toEqual(['acme.json']);
});

test('a bad archive is refused, and changes nothing even if it goes bad after it was verified', async () => {
  const { storage } = await acmeWithHistory();
  const seed = await seedFileOf(storage);
  const verified = await verifySeed(seed);
  const good = readFileSync(seed);
  const entries = await entriesOf(seed);
  const body = entries.slice(0, -1);
  const edited = (from, to, list = entries) =>
    list.map(([header, bytes]) => [header, header.name.endsWith('.json') ? String(bytes).replace(from, to) : bytes]);
  const target = await acme(siteOf('spine'));
  await target.run();
  const before = await contentOf(target.storage);
  for (const [bytes, message] of [
    ['', 'is damaged'],
    ['not an archive', 'is damaged'],
    [good.subarray(0, -4), 'is damaged'],
    [good.subarray(0, good.length / 2), 'is damaged'],
    [good.map((byte, at) => (at === 900 ? byte ^ 1 : byte)), 'is damaged'],
    [await packed(body), 'ends before its checksums'],
    [await packed(edited('27447', '27448')), 'checksums do not match'],
    [await signed([...body, [{ name: '../outside' }, 'x']]), 'has no place in a seed'],
    [await signed([...body, [{ name: 'payers/9.json', type: 'symlink', linkname: '..' }, '']]), 'has no place'],
    [await signed(edited('"version":2', '"version":3', body)), 'out of order'],
    [await signed(edited('"format":2', '"format":3', body)), 'Upgrade payercrawl'],
  ]) {
    writeFileSync(seed, bytes);
    await expect(verifySeed(seed)).rejects.toThrow(message);
    await expect(verified.restore(target.storage, { replace: true })).rejects.toThrow(message);
    expect(await contentOf(target.storage)).toBe(before);
  }
});

test('a restore and a crawl exclude each other', async () => {
  const { storage } = await acmeWithHistory();
  const seed = await seedFileOf(storage);
  const target = emptyStorage();
  const crawling = new Storage(target.folder);
  await target.exclusively(async () => expect(() => crawling.lock(['acme'])).toThrow('being restored'));
  crawling.lock(['other']);
  await expect(restore(seed, target)).rejects.toThrow('is running');
  crawling.close();
  expect(await restore(seed, target)).toMatchObject({ policies: 6 });
});

test('a dump does not see what is written while it runs', async () => {
  const { storage } = await acmeWithHistory();
  const before = await contentOf(storage);
  const get = storage.raw.get.bind(storage.raw);
  const knee = storage.catalog.version('acme:medical:knee', 2);
  storage.raw.get = (hash) => {
    storage.catalog.replaceVersion({ ...knee, policy: { ...knee.policy, title: 'Later' } });
    return get(hash);
  };
  expect(await contentOf(storage)).toBe(before);
  expect(await contentOf(storage)).not.toBe(before);
});

test('a damaged raw file stops a dump and spares the earlier seed, unless it is allowed', async () => {
  const { storage, policies } = await acmeWithHistory();
  const seed = await seedFileOf(storage);
  const earlier = readFileSync(seed);
  const hash = policies()[0].raw.sha256;
  writeFileSync(storage.raw.pathOf(hash), 'rot');
  await expect(dumpSeed(storage, seed)).rejects.toThrow(hash);
  await expect(dumpSeed(storage, join(seed, 'below'))).rejects.toThrow('Cannot write');
  expect(readFileSync(seed)).toEqual(earlier);
  const dumped = await warmCli(['seed', 'dump', seed, '--allow-missing', '--json', '--storage', storage.folder]);
  const restored = await warmCli(['seed', 'restore', seed, '--json', '--storage', scratchFolder()]);
  for (const result of [dumped, restored]) expect(result).toMatchObject({ code: 1, lines: [{ missingRaw: [hash] }] });
});

test.each([
  [['absent.tar.gz'], 'Cannot read absent.tar.gz'],
  [[], 'Name a seed file'],
  [['a.tar.gz', '--mongo-uri', 'mongodb://127.0.0.1:1'], 'not both'],
  [['--mongo-uri', 'mongodb://me:hunter2@127.0.0.1:1'], 'PAYERCRAWL_MONGO_URI'],
])('seed restore %j is wrong usage, and makes no folder', async (words, message) => {
  const folder = join(scratchFolder(), 'new');
  const { code, stderr } = await warmCli(['seed', 'restore', ...words, '--storage', folder]);
  expect([code, existsSync(folder)]).toEqual([2, false]);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('hunter2');
});
