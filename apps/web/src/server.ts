import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { CatalogReader } from '@payercrawl/store';
import { isLoopback } from './access.js';
import { createApp } from './app.js';

const SHORTEST_TOKEN = 16;

export interface WebServerOptions {
  /** The storage folder. It need not exist yet, and is never written to. */
  folder: string;
  /** Default: 127.0.0.1. Any address but loopback needs a token. */
  host?: string;
  /** Default: any free one. */
  port?: number;
  token?: string;
  /** What to call each payer, by id. */
  payerNames?: Record<string, string>;
}

export interface WebServer {
  url: string;
  close(): Promise<void>;
}

/** Serves the catalog's pages and JSON API. Throws a RangeError when the options would leave it unprotected. */
export async function startWebServer(options: WebServerOptions): Promise<WebServer> {
  const { folder, host = '127.0.0.1', port = 0, token, payerNames = {} } = options;
  if (token === undefined ? !isLoopback(host) : token.length < SHORTEST_TOKEN) {
    throw new RangeError(`Serving on ${host} needs a token of at least ${SHORTEST_TOKEN} characters.`);
  }
  const reader = new CatalogReader(folder);
  const server = createAdaptorServer({
    fetch: createApp({ reader, token, payerNames }).fetch,
    overrideGlobalObjects: false,
  }) as Server;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    reader.close();
    throw error;
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
      reader.close();
    },
  };
}
