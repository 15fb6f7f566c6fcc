import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';

/** Gives the test a virtual screen, in DISPLAY. */
export async function withDisplay(context) {
  context.skip(!process.env.CI && Boolean(spawnSync('Xvfb', ['-help']).error), 'Xvfb is not installed');
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => {
    server.kill();
    vi.unstubAllEnvs();
  });
  const display = `:${String(await once(server.stdout, 'data')).trim()}`;
  vi.stubEnv('DISPLAY', display);
  return display;
}
