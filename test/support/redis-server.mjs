import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { freePort } from './free-port.mjs';

/** A real Redis on loopback, with a password, that keeps its data in `folder` and can be stopped and started. */
export async function startRedis(folder, moreSettings = {}) {
  const port = await freePort();
  const password = 'redis-pass-4711';
  const settings = { port, bind: '127.0.0.1', dir: folder, appendonly: 'yes', save: '', requirepass: password };
  const flags = Object.entries({ ...settings, ...moreSettings }).flatMap(([name, value]) => [
    `--${name}`,
    String(value),
  ]);
  let server;
  let closed;
  async function start() {
    server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
    closed = once(server, 'close');
    const ready = new Promise((resolve) => {
      createInterface(server.stdout).on('line', (line) => line.includes('Ready to accept') && resolve(true));
    });
    if ((await Promise.race([ready, closed])) !== true) throw new Error('redis-server did not start.');
  }
  await start();
  const stop = () => {
    server.kill();
    return closed;
  };
  return { url: `redis://:${password}@127.0.0.1:${port}`, password, folder, start, stop };
}
