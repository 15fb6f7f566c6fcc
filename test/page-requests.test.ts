import { text } from 'node:stream/consumers';
import { definePayer, loadPayer } from '@payercrawl/core';
import { crawl } from '@payercrawl/core/crawl';
import { expect, test } from 'vitest';
import { ACME, acme, codeTable, listing, policyPage, redirect, siteOf, status } from './support/acme.js';

const module = new URL('./support/paging-payer.mjs', import.meta.url).href;
const HTML = { 'content-type': 'text/html' };
const list = (names, extra) =>
  listing(
    [...names].map((name) => `/p/${name}`),
    extra,
  );
const answering = (pageFor) => async (request, response) => {
  const body = await text(request);
  response.writeHead(200, HTML).end(pageFor(new URLSearchParams(body), request, body));
};
const refresh = (content) => `<!doctype html><meta http-equiv=refresh content="${content}">`;
const pager = (state, control) => `<form method=post><input type=hidden name=__VIEWSTATE value=${state}>
  <input type=hidden name=__EVENTTARGET>${control}</form>
  <script>function __doPostBack(target) { document.forms[0].__EVENTTARGET.value = target; document.forms[0].submit(); }</script>`;
const NEXT = `<a href="javascript:__doPostBack('next','')">Next</a>`;

async function crawled(collection, routes) {
  const site = await acme({ ...siteOf(...'abc'), ...routes });
  return { ...site, summary: await site.run({ module, collections: [collection] }) };
}

test('a short refresh is a redirect, for pages and documents', async () => {
  const { summary, policies } = await crawled('medical', {
    '/medical': status(200, { refresh: '0; url=/moved' }),
    '/moved': list('abc'),
    '/p/a': refresh('2;url=/new/a'),
    '/new/a': policyPage('Moved'),
    '/p/b': policyPage('Timed', { extra: refresh('1200;url=/signed-out') }),
    '/p/c': policyPage('Reloading', { extra: refresh('5;url=/p/c') }),
  });
  expect([summary.status, ...policies().map(({ title }) => title)]).toEqual(['ok', 'Moved', 'Timed', 'Reloading']);
});

test('validators go only to the URL that gave them', async () => {
  const edition = (code) => (request, response) =>
    request.headers['if-none-match']
      ? response.writeHead(304).end()
      : response.writeHead(200, { ...HTML, etag: '"same"' }).end(policyPage('a', { codes: [code] }));
  const editions = { '/v1': edition('27447'), '/v2': edition('27130') };
  const { run, routes, requests } = await acme({ ...siteOf('a'), '/p/a': redirect('/v1'), ...editions });
  await run();
  expect(await run()).toMatchObject({ unchanged: 1, downloaded: 0 });
  expect(requests.filter(({ headers }) => headers['if-none-match']).map(({ path }) => path)).toEqual(['/v1']);
  routes['/p/a'] = redirect('/v2');
  expect(await run()).toMatchObject({ updated: 1, downloaded: 1 });
});

test("links follow a page's base and encoding, and the redirect that led to it", async () => {
  const latin1 = (html) =>
    status(200, { 'content-type': 'text/html; charset=iso-8859-1' }, Buffer.from(html, 'latin1'));
  const { summary, policies } = await crawled('medical', {
    '/medical': latin1(`${listing(['a?q=é', 'b'])}<base href="p/">`),
    '/p/a?q=%E9': policyPage('a', { extra: '<base href="../files/"><a href="one">Codes</a>' }),
    '/p/b': redirect('/new/b'),
    '/new/b': policyPage('b', { extra: '<a href="two">Codes</a>' }),
    '/files/one': codeTable(['27130']),
    '/new/two': codeTable(['27132']),
  });
  expect(summary).toMatchObject({ status: 'ok', failures: [] });
  expect(policies().map(({ attachments }) => attachments[0].url)).toEqual([`${ACME}/files/one`, `${ACME}/new/two`]);
});

test('POSTs to one URL are told apart by their bodies', async () => {
  const pages = answering((form) => list(form.get('state') === 'OH' ? 'a' : 'bc'));
  const { ids, paths } = await crawled('states', { '/medical': pages });
  expect([ids(), paths().filter((path) => path === '/medical').length]).toEqual([[...'abc'], 2]);
});

test.each([
  [302, 'GET', ''],
  [303, 'GET', ''],
  [307, 'POST', 'state=OH'],
])('a %i makes a POST a %s, and its headers stay with the first origin', async (code, method, body) => {
  const seen = [];
  const files = 'https://files.acme.example';
  const { run, origin } = await acme({
    ...siteOf('a'),
    '/medical': status(code, { location: `${files}/results` }),
    '/results': answering((_form, request, sent) => {
      seen.push([request.method, sent, request.headers['x-key'], 'content-type' in request.headers]);
      return listing([`${ACME}/p/a`]);
    }),
  });
  await run({ module, collections: ['states'], origins: { [ACME]: origin, [files]: origin } });
  expect(seen).toContainEqual([method, body, undefined, method === 'POST']);
});

test("a counter steps on in a POST's JSON, with its headers", async () => {
  const pages = answering((_form, { headers }, body) =>
    JSON.stringify((headers['x-key'] && [['/p/a', '/p/b'], ['/p/c']][JSON.parse(body).page - 1]) || []),
  );
  const { summary, ids } = await crawled('counted', { '/medical': pages });
  expect([summary.status, ids()]).toEqual(['ok', [...'abc']]);
});

