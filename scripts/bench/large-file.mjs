// How much memory one large download costs, into a folder and into S3 (s3rver), all on loopback.
// Usage: node scripts/bench/large-file.mjs [MEBIBYTES]
import { execFile } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const MEBIBYTE = 1024 * 1024;
const LIMIT_MB = 100;

/** Runs in a process of its own, so that the servers' memory is not counted. */
async function measure({ origin, options }) {
  const core = (path) => import(`../../packages/core/dist/${path}.js`);
  const [{ withSite }, { HostGates }, { Media }] = await Promise.all(
    ['crawl/engine/payer-run', 'net/host-gate', 'media/media'].map(core),
  );
  const payer = { id: 'bench', origins: [origin], pace: { delayMs: 0, concurrency: 1 } };
  return withSite(payer, { storage: {} }, new HostGates(), async (site) => {
    const media = new Media(site, undefined);
    // A small file first, so that loading code is not counted.
    await media.files('/small', origin, options);
    const before = process.memoryUsage.rss();
    const start = performance.now();
    const [result] = await media.files('/large', origin, options);
    const seconds = (performance.now() - start) / 1000;
    await media.close();
    return { result, seconds, beforeMb: before / 1e6, extraMb: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 };
  });
}

async function checksumOf(chunks) {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

async function compare(mebibytes) {
  const { default: S3rver } = await import('s3rver');
  const blocks = Array(mebibytes).fill(randomBytes(MEBIBYTE));
  const expected = await checksumOf(blocks);
  const folder = await mkdtemp(join(tmpdir(), 'payercrawl-bench-'));
  const site = createServer(({ url }, response) =>
    url === '/large' ? Readable.from(blocks).pipe(response) : response.end('small'),
  );
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${site.address().port}`;
  const listening = { address: '127.0.0.1', port: 0, silent: true };
  const bucket = new S3rver({ ...listening, directory: folder, configureBuckets: [{ name: 'bench' }] });
  const endpoint = `http://127.0.0.1:${(await bucket.run()).port}`;
  const s3 = { endpoint, accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };
  const stores = [
    ['folder', { store: join(folder, 'files') }, (path) => createReadStream(join(folder, 'files', path))],
    ['S3', { store: 's3://bench', s3 }, async (path) => (await fetch(`${endpoint}/bench/${path}`)).body],
  ];
  try {
    for (const [name, options, readBack] of stores) {
      const command = [fileURLToPath(import.meta.url), '--measure', JSON.stringify({ origin, options })];
      const { stdout } = await promisify(execFile)(process.execPath, command);
      const { result, seconds, beforeMb, extraMb } = JSON.parse(stdout);
      if (!result.path) throw new Error(`${name}: ${result.reason}`);
      const intact = result.checksum === expected && (await checksumOf(await readBack(result.path))) === expected;
      const memory = `${extraMb.toFixed(0)} MB over ${beforeMb.toFixed(0)} MB`;
      console.log(`${name}: ${mebibytes} MiB in ${seconds.toFixed(1)} s, ${memory}, ${intact ? 'intact' : 'DAMAGED'}`);
      if (!intact || extraMb >= LIMIT_MB) process.exitCode = 1;
    }
  } finally {
    for (const server of [site, bucket.httpServer]) server.close().closeAllConnections();
    await rm(folder, { recursive: true, force: true });
  }
}

const [first = '1024', job] = process.argv.slice(2);
if (first === '--measure') console.log(JSON.stringify(await measure(JSON.parse(job))));
else if (/^[1-9]\d*$/.test(first)) await compare(Number(first));
else throw new Error('Give the size as a whole number of mebibytes.');
