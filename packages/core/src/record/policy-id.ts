import type { ListedDocument } from '../payer/listing-entry.js';
import { sha256 } from '../storage/sha256.js';

const MAX_KEY_LENGTH = 150;

/** `payer:collection:key`, in characters that are safe in a URL and a shell. */
export function policyId(payer: string, collection: string, document: ListedDocument): string {
  const key = (document.key ?? keyFromUrl(new URL(document.url)))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '-')
    .slice(0, MAX_KEY_LENGTH)
    .replace(/^[.-]+|[.-]+$/g, '');
  return `${payer}:${collection}:${key || sha256(document.url).slice(0, 12)}`;
}

function keyFromUrl({ pathname, searchParams }: URL): string {
  const file = pathname.split('/').findLast(Boolean) ?? '';
  const name = new URLSearchParams(`name=${file.replaceAll('&', '%26')}`).get('name') ?? '';
  // Beside a PDF's name a query is a cache buster; anywhere else it is what tells documents apart.
  const parts = /\.pdf$/i.test(name) ? [name] : [name, ...searchParams.values()];
  return parts.map((part) => part.replace(/\.(pdf|html?|txt|aspx?|jsp|php)$/i, '')).join('-');
}

/**
 * Gives each listed document its id. A known URL keeps the id that it has, and two documents with one key
 * never share an id, in whatever order they are listed.
 */
export function assignIds<Listed extends ListedDocument>(
  payer: string,
  collection: string,
  documents: Listed[],
  members: { id: string; url: string }[],
): { id: string; entry: Listed }[] {
  const known = new Map(members.map(({ id, url }) => [url, id]));
  const taken = new Set(documents.map(({ url }) => known.get(url)));
  for (const document of documents.toSorted((a, b) => (a.url < b.url ? -1 : 1))) {
    if (known.has(document.url)) continue;
    const plain = policyId(payer, collection, document);
    const id = taken.has(plain) ? `${plain}-${sha256(document.url).slice(0, 8)}` : plain;
    taken.add(id);
    known.set(document.url, id);
  }
  return documents.map((entry) => ({ id: known.get(entry.url) as string, entry }));
}
