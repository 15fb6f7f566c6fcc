import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blueShieldPortal } from './support/blue-shield.js';

const codeMail = (code) => ({
  from: 'no-reply@blueshieldca.com',
  subject: 'Your code',
  text: `Your verification code is ${code}.`,
});
const another = (code) => String((Number(code) + 1) % 1e6).padStart(6, '0');

test('one sign-in serves two runs, by a late code in Junk and not a stale or look-alike one', async () => {
  const { run, account, storage, portal } = await blueShieldPortal();
  portal.mailbox.deliver(codeMail('111111'));
  account.sendMail = (code) => {
    portal.mailbox.deliver({ ...codeMail('222222'), from: 'a@evil.example', fromName: 'no-reply@blueshieldca.com' });
    setTimeout(() => portal.mailbox.deliver({ ...codeMail(code), folder: 'junk' }), 1500);
  };
  expect(await run()).toMatchObject({ status: 'ok', created: 3, debugFolder: null });
  expect(statSync(join(storage.sessionFolder, 'blueshieldca.json')).mode & 0o777).toBe(0o600);
  expect(await run()).toMatchObject({ status: 'ok', unchanged: 3, downloaded: 0 });
  expect([account.passwordAttempts, account.codesSent.length, account.signIns]).toEqual([1, 1, 1]);
});

test('when the session expires mid-run it signs in again, and the remembered device needs no code', async () => {
  const { run, account } = await blueShieldPortal();
  account.documentsPerSession = 2;
  expect(await run()).toMatchObject({ status: 'ok', created: 3 });
  expect([account.signIns, account.codesSent.length]).toEqual([2, 1]);
});

test('a session that never opens anything costs two sign-ins, and no login page is stored', async () => {
  const form = '<!doctype html><h2>Policy</h2><form><input type="password"></form>';
  const intercept = (_request, response, { path }) =>
    /payment-policies\/.*pdf$/.test(path) && Boolean(response.end(form));
  const { run, storage } = await blueShieldPortal({ intercept });
  const summary = await run();
  expect(summary).toMatchObject({ status: 'login-failed', created: 0, failed: 3 });
  expect(summary.failures[0].reason).toContain('after two');
  expect(storage.catalog.isEmpty).toBe(true);
});

test('a rejected password is tried once, in this run or any later, and public collections are crawled', async () => {
  const { run, account } = await blueShieldPortal();
  const wrong = { collections: ['medical', 'payment'], account: { password: 'not-the-password' } };
  const summary = await run(wrong);
  expect(summary).toMatchObject({
    status: 'login-failed',
    collections: [{ status: 'ok', created: 3 }, { created: 0 }],
  });
  expect(summary.failures[0].reason).toMatch(/rejected the username or password.*incorrect/);
  expect((await run(wrong)).failures[0].reason).toContain('rejected this password at');
  expect([account.passwordAttempts, account.locked]).toEqual([1, false]);
  expect((await run()).status).toBe('ok');
});

test('a wrong code is reported, unless the right one follows', async () => {
  const { signIn, account, portal } = await blueShieldPortal();
  account.sendMail = (code) => portal.mailbox.deliver(codeMail(another(code)));
  expect((await signIn({ codeTimeoutMs: 1500 })).reason).toContain('refused the emailed code');
  account.sendMail = (code) => {
    portal.mailbox.deliver(codeMail(another(code)));
    setTimeout(() => portal.mailbox.deliver(codeMail(code)), 3000);
  };
  expect((await signIn()).status).toBe('ok');
});

test('no mail, a mailbox outage and no mailbox are told apart, and an outage matters only if a code is asked', async () => {
  const { signIn, account, portal } = await blueShieldPortal();
  const reason = async (changes) => (await signIn({ codeTimeoutMs: 700, ...changes })).reason;
  account.sendMail = () => {};
  expect(await reason()).toContain('No new mail');
  expect(await reason({ codes: undefined })).toContain('no mailbox is set. Set PAYERCRAWL_GRAPH_');
  portal.mailbox.outage = true;
  expect(await reason()).toContain('503');
  account.askCode = 'never';
  expect(await reason()).toBeNull();
});

test('a selector that matches nothing names its setting', async () => {
  const { signIn, account } = await blueShieldPortal();
  const { reason } = await signIn({ account: { selectors: { submit: ['#gone'] } }, settings: { timeoutMs: 2000 } });
  expect(reason).toContain('Set PAYERCRAWL_BLUESHIELDCA_SUBMIT_SELECTOR');
  expect(account.passwordAttempts).toBe(0);
});
