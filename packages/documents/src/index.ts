export { DocumentError } from './document-error.js';
export type * from './model.js';
export * from './policy-parts.js';
