export { HistoryConflictError } from './heads.js';
export { type MongoAddress, MongoStore } from './mongo-store.js';
export type { PullSummary } from './pull.js';
