import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { emailChanges } from '../apps/runner/src/delivery/email-changes.js';
import { examine, lookAtMailServer } from '../apps/runner/src/doctor/checks.js';
import { requireSmtp } from '../apps/runner/src/settings/smtp-settings.js';
import { CatalogContent } from '../packages/store/src/content/catalog-content.js';
import PostalMime from '../packages/two-factor/node_modules/postal-mime';
import { cli, startCli } from './support/cli.js';
import { publish } from './support/editions.js';
import { scratchFolder } from './support/scratch.js';
import { emptyStorage } from './support/seeded.js';

const ANN = 'ann@clinic.example';
const PASSWORD = 'tulip-horse-42';
const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });

afterEach(() => void vi.unstubAllEnvs());

function setEnv(env) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(`PAYERCRAWL_SMTP_${name}`, value);
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [`PAYERCRAWL_SMTP_${name}`, value]));
}

/** A real mail server on loopback. `judge` sees each message, and may refuse it or hold it up. */
async function mailServer(options = {}) {
  const box = { mails: [], logins: [], judge: () => undefined };
  const server = new SMTPServer({
    ...{ authOptional: true, logger: false, disableReverseLookup: true, closeTimeout: 1, ...options },
    onAuth({ username, password }, { secure }, done) {
      box.logins.push(secure);
      done(password === PASSWORD ? null : refusal(535, `${password} is wrong`), { user: username });
    },
    onRcptTo: ({ address }, _session, done) => done(address.startsWith('gone') ? refusal(550, 'No such user') : null),
    async onData(stream, _session, done) {
      const mail = await PostalMime.parse(await buffer(stream));
      const error = await box.judge(mail);
      if (!error) box.mails.push(mail);
      done(error);
    },
  }).on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const env = setEnv({
    HOST: '127.0.0.1',
    PORT: String(server.server.address().port),
    FROM: 'Policies <p@clinic.example>',
  });
  const storage = emptyStorage();
  const send = (filter = {}, to = ANN) =>
    emailChanges(storage, requireSmtp(), { to, filter, codeList: [], all: false });
  const told = () =>
    box.mails.splice(0).flatMap(({ text }) => [...text.matchAll(/:medical:(\w+)/g)].map(([, key]) => key));
  return Object.assign(box, { env, storage, send, told });
}

test('each recipient and filter gets a change once, whatever the clock does', async () => {
  const { storage, send, told } = await mailServer();
  publish(storage, 'knee');
  expect([await send(), told()]).toMatchObject([{ status: 'sent', changes: 1 }, ['knee']]);
  expect([await send(), told()]).toMatchObject([{ status: 'nothing-new' }, []]);
  publish(storage, 'hip', { at: '2001-01-01T00:00:00.000Z' });
  publish(storage, 'eye', { payer: 'zenith' });
  await send({}, ANN.toUpperCase());
  expect(told()).toEqual(['hip', 'eye']);
  await send({ payers: ['zenith'] });
  await send({}, 'bob@clinic.example');
  expect(told()).toEqual(['eye', 'hip', 'knee', 'eye']);
});

test('a failure loses nothing, even when --since has moved on, and a copy from elsewhere repeats nothing', async () => {
  const box = await mailServer();
  const { storage, send, told } = box;
  publish(storage, 'old', { at: '2020-01-01T00:00:00.000Z' });
  publish(storage, 'knee', { at: '2020-03-01T00:00:00.000Z' });
  box.judge = () => refusal(451, 'Try later');
  expect(await send({ since: '2020-02-01' })).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('Try later'),
  });
  const content = new CatalogContent(storage.database);
  const copy = content.ledger('acme');
  box.judge = () => undefined;
  await send({ since: '2020-04-01' });
  expect(told()).toEqual(['knee']);
  content.putLedger(copy);
  expect(await send()).toMatchObject({ status: 'nothing-new' });
});

