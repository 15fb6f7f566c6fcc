export { type ReparseOptions, type ReparseSummary, reparse } from '../history/reparse.js';
export { checkExamples, type ExampleResult } from '../parse/check-examples.js';
export { GENERIC_PAYER_MODULE } from '../parse/module-urls.js';
export { parseFile } from '../parse/parse-file.js';
export { ParsePool, type ParsePoolOptions } from '../parse/parse-pool.js';
export { ParseError } from '../parse/parse-task.js';
export { unpackagedPayer } from '../parse/unpackaged-payer.js';
