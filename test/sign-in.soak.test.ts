import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blueShieldPortal } from './support/blue-shield.js';
import { cli } from './support/cli.js';
import { withDisplay } from './support/display.js';
import { filesUnder } from './support/scratch.js';

const CRAWL = ['crawl', '--payer', 'blueshieldca', '--json'];
const SIGN_INS = Number(process.env.PAYERCRAWL_TEST_SIGN_INS ?? 20);

test(`${SIGN_INS} unattended sign-ins in a row each take their own code`, { timeout: SIGN_INS * 90_000 }, async () => {
  const { signIn, account } = await blueShieldPortal();
  account.askCode = 'always';
  for (let count = 0; count < SIGN_INS; count += 1) {
    account.expireSessions();
    expect(await signIn()).toMatchObject({ reason: null });
  }
  expect([account.signIns, account.codesSent.length]).toEqual([SIGN_INS, SIGN_INS]);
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
