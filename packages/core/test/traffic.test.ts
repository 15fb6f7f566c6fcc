import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createSecureServer } from 'node:http2';
import type { AddressInfo, Server, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { generate } from 'selfsigned';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { findBrowser } from '../src/browser/find-browser.js';
import { openPage } from '../src/browser/open-page.js';
import { withSinglePage } from '../src/browser/single-page.js';
import type { Traffic } from '../src/browser/traffic.js';
import { FetchError } from '../src/net/fetch-error.js';
import { HostGates } from '../src/net/host-gate.js';
import { type Network, openNetwork } from '../src/net/network.js';
import { RunControl } from '../src/net/run-control.js';
import type { Payer } from '../src/payer/define-payer.js';

type Route = (response: ServerResponse) => unknown;
const TIMEOUT_MS = 60_000;
const MAX_BYTES = 100_000;
const HTML = { 'content-type': 'text/html' };
const reply =
  (body: string, status = 200, headers = {}): Route =>
  (response) =>
    response.writeHead(status, { ...HTML, 'access-control-allow-origin': '*', ...headers }).end(body);
const hang: Route = () => undefined;
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 15_000 });
const newKey = () => generate([{ name: 'commonName', value: 'test' }], { keyType: 'ec', algorithm: 'sha256' });

