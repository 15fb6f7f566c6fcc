import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { CatalogReader, Storage } from '@payercrawl/store';
import { createMcpServer } from '@payercrawl/web/mcp';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { PROGRAM, ROOT, startCli } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';

const NOW = new Date().toISOString();
const row = (code, system = 'CPT') => ({
  system,
  code,
  through: null,
  description: null,
  coverage: 'covered',
  topic: null,
  page: 2,
});

function store(folder, key, markdown, codes = [], codesAdded = []) {
  const raw = { sha256: '0'.repeat(64), contentType: 'text/html', bytes: 0, fetchedAt: NOW };
  const policy = {
    ...{ id: `acme:medical:${key}`, payer: 'acme', collection: 'medical', title: key, number: `MP-${key.length}` },
    ...{ kind: 'medical', linesOfBusiness: [], states: [], effectiveDate: '2026-01-01', originalDate: null },
    ...{ lastReviewDate: null, nextReviewDate: null, publishedDate: null, related: [], attachments: [], warnings: [] },
    ...{ url: `https://acme.example/${key}`, listingUrl: null, raw, codes },
    sections: [{ heading: 'Policy', level: 1, role: 'criteria', markdown, page: 1 }],
  };
  const lists = { fields: [], sections: [], codesAdded, codesRemoved: [], coverageChanged: [], warnings: [] };
  const storage = new Storage(folder);
  storage.catalog.recordCheck({
    ...{ id: policy.id, checkedAt: NOW, servedSha256: '', due: false, resources: [] },
    versions: [{ version: 1, contentHash: key, source: { entry: { url: policy.url }, raw, attachments: [] }, policy }],
    change: { ...lists, kind: 'created', fromVersion: null, toVersion: 1 },
  });
  storage.close();
}

const KNEE =
  'Total knee arthroplasty (TKA) is medically necessary when all of the following are met:\n\n- Daily pain\n- Therapy has failed';
const STEPS = Array.from({ length: 600 }, (_, index) => `Step ${index} of the programme is recorded in the chart`);
const FOLDER = scratchFolder(afterAll);
store(FOLDER, 'knee', KNEE, [row('27447'), row('M17.11', 'ICD-10-CM')]);
store(
  FOLDER,
  'programme',
  `Care is medically necessary when all of the following are met:\n\n${STEPS.map((step) => `- ${step}`).join('\n')}`,
  [],
  Array.from({ length: 2000 }, (_, index) => row(String(10_000 + index))),
);

async function connected(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  onTestFinished(() => client.close());
  // From here on, the client checks each result against its tool's output schema.
  const { tools } = await client.listTools();
  const call = (name, values) => client.callTool({ name, arguments: values });
  async function ask(name, values) {
    const { structuredContent, content } = await call(name, values);
    expect(structuredContent, content[0].text).toEqual(
      JSON.parse(content[0].text.startsWith('{') ? content[0].text : '0'),
    );
    expect(content[0].text.length).toBeLessThan(50_000);
    return structuredContent;
  }
  return { tools, call, ask };
}

async function inProcess(folder = FOLDER) {
  const reader = new CatalogReader(folder);
  onTestFinished(() => reader.close());
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  await createMcpServer(reader, folder).connect(theirs);
  return connected(ours);
}

test('four read-only tools answer from a search to the criteria', async () => {
  const { tools, ask } = await inProcess();
  expect(
    tools.map(({ name, annotations, inputSchema }) => [name, annotations.readOnlyHint, inputSchema.required ?? []]),
  ).toEqual([
    ['search', true, []],
    ['coverage', true, ['code']],
    ['criteria', true, ['id']],
    ['changes', true, []],
  ]);
  const id = 'acme:medical:knee';
  expect(await ask('search', { query: 'TKA', payer: ['acme'], includeRetired: true })).toMatchObject({
    items: [{ id }],
    expansions: [{ names: ['total knee arthroplasty'] }],
  });
  expect(await ask('search', { query: 'artroplasty' })).toMatchObject({ total: 0, suggestion: 'arthroplasty' });
  expect((await ask('coverage', { code: 27447, diagnosis: 'm1711', on: '2026-06-01' })).items).toMatchObject([
    { policyId: id, finding: 'covered-if', diagnosis: [{ code: 'M17.11' }] },
  ]);
  expect(JSON.stringify((await ask('criteria', { id: 'mp 4' })).criteria)).toContain('"logic":"all"');
  expect((await ask('changes', { code: '27447 RT', since: '7d' })).items).toMatchObject([{ policyId: id }]);
});

