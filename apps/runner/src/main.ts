import { inspect } from 'node:util';
import { EXIT } from './exit.js';
import { tell } from './output/print.js';
import { runProgram } from './program.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') tell(`Cannot write to standard output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.unhealthy);
});

// Node's own report would print whatever crawled text the error quotes.
process.on('uncaughtException', (error) => {
  tell(`payercrawl failed unexpectedly. Please report this:\n${inspect(error)}`);
  process.exit(EXIT.unhealthy);
});

await runProgram(process.argv.slice(2));
