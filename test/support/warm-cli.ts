import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { cleanEnv, cli, resultOf } from './cli.js';
import { BRIEF_RUN_FLAGS } from './engine-flags.mjs';

const LIMIT_MS = 170_000;

/** It outlives this module, which each test file loads anew. */
globalThis.warmProgram ??= { child: undefined, lastTurn: Promise.resolve() };
const warm = globalThis.warmProgram;

function start() {
  const options = {
    cwd: tmpdir(),
    env: cleanEnv,
    execArgv: BRIEF_RUN_FLAGS,
    silent: true,
  };
  const child = fork(new URL('./warm-program.mjs', import.meta.url), options);
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8');
  return child;
}

/** What the stream gives up to the mark and the exit code after it, or all that it gives if the process ends. */
function readTo(mark, stream) {
  return new Promise((resolve) => {
    const ending = new RegExp(`${mark}(\\d+)\\n`);
    let text = '';
    const finish = (found) => {
      stream.off('data', take).off('end', finish);
      resolve({ text: text.slice(0, found?.index), code: found && Number(found[1]) });
    };
    const take = (more) => {
      text += more;
      const found = ending.exec(text);
      if (found) finish(found);
    };
    stream.on('data', take).on('end', finish);
  });
}

async function run(args, { env = {}, cwd = tmpdir() }) {
  if (!warm.child?.connected) warm.child = start();
  const { child } = warm;
  const mark = randomUUID();
  child.send({ args: args.map(String), cwd, env: { ...cleanEnv, ...env }, mark });
  // A command that hangs fails its own test, and no later one.
  const limit = setTimeout(() => child.kill('SIGKILL'), LIMIT_MS);
  const [out, err] = await Promise.all([readTo(mark, child.stdout), readTo(mark, child.stderr)]);
  clearTimeout(limit);
  if (out.code === undefined) throw new Error(`The warm process ended during \`${args.join(' ')}\`:\n${err.text}`);
  return resultOf(out.code, { stdout: out.text, stderr: err.text });
}

/**
 * As `cli`, but in a process that has loaded the command line already, one command at a time. Use `cli` to test the
 * process itself: its start, its end, its signals, or a payer that is edited in place or reads a setting as it loads.
 */
export function warmCli(args, options = {}) {
  // Node reads its own variables only as it starts.
  if (Object.keys(options.env ?? {}).some((name) => name.startsWith('NODE_'))) return cli(args, options);
  const result = warm.lastTurn.then(() => run(args, options));
  warm.lastTurn = result.catch(() => undefined);
  return result;
}
