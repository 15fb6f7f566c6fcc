import { createTransport } from 'nodemailer';
import { oneLine } from '../output/print.js';
import type { Smtp } from '../settings/smtp-settings.js';

const CONNECT_TIMEOUT_MS = 30_000;
const SILENCE_TIMEOUT_MS = 120_000;
const TOO_LARGE = 552;

export interface Mail {
  to: string;
  subject: string;
  text: string;
  html: string;
  /** The same for the same news, so that a mailbox can drop a repeat. */
  id: string;
}

/** The message names the cause and the fix, and holds no secret. */
export class MailError extends Error {
  constructor(
    message: string,
    readonly isTooLarge = false,
  ) {
    super(message);
  }
}

type Failure = Error & { code?: string; command?: string; responseCode?: number };

/** Resolves once the server has taken the message. */
export function sendMail(smtp: Smtp, { id, to, ...content }: Mail): Promise<unknown> {
  return withTransport(smtp, (transport) =>
    transport.sendMail({
      ...content,
      from: smtp.from,
      to: { name: '', address: to },
      messageId: `<${id}@payercrawl.invalid>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    }),
  );
}

/** Connects and signs in, but sends nothing. */
export async function checkMailServer(smtp: Smtp): Promise<string> {
  await withTransport(smtp, (transport) => transport.verify());
  return `${smtp.host}:${smtp.port} answers${smtp.auth ? ', and accepts the account' : ''}.`;
}

function connect({ host, port, security, auth }: Smtp) {
  // nodemailer would ask DNS for "localhost", and an answer could lead off this machine.
  const address = host === 'localhost' ? { host: '127.0.0.1', servername: host } : { host };
  return createTransport({
    ...{ ...address, port, auth },
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    tls: { rejectUnauthorized: security !== 'if-offered' },
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
}

async function withTransport<T>(smtp: Smtp, work: (transport: ReturnType<typeof connect>) => Promise<T>): Promise<T> {
  const transport = connect(smtp);
  try {
    return await work(transport);
  } catch (error) {
    const failure = error as Failure;
    const isTooLarge = failure.responseCode === TOO_LARGE || /message size|too (?:big|large)/i.test(failure.message);
    throw new MailError(`The mail server ${smtp.host}:${smtp.port} ${explain(failure, smtp)}`, isTooLarge);
  } finally {
    transport.close();
  }
}

function explain({ code, command, responseCode, message }: Failure, { auth }: Smtp): string {
  // A reply to a sign-in may quote what was sent, in any encoding.
  if (code === 'EAUTH' || command?.startsWith('AUTH'))
    return `refused the account (${responseCode ?? code}). Check PAYERCRAWL_SMTP_USER, _PASSWORD and _SECURITY.`;
  const said = oneLine(auth ? message.replaceAll(auth.pass, '[password]') : message).trim();
  if (command === 'RCPT TO') return `refused the address (${said}). Check it.`;
  if (command === 'MAIL FROM') return `refused the sender (${said}). Check PAYERCRAWL_SMTP_FROM and the account.`;
  if (code === 'EMESSAGE') return `did not take the message (${said}).`;
  if (/certificate/i.test(message))
    return `is not trusted (${said}). Check its name, or name your own authority's file in NODE_EXTRA_CA_CERTS.`;
  return `could not be used (${said}). Check PAYERCRAWL_SMTP_HOST, _PORT and _SECURITY.`;
}
