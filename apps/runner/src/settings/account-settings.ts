import { accountVariablePrefix, type LoginSelectors, type Payer, z } from '@payercrawl/core';
import type { Account } from '@payercrawl/core/crawl';
import { authenticator } from '@payercrawl/two-factor';
import { UsageError } from '../exit.js';
import { readVariables } from './settings.js';
import { converted, list, wholeNumber } from './values.js';

const SELECTORS: (keyof LoginSelectors)[] = [
  'username',
  'password',
  'submit',
  'code',
  'codeSubmit',
  'remember',
  'dismiss',
  'error',
];

const pattern = converted((text) => {
  try {
    return new RegExp(text);
  } catch {
    return null;
  }
}, 'give a regular expression, such as code is (\\d{6})');

const senders = list.pipe(
  z.array(z.string().regex(/^[^@\s<>]*@[^@\s<>]+$/, 'give addresses, or @domain, with commas between')),
);

const authenticatorSecret = z.string().superRefine((secret, context) => {
  try {
    authenticator(secret);
  } catch (error) {
    context.addIssue((error as Error).message);
  }
});

/** The user's account at a payer, from its variables. Null when the payer has no login or none is set. */
export function readAccount({ id, login }: Payer): Account | null {
  if (!login) return null;
  const prefix = accountVariablePrefix(id);
  const text = z.string().optional();
  const { username, password, totpSecret, codeSender, codePattern, typingDelay } = readVariables(prefix, {
    username: text,
    password: text,
    totpSecret: authenticatorSecret.optional(),
    codeSender: senders.optional(),
    codePattern: pattern.optional(),
    typingDelay: wholeNumber(0, 5000).optional(),
  });
  if (!username && !password) return null;
  if (!username || !password) throw new UsageError(`Set both ${prefix}USERNAME and ${prefix}PASSWORD, or neither.`);
  const given = readVariables(prefix, Object.fromEntries(SELECTORS.map((name) => [`${name}Selector`, text])));
  const selectors = Object.fromEntries(
    SELECTORS.flatMap((name) => (given[`${name}Selector`] ? [[name, [given[`${name}Selector`]]]] : [])),
  );
  return {
    username,
    password,
    totpSecret,
    selectors,
    codeSenders: codeSender,
    codePattern,
    typingDelayMs: typingDelay,
  };
}
