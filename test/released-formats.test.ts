import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { Storage } from '@payercrawl/store';
import { verifySeed } from '@payercrawl/store/seed';
import mongoose from 'mongoose';
import tar from 'tar-stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from './support/acme.js';
import { ROOT } from './support/cli.js';
import { crawlArguments, FIXTURES, installPayers, PAYERS, readWhole, sendDocument } from './support/format-1.mjs';
import { testMongo } from './support/mongo.js';
import { filesUnder, scratchFolder } from './support/scratch.js';
import { emptyStorage, seedFileOf } from './support/seeded.js';
import { warmCli } from './support/warm-cli.js';

const { rawFiles, owed, ...EXPECTED } = JSON.parse(readFileSync(join(FIXTURES, 'expected.json'), 'utf8'));
const NEWER = 999;
/** Where SQLite keeps `user_version` in its file. */
const USER_VERSION_OFFSET = 60;

function copyOfFolder() {
  const folder = scratchFolder();
  cpSync(join(FIXTURES, 'storage'), folder, { recursive: true });
  return folder;
}

function openedFolder() {
  const storage = new Storage(copyOfFolder());
  onTestFinished(() => storage.close());
  return storage;
}

async function restoredFrom(source) {
  const storage = emptyStorage();
  const summary = await source.restore(storage);
  expect([summary.missingRaw, summary.unfinished ?? []]).toEqual([[], []]);
  return storage;
}

async function loadedMongo() {
  const mongo = await testMongo();
  for (const file of readdirSync(join(FIXTURES, 'mongo'))) {
    const lines = readFileSync(join(FIXTURES, 'mongo', file), 'utf8').split('\n');
    const documents = lines.filter(Boolean).map((line) => mongoose.mongo.BSON.EJSON.parse(line));
    if (documents.length > 0) await mongo.db.collection(basename(file, '.jsonl')).insertMany(documents);
  }
  return mongo;
}

/** Later formats may add fields, but may not drop or alter one. */
async function expectWhole(storage) {
  expect(readWhole(storage)).toMatchObject(EXPECTED);
  for (const hash of rawFiles)
    expect(await storage.raw.get(hash)).toEqual(readFileSync(join(FIXTURES, 'storage/raw', hash.slice(0, 2), hash)));
  const times = storage.queries.changes().items.map(({ detectedAt }) => detectedAt);
  expect(times).toEqual(times.toSorted().reverse());
  const listing = storage.queries.codeRows(storage.queries.readCode('27134').codes, { payers: ['fixed'] });
  expect(listing.items).toMatchObject([{ policyId: 'fixed:medical:hip' }]);
  expect(storage.queries.search('cochlear').total).toBe(2);
}

/** Serves the fixtures' last night. The function that it gives crawls it, and resolves to what the webhook was sent. */
async function unchangedSite(storage) {
  const folder = join(FIXTURES, 'site');
  const delivered = [];
  const { origin } = await serve({
    ...Object.fromEntries(
      filesUnder(folder).map((path) => [
        `/${relative(folder, path)}`,
        (request, response) => sendDocument(readFileSync(path), request, response),
      ]),
    ),
    '/webhook': async (request, response) => {
      delivered.push(...JSON.parse(await text(request)).changes);
      response.writeHead(204).end();
    },
  });
  const cwd = scratchFolder();
  installPayers(cwd, ROOT);
  const env = { PAYERCRAWL_WEBHOOK_URL: `${origin}/webhook`, PAYERCRAWL_WEBHOOK_SECRET: 'a secret for the test' };
  return async (...flags) => {
    const done = await warmCli([...crawlArguments(origin), '--storage', storage.folder, ...flags], { cwd, env });
    const quiet = { discovered: 8, created: 0, updated: 0, retired: 0, stopped: null };
    expect(done.lines, done.stderr).toMatchObject(PAYERS.map((payer) => ({ payer, ...quiet })));
    return delivered
      .splice(0)
      .map(({ policyId, sequence }) => `${policyId} ${sequence}`)
      .sort();
  };
}

/**
 * What no crawl of the unchanged site may alter. The revision that failed to parse is left out, since it may take its
 * place in the history as an empty version.
 */
function outline({ policies }) {
  const unparsed = EXPECTED.payers.flatMap(({ failures }) => failures.flatMap(({ raw }) => raw?.sha256 ?? []));
  const isPlaceholder = ({ source, policy }) => unparsed.includes(source.raw.sha256) && policy.sections.length === 0;
  return policies.map(({ summary: { id, retiredAt }, versions, changes }) => ({
    id,
    retiredAt,
    versions: versions.filter((each) => !isPlaceholder(each)).map(({ seenAt, source }) => [seenAt, source.raw.sha256]),
    changes: changes.map(({ sequence, kind, detectedAt }) => [sequence, kind, detectedAt]),
  }));
}

