// Makes test/fixtures/format-1 with the release that wrote format 1.
// Usage: node scripts/format-1-fixtures/main.mjs PATH, where PATH is a built checkout of commit bd1e686.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import mongoose from 'mongoose';
import {
  crawlArguments,
  FIXTURES,
  installPayers,
  PAYERS,
  readWhole,
  sendDocument,
} from '../../test/support/format-1.mjs';
import { startMongod } from '../../test/support/mongo-server.mjs';
import { NIGHTS, siteOn } from './nights.mjs';

const COMMIT = 'bd1e686';
/** The webhook refuses deliveries from this night on, so that changes are still owed at the end. */
const WEBHOOK_DOWN_FROM = 4;

const checkout = resolve(process.argv[2] ?? '.');
if (!execFileSync('git', ['-C', checkout, 'rev-parse', 'HEAD'], { encoding: 'utf8' }).startsWith(COMMIT))
  throw new Error(`Give the path of a built checkout of commit ${COMMIT}.`);
const project = mkdtempSync(join(tmpdir(), 'payercrawl-'));
const storageFolder = join(project, 'storage');
const importOld = (path) => import(pathToFileURL(join(checkout, path)));

async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, port: server.address().port };
}

async function payercrawl(words, env = {}) {
  const clock = env.FIXTURE_TIME ? ['--import', new URL('./set-clock.mjs', import.meta.url).href] : [];
  const program = join(checkout, 'apps/runner/bin/payercrawl.js');
  const child = spawn(process.execPath, [...clock, program, ...words], { cwd: project, env, stdio: ['ignore', 2, 2] });
  const [code] = await once(child, 'close');
  if (code !== 0 && code !== 1) throw new Error(`payercrawl ${words[0]} exited with ${code}.`);
}

function save(path, content) {
  mkdirSync(dirname(join(FIXTURES, path)), { recursive: true });
  writeFileSync(join(FIXTURES, path), content);
}

/** Resolves to the last night's files, and the changes that the webhook last refused. */
async function crawlEveryNight() {
  let [night, files, owed] = [0, {}, []];
  const { server, port } = await listen(async (request, response) => {
    if (request.url !== '/webhook') return sendDocument(files[request.url], request, response);
    owed = JSON.parse(await text(request)).changes.map(({ policyId, sequence }) => `${policyId} ${sequence}`);
    return response.writeHead(night < WEBHOOK_DOWN_FROM ? 204 : 400).end();
  });
  for (; night < NIGHTS; night += 1) {
    files = Object.assign({}, ...(await Promise.all(PAYERS.map((payer) => siteOn(night, payer)))));
    await payercrawl(crawlArguments(`http://127.0.0.1:${port}`), {
      FIXTURE_TIME: new Date(Date.UTC(2026, 0, 5 + night, 3)).toISOString(),
      PAYERCRAWL_WEBHOOK_URL: `http://127.0.0.1:${port}/webhook`,
      PAYERCRAWL_WEBHOOK_SECRET: 'a secret for the fixtures',
    });
  }
  server.close();
  return { files, owed: owed.sort() };
}

async function dumpMongo() {
  const server = await startMongod();
  const uri = `mongodb://${server.host}`;
  await payercrawl(['seed', 'dump', '--mongo-uri', uri]);
  const client = await new mongoose.mongo.MongoClient(uri).connect();
  const database = client.db('payercrawl');
  for (const { name } of await database.listCollections().toArray()) {
    const documents = await database.collection(name).find().toArray();
    const lines = documents.map((document) => `${mongoose.mongo.BSON.EJSON.stringify(document, { relaxed: false })}\n`);
    save(`mongo/${name}.jsonl`, lines.join(''));
  }
  await client.close();
  await server.stop();
}

async function saveStorage(owed) {
  const { Storage } = await importOld('packages/store/dist/index.js');
  const storage = new Storage(storageFolder);
  const rawFiles = readdirSync(storage.raw.folder, { recursive: true })
    .map((path) => basename(path))
    .filter((name) => name.length === 64);
  save('expected.json', `${JSON.stringify({ ...readWhole(storage), rawFiles: rawFiles.sort(), owed }, null, 1)}\n`);
  storage.close();
  // The write-ahead log is not kept, so all of it must be in the catalog's own file.
  const Database = createRequire(join(checkout, 'packages/store/'))('libsql');
  new Database(join(storageFolder, 'catalog.sqlite')).exec('PRAGMA wal_checkpoint(TRUNCATE)');
  for (const name of ['catalog.sqlite', 'raw'])
    cpSync(join(storageFolder, name), join(FIXTURES, 'storage', name), { recursive: true });
}

try {
  for (const name of ['site', 'storage', 'mongo']) rmSync(join(FIXTURES, name), { recursive: true, force: true });
  installPayers(project, checkout);
  const { files, owed } = await crawlEveryNight();
  for (const [path, content] of Object.entries(files)) save(`site${path}`, content);
  await payercrawl(['seed', 'dump', join(FIXTURES, 'seed.tar.gz')]);
  await dumpMongo();
  await saveStorage(owed);
} finally {
  rmSync(project, { recursive: true, force: true });
}
