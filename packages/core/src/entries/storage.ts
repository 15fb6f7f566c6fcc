export { pageAt, parseDate, withoutInlineMarkup } from '@payercrawl/documents';
export * from '../record/catalog.js';
export { hasText } from '../record/content-hash.js';
export { storeChecks } from '../record/group-commit.js';
export { sha256 } from '../record/sha256.js';
export { writeAtomically } from '../record/write-atomically.js';
