import { buffer } from 'node:stream/consumers';
import { loadPayer } from '@payercrawl/core';
import { reparse } from '@payercrawl/core/parse';
import { sha256 } from '@payercrawl/core/storage';
import { HistoryConflictError, MongoStore } from '@payercrawl/store/mongo';
import mongoose from 'mongoose';
import { expect, test, vi } from 'vitest';
import { startMongoCopy } from '../apps/runner/src/mongo/mongo-copy.js';
import { acme, policyPage, siteOf } from './support/acme.js';
import { faultyLine, testMongo } from './support/mongo.js';
import { acmeWithHistory, contentOf, emptyStorage } from './support/seeded.js';

const KNEE = 'acme:medical:knee';
const NOTHING = { policies: 0, versions: 0, changes: 0, runs: 0, rawFiles: 0, missingRaw: [] };

async function restored(store) {
  const copy = emptyStorage();
  await store.restore(copy);
  return copy;
}
const expectCopyOf = async (storage, store) =>
  expect(await contentOf(await restored(store))).toBe(await contentOf(storage));

function revise(site, code) {
  site.routes['/p/knee'] = policyPage('knee', { codes: [code] });
  return site.run();
}

test('a push is complete, can be queried, and is not repeated', async () => {
  const { storage } = await acmeWithHistory();
  const { store, all, db } = await testMongo();
  expect(await store.push(storage)).toMatchObject({ policies: 6, versions: 7, changes: 8, runs: 3, rawFiles: 9 });
  expect(await store.push(storage)).toEqual(NOTHING);
  const [knee, ...others] = await all('policies', { 'codes.code': '27446' });
  expect([knee.id, knee.version, others]).toEqual([KNEE, 2, []]);
  expect(await all('changes', { 'codesAdded.code': '27446' })).toMatchObject([{ kind: 'updated' }]);
  expect((await db.collection('policies').indexes()).map(({ key }) => key)).toContainEqual({
    'codes.code': 1,
    payer: 1,
  });
  const file = new mongoose.mongo.GridFSBucket(db, { bucketName: 'raw' }).openDownloadStreamByName(knee.raw.sha256);
  expect(sha256(await buffer(file))).toBe(knee.raw.sha256);
  await expectCopyOf(storage, store);
});

test('a push compares through an index, which an earlier database gains, and opens only changed policies', async () => {
  const site = await acmeWithHistory();
  const { store, db, uri, database } = await testMongo();
  await store.push(site.storage);
  const compared = ['policies', 'versions', 'changes', 'runs', 'resources', 'failures', 'held', 'notes'];
  for (const name of compared) await db.collection(name).dropIndex('payer_1__id_1__digest_1');
  const later = await MongoStore.connect({ uri, database });
  const find = vi.spyOn(mongoose.mongo.Collection.prototype, 'find');
  const headsRead = () => find.mock.calls.filter(([, options]) => options?.projection?._head).map(([filter]) => filter);
  try {
    expect(await later.push(site.storage, 'acme')).toEqual(NOTHING);
    expect(headsRead()).toEqual([]);
    const reads = find.mock.calls.map(([filter, options], call) => ({ filter, options, of: find.mock.contexts[call] }));
    const comparisons = reads.filter(({ of }) => compared.includes(of.collectionName));
    expect(new Set(comparisons.map(({ of }) => of.collectionName))).toEqual(new Set(compared));
    for (const { filter, options, of } of comparisons) {
      const { executionStats } = await of.find(filter, options).explain('executionStats');
      expect(executionStats, of.collectionName).toMatchObject({
        totalDocsExamined: 0,
        nReturned: await of.countDocuments(filter),
      });
    }
    const version = site.storage.catalog.version(KNEE, 2);
    version.policy.title = 'Knees, read again';
    site.storage.catalog.replaceVersion(version);
    expect(await later.push(site.storage, 'acme')).toMatchObject({ policies: 1, versions: 1 });
    expect(headsRead().flatMap(({ _id }) => _id.$in)).toHaveLength(1);
  } finally {
    find.mockRestore();
    await later.close();
  }
  await expectCopyOf(site.storage, store);
});

test('a push catches up after new checks, a mended failure, a reparse and an emptied database', async () => {
  const site = await acmeWithHistory();
  const { storage } = site;
  const { store, db } = await testMongo();
  await store.push(storage);
  const url = new URL('./support/upgraded-acme-payer.mjs', import.meta.url).href;
  site.routes['/p/Crash'] = policyPage('mended');
  for (const step of [
    () => site.run(),
    async () => reparse({ payers: [{ payer: await loadPayer(url), url }], storage }),
    () => storage.catalog.setNote('webhook:acme', null),
    () => db.collection('versions').deleteMany({}),
    () => db.dropDatabase(),
  ]) {
    await step();
    await store.push(storage, 'acme');
    await expectCopyOf(storage, store);
  }
});

