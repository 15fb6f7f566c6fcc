// Runs the built command line once for each message, and ends both of its outputs with the message's mark.
import { runProgram } from '../../apps/runner/dist/program.js';
import { reuseThreads } from '../../packages/core/dist/parse/parser-threads.js';

reuseThreads();

process.on('disconnect', () => process.exit());
process.on('message', async ({ args, cwd, env, mark }) => {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.exitCode = undefined;
  await runProgram(args);
  for (const stream of [process.stdout, process.stderr]) stream.write(`${mark}${process.exitCode ?? 0}\n`);
});
