export { parseFile } from './parse-file.js';
export { ParsePool, type ParsePoolOptions } from './parse-pool.js';
export { ParseError } from './parse-task.js';
export { type ReparseOptions, type ReparseSummary, reparse } from './reparse.js';
