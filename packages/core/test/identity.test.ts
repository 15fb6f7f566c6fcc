import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { validateHeaderValue } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SessionFile } from '../src/login/session-file.js';
import { utf8Bytes } from '../src/net/browser-state.js';
import { Identity } from '../src/net/identity.js';
import { sha256 } from '../src/record/sha256.js';

const PAGE = 'https://www.acme.example/';
const ACCOUNT = { username: 'pat', password: 'open sesame' };

function sessionPath(): string {
  const folder = mkdtempSync(join(tmpdir(), 'payercrawl-session-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'acme.json');
}

async function restored(path: string): Promise<Identity> {
  const identity = new Identity();
  identity.adopt((await new SessionFile(path, ACCOUNT).load())?.state ?? { cookies: [], origins: [] });
  return identity;
}

it("keeps any value's bytes through the session file", async () => {
  const path = sessionPath();
  const byte = fc.integer({ min: 0x20, max: 0xff }).filter((code) => code !== 0x3b && code !== 0x7f);
  const values = fc.array(byte).map((codes) => String.fromCharCode(...codes).replace(/^ +| +$/g, ''));
  const property = fc.asyncProperty(values, async (value) => {
    const identity = new Identity();
    identity.takeCookies(PAGE, [`id=${value}; Path=/`]);
    await new SessionFile(path, ACCOUNT).saveSession({ state: await identity.browserState() });
    expect((await restored(path)).cookieHeader(PAGE)).toBe(`id=${value}`);
  });
  await fc.assert(property, { seed: 1, numRuns: 40, examples: [[utf8Bytes('voilà')], [utf8Bytes('Ã©')], ['\xe9']] });
});

it('never makes a header that Node refuses', () => {
  const property = fc.property(fc.array(fc.string({ unit: 'binary' })), (lines) => {
    const identity = new Identity();
    identity.takeCookies(PAGE, lines);
    expect(() => validateHeaderValue('cookie', identity.cookieHeader(PAGE))).not.toThrow();
  });
  fc.assert(property, { seed: 1, examples: [[['a=\x7f', 'b=€', 'c=\n']]] });
});

it('counts Max-Age from when the cookie was set', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const identity = new Identity();
  identity.takeCookies(PAGE, ['brief=1; Max-Age=60', 'gone=1', 'gone=; Max-Age=0', 'long=1; Max-Age=99999999999999']);
  vi.advanceTimersByTime(40_000);
  expect(identity.cookieHeader(PAGE)).toBe('brief=1; long=1');
  vi.advanceTimersByTime(40_000);
  expect(identity.cookieHeader(PAGE)).toBe('long=1');
});

it("loads the first format's file, even one that was poisoned or damaged", async () => {
  const path = sessionPath();
  const flags = { domain: 'www.acme.example', path: '/', expires: -1, secure: true, httpOnly: true, sameSite: 'Lax' };
  const values = { euro: '€', text: 'é', bytes: utf8Bytes('é'), broken: 'a\nb', plain: '1' };
  const cookies = [{}, ...Object.entries(values).map(([name, value]) => ({ name, value, ...flags }))];
  const origins = [{ origin: 'https://www.acme.example', localStorage: [{ name: 'device', value: 'known' }] }];
  writeFileSync(path, JSON.stringify({ format: 1, owner: sha256('pat'), session: { state: { cookies, origins } } }));
  const identity = await restored(path);
  expect(identity.cookieHeader(PAGE)).toBe(utf8Bytes('euro=€; text=é; bytes=é; plain=1'));
  const state = await identity.browserState();
  expect(state.origins).toEqual(origins);
  expect(state.cookies.filter(({ sameSite }) => sameSite)).toEqual([]);
});
