export type { RestoreOptions } from '../content/open-content.js';
export type { CopySummary } from '../content/shapes.js';
export { type DumpOptions, dumpSeed } from './dump.js';
export { type VerifiedSeed, verifySeed } from './restore.js';
