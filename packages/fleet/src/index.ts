export { FleetError } from './connection.js';
export { JobQueue, type Outcome, type Schedule } from './job-queue.js';
export { type JobContext, NotNowError, runWorker, type Task, type WorkerOptions } from './worker.js';
