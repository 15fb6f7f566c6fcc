import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PROGRAM = `${ROOT}apps/runner/bin/payercrawl.js`;

// A developer's own settings must not reach a test.
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('PAYERCRAWL_') || name === 'PAYERCRAWL_BROWSER'),
);

export const resultOf = (code, { stdout, stderr }) => ({
  code,
  stdout,
  stderr,
  get lines() {
    return stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  },
});

/** Starts the real command. `done` resolves to its exit code, its output and, for --json, its parsed lines. */
export function startCli(args, { env = {}, cwd = tmpdir(), wrapper = [] } = {}) {
  const [command, ...words] = [...wrapper, process.execPath, PROGRAM, ...args];
  const child = spawn(command, words, { cwd, env: { ...cleanEnv, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const done = once(child, 'close').then(([code]) => resultOf(code, output));
  return { child, output, done };
}

/** A start costs a second or more. Where the process is not what is tested, use `warmCli`. */
export const cli = (args, options) => startCli(args, options).done;

export const originFlags = (origins) =>
  Object.entries(origins).flatMap(([real, local]) => ['--origin', `${real}=${local}`]);
