import { createHmac } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { changeSchema } from '@payercrawl/core';
import { startPracticePortal } from '@payercrawl/practice-portal';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serve } from './support/acme.js';
import { cli, originFlags } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const KNEE = 'uhc:commercial:knee-replacement';
const storage = scratchFolder(afterAll);
const ask = (...args) => warmCli([...args, '--storage', storage]);
let betweenEditions;

async function crawlEdition(edition, folder, collections, env) {
  const portal = await startPracticePortal({ edition });
  const flags = [
    '--collection',
    collections,
    '--delay',
    '0',
    '--max-age',
    '0',
    '--retry-delay',
    '1',
    '--storage',
    folder,
  ];
  return warmCli(['crawl', '--payer', 'uhc,aetna', ...flags, ...originFlags(portal.origins)], { env }).finally(() =>
    portal.close(),
  );
}

beforeAll(async () => {
  await crawlEdition(1, storage, 'commercial,medical');
  betweenEditions = new Date().toISOString();
  await crawlEdition(2, storage, 'commercial,medical');
});

test('changes gives the same news as JSON, text and a digest', async () => {
  const since = ['changes', '--since', betweenEditions];
  const { lines } = await ask(...since, '--json');
  expect(new Set(lines.map((line) => changeSchema.parse(line).kind))).toEqual(
    new Set(['created', 'updated', 'retired']),
  );
  const [plain, digest] = [await ask(...since), await ask(...since, '--format', 'markdown')];
  for (const { policyId } of lines) for (const { stdout } of [plain, digest]) expect(stdout).toContain(policyId);
  expect(digest.stdout).toMatch(/^# Policy changes since .*### Retired \(1\)/s);
  expect((await ask('changes', '--since', '2999-01-01', '--json')).stdout).toBe('');
});

test('show gives the version of a date, and diff marks the words', async () => {
  expect((await ask('show', 'knee-replacement', '--json')).lines).toMatchObject([{ id: KNEE, version: 2 }]);
  expect((await ask('show', KNEE, '--as-of', betweenEditions, '--json')).lines).toMatchObject([{ version: 1 }]);
  expect(await ask('show', KNEE, '--as-of', '2001-01-01')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('first seen'),
  });
  expect((await ask('show', 'uhc:medical:knee')).stderr).toContain(`Did you mean:\n  ${KNEE}`);
  expect((await ask('diff', KNEE)).stdout).toMatch(/\[-.+?-\]\{\+.+?\+\}/);
});

test("a clinic's own list is looked up and watched, and what is no code in it is named", async () => {
  const file = join(scratchFolder(), 'codes.csv');
  writeFileSync(file, '\ufeffCode;Fee\r\n27447;1500\r\n100;12345\r\nTBD;0\r\n', 'utf16le');
  const { code, lines, stderr } = await ask('code', '--file', file, '--json');
  expect(new Set(lines.map(({ payer, query }) => `${payer} ${query}`))).toEqual(new Set(['uhc 27447', 'aetna 27447']));
  expect([code, stderr]).toEqual([1, expect.stringMatching(/line 4: "TBD" is not a code.*lists 00100/s)]);
  expect((await ask('changes', '--code-file', file, '--kind', 'updated')).stdout).toContain(KNEE);
});

test('a search word may start with a dash, but a mistyped flag is refused', async () => {
  expect((await ask('search', '-knee', '(', '--json')).lines.map(({ id }) => id)).toContain(KNEE);
  expect(await ask('search', 'knee', '--payr', 'uhc')).toMatchObject({ code: 2, stdout: '' });
});

test('commands that only read do not load Crawlee, a browser or MongoDB', async () => {
  for (const args of [['code', '27447'], ['search', 'knee'], ['status'], ['changes']]) {
    const { code, stderr, stdout } = await cli([...args, '--storage', storage], { env: { NODE_DEBUG: 'esm' } });
    expect([code, stdout]).toEqual([0, expect.stringContaining('uhc')]);
    expect([/libsql/.test(stderr), /@crawlee|playwright|mongoose|pdfjs/.test(stderr)]).toEqual([true, false]);
  }
});

test('the webhook is signed and retried, and changes that it missed come with the next run', async () => {
  const received = [];
  const statuses = [400, 503, 200];
  const hook = await serve({
    '/hook-token': async (request, response) => {
      received.push({ headers: request.headers, body: await text(request) });
      response.writeHead(statuses.shift() ?? 200).end();
    },
  });
  const env = { PAYERCRAWL_WEBHOOK_URL: `${hook.origin}/hook-token`, PAYERCRAWL_WEBHOOK_SECRET: 'signing-secret' };
  const folder = scratchFolder(onTestFinished);
  const refused = await crawlEdition(1, folder, 'dental', env);
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('HTTP 400')]);
  expect(refused.stderr).not.toMatch(/hook-token|signing-secret/);
  expect((await crawlEdition(1, folder, 'dental', env)).code).toBe(0);
  await crawlEdition(1, folder, 'dental', env);

  expect(received.map(({ body }) => JSON.parse(body).changes.length)).toEqual([3, 3, 3, 0]);
  const { headers, body } = received[2];
  const signature = createHmac('sha256', 'signing-secret')
    .update(`${headers['payercrawl-timestamp']}.${body}`)
    .digest('hex');
  expect(headers['payercrawl-signature']).toBe(`sha256=${signature}`);
});
