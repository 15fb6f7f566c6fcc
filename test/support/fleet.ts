import { expect, onTestFinished } from 'vitest';
import { startCli } from './cli.js';
import { manyPayers } from './many-payers.mjs';
import { testRedis } from './redis.js';
import { scratchFolder } from './scratch.js';
import { warmCli } from './warm-cli.js';

export const eventually = (read) => expect.poll(read, { timeout: 90_000 });

/** Redis, some payers and their sites, and the real commands. Each worker has its own folder and user agent. */
export async function testFleet(context, payers, { lease = '6s' } = {}) {
  const redis = await testRedis(context);
  const cwd = scratchFolder();
  const sites = await manyPayers(cwd, payers);
  onTestFinished(sites.close);
  const optionsWith = (env) => ({ cwd, env: { PAYERCRAWL_REDIS_URL: redis.url, PAYERCRAWL_LEASE: lease, ...env } });
  const ask = (args, env) => warmCli(args, optionsWith(env));
  const start = (args, env) => {
    const started = startCli(args, optionsWith(env));
    onTestFinished(() => {
      started.child.kill('SIGKILL');
      return started.done;
    });
    return started;
  };
  const crawlFlags = (name) => [...sites.originFlags, '--storage', name, '--user-agent', name, '--concurrency', '1'];
  return {
    redis,
    sites,
    start,
    crawlFlags,
    ask,
    enqueue: (...args) => ask(['enqueue', '--json', ...args]),
    /** In a process of its own, whose output can be watched as it waits. */
    startEnqueue: (...args) => start(['enqueue', '--json', ...args]),
    async worker(name, flags = [], env = {}) {
      const worker = start(['worker', ...crawlFlags(name), ...flags], env);
      await eventually(() => worker.output.stderr).toContain('Waiting for jobs.');
      return worker;
    },
    /** Leaves the next request that `matches` unanswered, and resolves to it. */
    hold: (matches) =>
      new Promise((resolve) => {
        sites.before = (request) => {
          if (!matches(request)) return undefined;
          sites.before = () => undefined;
          resolve(request);
          return new Promise(() => undefined);
        };
      }),
  };
}

export function stop(worker) {
  worker.child.kill('SIGTERM');
  return worker.done;
}
