import { readFileSync } from 'node:fs';
import type { CatalogReader } from '@payercrawl/store';
import { type Context, Hono } from 'hono';
import { guard, protectiveHeaders } from './access.js';
import { ENDPOINTS } from './api/endpoints.js';
import { describeApi } from './api/openapi.js';
import { codesCsv, sourceDocument } from './downloads.js';
import { changesFeed } from './feed.js';
import { changesPage } from './pages/changes.js';
import { codePage } from './pages/code.js';
import { comparePage } from './pages/compare.js';
import { healthPage } from './pages/health.js';
import { emptyPage, problemPage } from './pages/notices.js';
import { policyPage } from './pages/policy.js';
import { searchedCode, searchPage } from './pages/search.js';
import { Ask, RequestError } from './request.js';
import { codePath } from './views/paths.js';

const STATIC_FILES = {
  'style.css': { type: 'text/css; charset=utf-8', parts: ['base.css', 'parts.css', 'pages.css'] },
  'icon.svg': { type: 'image/svg+xml', parts: ['icon.svg'] },
};

const PAGES = {
  '/': changesPage,
  '/search': searchPage,
  '/codes/:code': codePage,
  '/policies/:id': policyPage,
  '/policies/:id/compare': comparePage,
};

/** Every route. No path is ever looked up on the disk, so login state and debug artifacts cannot be asked for. */
export function createApp({
  reader,
  token,
  payerNames,
}: {
  reader: CatalogReader;
  token?: string;
  payerNames: Record<string, string>;
}): Hono {
  const app = new Hono().use(protectiveHeaders, guard(token));
  const askOf = (context: Context) => new Ask(new URL(context.req.url), context.req.param(), reader, payerNames);

  for (const [name, { type, parts }] of Object.entries(STATIC_FILES)) {
    const content = parts.map((part) => readFileSync(new URL(`../static/${part}`, import.meta.url), 'utf8')).join('\n');
    app.get(`/${name}`, (context) =>
      context.body(content, 200, { 'content-type': type, 'cache-control': 'private, max-age=600' }),
    );
  }

  const description = describeApi(ENDPOINTS);
  app.get('/api/openapi.json', (context) => context.json(description));
  for (const { path, answer } of ENDPOINTS) app.get(path, (context) => context.json(answer(askOf(context))));

  app.get('/search', (context, next) => {
    const ask = askOf(context);
    const code = searchedCode(ask);
    return code ? context.redirect(ask.link({ q: undefined, offset: undefined }, codePath(code))) : next();
  });
  for (const [path, page] of Object.entries(PAGES)) {
    app.get(path, (context) => context.html((reader.isEmpty ? emptyPage : page)(askOf(context))));
  }
  // Health matters most when every crawl has failed, and the catalog is still empty.
  app.get('/health', (context) => context.html(healthPage(askOf(context))));
  app.get('/feed.atom', (context) =>
    context.body(changesFeed(askOf(context)), 200, { 'content-type': 'application/atom+xml; charset=utf-8' }),
  );
  for (const [path, download] of Object.entries({
    '/policies/:id/source': sourceDocument,
    '/policies/:id/codes.csv': codesCsv,
  })) {
    app.get(path, async (context) => {
      const { body, headers } = await download(askOf(context));
      return context.body(new Uint8Array(body), 200, headers);
    });
  }

  function refuse(context: Context, error: Error) {
    const known = error instanceof RequestError;
    if (!known) console.error(error);
    const status = known ? error.status : 500;
    const message = known ? error.message : "Something went wrong. The server's log has the cause.";
    if (context.req.path.startsWith('/api/'))
      return context.json({ error: message, parameters: known ? error.parameters : [] }, status);
    return context.html(
      problemPage(new Ask(new URL(context.req.url), {}, reader, payerNames), status, message),
      status,
    );
  }
  app.notFound((context) => refuse(context, new RequestError(404, 'There is nothing at this address.')));
  app.onError((error, context) => refuse(context, error));
  return app;
}
