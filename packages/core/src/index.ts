export * from '@payercrawl/documents';
export type { CheerioAPI } from 'cheerio';
export { z } from 'zod';
export { definePayer, NotAPolicyError, type Payer, type PayerDefinition } from './payer/define-payer.js';
export type { ListedDocument, ListingEntry } from './payer/listing-entry.js';
export { loadPayer, type PayerModule } from './payer/load-payer.js';
export type { HttpContext, ListingTools, PageRequest, Routers } from './payer/routes.js';
export { type ParsedPolicy, type Policy, type PolicyKind, policySchema, type RawInfo } from './record/policy.js';
export { type RunStatus, type RunSummary, runSummarySchema } from './record/run-summary.js';
