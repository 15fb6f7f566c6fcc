import type { FetchMessageObject, ImapFlow } from 'imapflow';
import type { CodeSource } from './code-source.js';
import { EntraTokens } from './entra-tokens.js';
import { refused } from './failures.js';
import { ImapConnection, type ImapSettings } from './imap-connection.js';
import { type Arrival, mailboxSource, type OpenMailbox } from './mailbox-source.js';

const EXCHANGE_SCOPE = 'https://outlook.office365.com/.default';
const SUMMARY = { uid: true, envelope: true, internalDate: true, size: true };
/** A move gives old mail a new UID. This many of a folder's latest messages are known again by their ids... */
const REMEMBERED_MESSAGES = 200;
/** ...and older ones by their date, with room for any likely error of a clock. */
const MAX_AGE_MS = 24 * 3_600_000;
const MAX_MESSAGE_BYTES = 2 * 1024 * 1024;

/** Reads codes from one IMAP folder and the junk folder. Both are opened read-only. */
export function imapSource(settings: ImapSettings): CodeSource {
  const { host, user, password, accessToken, oauth, folder = 'INBOX' } = settings;
  if ([password, accessToken, oauth].filter(Boolean).length !== 1) {
    throw refused('IMAP needs exactly one of a password, an access token and an Entra app. Set one.');
  }
  const tokens = oauth && new EntraTokens(oauth, EXCHANGE_SCOPE);
  return mailboxSource({
    name: user,
    async check(signal) {
      const connection = new ImapConnection(settings, tokens);
      const paths = await connection.use(signal, async (client) => {
        await examine(client, folder);
        return withJunk(client, folder);
      });
      connection.close();
      return `IMAP: ${user} at ${host} (${paths.join(', ')})`;
    },
    open: (signal) => openFolders(new ImapConnection(settings, tokens), folder, signal),
  });
}

/** Opening a folder afresh also makes the server show mail that came since. */
const examine = (client: ImapFlow, path: string) => client.mailboxOpen(path, { readOnly: true });

async function withJunk(client: ImapFlow, folder: string): Promise<string[]> {
  const junk = (await client.list()).filter(({ specialUse }) => specialUse === '\\Junk');
  return [...new Set([folder, ...junk.map(({ path }) => path)])];
}

const receivedAtMs = ({ internalDate }: FetchMessageObject) => new Date(internalDate ?? Date.now()).getTime();

function lastingId(message: FetchMessageObject, path: string): string {
  return [message.envelope?.messageId || `${path} ${message.uid}`, receivedAtMs(message), message.size].join(' ');
}

/** Tells new mail by UID, so that it does not matter whose clock is right. */
async function openFolders(connection: ImapConnection, folder: string, signal: AbortSignal): Promise<OpenMailbox> {
  const starts = new Map<string, { uidNext: number; uidValidity: bigint }>();
  const known = new Set<string>();
  await connection.use(signal, async (client) => {
    for (const path of await withJunk(client, folder)) {
      const { exists, uidNext, uidValidity } = await examine(client, path);
      const range = `${Math.max(1, exists - REMEMBERED_MESSAGES + 1)}:*`;
      const latest = exists > 0 ? await client.fetchAll(range, SUMMARY) : [];
      for (const message of latest) known.add(lastingId(message, path));
      starts.set(path, { uidValidity, uidNext: uidNext || Math.max(0, ...latest.map(({ uid }) => uid)) + 1 });
    }
  });

  async function newMessages(client: ImapFlow, path: string): Promise<FetchMessageObject[]> {
    const { exists, uidValidity } = await examine(client, path);
    const start = starts.get(path) ?? { uidNext: 1, uidValidity };
    if (start.uidValidity !== uidValidity) {
      throw refused(`The IMAP server renumbered "${path}", so new mail cannot be told from old. Sign in again.`);
    }
    const messages = exists > 0 ? await client.fetchAll(`${start.uidNext}:*`, SUMMARY, { uid: true }) : [];
    // A range that ends in * always holds the last message, however old.
    return messages.filter(({ uid }) => uid >= start.uidNext).sort((a, b) => b.uid - a.uid);
  }

  const toArrival = (message: FetchMessageObject, path: string): Arrival => ({
    id: lastingId(message, path),
    from: message.envelope?.from?.length === 1 ? (message.envelope.from[0]?.address ?? '') : '',
    receivedAtMs: receivedAtMs(message),
    async read(signal) {
      const found = await connection.use(signal, async (client) => {
        await examine(client, path);
        return client.fetchOne(String(message.uid), { source: { maxLength: MAX_MESSAGE_BYTES } }, { uid: true });
      });
      const source = found ? found.source : undefined;
      if (!source) return undefined;
      const { default: PostalMime } = await import('postal-mime');
      // Mail that cannot be decoded holds no code, and a good one may follow it.
      return PostalMime.parse(source, { forceRfc822Attachments: true }).catch(() => ({}));
    },
  });

  return {
    arrivals: (signal) =>
      connection.use(signal, async (client) => {
        const arrivals: Arrival[] = [];
        // Some servers make the junk folder only when its first message comes.
        for (const path of starts.size > 1 ? starts.keys() : await withJunk(client, folder)) {
          for (const message of await newMessages(client, path)) arrivals.push(toArrival(message, path));
        }
        return arrivals.filter(({ id, receivedAtMs }) => !known.has(id) && receivedAtMs > Date.now() - MAX_AGE_MS);
      }),
    close: () => connection.close(),
  };
}
