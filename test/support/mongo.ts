import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { MongoStore } from '@payercrawl/store/mongo';
import mongoose from 'mongoose';
import { onTestFinished, TestRunner } from 'vitest';

/** Without a server the test is skipped, but in CI it fails. */
export function needMongod(found) {
  if (found) return;
  const reason = 'mongod is not installed';
  if (process.env.CI) throw new Error(reason);
  TestRunner.getCurrentTest().context.skip(reason);
}

/** An empty database until the test ends, on the server that `MONGODB_URI` names or that the test run started. */
export async function testMongo() {
  const uri = process.env.MONGODB_URI;
  needMongod(uri);
  const database = `payercrawl_test_${randomUUID().slice(0, 8)}`;
  const client = await new mongoose.mongo.MongoClient(uri).connect();
  const db = client.db(database);
  const store = await MongoStore.connect({ uri, database });
  onTestFinished(async () => {
    await store.close();
    await db.dropDatabase();
    await client.close();
  });
  const all = (name, filter = {}) => db.collection(name).find(filter).toArray();
  return { uri, database, db, store, all, flags: ['--mongo-uri', uri, '--mongo-db', database] };
}

/** A way to a one-host server that goes down once `line.cutsAt(bytes)` is true, and stays down while `line.down` is. */
export async function faultyLine(uri) {
  const target = new URL(uri);
  const line = { down: false, cutsAt: (_bytes) => false };
  const sockets = new Set();
  const server = createServer((near) => {
    const far = connect(Number(target.port || 27017), target.hostname);
    for (const socket of [near, far]) {
      sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => [near, far].map((end) => end.destroy()));
    }
    far.pipe(near);
    near.on('data', (bytes) => {
      line.down ||= line.cutsAt(bytes);
      if (line.down) near.destroy();
      else far.write(bytes);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const through = new URL(uri);
  through.host = `127.0.0.1:${server.address().port}`;
  through.pathname ||= '/';
  through.searchParams.set('directConnection', 'true');
  through.searchParams.set('serverSelectionTimeoutMS', '700');
  return Object.assign(line, { uri: through.href });
}
