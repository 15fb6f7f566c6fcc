import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { GroupCommit } from '../../core/src/record/group-commit.js';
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
