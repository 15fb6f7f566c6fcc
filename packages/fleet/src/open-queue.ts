import { Queue } from 'bullmq';
import type { Connection } from './connection.js';
import { PREFIX, QUEUE } from './names.js';

const KEPT = { age: 7 * 86_400, count: 5000 };

/** A job that throws is tried three times. */
export function openQueue({ redis }: Connection): Queue {
  const defaultJobOptions = {
    attempts: 3,
    backoff: { type: 'exponential', delay: 2000 },
    removeOnComplete: KEPT,
    removeOnFail: KEPT,
  };
  const queue = new Queue(QUEUE, { connection: redis, prefix: PREFIX, defaultJobOptions });
  // The connection reports outages, and each command its own failure.
  return queue.on('error', () => undefined);
}
