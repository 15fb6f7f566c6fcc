import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Reply {
  /** Default: 200. */
  status?: number;
  contentType: string;
  body: string | Buffer;
  headers?: Record<string, string>;
  /** A reply with this date also gets an ETag, and honours conditional requests. */
  modifiedDate?: string;
}

export type Route = (request: IncomingMessage) => Reply | Promise<Reply>;

/** A stand-in for one real origin: a route for each path. */
export interface Site {
  origin: string;
  routes: Map<string, Route>;
  /** Answers every other path. Default: a 404 page. */
  fallback?: Route;
}

/** A stand-in that writes its own responses. */
export interface HandlerSite {
  origin: string;
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

/** A redirect, which may also set a cookie. */
export function redirect(location: string, cookie?: string): Reply {
  const headers = { location, ...(cookie && { 'set-cookie': cookie }) };
  return { status: 302, contentType: 'text/plain', body: '', headers };
}

/** The route of a robots.txt that allows all but the given paths. */
export function robotsRoute(...disallowed: string[]): Route {
  const body = `User-agent: *\n${disallowed.map((path) => `Disallow: ${path}\n`).join('')}`;
  return () => ({ contentType: 'text/plain', body });
}

/** The route of a PDF, made when it is asked for so that a large site costs no memory. */
export function pdfRoute(render: () => Promise<Buffer>, modifiedDate: string): Route {
  return async () => ({ contentType: 'application/pdf', body: await render(), modifiedDate });
}
