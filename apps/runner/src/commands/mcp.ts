import { resolve } from 'node:path';
import { Storage } from '@payercrawl/store';
import { EXIT } from '../exit.js';
import { tell } from '../output/print.js';
import { defineCommand } from './command.js';

export const mcpCommand = defineCommand({
  name: 'mcp',
  summary: 'Answer an AI assistant over the Model Context Protocol',
  details:
    'A client starts it, and speaks on its standard input and output. Its tools are search, coverage, criteria and changes. It only reads, and works while a crawl runs.',
  settings: {},
  examples: ['mcp --storage /srv/payercrawl/storage'],
  async run({ storage: folder }) {
    if (!Storage.exists(folder))
      tell(
        `There is no catalog in ${resolve(folder)} yet. Run \`payercrawl crawl\`, or name another folder with --storage.`,
      );
    if (process.stdin.isTTY) tell('Waiting for an MCP client on standard input. Ctrl-D stops the server.');
    const { serveMcp } = await import('@payercrawl/web/mcp');
    await serveMcp(folder);
    return EXIT.healthy;
  },
});
