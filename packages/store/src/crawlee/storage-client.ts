import type * as crawlee from '@crawlee/types';
import { RAW_STORE_NAME } from '@payercrawl/core/storage';
import type { RawFiles } from '../raw-files.js';
import { RawStoreClient, ScratchStoreClient } from './key-value-client.js';
import { RequestQueueClient } from './request-queue-client.js';

/** Crawlee's storage on SQLite and content-addressed files. A store exists as soon as it is named. */
export class StorageClient implements crawlee.StorageClient {
  private readonly queues = new Map<string, RequestQueueClient>();

  constructor(private readonly rawFiles: RawFiles) {}

  requestQueue(id: string): RequestQueueClient {
    const queue = this.queues.get(id) ?? new RequestQueueClient(id, () => this.queues.delete(id));
    this.queues.set(id, queue);
    return queue;
  }

  requestQueues(): crawlee.RequestQueueCollectionClient {
    return { getOrCreate: (name) => this.requestQueue(name).get(), list: unsupported };
  }

  /** Each opening of a scratch store is new, so that no crawler inherits another's statistics. */
  keyValueStore(id: string): crawlee.KeyValueStoreClient {
    return id === RAW_STORE_NAME ? new RawStoreClient(id, this.rawFiles) : new ScratchStoreClient(id);
  }

  keyValueStores(): crawlee.KeyValueStoreCollectionClient {
    return { getOrCreate: (name = 'default') => new ScratchStoreClient(name).get(), list: unsupported };
  }

  readonly dataset = unsupported;
  readonly datasets = unsupported;
}

function unsupported(): never {
  throw new Error('payercrawl keeps its results in the catalog. It has no Crawlee datasets, and lists no stores.');
}
