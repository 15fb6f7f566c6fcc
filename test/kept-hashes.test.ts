import { readFileSync, writeFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { loadPayer } from '@payercrawl/core';
import { reparse } from '@payercrawl/core/parse';
import { expect, test } from 'vitest';
import { nights, page, parserModule } from './support/history.js';
import { filesUnder } from './support/scratch.js';

const ID = 'acme:medical:knee';
/** Large enough for its Document and its hashes to be kept. */
const large = (options) => page('Knee Surgery', 1, { ...options, end: `<!-- ${'padding '.repeat(9000)} -->` });
const RENAMING = `(p) => ({ ...p, sections: p.sections.map((s) => ({ ...s, markdown: s.markdown.replace('therapy', 'quokka') })) })`;

async function crawled() {
  const site = await nights();
  await site.night({ '/knee': large() });
  const [path, ...more] = filesUnder(site.storage.documentCacheFolder).filter((each) => each.endsWith('.hashes'));
  expect([typeof path, more]).toEqual(['string', []]);
  const hashes = () =>
    site.storage.catalog.outline(ID).map(({ contentHash, source: { reading } }) => [contentHash, reading.text]);
  return { ...site, path, hashes };
}

test("a record that a new parser alters gets a hash and an index of its own, and the text's hash stands", async () => {
  const { install, reparse, hashes, storage } = await crawled();
  const [[content, text]] = hashes();
  install(RENAMING);
  expect((await reparse()).different).toEqual([{ id: ID, version: 1, fields: ['sections'] }]);
  expect(hashes()).toEqual([[expect.not.stringContaining(content), text]]);
  expect([storage.queries.search('quokka').total, storage.queries.search('therapy').total]).toEqual([1, 0]);
  install();
  await reparse();
  expect(hashes()).toEqual([[content, text]]);
});

test('records that a new parser leaves alike name that parser, and can still be found', async () => {
  const { night, install, reparse, hashes, storage } = await crawled();
  await night({ '/knee': large({ weeks: 8, codes: ['27447', '27446'] }) });
  const parsers = () => storage.catalog.outline(ID).map(({ source }) => source.reading.parser);
  const before = { hashes: hashes(), parsers: parsers(), records: [1, 2].map((n) => storage.queries.policy(ID, n)) };
  install('(p) => ({ ...p })');
  expect(await reparse()).toMatchObject({ versions: 2, different: [], failures: [] });
  expect(hashes()).toEqual(before.hashes);
  expect(parsers().filter((each) => before.parsers.includes(each))).toEqual([]);
  expect([1, 2].map((n) => storage.queries.policy(ID, n))).toEqual(before.records);
  expect(storage.queries.search('"8 weeks" 27446').total).toBe(1);
  expect((await night({ '/knee': large({ weeks: 8, codes: ['27447', '27446'] }) })).told).toEqual([]);
});

test('hashes that other code made, or that are damaged, are made again', async () => {
  const { reparse, hashes, path } = await crawled();
  const [right, kept] = [hashes(), readFileSync(path)];
  const entry = JSON.parse(inflateSync(kept).toString());
  const stale = {
    ...entry,
    hasher: 'earlier',
    text: { ...entry.text, hash: 'stale' },
    record: { ...entry.record, contentHash: 'stale' },
  };
  for (const bytes of [deflateSync(JSON.stringify(stale)), kept.subarray(0, -3), '']) {
    writeFileSync(path, bytes);
    expect(await reparse()).toMatchObject({ versions: 1, failures: [] });
    expect([hashes(), readFileSync(path)]).toEqual([right, kept]);
  }
});

test("a cached Document or its hashes in another's place are not used", async () => {
  const { night, reparse, storage } = await nights();
  const end = `<!-- ${'padding '.repeat(9000)} -->`;
  await night({ '/knee': large(), '/hip': page('Hip Surgery', 2, { codes: ['27130'], end }) });
  const outlines = () => ['knee', 'hip'].map((key) => storage.catalog.outline(`acme:medical:${key}`));
  const right = outlines();
  for (const isHashes of [true, false]) {
    const [a, b] = filesUnder(storage.documentCacheFolder).filter((path) => path.endsWith('.hashes') === isHashes);
    const [ofA, ofB] = [readFileSync(a), readFileSync(b)];
    writeFileSync(a, ofB);
    writeFileSync(b, ofA);
    expect(await reparse()).toMatchObject({ versions: 2, different: [], failures: [] });
    expect(outlines()).toEqual(right);
  }
});

test("a caller's own raw cache keeps the bytes that it lends, and its catalog need not give JSON", async () => {
  const { storage } = await crawled();
  const { sha256, bytes: length } = storage.catalog.state(ID).source.raw;
  const held = await storage.raw.get(sha256);
  const raw = { get: async () => held, put: async () => {} };
  const catalog = Object.create(storage.catalog, { recordJson: { value: undefined } });
  const url = parserModule();
  const [summary] = await reparse({ payers: [{ payer: await loadPayer(url), url }], storage: { catalog, raw } });
  expect([summary.versions, summary.different, held.length]).toEqual([1, [], length]);
});
