import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Session } from '../login/session.js';
import { FetchError } from '../net/fetch-error.js';
import type { Answer } from '../net/fetcher.js';
import { fileNameOf } from '../net/file-name.js';
import type { Network } from '../net/network.js';
import { refuseBotWall } from '../net/response-status.js';
import { kindOf, kindOfHead, promisesFile } from './file-kind.js';
import { checkFile, checkKind, checkNotTooLarge } from './filters.js';
import type { Entry } from './ledger.js';
import type { FileSettings } from './options.js';
import { baseName } from './safe-path.js';
import { storing } from './store.js';

const HEAD_BYTES = 512 * 1024;

export interface MediaSite {
  network: Network;
  session: Session;
}

export interface Wanted<Settings extends FileSettings = FileSettings> {
  url: string;
  pageUrl: string;
  settings: Settings;
}

/** Streams a URL into a local file, and gives up as soon as a filter can tell that it is not wanted. */
export function download(site: MediaSite, wanted: Wanted, file: string): Promise<Entry> {
  const { url, settings } = wanted;
  const headers = { ...refererOf(wanted) } as Record<string, string>;
  for (const [name, value] of Object.entries(settings.headers)) headers[name.toLowerCase()] = value;
  return site.session.run(() => site.network.fetcher.stream(url, { headers }, (answer) => save(answer, wanted, file)));
}

/** As browsers do: another origin learns only the page's origin, and plain HTTP nothing of an HTTPS page. */
function refererOf({ url, pageUrl }: Wanted): { referer?: string } {
  const target = new URL(url);
  if (!/^https?:/.test(pageUrl) || !URL.canParse(pageUrl)) return {};
  const { origin, protocol, pathname, search } = new URL(pageUrl);
  if (protocol === 'https:' && target.protocol === 'http:') return {};
  return { referer: origin + (origin === target.origin ? pathname + search : '/') };
}

async function save(answer: Answer, wanted: Wanted, file: string): Promise<Entry> {
  const { settings } = wanted;
  const onDisk = <T>(work: () => Promise<T>) => storing(dirname(file), work);
  const serverName = baseName(fileNameOf(answer));
  const hash = createHash('sha256');
  const first: Buffer[] = [];
  let head: Buffer | undefined;
  let bytes = 0;
  const handle = await onDisk(() => open(file, 'w'));
  try {
    for await (const chunk of answer.body) {
      bytes += chunk.length;
      if (!head) first.push(chunk);
      if (!head && bytes >= HEAD_BYTES) head = await checkHead(Buffer.concat(first), answer, wanted);
      // No size filter acts before the head is judged, lest a bot wall pass for a file that is too large.
      if (head) checkNotTooLarge(Math.max(bytes, Number(answer.headers['content-length']) || 0), settings);
      hash.update(chunk);
      await onDisk(() => handle.writeFile(chunk));
    }
    head ??= await checkHead(Buffer.concat(first), answer, wanted);
  } finally {
    await onDisk(() => handle.close());
  }
  const source = { ...(await kindOf(file, head, serverName, answer.headers['content-type'])), bytes };
  checkFile(source, settings);
  const stored = { ...source, checksum: hash.digest('hex') };
  const fetchedAt = new Date().toISOString();
  return { finalUrl: answer.url, serverName, fetchedAt, source, stored, paths: [], thumbnails: {} };
}

async function checkHead(head: Buffer, answer: Answer, { url, settings }: Wanted): Promise<Buffer> {
  if (head.length === 0) throw new FetchError('wrong-body', 'the site sent an empty file');
  refuseBotWall(head);
  const kind = kindOfHead(head);
  if (kind?.extension === 'html' && !settings.types?.includes('html')) {
    const promised =
      (await promisesFile(new URL(url).pathname)) ||
      (await promisesFile(fileNameOf(answer))) ||
      /^(application\/pdf|image\/)/i.test(answer.headers['content-type'] ?? '');
    if (promised) throw new FetchError('wrong-body', 'the site sent a web page in place of the file');
  }
  if (kind) checkKind(kind, settings);
  return head;
}
