export { tablesOfDocument } from './document-tables.js';
export { readTables } from './html-tables.js';
export * from './model.js';
