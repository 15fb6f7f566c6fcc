import { type Context, Hono } from 'hono';
import { ENDPOINTS } from './api/endpoints.js';
import { jsonReply } from './api/json-reply.js';
import { describeApi } from './api/openapi.js';
import { codesCsv, sourceDocument } from './downloads.js';
import { changesFeed } from './feed.js';
import { changesPage } from './pages/changes.js';
import { codePage } from './pages/code.js';
import { comparePage } from './pages/compare.js';
import { coveragePage } from './pages/coverage.js';
import { criteriaPage } from './pages/criteria.js';
import { healthPage } from './pages/health.js';
import { emptyPage } from './pages/notices.js';
import { policyPage } from './pages/policy.js';
import { searchedCode, searchPage } from './pages/search.js';
import { refuse } from './refuse.js';
import { Ask, type Catalog, RequestError } from './request.js';
import { codePath } from './views/paths.js';

const PAGES = {
  '/': changesPage,
  '/search': searchPage,
  '/codes/:code': codePage,
  '/coverage': coveragePage,
  '/coverage/:code': coveragePage,
  '/policies/:id': policyPage,
  '/policies/:id/criteria': criteriaPage,
  '/policies/:id/compare': comparePage,
};

/**
 * Every route that a worker answers. No path is ever looked up on the disk, so login state and debug artifacts cannot
 * be asked for.
 */
export function createApp(catalog: Catalog): Hono {
  const { reader, payerNames } = catalog;
  const app = new Hono();
  const askOf = (context: Context) => new Ask(new URL(context.req.url), context.req.param(), reader, payerNames);

  const description = describeApi(ENDPOINTS);
  app.get('/api/openapi.json', (context) => context.json(description));
  for (const { path, answer } of ENDPOINTS) app.get(path, (context) => jsonReply(context, answer(askOf(context))));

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

  app.notFound((context) => refuse(context, catalog, new RequestError(404, 'There is nothing at this address.')));
  app.onError((error, context) => refuse(context, catalog, error));
  return app;
}
