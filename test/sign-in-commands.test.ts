import { expect, test } from 'vitest';
import { blueShieldPortal } from './support/blue-shield.js';

const CRAWL = ['crawl', '--payer', 'blueshieldca', '--json'];

test('without an account, payment is skipped with a notice, unless it is asked for by name', async () => {
  const { command, account } = await blueShieldPortal();
  const skipping = await command([...CRAWL, '--delay', '0'], {});
  expect([skipping.code, skipping.lines[0].skipped[0].collection]).toEqual([0, 'payment']);
  expect(skipping.stderr).toContain('payment is skipped');
  const named = await command([...CRAWL, '--collection', 'payment'], {});
  expect([named.code, named.lines[0].status]).toEqual([3, 'login-failed']);
  expect(named.lines[0].failures[0].reason).toContain('PAYERCRAWL_BLUESHIELDCA_PASSWORD');
  expect(account.passwordAttempts).toBe(0);
});

test('login only signs in, and doctor finds each part in order', async () => {
  const { command, portal, storage } = await blueShieldPortal();
  expect((await command(['login', '--payer', 'blueshieldca', '--json'])).lines).toMatchObject([{ status: 'ok' }]);
  expect(portal.requests.filter(({ path }) => path.endsWith('.pdf'))).toEqual([]);
  expect(storage.catalog.isEmpty).toBe(true);
  const doctor = await command(['doctor', '--json']);
  expect([doctor.code, ...doctor.lines.map(({ status }) => status)]).toEqual([0, 'ok', 'ok', 'ok', 'ok', 'ok']);
});

test('doctor says how to mend a missing browser, half an account and a refused mailbox', async () => {
  const { command, env } = await blueShieldPortal();
  const broken = {
    PAYERCRAWL_BROWSER: '/no/chrome',
    PAYERCRAWL_BLUESHIELDCA_PASSWORD: '',
    PAYERCRAWL_GRAPH_CLIENT_SECRET: 'expired-value',
  };
  const { code, lines, stdout } = await command(['doctor', '--json'], { ...env, ...broken });
  expect(code).toBe(3);
  expect(lines.filter(({ status }) => status === 'failed').map(({ message }) => message)).toEqual([
    expect.stringContaining('PAYERCRAWL_BROWSER'),
    expect.stringContaining('Set both'),
    expect.stringMatching(/secret/i),
  ]);
  expect(stdout).not.toContain('expired-value');
});
