import { randomUUID } from 'node:crypto';
import { totalmem } from 'node:os';
import { Configuration, EventManager, log, type RequestQueue } from '@crawlee/cheerio';
import type { StorageClient } from '@crawlee/types';
import { RAW_STORE_NAME, type RawCache } from '../../record/catalog.js';
import { DocumentQueue } from './crawlee-overrides.js';

/** Each step has a limit of its own. Crawlee's would also count the wait for the pace, so it is set out of reach. */
const CRAWLEE_TIMEOUT_SECS = 86_400;

/** Concurrency is fixed, so Crawlee need not sample the whole machine's load every second. */
class IdleEventManager extends EventManager {}

export function configureCrawlee(storageClient: StorageClient): Configuration {
  // Unless it is told the machine's memory, each crawler starts a shell and `ps` to find it.
  const memoryMbytes = Math.round(totalmem() / 2 ** 20);
  const config = new Configuration({ storageClient, purgeOnStart: false, memoryMbytes });
  config.useEventManager(new IdleEventManager(config));
  silenceCrawlee();
  return config;
}

/** Crawlee logs to standard output, which is kept for results. Failures reach the caller as events. */
export function silenceCrawlee(): void {
  log.setLevel(log.LEVELS.OFF);
}

/** A queue serves one crawler for one run: a reused one would skip all that it had handled before. */
export async function openQueue(config: Configuration): Promise<RequestQueue> {
  const client = config.getStorageClient();
  const { id } = await client.requestQueues().getOrCreate(randomUUID());
  return DocumentQueue.create({ id, client }, config);
}

/** Uses the store's client, since KeyValueStore's checks of its arguments cost as much as writing the file. */
export async function openRawCache(config: Configuration): Promise<RawCache> {
  const client = config.getStorageClient();
  const { id } = await client.keyValueStores().getOrCreate(RAW_STORE_NAME);
  const store = client.keyValueStore(id);
  return {
    get: async (sha256) => (await store.getRecord(sha256))?.value ?? null,
    put: (sha256, bytes) => store.setRecord({ key: sha256, value: bytes, contentType: 'application/octet-stream' }),
  };
}

/** Options that leave retries, sessions and scaling to the crawl. */
export function crawlerOptions(requestQueue: RequestQueue, concurrency: number, isFinished: () => boolean) {
  return {
    requestQueue,
    minConcurrency: concurrency,
    maxConcurrency: concurrency,
    maxRequestRetries: 0,
    useSessionPool: false,
    navigationTimeoutSecs: CRAWLEE_TIMEOUT_SECS,
    requestHandlerTimeoutSecs: CRAWLEE_TIMEOUT_SECS,
    // The machine's load has no bearing on a fixed concurrency, so there is no need to weigh its history for each request.
    autoscaledPoolOptions: {
      isFinishedFunction: async () => isFinished(),
      systemStatusOptions: { currentHistorySecs: 0.001 },
    },
  };
}
