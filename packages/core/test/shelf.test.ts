import { expect, onTestFinished, test } from 'vitest';
import { Shelf } from '../src/crawl/documents/shelf.js';
import { describeRaw } from '../src/parse/describe-raw.js';
import { Spool } from '../src/record/spool.js';

test('every deferred document comes back whole, and only the first 4 MB of small ones with their records', async () => {
  const spool = new Spool();
  onTestFinished(() => spool.close());
  const shelf = new Shelf(spool);
  const sizes = [100_000, ...Array.from({ length: 130 }, () => 32 * 1024)];
  const takers = [];
  for (const [id, size] of sizes.entries()) {
    const bytes = Buffer.alloc(size, `${id} `);
    takers.push(await shelf.put({ id, bytes, raw: describeRaw(bytes) }, { of: id }));
  }
  for (const [id, takeBack] of takers.entries()) {
    const { sighting, edition } = await takeBack();
    expect([sighting.id, sighting.bytes.equals(Buffer.alloc(sizes[id], `${id} `))]).toEqual([id, true]);
    expect(edition).toEqual(id >= 1 && id <= 128 ? { of: id } : undefined);
  }
});