test('long answers come in pages that lose nothing, or say what was cut', async () => {
  const { ask } = await inProcess();
  const leaves = (nodes) => nodes.flatMap(({ text, items }) => (items.length > 0 ? leaves(items) : text));
  const pages = [];
  for (let offset = 0; offset !== null; offset = pages.at(-1).nextOffset)
    pages.push(await ask('criteria', { id: 'programme', offset }));
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.flatMap(({ criteria }) => leaves(criteria))).toEqual(STEPS);
  expect(JSON.stringify(pages.at(-1).criteria)).toContain('when all of the following');

  const first = await ask('changes', {});
  expect(first).toMatchObject({ total: 2, nextOffset: 1, shortened: ['items[0].codesAdded: the first 200 of 2000'] });
  expect(await ask('changes', { offset: 1 })).toMatchObject({ items: [{ title: 'knee' }], nextOffset: null });
});

test('bad input is a tool error that names it', async () => {
  const { call } = await inProcess();
  for (const [name, values, message] of [
    ['coverage', { code: 'knee' }, /"knee" is not/],
    ['coverage', { code: '27447', on: 'someday' }, /"on"/],
    ['coverage', {}, /code/],
    ['search', { query: 'knee', payer: 'acne' }, /no payer "acne".*acme/],
    ['search', { query: 'knee', payers: 'acme' }, /payers/],
    ['search', { limit: 5000 }, /limit/],
    ['criteria', { id: 'kne' }, /Did you mean:\s+acme:medical:knee/],
    ['criteria', { id: 'knee', version: 9 }, /versions 1 to 1/],
    ['changes', { since: 'lately' }, /"since"/],
  ]) {
    expect(await call(name, values)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringMatching(message) }],
    });
  }
});

test('it answers from a catalog that the first release stored', async () => {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'test/fixtures/format-1/storage'), folder, { recursive: true });
  const { ask } = await inProcess(folder);
  expect((await ask('search', { query: 'cochlaer' })).suggestion).toBe('cochlear');
  expect((await ask('coverage', { code: '27134' })).total).toBeGreaterThan(0);
  expect((await ask('criteria', { id: 'fixed:medical:hip' })).total).toBeGreaterThan(0);
  expect((await ask('changes', { limit: 50 })).total).toBeGreaterThan(0);
});

test('the command sees what is stored while it runs', async () => {
  const folder = join(scratchFolder(), 'storage');
  const args = [PROGRAM, 'mcp', '--storage', folder];
  const { call, ask } = await connected(
    new StdioClientTransport({ command: process.execPath, args, stderr: 'ignore' }),
  );
  expect(await call('search', { query: 'knee' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining(`no policy in ${folder}`) }],
  });
  store(folder, 'knee', KNEE);
  expect((await ask('search', { query: 'knee' })).total).toBe(1);
  store(folder, 'other-knee', KNEE);
  expect((await ask('search', { query: 'knee' })).total).toBe(2);
});

test('the command writes only protocol, outlives a bad line, and answers before it exits', async () => {
  const { child, done } = startCli(['mcp', '--storage', FOLDER]);
  const request = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'search', arguments: {} } };
  child.stdin.end(`hello\n${JSON.stringify(request)}\n`);
  const { code, lines, stderr } = await done;
  expect([code, lines]).toMatchObject([0, [{ id: 1, result: { structuredContent: { total: 2 } } }]]);
  expect(stderr).toContain('Cannot read a message');
});
