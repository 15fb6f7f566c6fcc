import { definePayer, type Payer } from './define-payer.js';

const loaded = new Map<string, Payer>();

/** A payer, and the module that worker threads load it from. */
export interface PayerModule {
  payer: Payer;
  url: string;
}

/** Imports a payer package's entry point and checks its default export. */
export async function loadPayer(moduleUrl: string): Promise<Payer> {
  const known = loaded.get(moduleUrl);
  if (known) return known;
  const { default: definition } = await import(moduleUrl);
  if (!definition) throw new Error('it has no default export. End it with `export default definePayer({ ... })`.');
  const payer = definePayer(definition);
  loaded.set(moduleUrl, payer);
  return payer;
}
