export { pageAt, parseDate, withoutInlineMarkup } from '@payercrawl/documents';
export { hasText } from '../record/content-hash.js';
export * from './catalog.js';
export { sha256 } from './sha256.js';
export { writeAtomically } from './write-atomically.js';
