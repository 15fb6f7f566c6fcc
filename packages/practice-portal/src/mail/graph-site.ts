import type { IncomingMessage } from 'node:http';
import { unescape as unescapePath } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { type JsonReply, jsonSite } from './json-site.js';
import type { Mailbox, StoredMessage } from './mailbox.js';

const ORIGIN = 'https://graph.microsoft.com';
const MAX_AT_ONCE = 4;
const MESSAGES_PATH = /^\/v1\.0\/users\/([^/]+)(?:\/mailFolders\/([^/]+))?\/messages(?:\/([^/]+))?$/i;
const FOLDERS = new Map([
  ['inbox', 'inbox'],
  ['junkemail', 'junk'],
  ['deleteditems', 'deleted'],
]);

const failure = (status: number, code: string, message: string): JsonReply => ({
  status,
  json: { error: { code, message } },
});

/** The part of Microsoft Graph that reads mail with an app-only token. */
export function graphSite(mailbox: Mailbox) {
  let inFlight = 0;
  return jsonSite(ORIGIN, mailbox, async (request, url) => {
    const token = /^Bearer (.+)$/.exec(request.headers.authorization ?? '')?.[1] ?? '';
    if (!mailbox.acceptsToken(token, `${ORIGIN}/.default`)) {
      return failure(401, 'InvalidAuthenticationToken', 'The token is missing, expired or for another service.');
    }
    if (mailbox.throttleNext > 0 || inFlight >= MAX_AT_ONCE) return throttle(mailbox);
    inFlight++;
    await sleep(mailbox.latencyMs, undefined, { ref: false });
    inFlight--;
    return read(mailbox, request, url);
  });
}

function throttle(mailbox: Mailbox): JsonReply {
  mailbox.throttleNext = Math.max(0, mailbox.throttleNext - 1);
  mailbox.requestsThrottled++;
  const reply = failure(429, 'ApplicationThrottled', 'Too many requests for this mailbox.');
  const seconds = mailbox.retryAfterSeconds;
  return seconds === null ? reply : { ...reply, headers: { 'retry-after': String(seconds) } };
}

function read(mailbox: Mailbox, request: IncomingMessage, url: URL): JsonReply {
  if (/^\/v1\.0\/me(\/|$)/.test(url.pathname)) return failure(400, 'BadRequest', '/me needs a signed-in user.');
  if (request.method !== 'GET' || !mailbox.mailReadGranted) return failure(403, 'ErrorAccessDenied', 'Not allowed.');
  const [, user, folderName, id] = MESSAGES_PATH.exec(url.pathname) ?? [];
  if (!user) return failure(400, 'BadRequest', 'No such resource.');
  if (unescapePath(user).toLowerCase() !== mailbox.settings.address) {
    return failure(404, 'ErrorInvalidUser', 'No such user.');
  }
  const folder = FOLDERS.get(folderName?.toLowerCase() ?? '');
  if (folderName && !folder) return failure(400, 'ErrorInvalidIdMalformed', 'No such folder.');

  const messages = mailbox.messages.filter((message) => !folder || message.folder === folder);
  const show = (message: StoredMessage) =>
    present(message, String(request.headers.prefer), url.searchParams.get('$select'));
  if (!id) return list(messages, url, mailbox.nextLinkOrigin, show);
  const found = messages.find((message) => [message.id, message.immutableId].includes(unescapePath(id)));
  return found ? { json: show(found) } : failure(404, 'ErrorItemNotFound', 'No such message.');
}

function list(
  messages: StoredMessage[],
  url: URL,
  linkOrigin: string,
  show: (message: StoredMessage) => unknown,
): JsonReply {
  const query = new URLSearchParams(url.search);
  const filter = query.get('$filter');
  const [sortedBy, direction] = query.get('$orderby')?.split(' ') ?? [];
  if (filter && query.has('$search')) return failure(400, 'SearchWithFilter', '$search cannot go with $filter.');
  if (filter && sortedBy && !filter.startsWith(`${sortedBy} `)) {
    return failure(400, 'InefficientFilter', 'The sorted property must lead the filter.');
  }
  const sinceMs = filter ? Date.parse(/^receivedDateTime ge (\S+)$/.exec(filter)?.[1] ?? '') : 0;
  if (Number.isNaN(sinceMs) || query.has('$search') || (sortedBy && sortedBy !== 'receivedDateTime')) {
    return failure(400, 'BadRequest', 'This stand-in filters and sorts by receivedDateTime only.');
  }
  const top = Number(query.get('$top') ?? 10);
  if (!(top >= 1 && top <= 1000)) return failure(400, 'BadRequest', '$top runs from 1 to 1000.');

  const matches = messages.filter((message) => message.receivedAtMs >= sinceMs);
  matches.sort((a, b) => a.receivedAtMs - b.receivedAtMs);
  if (!sortedBy || direction === 'desc') matches.reverse();
  const skip = Number(query.get('$skip') ?? 0);
  query.set('$skip', String(skip + top));
  const nextLink = skip + top < matches.length ? `${linkOrigin}${url.pathname}?${query}` : undefined;
  return { json: { value: matches.slice(skip, skip + top).map(show), '@odata.nextLink': nextLink } };
}

function present(message: StoredMessage, prefer: string, select: string | null) {
  const asText = message.html === undefined || (prefer.includes('body-content-type="text"') && message.text);
  const fields = {
    id: prefer.includes('IdType="ImmutableId"') ? message.immutableId : message.id,
    receivedDateTime: new Date(message.receivedAtMs).toISOString().replace('.000', ''),
    from: { emailAddress: { name: message.fromName ?? message.from, address: message.from } },
    subject: message.subject,
    body: asText
      ? { contentType: 'text', content: message.text ?? '' }
      : { contentType: 'html', content: message.html },
  };
  const wanted = select?.split(',').concat('id');
  return Object.fromEntries(Object.entries(fields).filter(([name]) => wanted?.includes(name) ?? true));
}
