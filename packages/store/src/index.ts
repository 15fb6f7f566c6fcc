export { StorageError } from '@payercrawl/core/storage';
export type { Catalog } from './catalog/catalog.js';
export type { CodeReading } from './queries/code-lookup.js';
export type { Page, Paging, PolicyFilter } from './queries/filters.js';
export type { ChangeFilter, Queries } from './queries/queries.js';
export type { CodeMatch, PolicySummary, SearchHit, VersionInfo } from './queries/results.js';
export { type CollectionStatus, successRate } from './queries/status.js';
export { readTypedCode } from './queries/typed-code.js';
export { Storage } from './storage.js';
