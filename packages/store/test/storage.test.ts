import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { Sqlite } from '../src/sqlite.js';
import { Storage } from '../src/storage.js';

test('a catalog of a newer format is refused', () => {
  const folder = scratchFolder();
  new Sqlite(join(folder, 'catalog.sqlite')).exec('PRAGMA user_version = 99');
  expect(() => new Storage(folder)).toThrow(/has format 99.*Upgrade payercrawl/);
});

test('a raw cache of a newer format is refused', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'raw'));
  writeFileSync(join(folder, 'raw/FORMAT'), '2\n');
  expect(() => new Storage(folder)).toThrow(/has format 2.*Upgrade payercrawl/);
});

test('a damaged catalog, or a file in place of the folder, gets its own error', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'catalog.sqlite'), 'not SQLite'.repeat(100));
  expect(() => new Storage(folder)).toThrow(/The catalog is damaged/);
  expect(() => new Storage(join(folder, 'catalog.sqlite'))).toThrow(/A file is in the way/);
});

test('a payer is locked until its storage closes', () => {
  const folder = scratchFolder();
  const [first, second] = [new Storage(folder), new Storage(folder)];
  first.lock(['uhc']);
  second.lock(['aetna']);
  expect(() => second.lock(['uhc'])).toThrow(/Another crawl of uhc/);
  first.close();
  expect(() => second.lock(['uhc'])).not.toThrow();
  second.close();
});

test('the request queue drops repeats, serves the forefront first and hands each request out once', async () => {
  const queue = new Storage(scratchFolder()).client.requestQueue('test');
  const request = (url) => ({ url, uniqueKey: url });
  const { processedRequests } = await queue.batchAddRequests(['a', 'b', 'a'].map(request));
  expect(processedRequests.map(({ wasAlreadyPresent }) => wasAlreadyPresent)).toEqual([false, false, true]);
  await queue.addRequest(request('c'), { forefront: true });
  const take = async (limit) => (await queue.listAndLockHead({ limit, lockSecs: 60 })).items;
  const [c, a] = await take(2);
  expect([c.url, a.url]).toEqual(['c', 'a']);
  await queue.updateRequest({ ...c, handledAt: new Date().toISOString() });
  await queue.deleteRequestLock(a.id);
  expect((await take(5)).map(({ url }) => url)).toEqual(['a', 'b']);
  expect(await queue.addRequest(request('c'))).toMatchObject({ wasAlreadyHandled: true });
});
