import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { cli, originFlags } from './cli.js';

export const CORPUS = process.env.PAYERCRAWL_CORPUS && resolve(process.env.PAYERCRAWL_CORPUS);
const REPLAY_SITE = CORPUS && resolve(CORPUS, '../tools/replay-site.mjs');

export function needCorpus(context) {
  context.skip(!CORPUS, 'PAYERCRAWL_CORPUS is not set');
  context.skip(!process.env.CI && !existsSync(REPLAY_SITE), 'there is no tools/replay-site.mjs beside the corpus');
}

/** Serves the corpus as the real sites until the test ends, and resolves to their origins. */
export async function startReplay(...flags) {
  const server = spawn(process.execPath, [REPLAY_SITE, '--corpus', CORPUS, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  const [line] = await once(server.stdout, 'data');
  return JSON.parse(line);
}

export const crawlReplay = (origins, storage, ...flags) =>
  cli([
    ...['crawl', '--payer', 'uhc,aetna', '--collection', 'commercial,medicare-advantage,medical,dental'],
    ...['--delay', '0', '--max-age', '0', '--json', '--storage', storage, ...originFlags(origins), ...flags],
  ]);
