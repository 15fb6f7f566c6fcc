import type { ListedDocument } from './listing-entry.js';
import { sha256 } from './sha256.js';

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

const decoded = (file: string) =>
  /[%+]/.test(file) ? (new URLSearchParams(`name=${file.replaceAll('&', '%26')}`).get('name') ?? '') : file;

function keyFromUrl(url: URL): string {
  const name = decoded(url.pathname.split('/').findLast(Boolean) ?? '');
  // Beside a PDF's name a query is a cache buster; anywhere else it is what tells documents apart.
  const parts = !url.search || /\.pdf$/i.test(name) ? [name] : [name, ...url.searchParams.values()];
  return parts.map((part) => part.replace(/\.(pdf|html?|txt|aspx?|jsp|php)$/i, '')).join('-');
}

/** An id for a document that no policy in `taken` has. */
export function freeId(plain: string, url: string, taken: { has(id: string): boolean }): string {
  if (!taken.has(plain)) return plain;
  const suffixed = `${plain}-${sha256(url).slice(0, 8)}`;
  let id = suffixed;
  for (let count = 2; taken.has(id); count += 1) id = `${suffixed}-${count}`;
  return id;
}

/**
 * Gives each listed document an id, in whatever order they are listed: that of the last of `members` at its address, or
 * else one that is free.
 */
export function assignIds<Listed extends ListedDocument>(
  payer: string,
  collection: string,
  documents: Listed[],
  members: { id: string; url: string }[],
): { id: string; entry: Listed }[] {
  const known = new Map(members.map(({ id, url }) => [url, id]));
  const taken = new Set(members.map(({ id }) => id));
  for (const document of documents.toSorted((a, b) => (a.url < b.url ? -1 : 1))) {
    if (known.has(document.url)) continue;
    const id = freeId(policyId(payer, collection, document), document.url, taken);
    taken.add(id);
    known.set(document.url, id);
  }
  return documents.map((entry) => ({ id: known.get(entry.url) as string, entry }));
}
