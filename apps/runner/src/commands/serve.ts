import { once } from 'node:events';
import { z } from '@payercrawl/core';
import { EXIT, UsageError } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { MONGO_SETTINGS } from '../mongo/mongo-settings.js';
import { withStorage } from '../open-storage.js';
import { print, printJson } from '../output/print.js';
import { loadPayers } from '../payers/load-payers.js';
import { toggle, wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

export const serveCommand = defineCommand({
  name: 'serve',
  summary: 'Show the catalog in a browser, with a JSON API',
  details: 'It only reads, and works while a crawl runs. Any address but loopback needs PAYERCRAWL_WEB_TOKEN.',
  settings: {
    port: { schema: wholeNumber(0, 65_535).default(8420), value: '<n>', help: '0 takes any free port (default: 8420)' },
    host: {
      schema: z.string().min(1).default('127.0.0.1'),
      value: '<address>',
      help: 'the address to listen on (default: 127.0.0.1)',
    },
    webToken: { schema: z.string().optional(), only: 'variable', secret: true, help: 'what visitors must give' },
    followMongo: { schema: toggle, help: 'fill the catalog from --mongo-uri, and catch up every minute' },
    ...MONGO_SETTINGS,
  },
  examples: ['serve', 'serve --storage storage/demo --port 9000'],
  async run({ storage: folder, port, host, webToken: token, json, followMongo, mongoUri, mongoDb }) {
    if (followMongo && !mongoUri) throw new UsageError('--follow-mongo needs --mongo-uri or PAYERCRAWL_MONGO_URI.');
    if (followMongo) await withStorage(folder, async () => 'an empty catalog is served until the first copy');
    const { startWebServer } = await import('@payercrawl/web');
    const { modules } = await loadPayers(['all']);
    const payerNames = Object.fromEntries(modules.map(({ payer }) => [payer.id, payer.name]));
    const server = await startWebServer({ folder, port, host, token, payerNames }).catch((error) => {
      if (error instanceof RangeError) throw new UsageError(`${error.message} Set PAYERCRAWL_WEB_TOKEN.`);
      throw error.syscall
        ? new UsageError(`Cannot listen on ${host}:${port} (${error.code}). Choose another --port or --host.`)
        : error;
    });
    await interruptible(async (signal) => {
      await (json
        ? printJson({ url: server.url })
        : print(`Open ${server.url} in a browser. Ctrl-C stops the server.`));
      if (followMongo && mongoUri) {
        const { followMongoInto } = await import('../mongo/follow-mongo.js');
        await followMongoInto(folder, { uri: mongoUri, database: mongoDb }, signal);
      } else await once(signal, 'abort');
    });
    await server.close();
    return EXIT.healthy;
  },
});
