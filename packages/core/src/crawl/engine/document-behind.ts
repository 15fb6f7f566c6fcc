import { sniffFormat } from '@payercrawl/documents';
import { decodeText } from '@payercrawl/documents/read';
import { loadPage } from '../../listing/load-page.js';
import { FetchError } from '../../net/fetch-error.js';
import type { Fetched } from '../../net/fetcher.js';
import { addressOf, resolveLink } from '../../net/page-address.js';
import { pageEncoding } from '../../net/page-encoding.js';
import type { PageNode } from '../../payer/page-nodes.js';
import type { Site } from './site.js';

/** The address of the document that a listed page leads to. Null when what was fetched is the document itself. */
export function documentBehind({ payer, network }: Site, { body, headers, url }: Fetched): string | null {
  if (!payer.documentLink || sniffFormat(body) !== 'html') return null;
  const $ = loadPage(decodeText(body, headers['content-type']));
  const link = payer.documentLink($);
  if (!link) throw new FetchError('wrong-body', 'the page leads to no document');
  const address = addressOf($.root()[0] as PageNode, url, pageEncoding(body, headers['content-type']));
  const target = network.scope.canonical(resolveLink(link, address));
  if (target && network.scope.contains(target)) return target;
  const where = target ? new URL(target).origin : 'no web address';
  throw new FetchError('wrong-body', `the page leads to ${where}, which is outside the payer's origins`);
}
