export { tablesOfDocument } from './document-tables.js';
export { keyedRow } from './headers.js';
export { readTables } from './html-tables.js';
export * from './model.js';
