import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { loadPayer } from '@payercrawl/core';
import { crawl } from '@payercrawl/core/crawl';
import { Storage } from '@payercrawl/store';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch.js';

export const ACME = 'https://acme.example';
export const ACME_MODULE = new URL('./acme-payer.mjs', import.meta.url).href;

export const listing = (paths, extra = '') =>
  `<!doctype html><ul>${paths.map((path) => `<li><a href="${path}">Policy</a>`).join('')}</ul>${extra}`;

export const codeTable = (codes) =>
  `<table>${codes.map((row) => `<tr><td>${[row].flat().join('<td>')}`).join('')}</table>`;

export const policyPage = (
  title,
  { text = 'Covered after six weeks of therapy.', codes = ['27447'], extra = '' } = {},
) => `<!doctype html><title>${title}</title><h2>Policy</h2><p>${text}</p>${codeTable(codes)}${extra}`;

export const status =
  (code, headers = {}, body = '') =>
  (_request, response) =>
    response.writeHead(code, headers).end(body);
export const redirect = (location) => status(302, { location });

/** A route that is a body (served with an ETag), a function, or a list of them whose last one repeats. */
function answer(route, request, response) {
  if (Array.isArray(route)) return answer(route.length > 1 ? route.shift() : route[0], request, response);
  if (typeof route === 'function') return route(request, response);
  if (route === undefined) return response.writeHead(404).end('Not found');
  const etag = `"${createHash('sha1').update(route).digest('hex')}"`;
  if (request.headers['if-none-match'] === etag) return response.writeHead(304).end();
  return response.writeHead(200, { 'content-type': 'text/html', etag }).end(route);
}

/** Serves `routes` on loopback until the test ends. Change `routes` to change the site. */
export async function serve(routes, create = createServer) {
  const requests = [];
  const server = create((request, response) => {
    requests.push({ path: request.url, at: performance.now(), headers: request.headers });
    answer(routes[request.url], request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  const paths = () => requests.map(({ path }) => path);
  return { routes, requests, server, port, origin: `http://127.0.0.1:${port}`, paths };
}

/** Routes for a medical listing of policies with these names. */
export const siteOf = (...names) => ({
  '/medical': listing(names.map((name) => `/p/${name}`)),
  ...Object.fromEntries(names.map((name) => [`/p/${name}`, policyPage(name)])),
});

/** Acme's site, an empty storage folder, and a function that crawls the one into the other. */
export async function acme(routes) {
  const site = await serve(routes);
  const storage = new Storage(scratchFolder());
  onTestFinished(() => storage.close());
  const events = [];
  async function run({
    collections = ['medical'],
    module = ACME_MODULE,
    signal,
    browser,
    runFolder,
    ...settings
  } = {}) {
    site.requests.length = 0;
    const [summary] = await crawl({
      targets: [{ payer: await loadPayer(module), url: module, collections }],
      storage,
      settings: { origins: { [ACME]: site.origin }, retryDelayMs: 1, maxAgeMs: 0, ...settings },
      signal,
      browser,
      runFolder,
      onEvent: (event) => events.push(event),
    });
    return summary;
  }
  const policies = () => [...storage.queries.policies()];
  return { ...site, storage, events, run, policies, ids: () => policies().map(({ id }) => id.split(':')[2]) };
}
