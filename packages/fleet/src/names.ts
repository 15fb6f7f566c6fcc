/** Every key starts with this, so that a Redis can be shared with other programs. */
export const PREFIX = 'payercrawl';
export const QUEUE = 'jobs';
/** The name of the job that a schedule adds. All it does is add the real one, unless that is still in the queue. */
export const TICK = 'tick';
export const WORK = 'work';
export const MARKS_KEY = `${PREFIX}:marks`;
export const leaseKey = (resource: string) => `${PREFIX}:lease:${resource}`;