test('a form is submitted with its hidden fields', async () => {
  const { summary, ids } = await crawled('search', {
    '/search':
      '<!doctype html><form method=post action=medical><input type=hidden name=token value=t><input name=state>',
    '/medical': answering((_form, { headers }, body) =>
      list(body === 'token=t&state=OH' && headers.origin === ACME ? 'ab' : ''),
    ),
  });
  expect([summary.status, ids()]).toEqual(['ok', [...'ab']]);
});

test('a request that cannot be sent says why', async () => {
  const { summary } = await crawled('mistaken', {});
  expect(summary.failures).toMatchObject([{ reason: expect.stringContaining('in the browser cannot be a POST') }]);
  const define = (page) => () =>
    definePayer({ id: 'a', name: 'A', origins: [ACME], collections: { all: [{ url: ACME, ...page }] }, routes() {} });
  expect(define({ form: {}, json: {} })).toThrow('only one of');
  expect(define({ method: 'GET', body: 'a' })).toThrow('a GET has no body');
  expect(define({ headers: { a: 'two\nlines' } })).toThrow('one line');
});

const scripted = (script) => (path) => ({ [path]: listing([`${path}/a`], script(path)) });

/** Ways to turn a page. Each gives the routes of a listing at `path`, whose policies are `${path}/a` to `${path}/c`. */
const PAGERS = {
  postbacks(path) {
    // The server keeps the page number, so each postback is the same request.
    let page = 0;
    const pages = answering((form) => {
      page = form.get('__EVENTTARGET') === 'next' && form.get('__VIEWSTATE') === 'v' ? page + 1 : 0;
      return listing([`${path}/${'abc'[page]}`], pager('v', page < 2 ? NEXT : '<a class=aspNetDisabled>Next</a>'));
    });
    return { [path]: pages };
  },
  'link-header': (path) => ({
    [path]: status(200, { ...HTML, link: `<${path}-rest>; rel="next"` }, listing([`${path}/a`])),
    [`${path}-rest`]: listing([`${path}/b`, `${path}/c`]),
  }),
  'hidden-by-a-style': scripted(
    (path) => `<style>.over { display: none } span { cursor: pointer }</style><span>Next</span><script>
    const names = ['b', 'c'];
    document.querySelector('span').addEventListener('click', ({ target }) => {
      document.querySelector('a').href = '${path}/' + names.shift();
      if (names.length === 0) target.className = 'over';
    });</script>`,
  ),
  'icon-and-page-number': scripted(
    (path) => `<p class=paginator>Page <input id=at value=1> of 3 <button id=on><i>navigate_next</i></button><script>
    on.onclick = () => {
      document.querySelector('a').href = '${path}/' + 'abc'[at.value++];
      on.disabled = at.value === '3';
    };</script>`,
  ),
  'no-href': scripted(
    (path) => `<a id=on>Next</a><script>
    const names = ['b', 'c'];
    on.addEventListener('click', () => names.length && (document.querySelector('a').href = '${path}/' + names.shift()));
    </script>`,
  ),
};

// Each pager is a collection of one crawl, so that they share a browser.
test.each([
  ['without a browser', false, ['postbacks', 'link-header']],
  ['in the browser', true, Object.keys(PAGERS)],
])('pagers are followed to the last page, %s', async (_, browser, names) => {
  const { origin, routes, storage, policies } = await acme({});
  for (const name of names) {
    Object.assign(routes, PAGERS[name](`/${name}`));
    for (const letter of 'abc') routes[`/${name}/${letter}`] = policyPage(`${name} ${letter}`);
  }
  const collections = Object.fromEntries(names.map((name) => [name, [{ url: `${ACME}/${name}`, browser }]]));
  const [summary] = await crawl({
    targets: [{ payer: { ...(await loadPayer(module)), collections }, url: module, collections: names }],
    storage,
    settings: { origins: { [ACME]: origin }, retryDelayMs: 1 },
  });
  expect([summary.failures, summary.status]).toEqual([[], 'ok']);
  const expected = names.flatMap((name) => [...'abc'].map((letter) => `acme:${name}:${letter}`));
  expect(policies().map(({ id }) => id)).toEqual(expected.sort());
});

test.each([
  ['Page 1 of 2', list(''), ['lists nothing']],
  ['', '<!doctype html><h1>Something went wrong</h1>', ['an error page']],
  ['', list(''), []],
])('a link to an empty page fails if more was promised or it is an error (%#)', async (count, rest, causes) => {
  const first = list('ab', `<p>${count} <a href="/rest">Next</a>`);
  const { summary } = await crawled('medical', { '/medical': first, '/rest': rest });
  expect(summary.failures).toMatchObject(causes.map((cause) => ({ reason: expect.stringContaining(cause) })));
});

test.each([
  ['medical', list('ab', '<a href="#">Next</a>'), 'works only by script'],
  ['medical', list('ab', pager('v', NEXT)), 'already read'],
  ['medical', list('ab', '<a href="/ignored">Next</a>'), 'already read'],
  ['medical', answering((form) => (form.size > 0 ? list('') : list('ab', pager('v', NEXT)))), 'lists nothing'],
  ['drawn', list('ab', '<button>Next</button>'), 'nothing new'],
])('a Next that cannot be followed retires nothing (%#)', async (collection, page, cause) => {
  const { run, routes } = await crawled(collection, {});
  Object.assign(routes, { '/medical': page, '/ignored': page });
  expect(await run({ module, collections: [collection], acceptShrink: true })).toMatchObject({
    status: 'partial',
    unchanged: 2,
    retired: 0,
    failures: [{ reason: expect.stringContaining(cause) }],
  });
});
