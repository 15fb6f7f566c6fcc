import { createHash } from 'node:crypto';
import type { Wanted } from './download.js';
import { extensionOf } from './file-kind.js';
import type { Entry } from './ledger.js';
import { splitExtension } from './safe-path.js';

/** The path that the caller would like, before it is made safe and unique. */
export function wantedPath({ url, pageUrl, settings: { name } }: Wanted, entry: Entry): string {
  const { extension, checksum } = entry.stored;
  const hashed = `${createHash('sha1').update(url).digest('hex')}.${extension}`;
  if (name === 'hash') return `full/${hashed}`;
  const serverName = serverNameOf(entry) ?? hashed;
  if (name === 'server') return serverName;
  const path = name({ url, pageUrl, finalUrl: entry.finalUrl, serverName, extension, checksum });
  if (typeof path !== 'string' || !path.trim()) throw new Error('the naming function returned no name');
  return path;
}

function serverNameOf({ serverName, source, stored }: Entry): string | undefined {
  if (!/[\p{L}\p{N}]/u.test(serverName)) return undefined;
  const named = extensionOf(serverName);
  if (named === stored.extension) return serverName;
  return `${named === source.extension ? splitExtension(serverName)[0] : serverName}.${stored.extension}`;
}

export const thumbnailPath = (name: string, imagePath: string) => `thumbs/${name}/${imagePath.replace(/^full\//, '')}`;
