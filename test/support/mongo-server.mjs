import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { freePort } from './free-port.mjs';

/** A real, empty MongoDB on loopback. Stopping it removes its data. */
export async function startMongod(moreFlags = []) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'payercrawl-mongod-'))];
  const flags = ['--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket', '--dbpath', folder];
  const lean = ['--wiredTigerCacheSizeGB', '0.25', '--setParameter', 'diagnosticDataCollectionEnabled=false'];
  const server = spawn('mongod', [...flags, ...lean, ...moreFlags], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close').finally(() => rmSync(folder, { recursive: true, force: true }));
  let complaint = '';
  const ready = new Promise((resolve) => {
    createInterface(server.stdout).on('line', (line) => {
      if (/"s":"[EF]"/.test(line)) complaint ||= line;
      if (line.includes('Waiting for connections')) resolve(true);
    });
  });
  if ((await Promise.race([ready, closed])) !== true) throw new Error(`mongod did not start. ${complaint}`);
  const stop = async () => {
    server.kill('SIGKILL');
    await closed;
  };
  return { host: `127.0.0.1:${port}`, stop };
}

export const hasMongod = () => !spawnSync('mongod', ['--version']).error;

/** Vitest calls this once. All tests share one server, each in a database of its own. */
export async function setup() {
  if (process.env.MONGODB_URI || !hasMongod()) return;
  const { host, stop } = await startMongod();
  process.env.MONGODB_URI = `mongodb://${host}/`;
  return stop;
}
