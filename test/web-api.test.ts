import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { z } from '@payercrawl/core';
import { startWebServer } from '@payercrawl/web';
import { expect, onTestFinished, test, vi } from 'vitest';
import { acme, siteOf } from './support/acme.js';
import { acmeProject } from './support/acme-command.js';
import { cli, startCli } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';

async function served(options) {
  const server = await startWebServer(options);
  onTestFinished(() => server.close());
  const request = (path, init) => fetch(server.url + path, init);
  return { ...server, request, json: async (path) => (await request(path)).json() };
}

async function crawledAndServed() {
  const site = await acme(siteOf('hip', 'jaw', 'knee'));
  await site.run();
  return { ...(await served({ folder: site.storage.folder })), storage: site.storage };
}

test('each route answers as its OpenAPI description says, and pages follow on', async () => {
  const { json } = await crawledAndServed();
  const { paths } = await json('/api/openapi.json');
  expect(Object.keys(paths)).toEqual([
    '/api/policies',
    '/api/policies/{id}',
    '/api/policies/{id}/criteria',
    '/api/codes/{code}',
    '/api/coverage/{code}',
    '/api/changes',
    '/api/runs',
  ]);
  for (const [path, { get: operation }] of Object.entries(paths)) {
    const answer = await json(path.replace('{id}', 'acme:medical:knee').replace('{code}', '27447'));
    z.fromJSONSchema(operation.responses[200].content['application/json'].schema).parse(answer);
    expect(answer.total ?? answer.version, path).toBeGreaterThan(0);
  }
  for (const path of [
    '/api/policies?limit=2',
    '/api/policies?q=therapy&limit=2',
    '/api/codes/27447?limit=2',
    '/api/changes?code=27447&since=1d&limit=2',
  ]) {
    const first = await json(path);
    const second = await json(first.next);
    expect(new Set([...first.items, ...second.items].map(({ id, policyId }) => id ?? policyId)).size, path).toBe(3);
    expect(second).toMatchObject({ total: 3, next: null });
  }
});

test('a bad parameter gets a 400 that names it', async () => {
  const { request } = await crawledAndServed();
  const cases = {
    '/api/policies?limit=0': 'limit',
    '/api/policies?payor=acme': 'payor',
    '/api/policies?payer=cigna': 'payer',
    '/api/changes?since=someday': 'since',
    '/api/codes/knee': 'code',
    '/api/policies/acme:medical:knee?version=9': 'version',
  };
  for (const [path, name] of Object.entries(cases)) {
    const reply = await request(path);
    expect([reply.status, await reply.json()]).toEqual([
      400,
      { error: expect.stringContaining(`"${name}"`), parameters: [name] },
    ]);
  }
  const page = await request('/?kind=%3Cb%3E');
  expect([page.status, await page.text()]).toEqual([400, expect.stringContaining('Parameter &quot;kind&quot;')]);
  expect((await request('/api/policies/none')).status).toBe(404);
});

test('it only reads, answers only to localhost, and serves nothing else of the storage folder', async () => {
  const { request, url, storage } = await crawledAndServed();
  mkdirSync(storage.sessionFolder);
  writeFileSync(join(storage.sessionFolder, 'acme.json'), '{}');
  for (const path of [
    '/sessions/acme.json',
    '/catalog.sqlite',
    '/policies/..%2Fsessions%2Facme.json/source',
    '/%2e%2e/package.json',
  ]) {
    expect((await request(path)).status, path).toBe(404);
  }
  expect((await request('/api/policies', { method: 'POST' })).status).toBe(405);
  expect((await request('/')).headers.get('content-security-policy')).toMatch(/^default-src 'none'; style-src 'self';/);
  const statusFor = (host) =>
    new Promise((resolve) => get(url, { headers: { host } }, (reply) => resolve(reply.resume().statusCode)));
  expect(await Promise.all(['localhost:1', 'rebound.example', '127.0.0.1.rebound.example'].map(statusFor))).toEqual([
    200, 403, 403,
  ]);
});

test('another address needs a token, which every route then asks for', async () => {
  const folder = scratchFolder();
  expect(await cli(['serve', '--host', '0.0.0.0', '--storage', folder])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('PAYERCRAWL_WEB_TOKEN'),
  });
  const token = 'a-long-enough:token';
  const { request } = await served({ folder, token });
  const statusWith = async (authorization) => (await request('/api/runs', { headers: { authorization } })).status;
  expect(
    await Promise.all(['', 'Bearer wrong', `Bearer ${token}`, `Basic ${btoa(`me:${token}`)}`].map(statusWith)),
  ).toEqual([401, 401, 200, 200]);
});

test('serve says how to fill an empty catalog, then shows a crawl while it runs', async () => {
  const { cwd, startCrawl } = await acmeProject({ ...siteOf('a', 'b'), '/p/b': () => {} });
  const server = startCli(['serve', '--port', '0', '--json'], { cwd });
  onTestFinished(() => server.child.kill('SIGKILL'));
  const patiently = { timeout: 60_000, interval: 100 };
  const { url } = JSON.parse(await vi.waitUntil(() => server.output.stdout, patiently));
  const text = async (path) => (await fetch(url + path)).text();
  for (const path of ['/', '/health', '/api/changes']) expect(await text(path)).toContain('payercrawl crawl');
  expect(existsSync(join(cwd, 'storage'))).toBe(false);

  const crawl = startCrawl(['--timeout', '5m']);
  await vi.waitUntil(async () => (await text('/')).includes('Acme Health'), patiently);
  expect(crawl.child.exitCode).toBeNull();
  for (const { child } of [crawl, server]) child.kill();
  expect([(await crawl.done).code, (await server.done).code]).toEqual([130, 0]);
});
