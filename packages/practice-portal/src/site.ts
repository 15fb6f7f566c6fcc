import type { IncomingMessage } from 'node:http';

export interface Reply {
  /** Default: 200. */
  status?: number;
  contentType: string;
  body: string | Buffer;
  /** A reply with this date also gets an ETag, and honours conditional requests. */
  modifiedDate?: string;
}

export type Route = (request: IncomingMessage) => Reply | Promise<Reply>;

/** A stand-in for one real origin: a route for each path. */
export interface Site {
  origin: string;
  routes: Map<string, Route>;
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
