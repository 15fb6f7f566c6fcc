import { type Command, Option } from 'commander';
import type { z } from 'zod';
import { UsageError } from '../exit.js';

export interface Setting {
  schema: z.ZodType;
  help: string;
  /** The flag's placeholder, such as `<ms>`. Without it the flag is a switch. */
  value?: string;
  repeatable?: boolean;
  /** By default a setting is both a flag and a variable. */
  only?: 'flag' | 'variable';
  /** Its value is never shown, not even in an error. */
  secret?: boolean;
}

export type Settings = Record<string, Setting>;
export type Values<Group extends Settings> = { [Name in keyof Group]: z.output<Group[Name]['schema']> };

const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export const variableOf = (name: string, prefix = 'PAYERCRAWL_') =>
  `${prefix}${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

export function addFlags(command: Command, group: Settings): Command {
  for (const [name, { help, value, repeatable, only }] of Object.entries(group)) {
    if (only === 'variable') continue;
    const option = new Option(value ? `${flagOf(name)} ${value}` : flagOf(name), help);
    if (repeatable) option.argParser((next: string, earlier: string[] = []) => [...earlier, next]);
    command.addOption(option);
  }
  return command;
}

/** Takes each setting from its flag, then its variable, then its default. Reports every wrong one at once. */
export function readSettings<Group extends Settings>(group: Group, flags: Record<string, unknown> = {}): Values<Group> {
  const problems: string[] = [];
  const values = Object.entries(group).map(([name, { schema, only, secret }]) => {
    const variable = only === 'flag' ? undefined : process.env[variableOf(name)] || undefined;
    const given = flags[name] ?? variable;
    const result = schema.safeParse(given);
    if (result.error) {
      const source = flags[name] === undefined && (variable || only === 'variable') ? variableOf(name) : flagOf(name);
      const shown = secret || given === undefined ? '' : ` "${given}"`;
      problems.push(`${source}${shown} is not valid: ${result.error.issues[0]?.message}.`);
    }
    return [name, result.data];
  });
  if (problems.length > 0) throw new UsageError(problems.join('\n'));
  return Object.fromEntries(values);
}

/** Reads settings that are never flags. Their values may be secrets, so an error never shows them. */
export function readVariables<Shape extends Record<string, z.ZodType>>(prefix: string, shape: Shape) {
  const values = Object.entries(shape).map(([name, schema]) => {
    const result = schema.safeParse(process.env[variableOf(name, prefix)] || undefined);
    if (result.error)
      throw new UsageError(`${variableOf(name, prefix)} is not valid: ${result.error.issues[0]?.message}.`);
    return [name, result.data];
  });
  return Object.fromEntries(values) as { [Name in keyof Shape]: z.output<Shape[Name]> };
}
