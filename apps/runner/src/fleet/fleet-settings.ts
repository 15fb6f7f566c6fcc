import { z } from '@payercrawl/core';
import { UsageError } from '../exit.js';
import type { Settings } from '../settings/settings.js';

const EXPECTED = 'give the Redis server that holds the queue, such as redis://127.0.0.1:6379';

export const REDIS_SETTINGS = {
  redisUrl: {
    schema: z.url({ protocol: /^rediss?$/, hostname: /./, error: EXPECTED }),
    only: 'variable',
    secret: true,
    help: 'the Redis server that holds the queue',
  },
} satisfies Settings;

/** For a `catch`: a Redis that cannot be used is a wrong setting. */
export function explainRedis(error: Error): never {
  if (error.name !== 'FleetError') throw error;
  throw new UsageError(`${error.message.replace(/\.$/, '')}. Check the server and PAYERCRAWL_REDIS_URL.`);
}
