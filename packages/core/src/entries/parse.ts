export { type ReparseOptions, type ReparseSummary, reparse } from '../history/reparse.js';
export { parseFile } from '../parse/parse-file.js';
export { ParsePool, type ParsePoolOptions } from '../parse/parse-pool.js';
export { ParseError } from '../parse/parse-task.js';
export { unpackagedPayer } from '../parse/unpackaged-payer.js';

/** The module of the payer that `parse --payer generic` uses. */
export const GENERIC_PAYER_MODULE = new URL('../parse/generic-payer.js', import.meta.url).href;
export { checkExamples, type ExampleResult } from '../parse/check-examples.js';
