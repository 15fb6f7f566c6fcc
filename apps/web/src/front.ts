import { readFileSync } from 'node:fs';
import { Hono } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { guard, protectiveHeaders } from './access.js';
import { refuse } from './refuse.js';
import type { Catalog } from './request.js';
import type { WorkerPool } from './workers/worker-pool.js';

const STATIC_FILES = {
  'style.css': { type: 'text/css; charset=utf-8', parts: ['base.css', 'parts.css', 'pages.css', 'checklist.css'] },
  'icon.svg': { type: 'image/svg+xml', parts: ['icon.svg'] },
};

/** What the listening process does itself: nothing that grows with the catalog. The rest goes to a worker. */
export function createFront(catalog: Catalog, workers: WorkerPool, token: string | undefined): Hono {
  const app = new Hono().use(protectiveHeaders, guard(token));
  for (const [name, { type, parts }] of Object.entries(STATIC_FILES)) {
    const content = parts.map((part) => readFileSync(new URL(`../static/${part}`, import.meta.url), 'utf8')).join('\n');
    app.get(`/${name}`, (context) =>
      context.body(content, 200, { 'content-type': type, 'cache-control': 'private, max-age=600' }),
    );
  }
  app.get('*', async (context) => {
    const { status, headers, body } = await workers.answer(context.req.url, context.req.raw.signal);
    return context.newResponse(body, status as StatusCode, headers);
  });
  app.onError((error, context) => refuse(context, catalog, error));
  return app;
}
