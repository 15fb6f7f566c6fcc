import { existsSync } from 'node:fs';
import { register } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { definePayer, type Payer } from './define-payer.js';

const loaded = new Map<string, Payer>();
let isLendingCore = false;

/** A payer, and the module that worker threads load it from. */
export interface PayerModule {
  payer: Payer;
  url: string;
}

/** Imports a payer package's entry point and checks its default export. */
export async function loadPayer(moduleUrl: string): Promise<Payer> {
  const known = loaded.get(moduleUrl);
  if (known) return known;
  lendCoreIfMissing(moduleUrl);
  const { default: definition } = await import(moduleUrl);
  if (!definition) throw new Error('it has no default export. End it with `export default definePayer({ ... })`.');
  const payer = definePayer(definition);
  loaded.set(moduleUrl, payer);
  return payer;
}

/**
 * An install from git keeps core out of other packages' reach. The hook costs a thread, so it is registered only
 * for a payer that needs it, and before the import, because Node remembers an import that failed.
 */
function lendCoreIfMissing(moduleUrl: string): void {
  if (isLendingCore || !moduleUrl.startsWith('file:') || reachesCore(dirname(fileURLToPath(moduleUrl)))) return;
  // This path holds from a chunk of the bundle too.
  register('../payer/lend-core-hooks.js', import.meta.url);
  isLendingCore = true;
}

/** Looks where `import` does. `require.resolve` would also search NODE_PATH, which pnpm sets. */
function reachesCore(folder: string): boolean {
  if (existsSync(join(folder, 'node_modules', '@payercrawl', 'core'))) return true;
  return dirname(folder) !== folder && reachesCore(dirname(folder));
}