test('a large digest goes in parts that the server will take, and resumes after the last one taken', async () => {
  const box = await mailServer();
  const { storage, send, told } = box;
  const keys = Array.from({ length: 120 }, (_, index) => `p${index}`);
  for (const [index, key] of keys.entries()) publish(storage, key, { payer: index % 2 ? 'acme' : 'zenith' });
  const tooLarge = ({ subject }) => parseInt(subject.split(': ')[1], 10) > 60 && refusal(552, 'Over the limit');
  box.judge = (mail) => tooLarge(mail) || (box.mails.length === 1 && refusal(452, 'Enough for today'));
  expect(await send({ kinds: ['created'] })).toMatchObject({ status: 'failed', messages: 1, changes: 50 });
  expect(box.mails[0].subject).toBe('Policy changes: 50 new (part 1 of 3)');
  box.judge = tooLarge;
  expect(await send({ kinds: ['created'] })).toMatchObject({ status: 'sent', changes: 70 });
  expect(told().sort()).toEqual(keys.sort());
  box.judge = () => undefined;
  await send();
  expect(box.mails).toMatchObject([{ subject: 'Policy changes: 120 policies first stored' }]);
});

test("a site's text stays text", async () => {
  const { storage, send, mails } = await mailServer();
  publish(storage, 'knee', { title: '<img src=x>\r\nBcc: x@else.example\r\n.\r\n', url: 'javascript:alert(1)' });
  publish(storage, 'hip', { url: 'https://acme.example/"><img src=x>' });
  await send();
  const [{ html, text, bcc, subject }] = mails;
  expect([bcc, subject]).toEqual([undefined, 'Policy changes: 2 new']);
  expect(html).not.toMatch(/<img|javascript:/);
  expect(text).toContain('<img src=x> Bcc: x@else.example .');
});

test('one run sends a digest at a time, and one that is killed leaves it owed', async () => {
  const box = await mailServer();
  publish(box.storage, 'knee');
  const arrived = new Promise((resolve) => {
    box.judge = (mail) => new Promise(() => resolve(mail));
  });
  const run = startCli(['changes', '--email', ANN, '--storage', box.storage.folder], { env: box.env });
  const { messageId } = await arrived;
  expect(await box.send()).toMatchObject({ status: 'failed', error: expect.stringContaining('Another run') });
  run.child.kill('SIGKILL');
  await run.done;
  box.judge = () => undefined;
  await box.send();
  expect(box.mails).toMatchObject([{ messageId }]);
});

test.each(['starttls', 'tls'])(
  'over %s, a refused address holds up no other, and trust is checked',
  async (security) => {
    const cwd = scratchFolder();
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=mail';
    execFileSync('openssl', `${request} -addext subjectAltName=IP:127.0.0.1`.split(' '), { cwd, stdio: 'pipe' });
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
    const box = await mailServer({ key, cert, secure: security === 'tls', authOptional: false });
    const env = { ...box.env, ...setEnv({ SECURITY: security, USER: 'p', PASSWORD }), NODE_EXTRA_CA_CERTS: 'cert' };
    publish(box.storage, 'knee', { codes: ['27447'] });
    publish(box.storage, 'knee', { codes: ['27446'] });
    expect([(await box.send()).error, box.logins]).toEqual([expect.stringContaining('not trusted'), []]);
    writeFileSync(join(cwd, 'ours.txt'), '27447\n');
    const words = ['changes', '--code-file', 'ours.txt', '--email', `gone@clinic.example,${ANN}`, '--json'];
    const { code, lines, stderr } = await cli([...words, '--storage', box.storage.folder], { cwd, env });
    expect([code, lines, box.logins]).toMatchObject([
      1,
      [{ status: 'failed' }, { to: ANN, status: 'sent' }],
      [true, true],
    ]);
    expect(stderr).toMatch(/gone@clinic.example: .*refused the address/);
    expect(box.mails).toMatchObject([
      {
        subject: expect.stringContaining('1 of your codes'),
        text: expect.stringContaining('Your code 27447: removed'),
      },
    ]);
  },
);

test('a password is never sent in clear to another host, nor shown', async () => {
  const box = await mailServer({ disabledCommands: ['STARTTLS'], allowInsecureAuth: true });
  const doctor = () => examine('mail server', lookAtMailServer);
  setEnv({ USER: 'p', PASSWORD, SECURITY: 'starttls' });
  expect([(await doctor()).status, box.logins]).toEqual(['failed', []]);
  setEnv({ SECURITY: '' });
  expect(await doctor()).toMatchObject({ status: 'ok' });
  setEnv({ PASSWORD: 'mistyped' });
  const { message } = await doctor();
  expect([message.includes('refused the account (535)'), message.includes('mistyped')]).toEqual([true, false]);
  // Reading the settings connects to nothing.
  setEnv({ HOST: 'mail.example' });
  expect(requireSmtp().security).toBe('starttls');
  setEnv({ SECURITY: 'none' });
  expect(requireSmtp).toThrow('in clear');
});