test('the fixtures hold every kind of event', () => {
  const ofFixed = EXPECTED.policies.filter(({ summary }) => summary.payer === 'fixed');
  expect(ofFixed.map(({ summary, changes }) => `${summary.id} ${changes.map(({ kind }) => kind).join()}`)).toEqual([
    'fixed:medical:ear created,retired,reinstated',
    'fixed:medical:elbow created',
    'fixed:medical:eye created,retired',
    'fixed:medical:hip created,updated',
    'fixed:medical:knee created,updated,updated',
    'fixed:medical:nose created',
    'fixed:medical:spine created,updated',
    'fixed:medical:toe created,updated',
    'fixed:medical:wrist created',
  ]);
  expect(EXPECTED.payers[0].failures).toMatchObject([
    { id: 'fixed:medical:nose', raw: null },
    { id: 'fixed:medical:wrist', raw: { contentType: 'text/html' } },
  ]);
  expect(owed).toHaveLength(5);
});

describe.each([
  ['storage folder', openedFolder],
  ['seed', async () => restoredFrom(await verifySeed(join(FIXTURES, 'seed.tar.gz')))],
  ['MongoDB database', async () => restoredFrom((await loadedMongo()).store)],
])('a %s of format 1', (_name, open) => {
  test('opens whole, and stays whole in a new seed', async () => {
    const storage = await open();
    await expectWhole(storage);
    await expectWhole(await restoredFrom(await verifySeed(await seedFileOf(storage))));
  });

  test('gains nothing from the unchanged site, and delivers the changes it owed once', async () => {
    const storage = await open();
    const crawl = await unchangedSite(storage);
    expect(await crawl()).toEqual(owed);
    expect(await crawl('--force')).toEqual([]);
    expect(outline(readWhole(storage))).toEqual(outline(EXPECTED));
    for (const hash of rawFiles) expect(await storage.raw.get(hash)).not.toBeNull();
  });
});

test('a MongoDB database of format 1 is pulled, crawled on from and pushed again', async () => {
  const { store } = await loadedMongo();
  const storage = emptyStorage();
  for (const payer of PAYERS) await store.pull(storage, payer);
  await expectWhole(storage);
  await store.push(storage);
  await expectWhole(await restoredFrom(store));
  await (await unchangedSite(storage))();
  await store.push(storage);
  const copy = readWhole(await restoredFrom(store));
  expect(copy).toEqual(readWhole(storage));
  expect(copy.payers.map(({ runs }) => runs.length)).toEqual([7, 7]);
});

test('a folder and the MongoDB database that it wrote still agree after the upgrade', async () => {
  const { store } = await loadedMongo();
  const storage = openedFolder();
  for (const payer of PAYERS) await store.pull(storage, payer);
  await store.push(storage);
  await expectWhole(storage);
  await expectWhole(await restoredFrom(store));
});

describe('a newer format is refused', () => {
  const refusal = new RegExp(`has format ${NEWER}.*Upgrade payercrawl`);

  test('in a catalog, which is left untouched', () => {
    const folder = copyOfFolder();
    const path = join(folder, 'catalog.sqlite');
    const bytes = readFileSync(path);
    bytes.writeUInt32BE(NEWER, USER_VERSION_OFFSET);
    writeFileSync(path, bytes);
    expect(() => new Storage(folder)).toThrow(refusal);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  test('in a raw cache', () => {
    const folder = copyOfFolder();
    writeFileSync(join(folder, 'raw/FORMAT'), `${NEWER}\n`);
    expect(() => new Storage(folder)).toThrow(refusal);
  });

  test('in a seed', async () => {
    const pack = tar.pack();
    pack.entry({ name: 'seed.json' }, JSON.stringify({ format: NEWER }));
    pack.finalize();
    const path = join(scratchFolder(), 'seed.tar.gz');
    writeFileSync(path, gzipSync(await buffer(pack)));
    await expect(verifySeed(path)).rejects.toThrow(refusal);
  });

  test('in MongoDB', async () => {
    const { store, db } = await loadedMongo();
    await db.collection('meta').updateOne({}, { $set: { format: NEWER } });
    await expect(store.restore(emptyStorage())).rejects.toThrow(refusal);
    await expect(store.pull(emptyStorage(), 'fixed')).rejects.toThrow(refusal);
    await expect(store.push(openedFolder())).rejects.toThrow(refusal);
  });
});
