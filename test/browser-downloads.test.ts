import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ACME, acme, listing, policyPage, redirect, serve, siteOf, status } from './support/acme.js';
import { ROOT } from './support/cli.js';
import { withDisplay } from './support/display.js';
import { filesUnder, scratchFolder } from './support/scratch.js';

const module = new URL('./support/browser-payer.mjs', import.meta.url).href;
const EXAMPLE = readFileSync(`${ROOT}packages/payer-uhc/examples/knee-replacement.pdf`);
const pdf = (name) => Buffer.concat([EXAMPLE, Buffer.from(`% ${name}\n`)]);
const servePdf = (name, headers = {}) => status(200, { 'content-type': 'application/pdf', ...headers }, pdf(name));

const CONTROLS = {
  link: '<a id=link href="/f/link" download>PDF</a>',
  inline: '<a id=inline href="/f/inline">PDF</a>',
  popup: '<a id=popup href="/to-popup" target=_blank>PDF</a>',
  form: '<form method=post action="/f/form"><input name=id value=7><button id=form>PDF</button></form>',
  blob: `<button id=blob onclick="blobOf('blob').then(save)">PDF</button>`,
  blobtab: `<button id=blobtab onclick="blobOf('blobtab').then((url) => window.open(url))">PDF</button>`,
  frame: `<button id=frame onclick="document.body.insertAdjacentHTML('beforeend', '<iframe src=/f/frame></iframe>')">PDF</button>`,
};
const SCRIPT = `<script>
  const blobOf = (name) => fetch('/f/' + name).then((reply) => reply.blob()).then(URL.createObjectURL);
  const save = (href, download = 'policy.pdf') => Object.assign(document.createElement('a'), { href, download }).click();
</script>`;
const button = (key) => `<a href="/buttons" data-label=CLICK data-key=${key}></a>`;

function siteOfEveryForm() {
  const names = [...Object.keys(CONTROLS), 'embed', 'direct', 'one', 'two', 'three'];
  return {
    ...Object.fromEntries(names.map((name) => [`/f/${name}`, servePdf(name)])),
    '/f/link': servePdf('link', { 'content-disposition': 'attachment; filename="link.pdf"' }),
    '/f/form': (request, response) => (request.method === 'POST' ? servePdf('form') : status(405))(request, response),
    '/to-popup': redirect('/f/popup'),
    '/buttons': `<!doctype html>${Object.values(CONTROLS).join('')}${SCRIPT}`,
    '/embed': '<!doctype html><embed src="/f/embed" type="application/pdf" width=400 height=400>',
    '/several': `<!doctype html>${SCRIPT}<button id=all
      onclick="['one', 'two', 'three'].forEach((name) => blobOf(name).then((url) => save(url, name + '.pdf')))">All</button>`,
    '/medical': `<!doctype html>${Object.keys(CONTROLS).map(button).join('')}<a rel=browser href="/embed"></a>
      <a rel=browser href="/f/direct"></a><a rel=page data-label=CLICK href="/several"></a>`,
  };
}

const HEADED = import.meta.env.MODE === 'soak' ? [false, true] : [false];

test.for(HEADED)('every form of download gives the bytes as served (headed: %s)', async (headed, context) => {
  if (headed) await withDisplay(context);
  const { run, policies, storage } = await acme(siteOfEveryForm());
  expect(await run({ module, browser: { headed } })).toMatchObject({ failures: [], status: 'ok', created: 12 });
  for (const { id, raw } of policies()) {
    expect((await storage.raw.get(raw.sha256)).equals(pdf(id.split(':')[2])), id).toBe(true);
  }
});

test('a fresh document, like a public crawl, starts no browser', async () => {
  const { run } = await acme({ ...siteOfEveryForm(), '/medical': `<!doctype html>${button('link')}` });
  const browser = { executable: 'no-such-browser' };
  expect((await run({ module, browser })).failures[0].reason).toContain('"no-such-browser" is not a program');
  await run({ module });
  expect(await run({ module, browser, maxAgeMs: 60_000 })).toMatchObject({ status: 'ok', unchanged: 1 });
});

test('a download of the wrong type or size fails, and leaves a screenshot, the HTML and the URL', async () => {
  const runFolder = scratchFolder();
  const { run, ids } = await acme({
    ...siteOfEveryForm(),
    '/medical': `<!doctype html>${['link', 'inline', 'form'].map(button).join('')}`,
    '/f/link': status(200, { 'content-disposition': 'attachment; filename="link.pdf"' }, policyPage('Error')),
    '/f/inline': status(200, {}, Buffer.concat([EXAMPLE, Buffer.alloc(100_000)])),
  });
  const summary = await run({ module, runFolder, maxBytes: EXAMPLE.length + 1000 });
  expect(summary.failures.map(({ reason }) => reason)).toEqual([
    'expected a PDF, but got a web page',
    expect.stringContaining('larger than the limit'),
  ]);
  expect(ids()).toEqual(['form']);
  expect(summary.debugFolder).toBe(join(runFolder, 'acme'));
  const saved = filesUnder(summary.debugFolder).map((path) => path.split('/').at(-1));
  expect(saved).toEqual(expect.arrayContaining(['01-page.html', '01-page.png', '01-page.txt']));
});

test('pages that scripts draw are read, and the browser reaches nothing that the crawl may not', async () => {
  const outside = await serve({});
  const draw = (path) =>
    `<script>fetch('${path}').then((reply) => reply.text()).then((html) => { document.body.innerHTML = html; })</script>`;
  const strays = `<script src="${outside.origin}/a.js"></script><iframe src="/leave"></iframe><iframe src="/private/a"></iframe>
    <script>fetch('${outside.origin}/b'); new WebSocket('ws://127.0.0.1:${outside.port}/c')</script>`;
  const { run, policies, paths, requests } = await acme({
    ...siteOf('knee'),
    '/robots.txt': 'User-agent: *\nDisallow: /private/',
    '/medical': '<!doctype html><a rel=page href="/list"></a><a rel=browser href="/drawn"></a>',
    '/list': status(
      200,
      { 'content-type': 'text/html' },
      `<!doctype html><body><script>document.cookie = 'seen=1'</script>${strays}${draw('/list-data')}`,
    ),
    '/list-data': listing(['/p/knee']),
    '/leave': redirect(`${outside.origin}/d`),
    '/drawn': `<!doctype html><title>Drawn</title><body>${draw('/drawn-data')}`,
    '/drawn-data': '<h2>Policy</h2><p>Drawn by a script.</p>',
  });
  expect(await run({ module, browser: { fingerprints: true } })).toMatchObject({ status: 'ok', created: 2 });
  expect(policies()[0]).toMatchObject({ url: `${ACME}/drawn`, sections: [{ markdown: 'Drawn by a script.' }] });
  expect(outside.requests).toEqual([]);
  expect(paths()).not.toContain('/private/a');
  const headersOf = (path) => requests.find((request) => request.path === path).headers;
  expect(headersOf('/p/knee').cookie).toBe('seen=1');
  expect(headersOf('/list')['user-agent']).not.toMatch(/Headless|payercrawl/);
});
