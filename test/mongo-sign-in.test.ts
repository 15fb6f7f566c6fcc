import { appendFileSync, readFileSync } from 'node:fs';
import mongoose from 'mongoose';
import { expect, onTestFinished, test } from 'vitest';
import { certificate } from './support/certificate.js';
import { cli } from './support/cli.js';
import { needMongod } from './support/mongo.js';
import { hasMongod, startMongod } from './support/mongo-server.mjs';
import { acmeWithHistory, contentOf, emptyStorage } from './support/seeded.js';

const PASSWORD = 'p@ss/word:4711';

async function createUser(uri, name, role) {
  const client = await new mongoose.mongo.MongoClient(uri).connect();
  await client.db('admin').command({ createUser: name, pwd: PASSWORD, roles: [role] });
  await client.close();
}

/** A server that demands TLS and a password, with a user who may only read and write one database. */
async function guardedMongo() {
  const { key, cert: pem } = certificate();
  // MongoDB takes both from one file.
  appendFileSync(pem, readFileSync(key));
  const tls = ['--tlsMode', 'requireTLS', '--tlsCertificateKeyFile', pem, '--tlsCAFile', pem];
  const { host, stop } = await startMongod(['--auth', ...tls, '--tlsAllowConnectionsWithoutCertificates']);
  onTestFinished(stop);
  const address = `${host}/policies?tls=true&tlsCAFile=${encodeURIComponent(pem)}`;
  const anonymous = `mongodb://${address}`;
  const signedIn = (user, password) => `mongodb://${user}:${encodeURIComponent(password)}@${address}&authSource=admin`;
  // MongoDB lets a stranger on loopback make the first user, who must be an administrator.
  await createUser(anonymous, 'owner', 'root');
  await createUser(signedIn('owner', PASSWORD), 'crawler', { role: 'readWrite', db: 'policies' });
  return { anonymous, withPassword: (password) => signedIn('crawler', password) };
}

test('the role readWrite is enough over TLS, and a refusal names its cause and never the password', async () => {
  needMongod(hasMongod());
  const [{ storage }, { anonymous, withPassword }] = [await acmeWithHistory(), await guardedMongo()];
  const copy = emptyStorage();
  const seed = (command, { folder }, uri) =>
    cli(['seed', command, '--storage', folder], { env: { PAYERCRAWL_MONGO_URI: uri } });

  for (const [uri, cause] of [
    [anonymous, /requires authentication/],
    [withPassword(`${PASSWORD}!`), /Authentication failed/],
  ]) {
    const refused = await seed('dump', storage, uri);
    expect(refused.code).not.toBe(0);
    expect(refused.stderr).toMatch(cause);
    expect(refused.stdout + refused.stderr).not.toContain('4711');
  }
  expect(await seed('dump', storage, withPassword(PASSWORD))).toMatchObject({ code: 0 });
  expect(await seed('restore', copy, withPassword(PASSWORD))).toMatchObject({ code: 0 });
  expect(await contentOf(copy)).toBe(await contentOf(storage));
});
