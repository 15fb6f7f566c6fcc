import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { PayerModule } from '@payercrawl/core';
import type { CrawlTarget } from '@payercrawl/core/crawl';
import { UsageError } from '../exit.js';
import { findPayerPackages, type PayerPackage } from './find-packages.js';

export interface LoadedPayers {
  modules: (PayerModule & { packageName: string; folder: string })[];
  /** A sentence for each package that could not be loaded. */
  broken: string[];
}

/** Loads the named payers, or with `all` every one. A broken package is reported, and the others still load. */
export async function loadPayers(ids: string[]): Promise<LoadedPayers> {
  const packages = findPayerPackages();
  const known = [...new Set(packages.map(({ id }) => id))];
  const wanted = ids.map((id) => id.toLowerCase());
  const valid = `Valid payers: ${known.join(', ') || 'none is installed'}.`;
  if (wanted.length === 0) throw new UsageError(`Name a payer with --payer. ${valid}`);
  const unknown = wanted.find((id) => id !== 'all' && !known.includes(id));
  if (unknown) throw new UsageError(`Unknown payer "${unknown}". ${valid}`);

  const loaded: LoadedPayers = { modules: [], broken: [] };
  for (const id of new Set(wanted.includes('all') ? known : wanted)) {
    const [first, ...rivals] = packages.filter((each) => each.id === id) as [PayerPackage, ...PayerPackage[]];
    try {
      if (rivals[0]) throw new Error(`${rivals[0].name} has the same id, "${id}". Remove one of them.`);
      loaded.modules.push({ ...(await loadPackage(first)), packageName: first.name, folder: first.folder });
    } catch (error) {
      loaded.broken.push(`The payer package ${first.name} is broken: ${(error as Error).message}`);
    }
  }
  return loaded;
}

async function loadPackage({ id, entry }: PayerPackage): Promise<PayerModule> {
  if (!entry)
    throw new Error(
      'its package.json must be valid JSON, with "payercrawl": { "id": "...", "entry": "./dist/index.js" }.',
    );
  if (!existsSync(entry)) throw new Error(`${entry} does not exist. Build the package first.`);
  const { loadPayer } = await import('@payercrawl/core');
  const url = pathToFileURL(entry).href;
  const payer = await loadPayer(url);
  if (payer.id !== id) throw new Error(`its package.json says "${id}", but it defines "${payer.id}". Make them agree.`);
  return { payer, url };
}

/** Loads the one payer that a command works on. */
export async function loadOnePayer(ids: string[]): Promise<PayerModule> {
  if (ids.length > 1 || ids[0] === 'all') throw new UsageError('Name exactly one payer with --payer.');
  const { modules, broken } = await loadPayers(ids);
  if (!modules[0]) throw new UsageError(broken.join('\n'));
  return modules[0];
}

/** Each payer gets those of the named collections that it has. A payer with none of them is left out. */
export function selectTargets(modules: PayerModule[], collections: string[]): CrawlTarget[] {
  if (collections.length === 0) return modules;
  const namesOf = ({ payer }: PayerModule) => Object.keys(payer.collections);
  const wanted = collections.map((name) => name.toLowerCase());
  const unknown = wanted.find((name) => !modules.some((each) => namesOf(each).includes(name)));
  if (unknown) {
    const valid = modules.map((each) => `  ${each.payer.id}: ${namesOf(each).join(', ')}`).join('\n');
    throw new UsageError(`Unknown collection "${unknown}". Valid collections:\n${valid}`);
  }
  return modules
    .map((each) => ({ ...each, collections: namesOf(each).filter((name) => wanted.includes(name)) }))
    .filter((target) => target.collections.length > 0);
}
