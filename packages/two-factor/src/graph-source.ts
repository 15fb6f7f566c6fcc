import type { CodeSource } from './code-source.js';
import type { EntraApp } from './entra-tokens.js';
import { GRAPH_ORIGIN, graphClient } from './graph-client.js';
import { type Arrival, mailboxSource } from './mailbox-source.js';

const FOLDERS = ['inbox', 'junkemail'];
/** Allows for Microsoft's own servers disagreeing on the time. This machine's clock plays no part. */
const LOOK_BACK_MS = 120_000;

export interface GraphSettings extends EntraApp {
  /** The mailbox that the codes are sent to. */
  address: string;
}

interface Message {
  id: string;
  receivedDateTime: string;
  from?: { emailAddress?: { address?: string } };
  subject?: string | null;
  body?: { contentType: string; content: string };
}

interface Page {
  value?: Message[];
  '@odata.nextLink'?: string;
}

/** Reads codes from the Inbox and Junk folders of a Microsoft 365 mailbox. */
export function graphSource(settings: GraphSettings): CodeSource {
  const get = graphClient(settings, settings.address);
  const user = `${GRAPH_ORIGIN}/v1.0/users/${encodeURIComponent(settings.address)}`;
  // Asking for a body shows up a Mail.ReadBasic grant before any code is sent.
  const probe = (signal: AbortSignal) => get(`${user}/mailFolders/inbox/messages?$top=1&$select=body`, signal);

  async function list(sinceMs: number, signal: AbortSignal): Promise<Message[]> {
    const filter = encodeURIComponent(`receivedDateTime ge ${new Date(sinceMs).toISOString().slice(0, 19)}Z`);
    const query = `$filter=${filter}&$orderby=receivedDateTime%20desc&$select=id,receivedDateTime,from&$top=50`;
    const messages: Message[] = [];
    for (const folder of FOLDERS) {
      let url: string | undefined = `${user}/mailFolders/${folder}/messages?${query}`;
      while (url) {
        const page: Page | undefined = (await get<Page>(url, signal)).body;
        messages.push(...(page?.value ?? []));
        url = page?.['@odata.nextLink'];
      }
    }
    return messages;
  }

  const toArrival = ({ id, from, receivedDateTime }: Message): Arrival => ({
    id,
    from: from?.emailAddress?.address ?? '',
    receivedAtMs: Date.parse(receivedDateTime),
    async read(signal) {
      const url = `${user}/messages/${encodeURIComponent(id)}?$select=subject,body`;
      const message = (await get<Message>(url, signal)).body;
      if (!message) return undefined;
      const kind = message.body?.contentType.toLowerCase() === 'html' ? 'html' : 'text';
      return { subject: message.subject ?? '', [kind]: message.body?.content };
    },
  });

  return mailboxSource({
    name: settings.address,
    async check(signal) {
      await probe(signal);
      return `Microsoft Graph: ${settings.address}`;
    },
    async open(signal) {
      const sinceMs = (await probe(signal)).serverTimeMs - LOOK_BACK_MS;
      const known = new Set((await list(sinceMs, signal)).map(({ id }) => id));
      return {
        arrivals: async (signal) => (await list(sinceMs, signal)).filter(({ id }) => !known.has(id)).map(toArrival),
      };
    },
  });
}
