import { z } from '@payercrawl/core';
import { type CodeSource, graphSource, imapSource } from '@payercrawl/two-factor';
import { UsageError } from '../exit.js';
import { readVariables, variableOf } from './settings.js';
import { wholeNumber } from './values.js';

const GRAPH = 'PAYERCRAWL_GRAPH_';
const IMAP = 'PAYERCRAWL_IMAP_';

const text = z.string().optional();
const ENTRA_APP = { tenantId: text, clientId: text, clientSecret: text };

/** Sends Microsoft's hosts through `--origin`, like every other. */
export function originMapper(origins: Record<string, string>): (url: string) => string {
  return (url) => {
    const { origin, pathname, search } = new URL(url);
    if (origins[origin]) return `${origins[origin]}${pathname}${search}`;
    if (Object.keys(origins).length === 0) return url;
    throw new Error(`${origin} is not mapped, and other origins are. Add --origin ${origin}=URL.`);
  };
}

/** The mailbox that the variables describe, or null when they describe none. */
export function readMailbox(origins: Record<string, string>): CodeSource | null {
  const mapUrl = originMapper(origins);
  const graph = readVariables(GRAPH, { ...ENTRA_APP, mailbox: text });
  const imap = readVariables(IMAP, {
    ...ENTRA_APP,
    ...{
      host: text,
      port: wholeNumber(1, 65_535).optional(),
      user: text,
      folder: text,
      password: text,
      accessToken: text,
    },
  });
  if (anySet(graph) && anySet(imap)) throw new UsageError(`Both ${GRAPH}* and ${IMAP}* are set. Keep one mailbox.`);
  if (anySet(graph)) {
    const { mailbox, ...app } = allSet(GRAPH, graph);
    return graphSource({ ...app, address: mailbox, mapUrl });
  }
  if (!anySet(imap)) return null;
  const { host, user, port, folder, password, accessToken, ...app } = imap;
  const server = allSet(IMAP, { host, user });
  const oauth = anySet(app) ? { ...allSet(IMAP, app), mapUrl } : undefined;
  if ([password, accessToken, oauth].filter(Boolean).length !== 1) {
    throw new UsageError(
      `Set exactly one of ${IMAP}PASSWORD, ${IMAP}ACCESS_TOKEN, or ${IMAP}CLIENT_SECRET with its tenant and client ids.`,
    );
  }
  return imapSource({ ...server, port, folder, password, accessToken, oauth });
}

const anySet = (values: object) => Object.values(values).some((value) => value !== undefined);

function allSet<Name extends string>(prefix: string, values: Record<Name, string | undefined>): Record<Name, string> {
  const missing = Object.keys(values).filter((name) => !values[name as Name]);
  if (missing.length === 0) return values as Record<Name, string>;
  throw new UsageError(
    `The mailbox is only partly set. Also set ${missing.map((name) => variableOf(name, prefix)).join(', ')}.`,
  );
}
