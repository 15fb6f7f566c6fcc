export { StorageError } from '@payercrawl/core/storage';
export type { Catalog } from './catalog/catalog.js';
export { Storage } from './storage.js';
