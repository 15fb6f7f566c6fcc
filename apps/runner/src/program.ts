import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { changesCommand } from './commands/changes.js';
import { checkCommand } from './commands/check.js';
import { codeCommand } from './commands/code.js';
import { GLOBAL_SETTINGS } from './commands/command.js';
import { coverageCommand } from './commands/coverage.js';
import { crawlCommand } from './commands/crawl.js';
import { criteriaCommand } from './commands/criteria.js';
import { demoCommand } from './commands/demo.js';
import { diffCommand } from './commands/diff.js';
import { doctorCommand } from './commands/doctor.js';
import { enqueueCommand } from './commands/enqueue.js';
import { examplesCommand } from './commands/examples.js';
import { exportCommand } from './commands/export.js';
import { importCommand } from './commands/import.js';
import { loginCommand } from './commands/login.js';
import { mcpCommand } from './commands/mcp.js';
import { newPayerCommand } from './commands/new-payer.js';
import { parseCommand } from './commands/parse.js';
import { payersCommand } from './commands/payers.js';
import { reparseCommand } from './commands/reparse.js';
import { scrapeCommand } from './commands/scrape.js';
import { searchCommand } from './commands/search.js';
import { seedCommand } from './commands/seed.js';
import { serveCommand } from './commands/serve.js';
import { showCommand } from './commands/show.js';
import { statusCommand } from './commands/status.js';
import { tablesCommand } from './commands/tables.js';
import { workerCommand } from './commands/worker.js';
import { EXIT } from './exit.js';
import { manualPage } from './manual.js';
import { tell } from './output/print.js';
import { loadEnvFile } from './settings/environment.js';
import { addFlags } from './settings/settings.js';

const COMMANDS = [
  checkCommand,
  crawlCommand,
  demoCommand,
  changesCommand,
  coverageCommand,
  codeCommand,
  searchCommand,
  showCommand,
  criteriaCommand,
  diffCommand,
  statusCommand,
  serveCommand,
  mcpCommand,
  exportCommand,
  importCommand,
  parseCommand,
  reparseCommand,
  seedCommand,
  payersCommand,
  scrapeCommand,
  newPayerCommand,
  examplesCommand,
  tablesCommand,
  loginCommand,
  doctorCommand,
  enqueueCommand,
  workerCommand,
];

const program = addFlags(new Command('payercrawl'), GLOBAL_SETTINGS)
  .description("Keeps a versioned, searchable copy of US health insurers' coverage policies.")
  .version(createRequire(import.meta.url)('../package.json').version)
  .configureHelp({ showGlobalOptions: true })
  .addHelpText('afterAll', () => `\nThe manual is in ${manualPage('docs')}\nStart at ${manualPage('README.md')}`)
  .showHelpAfterError('Add --help to see what it takes.')
  .exitOverride();

function adopt(parent: Command, command: Command): Command {
  command.copyInheritedSettings(parent);
  for (const child of command.commands) adopt(command, child);
  return command;
}
for (const command of COMMANDS) program.addCommand(adopt(program, command));

/** Runs one command, and sets the process's exit code. */
export async function runProgram(args: string[]): Promise<void> {
  const words = [...args];
  // `pnpm run crawl -- --payer uhc` passes the dashes on.
  if (words[0] === 'crawl' && words[1] === '--') words.splice(1, 1);

  try {
    await loadEnvFile();
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.healthy : EXIT.usage;
    else {
      const { name, message, stack } = error as Error;
      const isUsage = name === 'UsageError' || name === 'StorageError';
      const foreseen = isUsage || name === 'UnhealthyError';
      tell(foreseen ? message : `payercrawl failed unexpectedly. Please report this:\n${stack ?? error}`);
      process.exitCode = isUsage ? EXIT.usage : EXIT.unhealthy;
    }
  }
}
