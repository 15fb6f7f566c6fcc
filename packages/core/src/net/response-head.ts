import type { Duplex } from 'node:stream';
import { FetchError } from './fetch-error.js';

/** Chromium's limit. */
export const MAX_HEAD_BYTES = 256 * 1024;

const STATUS_LINE = /^http\/?(\d\.\d)?\S*\s+(\d{3})(?!\d)/i;
const HEADER_LINE = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:(.*)$/s;
/** A browser lets a few stray bytes come before the status line. */
const MAX_STRAY_BYTES = 8;
const HOLD_URLS = new Set(['location', 'refresh']);

const unreadable = (why: string) => new FetchError('transient', `the response cannot be read: ${why}`);

/**
 * Rewrites the head of the socket's next response, since Node's parser refuses much that a browser takes. It then
 * steps aside, so the body costs nothing more.
 */
export function tidyNextHead(socket: Duplex): void {
  const { push } = Object.getPrototypeOf(socket) as Duplex;
  let held = '';
  socket.push = (chunk: Buffer | null) => {
    if (chunk === null) return push.call(socket, null);
    held += chunk.toString('latin1');
    try {
      for (let parts = splitHead(held); parts; parts = splitHead(held)) {
        const { status, lines } = tidyHead(parts.head);
        held = parts.rest;
        // Such as 103 Early Hints. The real response is still to come.
        if (status < 200) continue;
        const strayBody = held !== '' && (status === 204 || status === 304);
        if (strayBody) lines.push('Connection: close');
        const tidied = Buffer.from(`${lines.join('\r\n')}\r\n\r\n${strayBody ? '' : held}`, 'latin1');
        held = '';
        socket.push = push;
        return socket.push(tidied);
      }
    } catch (error) {
      socket.destroy(error as Error);
    }
    return true;
  };
}

function splitHead(text: string): { head: string; rest: string } | undefined {
  const opening = text.slice(0, MAX_STRAY_BYTES + 4);
  const start = opening.search(/http/i);
  if (start < 0 && opening.length === MAX_STRAY_BYTES + 4) throw unreadable('it is not HTTP');
  if (start < 0) return undefined;
  const end = /\n\r?\n/.exec(text.slice(start));
  if ((end?.index ?? text.length) > MAX_HEAD_BYTES) throw unreadable(`its headers pass ${MAX_HEAD_BYTES} bytes`);
  if (!end) return undefined;
  return { head: text.slice(start, start + end.index), rest: text.slice(start + end.index + end[0].length) };
}

/** As Chromium does: joins folded lines, drops those that are no header, and settles how the body ends. */
function tidyHead(head: string): { status: number; lines: string[] } {
  const [first = '', ...others] = head.replace(/\r?\n[ \t]+/g, ' ').split(/[\r\n]+/);
  const [, version = '1.0', status] = first.match(STATUS_LINE) ?? [];
  if (!status) throw unreadable('it has no status');
  const lines = [`HTTP/${version > '1.0' ? '1.1' : '1.0'} ${status} `];
  const lengths = new Set<number>();
  let chunked = false;
  for (const line of others) {
    const [, name, value = ''] = line.match(HEADER_LINE) ?? [];
    if (!name) continue;
    const key = name.toLowerCase();
    if (key === 'transfer-encoding') chunked ||= /\bchunked\b/i.test(value);
    else if (key === 'content-length') for (const length of lengthsIn(value)) lengths.add(length);
    else lines.push(`${name}:${HOLD_URLS.has(key) ? value.replace(/[\x80-\xff]/g, percentEncode) : value}`);
  }
  if (chunked) lines.push('Transfer-Encoding: chunked');
  else if (lengths.size > 1) throw unreadable('it gives different lengths for its body');
  else if (lengths.size === 1) lines.push(`Content-Length: ${[...lengths][0]}`);
  return { status: Number(status), lines };
}

const lengthsIn = (value: string) => value.split(',').flatMap((each) => (/^\s*\d+\s*$/.test(each) ? Number(each) : []));

/** For a character that stands for one byte. The server gets back the bytes that it sent, whatever their charset. */
export const percentEncode = (byte: string) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