test('records that cannot be documents come back whole', async () => {
  const site = await acme(siteOf('knee', 'hip'));
  await site.run();
  const { storage } = site;
  for (const [id, markdown] of [
    [KNEE, 'é'.repeat(8.5e6)],
    ['acme:medical:hip', 'half a pair \ud83d'],
  ]) {
    const version = storage.catalog.version(id, 1);
    version.policy.sections[0].markdown = markdown;
    storage.catalog.replaceVersion(version);
  }
  const { store, all } = await testMongo();
  await store.push(storage);
  const found = await all('policies', { 'codes.code': '27447' });
  expect(found.map(({ sections, _overflow }) => [sections, _overflow.length])).toEqual(Array(2).fill([undefined, 64]));
  await expectCopyOf(storage, store);
});

test('workers take turns at a payer, and no history overwrites a longer or different one', async () => {
  const [one, two] = [await acme(siteOf('knee', 'hip')), await acme(siteOf('knee', 'hip'))];
  const { store } = await testMongo();
  await one.run();
  await store.push(one.storage, 'acme');
  await expect(store.push(two.storage, 'acme')).rejects.toThrow('a longer history');
  await store.pull(two.storage, 'acme');
  expect(await two.run()).toMatchObject({ downloaded: 0, unchanged: 2 });
  await revise(two, '27446');
  await store.pull(two.storage, 'acme');
  expect(two.storage.catalog.state(KNEE).version).toBe(2);
  await store.push(two.storage, 'acme');

  await expect(store.push(one.storage, 'acme')).rejects.toThrow('a longer history');
  await revise(one, '27445');
  await expect(store.push(one.storage, 'acme')).rejects.toThrow('a different history');
  await expect(store.pull(one.storage, 'acme')).rejects.toThrow(HistoryConflictError);
  await expectCopyOf(two.storage, store);
  await store.pull(one.storage, 'acme', { replace: true });
  expect(one.policies()).toEqual(two.policies());
  await revise(one, '27445');
  expect(await store.push(one.storage, 'acme')).toMatchObject({ versions: 1, changes: 1 });
});

test('a push cut before it commits restores as the earlier history, loudly, and leaves no trace later', async () => {
  const [one, two] = [await acme(siteOf('knee')), await acme(siteOf('knee'))];
  const { store, uri, database, all } = await testMongo();
  await one.run();
  await store.push(one.storage);
  await revise(one, '27446');
  const line = await faultyLine(uri);
  line.cutsAt = (bytes) => bytes.includes('changeTimes');
  const cut = await MongoStore.connect({ uri: line.uri, database });
  await expect(cut.push(one.storage)).rejects.toThrow('Cannot use MongoDB');
  await cut.close();
  expect(await all('versions')).toHaveLength(2);
  expect(await store.restore(two.storage)).toMatchObject({ versions: 1, changes: 1, unfinished: ['acme'] });
  await revise(two, '27445');
  await store.push(two.storage);
  expect([(await all('versions')).length, (await all('changes')).length]).toEqual([2, 2]);
  await expectCopyOf(two.storage, store);
});

test("an empty, incomplete or newer database is refused, and the demo's never mixes with a real one", async () => {
  const site = await acme(siteOf('knee'));
  await site.run();
  const { store, db } = await testMongo();
  await expect(store.restore(site.storage, { replace: true })).rejects.toThrow('holds no policies');
  await store.push(site.storage);
  await expect(store.restore(site.storage)).rejects.toThrow('--replace');
  const demo = emptyStorage();
  demo.catalog.markPractice();
  await expect(store.push(demo)).rejects.toThrow('holds real policies');
  await expect(store.pull(demo, 'acme')).rejects.toThrow('holds real policies');
  await db.collection('changes').deleteMany({});
  await expect(store.restore(site.storage, { replace: true })).rejects.toThrow('part of the history');
  expect(site.ids()).toEqual(['knee']);
  await db.collection('meta').updateOne({}, { $set: { format: 3 } });
  await expect(store.push(site.storage)).rejects.toThrow('Upgrade payercrawl');
  await expect(store.restore(emptyStorage())).rejects.toThrow('Upgrade payercrawl');
});

test("a crawl's copy writes in the background, tells of an outage, and is caught up by the next", async () => {
  const site = await acme(siteOf('knee'));
  const { store, uri, database, all } = await testMongo();
  const line = await faultyLine(uri);
  const notices = [];
  const start = () =>
    startMongoCopy(site.storage, ['acme'], { mongoUri: line.uri, mongoDb: database }, (text) => notices.push(text));
  const copy = start();
  await site.run();
  copy.changed();
  await vi.waitFor(async () => expect(await all('payers', { payer: 'acme', complete: true })).toHaveLength(1), 60_000);
  line.down = true;
  await revise(site, '27446');
  copy.changed();
  await vi.waitFor(() => expect(notices).toEqual([expect.stringContaining('goes on without MongoDB')]), 60_000);
  expect(await copy.finish()).toContain('MongoDB is behind');
  line.down = false;
  expect(await start().finish()).toBeNull();
  await expectCopyOf(site.storage, store);
});
