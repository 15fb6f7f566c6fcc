import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { unescape as unescapePath } from 'node:querystring';
import { markup, webPage } from './markup.js';
import type { HandlerSite, Reply, Site } from './site.js';

export interface PortalRequest {
  /** When it arrived, in milliseconds since 1970. */
  at: number;
  /** The real origin that the site stands in for. */
  origin: string;
  /** Decoded, without the query. */
  path: string;
  /** 0 until a status has been sent. */
  status: number;
}

/** Sees each request first. Returning true takes it over, and the portal sends nothing. */
export type Intercept = (
  request: IncomingMessage,
  response: ServerResponse,
  target: { origin: string; path: string },
) => boolean | Promise<boolean>;

/** Serves a site on a free loopback port, adding each request to `requests`. */
export async function serveSite(site: Site | HandlerSite, requests: PortalRequest[], intercept?: Intercept) {
  const { origin } = site;
  const server = createServer(async (request, response) => {
    const path = unescapePath(request.url?.split('?')[0] ?? '/');
    const entry = { at: Date.now(), origin, path, status: 0 };
    const noteStatus = () => {
      if (response.headersSent) entry.status = response.statusCode;
    };
    requests.push(entry);
    // An intercept may answer long after it returns.
    response.once('close', noteStatus);
    try {
      if (await intercept?.(request, response, { origin, path })) return;
      if ('handle' in site) await site.handle(request, response);
      else send(await (site.routes.get(path) ?? site.fallback ?? notFound)(request), request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else response.writeHead(500, { 'content-type': 'text/plain' }).end(`The practice portal failed: ${error}`);
    } finally {
      noteStatus();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin,
    localOrigin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise<void>((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function notFound(): Reply {
  return { ...webPage('Page not found', markup`<h1>Page not found</h1>`), status: 404 };
}

function send(reply: Reply, request: IncomingMessage, response: ServerResponse): void {
  if (reply.modifiedDate) {
    const etag = `"${createHash('sha1').update(reply.body).digest('hex')}"`;
    const modified = new Date(reply.modifiedDate);
    response.setHeader('etag', etag).setHeader('last-modified', modified.toUTCString());
    const { 'if-none-match': knownEtag, 'if-modified-since': since = '' } = request.headers;
    if (knownEtag ? knownEtag.includes(etag) : new Date(since) >= modified) {
      response.writeHead(304).end();
      return;
    }
  }
  const headers = { 'content-type': reply.contentType, 'content-length': Buffer.byteLength(reply.body) };
  response.writeHead(reply.status ?? 200, { ...headers, ...reply.headers }).end(reply.body);
}
