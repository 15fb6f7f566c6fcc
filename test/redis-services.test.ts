import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { JobQueue, runWorker } from '../packages/fleet/dist/index.js';
import { certificate } from './support/certificate.js';
import { freePort } from './support/free-port.mjs';
import { testRedis } from './support/redis.js';
import { warmCli } from './support/warm-cli.js';

const { Redis } = createRequire(new URL('../packages/fleet/package.json', import.meta.url))('ioredis');
const SHARDED = /Redis Cluster or another sharded service.*cluster mode off/;
const NIGHTLY = { id: 'acme', data: { payer: 'acme' }, cron: '0 3 * * *', timezone: 'UTC' };
const quiet = () => undefined;
const list = (url, env = {}) =>
  warmCli(['enqueue', '--list', '--json'], { env: { PAYERCRAWL_REDIS_URL: url, ...env } });

function clientOf({ url }) {
  const client = new Redis(url);
  onTestFinished(() => client.disconnect());
  return client;
}

/** Puts `server` in front of Redis, as a hosted service's proxy stands, and resolves to its port. */
async function inFrontOf(redis, server, event, alter = (reply) => reply) {
  server.on(event, (near) => {
    const far = connect(Number(new URL(redis.url).port), '127.0.0.1');
    for (const socket of [near, far])
      socket.on('error', quiet).on('close', () => [near, far].map((end) => end.destroy()));
    near.pipe(far).on('data', (reply) => near.write(alter(reply.toString('latin1')), 'latin1'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

async function expectRefusal(url, reason) {
  const refusal = { name: 'FleetError', message: expect.stringMatching(reason) };
  await expect(JobQueue.open(url, quiet)).rejects.toMatchObject(refusal);
  const worker = runWorker({ url, jobs: 1, leaseMs: 6000, signal: new AbortController().signal, notice: quiet });
  await expect(worker).rejects.toMatchObject(refusal);
}

const testCluster = async (context) =>
  testRedis(context, { 'cluster-enabled': 'yes', 'cluster-port': await freePort() });

async function serveAllSlots(redis) {
  const client = clientOf(redis);
  await client.cluster('ADDSLOTSRANGE', 0, 16383);
  await expect.poll(() => client.cluster('INFO'), { timeout: 60_000 }).toContain('cluster_state:ok');
  return client;
}

test('rediss:// names the host, checks the certificate, and finds schedules under the released keys', async (context) => {
  const { key, cert } = certificate();
  const tlsPort = await freePort();
  const tls = { 'tls-port': tlsPort, 'tls-key-file': key, 'tls-cert-file': cert, 'tls-auth-clients': 'no' };
  const redis = await testRedis(context, tls);
  const queue = await JobQueue.open(redis.url, quiet);
  await queue.schedule(NIGHTLY).finally(() => queue.close());
  expect(await clientOf(redis).zrange('payercrawl:jobs:repeat', 0, -1)).toEqual(['acme']);

  const names = [];
  const router = createTlsServer({ key: readFileSync(key), cert: readFileSync(cert) });
  router.on('secureConnection', ({ servername }) => names.push(servername));
  const routerPort = await inFrontOf(redis, router, 'secureConnection');
  const at = (host) => `rediss://:${redis.password}@${host}`;
  for (const host of [`localhost:${routerPort}?family=4`, `127.0.0.1:${tlsPort}`]) {
    const listed = await list(at(host), { NODE_EXTRA_CA_CERTS: cert });
    expect(listed).toMatchObject({ code: 0, stderr: '', lines: [{ id: 'acme' }] });
  }
  expect(names).toEqual(['localhost']);
  await expect(JobQueue.open(at(`127.0.0.1:${tlsPort}`), quiet)).rejects.toThrow(/self.signed certificate/);
});

test('Redis Cluster is refused before anything is written', async (context) => {
  const redis = await testCluster(context);
  await expectRefusal(redis.url, SHARDED);
  const client = await serveAllSlots(redis);
  await expectRefusal(redis.url, SHARDED);
  await expectRefusal(`${redis.url}/2`, SHARDED);
  const { code, stderr } = await list(redis.url);
  expect([code, stderr]).toEqual([2, expect.stringMatching(SHARDED)]);
  expect(stderr).not.toContain(redis.password);
  expect(await client.dbsize()).toBe(0);
});

test('a sharded service that calls itself standalone is refused too', async (context) => {
  const redis = await testCluster(context);
  await serveAllSlots(redis);
  const disguise = (reply) =>
    reply.replace('cluster_enabled:1', 'cluster_enabled:0').replace(/-CROSSSLOT.*/, '-ERR keys must be in same slot');
  const port = await inFrontOf(redis, createServer(), 'connection', disguise);
  await expectRefusal(`redis://:${redis.password}@127.0.0.1:${port}`, SHARDED);
});

test('a Redis with no scripts, or without the database, is refused', async (context) => {
  const redis = await testRedis(context);
  await expectRefusal(`${redis.url}/99`, /DB index is out of range/);
  await clientOf(redis).acl('SETUSER', 'default', '-@scripting');
  await expectRefusal(redis.url, /NOPERM.*eval/);
});
