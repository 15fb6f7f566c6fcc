import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blueShieldPortal } from './support/blue-shield.js';
import { cli } from './support/cli.js';
import { withDisplay } from './support/display.js';
import { filesUnder } from './support/scratch.js';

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

test('no log, artifact, trace or stored file holds the password, the client secret or a code', async (context) => {
  const secrets = [];
  let echo = true;
  // The worst case: a page that prints back all that it was sent.
  const intercept = (request, response, { origin }) => {
    if (!echo || request.method !== 'POST' || !origin.includes('ping-ext') || account.codesSent.length === 0)
      return false;
    const shown = [account.password, ...account.codesSent].join(' ').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<p role=alert>${shown}</p><input type=hidden value='${shown}'>`);
    return true;
  };
  const { command, account, portal, storage, env } = await blueShieldPortal({ intercept });
  const failed = await command([...CRAWL, '--collection', 'payment', '--timeout', '10s'], env, cli);
  expect([failed.code, failed.lines[0].status]).toEqual([3, 'login-failed']);
  expect(filesUnder(failed.lines[0].debugFolder).map((path) => path.split('.').at(-1))).toEqual(['html', 'png', 'txt']);

  echo = false;
  const DISPLAY = await withDisplay(context);
  const traced = await command([...CRAWL, '--trace', '--headed', '--slow-mo', '5'], { ...env, DISPLAY }, cli);
  expect(traced.code, traced.stderr).toBe(0);
  const trace = execFileSync('unzip', ['-p', join(traced.lines[0].debugFolder, 'trace.zip')], { maxBuffer: 1e8 });
  expect(trace.includes('medical-policies')).toBe(true);
  expect(trace.includes('pf.pass')).toBe(false);

  secrets.push('Pr4ctice', portal.mailbox.settings.clientSecret, ...account.codesSent);
  expect(account.password).toContain('Pr4ctice');
  const logs = [failed, traced].flatMap(({ stdout, stderr }) => [stdout, stderr]);
  for (const content of [...logs, trace, ...filesUnder(storage.folder).map((path) => readFileSync(path))]) {
    // Six digits also occur by chance, inside hashes and times.
    const text = content.toString('latin1');
    for (const secret of secrets) expect(new RegExp(`(?<![\\w.])${secret}(?![\\w])`).test(text), secret).toBe(false);
  }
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
