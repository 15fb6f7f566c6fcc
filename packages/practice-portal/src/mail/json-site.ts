import type { IncomingMessage } from 'node:http';
import type { HandlerSite } from '../site.js';
import type { Mailbox } from './mailbox.js';

export interface JsonReply {
  /** Default: 200. */
  status?: number;
  headers?: Record<string, string>;
  json: unknown;
}

/** A site that answers in JSON, dated by the mail service's clock, and goes down with it. */
export function jsonSite(
  origin: string,
  mailbox: Mailbox,
  answer: (request: IncomingMessage, url: URL) => Promise<JsonReply>,
): HandlerSite {
  return {
    origin,
    async handle(request, response) {
      if (mailbox.outage) {
        response.writeHead(503, { 'content-type': 'text/plain' }).end('Service unavailable');
        return;
      }
      const { status = 200, headers, json } = await answer(request, new URL(`${origin}${request.url}`));
      const date = new Date(mailbox.now()).toUTCString();
      response.writeHead(status, { 'content-type': 'application/json', date, ...headers }).end(JSON.stringify(json));
    },
  };
}
