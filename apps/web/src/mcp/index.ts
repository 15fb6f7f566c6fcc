import { setImmediate } from 'node:timers/promises';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { withoutControls } from '@payercrawl/formats/controls';
import { CatalogReader } from '@payercrawl/store';
import { createMcpServer } from './server.js';

export { createMcpServer };

/** Answers a Model Context Protocol client on standard input and output, until the input closes. */
export async function serveMcp(folder: string): Promise<void> {
  const reader = new CatalogReader(folder);
  const server = createMcpServer(reader, folder);
  server.server.onerror = ({ message }) => console.error(`Cannot read a message: ${withoutControls(message)}`);
  const ended = new Promise<void>((resolve) => {
    server.server.onclose = resolve;
    process.stdin.once('end', resolve).once('close', resolve);
  });
  try {
    await server.connect(new StdioServerTransport());
    await ended;
    // No tool waits for anything, so one turn answers the requests that came with the end of the input.
    await setImmediate();
    await server.close();
  } finally {
    reader.close();
  }
}
