// Test files share a process, and so load Crawlee, the built packages and the parser threads once.
// This runs before each file, and undoes what the file would otherwise leave to the next.
import { afterAll, vi } from 'vitest';
import { reuseThreads } from '../../packages/core/dist/parse/parser-threads.js';

reuseThreads();

const env = { ...process.env };

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.resetModules();
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
});
