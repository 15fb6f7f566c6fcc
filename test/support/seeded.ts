import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Storage } from '@payercrawl/store';
import { dumpSeed } from '@payercrawl/store/seed';
import { onTestFinished } from 'vitest';
import { acme, listing, policyPage, siteOf } from './acme.js';
import { scratchFolder } from './scratch.js';

export function emptyStorage() {
  const storage = new Storage(scratchFolder());
  onTestFinished(() => storage.close());
  return storage;
}

/** Acme after three crawls: one policy updated, one retired, one with an attachment, and a document that never parsed. */
export async function acmeWithHistory() {
  const names = ['knee', 'hip', 'eye', 'ear', 'toe'];
  const site = await acme({
    ...siteOf(...names, 'old'),
    '/p/hip': policyPage('hip', { extra: '<a href="/list">Codes</a>' }),
    '/list': policyPage('list', { codes: ['27130'] }),
  });
  await site.run();
  site.routes['/medical'] = listing(names.map((name) => `/p/${name}`));
  site.routes['/p/knee'] = policyPage('knee', { codes: ['27447', '27446'] });
  await site.run();
  Object.assign(site.routes, { '/medical': siteOf(...names, 'Crash')['/medical'], '/p/Crash': policyPage('Crash') });
  await site.run();
  site.storage.catalog.setNote('webhook:acme', 'a cursor');
  return site;
}

export async function seedFileOf(storage) {
  const path = join(scratchFolder(), 'seed.tar.gz');
  await dumpSeed(storage, path);
  return path;
}

/** Two catalogs with the same content give the same text. */
export const contentOf = async (storage) => readFileSync(await seedFileOf(storage), 'base64');