// "real" is HTTP/2 over Chromium's own TLS, through a tunnel. "stand-in" is what --origin gives.
describe.for(['real', 'stand-in'])('a browser on a %s site', (mode) => {
  const isReal = mode === 'real';
  const folder = mkdtempSync(join(tmpdir(), 'traffic-'));
  const servers: Server[] = [];
  const requests: IncomingMessage[] = [];
  const timesAsked = (path: string) => requests.filter(({ url }) => url === path).length;
  let routes: Record<string, Route[]> = {};
  let [site, other, distrusted] = ['https://acme.example', 'https://cdn.example', 'https://unmapped.example'];
  let page: Page;
  let traffic: Traffic;
  let network: Network;
  let finish: () => void;
  let finished: Promise<void>;

  const open = (path: string) => openPage(page, traffic, `${site}${path}`, TIMEOUT_MS);
  const ask = (url: string, init = {}) =>
    page.evaluate(
      (given) =>
        fetch(given.url, given.init).then(
          async (answer) => `${answer.status} ${await answer.text()}`,
          () => 'failed',
        ),
      { url, init },
    );

  async function listen(key?: { private: string; cert: string }): Promise<string> {
    const server: Server = key
      ? createSecureServer({ key: key.private, cert: key.cert, allowHTTP1: true })
      : createServer();
    server.on('request', (request: IncomingMessage, response: ServerResponse) => {
      requests.push(request);
      const queue = routes[request.url ?? ''] ?? [reply('<p>Policies')];
      (queue.length > 1 ? queue.shift() : queue[0])?.(response);
    });
    server.on('upgrade', (request: IncomingMessage, socket: Socket) => {
      requests.push(request);
      const seed = `${request.headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
      const accept = `Sec-WebSocket-Accept: ${createHash('sha1').update(seed).digest('base64')}`;
      socket
        .on('error', () => {})
        .write(`HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n${accept}\r\n\r\n`);
      socket.once('data', () => socket.write('\x81\x08<li>knee', 'latin1'));
    });
    servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `${key ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  /** A Chromium that also trusts the test's key, and notes each start. */
  async function trusting(cert: string): Promise<string> {
    const key = new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
    const hash = createHash('sha256').update(key).digest('base64');
    const script = `#!/bin/sh
      echo start >> "${folder}/starts"
      for a; do shift; case "$a" in *spki-list=*) a="$a,${hash}";; esac; set -- "$@" "$a"; done
      exec "${await findBrowser(undefined)}" "$@"`;
    writeFileSync(join(folder, 'browser'), script, { mode: 0o700 });
    return join(folder, 'browser');
  }

  beforeAll(async () => {
    vi.stubEnv('NODE_EXTRA_CA_CERTS', '');
    const key = await newKey();
    if (isReal) [site, other, distrusted] = [await listen(key), await listen(key), await listen(await newKey())];
    const origins = isReal ? {} : { [site]: await listen(), [other]: await listen() };
    const payer = { origins: [site], pace: { delayMs: 0, concurrency: 1 } } as Payer;
    const settings = {
      retries: 1,
      retryDelayMs: 1,
      timeoutMs: TIMEOUT_MS,
      maxBytes: MAX_BYTES,
      userAgent: '',
      origins,
    };
    network = openNetwork(payer, settings, { gates: new HostGates(), control: new RunControl(), onRetry() {} });
    const options = {
      network,
      disguised: false,
      permit(url: string) {
        if (!url.startsWith(`${site}/`)) throw new FetchError('out-of-scope', 'outside');
        if (url.includes('/private')) throw new FetchError('robots', 'disallowed');
      },
      mayLeave({ body }: { body: string }) {
        if (body.includes('hunter2')) throw new FetchError('refused', 'carries the password');
      },
    };
    const browser = { executable: isReal ? await trusting(key.cert) : undefined };
    await new Promise<void>((started, failed) => {
      finished = withSinglePage(browser, options, (...given) => {
        [page, traffic] = given;
        started();
        return new Promise<void>((resolve) => {
          finish = resolve;
        });
      }).catch(failed);
    });
  });
  beforeEach(() => {
    routes = {};
    requests.length = 0;
    network.settings.timeoutMs = TIMEOUT_MS;
    traffic.beginVisit();
  });
  afterAll(async () => {
    vi.unstubAllEnvs();
    finish();
    await finished;
    for (const server of servers) server.close();
    rmSync(folder, { recursive: true });
  });

  if (isReal) it('is started once', () => expect(readFileSync(join(folder, 'starts'), 'utf8')).toBe('start\n'));

  it("sends Chromium's own headers under our name, and fetches a script once", async () => {
    routes['/'] = [reply('<script src=/a.js></script>', 200, { 'set-cookie': 'seen=1' })];
    routes['/a.js'] = [reply('document.title = "drawn"', 200, { 'content-type': 'text/javascript' })];
    await open('/');
    await open('/');
    expect(await page.title()).toBe('drawn');
    expect(requests.map(({ url }) => url)).toEqual(['/', '/a.js', '/']);
    expect(requests[1]?.httpVersionMajor).toBe(isReal ? 2 : 1);
    expect(requests[1]?.headers).toMatchObject({
      'sec-fetch-dest': 'script',
      'accept-language': expect.stringContaining('en'),
      'user-agent': expect.stringMatching(/Chrome.* payercrawl\/0\.1$/),
      cookie: 'seen=1',
    });
  });

  it('repeats a GET that fails in passing, and never a POST', async () => {
    routes['/busy'] = [reply('', 503), reply('<title>ready</title>')];
    routes['/reset'] = [(response) => response.destroy(new Error('reset')), reply('rows')];
    routes['/post'] = [reply('later', 503), reply('twice')];
    await open('/busy');
    expect(await page.title()).toBe('ready');
    expect(await ask('/reset')).toBe('200 rows');
    expect(await ask('/post', { method: 'POST' })).toBe('503 later');
    expect(timesAsked('/post')).toBe(1);
  });

  it('never takes a cut page for a whole one', async () => {
    routes['/cut'] = [
      (response) => response.writeHead(200, HTML).write('<li>one', () => response.destroy(new Error('cut'))),
    ];
    await expect(open('/cut')).rejects.toThrow();
    expect(traffic.failure).toMatchObject({ kind: 'transient' });
  });

  it('gives up on a page that never answers', async () => {
    routes['/hang'] = [hang];
    network.settings.timeoutMs = 2000;
    await expect(open('/hang')).rejects.toThrow();
    expect(traffic.failure?.message).toContain('timed out');
    expect(timesAsked('/hang')).toBe(2);
  });

  it('sends a POST that times out only once', async () => {
    routes['/hang'] = [hang];
    await open('/');
    network.settings.timeoutMs = 2000;
    expect(await ask('/hang', { method: 'POST' })).toBe('failed');
    network.settings.timeoutMs = TIMEOUT_MS;
    await open('/');
    expect(timesAsked('/hang')).toBe(1);
  });

  it.for([419, 440])('hands a %s to the page, and knows it for an expired session', async (status) => {
    routes['/data'] = [reply('expired', status)];
    await open('/');
    expect(await ask('/data')).toBe(`${status} expired`);
    expect(traffic.sideFailure).toMatchObject({ kind: 'unauthorised' });
  });

  it('lets a page read from other hosts, whose troubles are not the payer’s', async () => {
    routes['/busy'] = [reply('<title>Just a moment...</title>', 429, { 'retry-after': '86400' })];
    await open('/');
    expect(await ask(`${other}/rows`)).toBe('200 <p>Policies');
    expect(await ask(`${other}/busy`)).toMatch(/^429/);
    expect(await ask(`${other}/log?a=1`, { method: 'POST', body: 'hunter2' })).toBe('failed');
    expect([await ask(`${distrusted}/a`), await ask(`${distrusted}/b`)]).toEqual(['failed', 'failed']);
    expect(traffic.refused).toContain(`${other}/log: carries the password`);
    expect(traffic.refused.at(-1)).toMatch(isReal ? /certificate was refused/ : /is not mapped/);
    expect(requests.map(({ url }) => url)).toEqual(['/', '/rows', '/busy']);
    expect([traffic.failure, traffic.sideFailure, network.control.stopped]).toEqual([undefined, undefined, undefined]);
  });

  it('keeps a tab on the payer, and workers, frames and sockets within the rules', async () => {
    const socket = `new WebSocket(location.origin.replace('http', 'ws') + '/private/socket')`;
    routes['/'] = [reply(`<iframe src="${other}/frame"></iframe><script>new Worker('/w.js')</script>`)];
    routes['/frame'] = [reply(`<script>fetch('${site}/private/frame')</script>`)];
    routes['/w.js'] = [reply(`fetch('/private/worker'); ${socket}`, 200, { 'content-type': 'text/javascript' })];
    routes['/leave'] = [reply('', 302, { location: `${other}/away` })];
    await open('/');
    const expected = ['frame', 'socket', 'worker'].map((name) => `${site}/private/${name}: disallowed`);
    await eventually(() => expect(traffic.refused.toSorted()).toEqual(expected));
    await expect(open('/leave')).rejects.toThrow();
    expect(traffic.failure).toMatchObject({ kind: 'out-of-scope' });
    expect(requests.filter(({ url = '' }) => /private|away/.test(url))).toEqual([]);
  });

  it('reads streams as they come, and holds no turn for them or for a request that was given up', async () => {
    const stream = (type: string, body: string): Route[] => [
      (response) => response.writeHead(200, { 'content-type': type }).write(body),
    ];
    routes['/events'] = stream('text/event-stream', 'data: <li>hip\n\n');
    routes['/rows'] = stream('application/x-ndjson', '<li>spine');
    routes['/hang'] = [hang];
    routes['/'] = [
      reply(`<ul id=rows></ul><script>
        new EventSource('/events').onmessage = ({ data }) => { rows.innerHTML += data };
        fetch('/rows').then((r) => r.body.getReader().read()).then(({ value }) => { rows.innerHTML += new TextDecoder().decode(value) });
        fetch('/hang', { signal: AbortSignal.timeout(500) })</script>`),
    ];
    await open('/');
    expect((await page.locator('li').allTextContents()).sort()).toEqual(['hip', 'spine']);
    expect([traffic.isQuietFor(0), traffic.sideFailure]).toEqual([true, undefined]);
  });

  it('opens a WebSocket, with the certificate checked', async () => {
    routes['/'] = [
      reply(`<ul id=rows></ul><script>const socket = new WebSocket(location.origin.replace('http', 'ws') + '/socket');
        socket.onopen = () => socket.send('rows'); socket.onmessage = ({ data }) => { rows.innerHTML = data }</script>`),
    ];
    await open('/');
    // Only Chromium was told to trust the real site's key.
    if (isReal) return eventually(() => expect(traffic.refused.join()).toContain('certificate was refused'));
    await eventually(async () => expect(await page.locator('li').allTextContents()).toEqual(['knee']));
    expect(requests.at(-1)?.headers['user-agent']).toContain('payercrawl');
  });

  it('holds data of unstated length to the size limit', async () => {
    routes['/large'] = [reply('x'.repeat(MAX_BYTES + 1))];
    await open('/');
    await ask('/large');
    await eventually(() => expect(traffic.sideFailure?.message).toContain('larger than the limit'));
  });

  it('lends its proxy to nobody who lacks the password', async () => {
    expect((await page.request.get(`${site}/borrowed`).catch(() => undefined))?.ok()).toBeFalsy();
    expect(timesAsked('/borrowed')).toBe(0);
  });

  it("stops at the payer's own bot wall", async () => {
    routes['/data'] = [reply('<title>Just a moment...</title>')];
    await open('/');
    await ask('/data');
    await eventually(() => expect(network.control.stopped).toMatchObject({ by: 'blocked' }));
  });
});
