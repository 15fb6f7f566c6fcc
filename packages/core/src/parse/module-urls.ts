// Modules that are loaded by their URLs. Each is an entry of the bundle, and these paths hold from a chunk too.

export const PARSE_WORKER = new URL('../parse/parse-worker.js', import.meta.url).href;

/** The module of the payer that `parse --payer generic` uses. */
export const GENERIC_PAYER_MODULE = new URL('../parse/generic-payer.js', import.meta.url).href;

/** A worker thread is given only a module's URL, so that carries the id. */
export const unpackagedModule = (id: string): string =>
  new URL(`../parse/unpackaged-module.js?id=${id}`, import.meta.url).href;
