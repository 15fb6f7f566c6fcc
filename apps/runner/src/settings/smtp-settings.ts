import { isIPv4 } from 'node:net';
import { z } from '@payercrawl/core';
import { UsageError } from '../exit.js';
import { readVariables } from './settings.js';
import { list, wholeNumber } from './values.js';

const SMTP = 'PAYERCRAWL_SMTP_';
const IMPLICIT_TLS_PORT = 465;
const SUBMISSION_PORT = 587;
const ADDRESS = /^[^\s\p{C}@<>()[\]\\,;:"]+@[\p{L}\p{N}][\p{L}\p{N}.-]*$/u;

export interface Smtp {
  host: string;
  port: number;
  /** `if-offered` is the default on loopback, where nothing leaves the machine and certificates are self-made. */
  security: 'tls' | 'starttls' | 'none' | 'if-offered';
  auth?: { user: string; pass: string };
  from: { name: string; address: string };
}

export const addresses = list
  .default([])
  .refine((given) => given.every((each) => ADDRESS.test(each)), 'give addresses such as billing@clinic.example');

const text = z.string().optional();
const isLoopback = (host: string) => ['localhost', '::1'].includes(host) || (isIPv4(host) && host.startsWith('127.'));

export const isSmtpSet = () => Object.entries(process.env).some(([name, value]) => name.startsWith(SMTP) && value);

/** The mail server that the variables describe. None of them is a flag. */
export function requireSmtp(): Smtp {
  const given = readVariables(SMTP, {
    host: z
      .string()
      .toLowerCase()
      .regex(/^(?:[\w.-]+|[\da-f]*:[\da-f]*:[\da-f:]*)$/, 'give only a name or an address, such as smtp.example.org')
      .optional(),
    port: wholeNumber(1, 65_535).optional(),
    security: z.enum(['starttls', 'tls', 'none'], 'give starttls, tls or none').optional(),
    ...{ user: text, password: text, from: text },
  });
  const { host, user, password } = given;
  if (!host)
    throw new UsageError(`Email needs a mail server. Set ${SMTP}HOST and ${SMTP}FROM, and any _USER and _PASSWORD.`);
  if (!user !== !password) throw new UsageError(`Set both ${SMTP}USER and ${SMTP}PASSWORD, or neither.`);
  const port = given.port ?? (given.security === 'tls' ? IMPLICIT_TLS_PORT : SUBMISSION_PORT);
  const usual = port === IMPLICIT_TLS_PORT ? 'tls' : isLoopback(host) ? 'if-offered' : 'starttls';
  const security = given.security ?? usual;
  if (security === 'none' && password && !isLoopback(host)) {
    throw new UsageError(`${SMTP}SECURITY=none would send the password to ${host} in clear. Use starttls or tls.`);
  }
  const auth = user && password ? { user, pass: password } : undefined;
  return { host, port, security, auth, from: readSender(given.from ?? user ?? '') };
}

function readSender(given: string): Smtp['from'] {
  const [, name = '', address = given.trim()] = given.trim().match(/^"?([^\p{C}<>"]*?)"? *<(.*)>$/u) ?? [];
  if (ADDRESS.test(address)) return { name: name || 'payercrawl', address };
  throw new UsageError(`Set ${SMTP}FROM to the address that mail is sent from, such as policies@clinic.example.`);
}
