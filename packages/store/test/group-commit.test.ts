import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { GroupCommit, storeChecks } from '../../core/src/record/group-commit.js';
import { sha256 } from '../../core/src/record/sha256.js';
import { Storage } from '../src/storage.js';

function check(id, kind) {
  const policy = {
    ...{ id, kind, payer: 'acme', collection: 'medical', url: `https://acme.example/${id}`, title: `Knee ${id}` },
    ...{ number: null, effectiveDate: null, linesOfBusiness: [], states: [], sections: [], codes: [] },
  };
  const versions = [{ version: 1, contentHash: id, source: {}, policy }];
  return { id, checkedAt: new Date().toISOString(), servedSha256: '', due: false, resources: [], versions };
}

test('a check that cannot be stored fails alone, and the rest of its group is stored and indexed', async () => {
  const storage = new Storage(scratchFolder(afterAll));
  const commits = new GroupCommit({ catalog: storage.catalog, rawCache: storage.raw });
  const group = [check('a', 'medical'), check('b', null), check('c', 'medical')];
  const results = await Promise.allSettled(group.map((each) => commits.record({ check: each })));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(storage.catalog.versionKeys('acme').map(({ id }) => id)).toEqual(['a', 'c']);
  expect(storage.database.all("SELECT title FROM texts('knee')")).toEqual([{ title: 'Knee a' }, { title: 'Knee c' }]);
  storage.close();
});

test('a writer that was started ahead stores the groups that follow', async () => {
  const storage = new Storage(scratchFolder());
  const background = storage.openBackgroundWriter();
  const commits = new GroupCommit({ catalog: storage.catalog, rawCache: storage.raw, background });
  commits.expect(1000);
  const ids = Array.from({ length: 30 }, (_, n) => `p${n}`);
  const fileOf = (id) => ({ sha256: sha256(id), bytes: Buffer.from(id) });
  await Promise.all(ids.map((id) => commits.record({ check: check(id, 'medical'), file: fileOf(id) })));
  await background.close();
  expect(storage.catalog.versionKeys('acme')).toHaveLength(30);
  expect(String(await storage.raw.get(sha256('p29')))).toBe('p29');
  storage.close();
});

test.for(['before', 'after'])('a writer that ends %s its commit leaves each check stored once', async (moment) => {
  const storage = new Storage(scratchFolder());
  const parts = { catalog: storage.catalog, rawCache: storage.raw };
  const write = async (group) => {
    if (moment === 'after') await storeChecks(parts, group);
    throw new Error('the thread has ended');
  };
  const commits = new GroupCommit({ ...parts, background: { write } });
  const lists = { fields: [], sections: [], codesAdded: [], codesRemoved: [], coverageChanged: [], warnings: [] };
  const change = { kind: 'created', fromVersion: null, toVersion: 1, ...lists };
  const ids = Array.from({ length: 30 }, (_, n) => `p${n}`);
  const fileOf = (id) => ({ sha256: sha256(id), bytes: Buffer.from(id) });
  await Promise.all(ids.map((id) => commits.record({ check: { ...check(id, 'medical'), change }, file: fileOf(id) })));
  expect(ids.map((id) => storage.catalog.changesOf(id).length)).toEqual(ids.map(() => 1));
  storage.close();
});
