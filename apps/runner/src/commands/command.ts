import { z } from '@payercrawl/core';
import { Command } from 'commander';
import { addFlags, readSettings, type Settings, type Values } from '../settings/settings.js';
import { toggle } from '../settings/values.js';

export const GLOBAL_SETTINGS = {
  storage: {
    schema: z.string().min(1, 'give a folder').default('./storage'),
    value: '<dir>',
    help: 'the data folder (default: ./storage)',
  },
  json: { schema: toggle, only: 'flag', help: 'print JSON Lines on standard output, and nothing else there' },
} satisfies Settings;

export type GlobalValues = Values<typeof GLOBAL_SETTINGS>;

interface CommandDefinition<Group extends Settings> {
  name: string;
  /** One line, for the list of commands. */
  summary: string;
  details?: string;
  /** Usage, such as `<file...>`, and its help. */
  arguments?: Record<string, string>;
  settings: Group;
  examples: string[];
  /** Resolves to the exit code; nothing means 0. Heavy modules are imported here, so other commands start fast. */
  run(values: Values<Group> & GlobalValues, operands: string[], command: Command): Promise<number | undefined>;
}

export function defineCommand<Group extends Settings>(definition: CommandDefinition<Group>): Command {
  const { name, summary, details, settings, examples } = definition;
  const command = new Command(name).summary(summary).description(details ? `${summary}\n\n${details}` : summary);
  for (const [usage, help] of Object.entries(definition.arguments ?? {})) command.argument(usage, help);
  return addFlags(command, settings)
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  payercrawl ${example}`).join('\n')}`)
    .action(async () => {
      const values = readSettings({ ...GLOBAL_SETTINGS, ...settings }, command.optsWithGlobals());
      process.exitCode = await definition.run(values, command.args, command);
    });
}
