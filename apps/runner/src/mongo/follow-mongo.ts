import { setTimeout as sleep } from 'node:timers/promises';
import type { Storage } from '@payercrawl/store';
import { type MongoAddress, MongoStore } from '@payercrawl/store/mongo';
import { withStorage } from '../open-storage.js';
import { tell } from '../output/print.js';

const EVERY_MS = 60_000;

/** Until `signal` aborts, pulls each payer that has a new run. It never discards local history. */
export async function followMongoInto(folder: string, address: MongoAddress, signal: AbortSignal): Promise<void> {
  const pulled = new Map<string, string>();
  let known = new Set<string>();
  while (!signal.aborted) {
    const problems = new Set<string>();
    const note = (error: Error) => void problems.add(error.message);
    const pullNews = async (storage: Storage, mongo: MongoStore) => {
      for (const [payer, revision] of await mongo.revisions()) {
        if (signal.aborted || pulled.get(payer) === revision) continue;
        try {
          storage.lock([payer]);
          if ((await mongo.pull(storage, payer)).unfinished.length === 0) pulled.set(payer, revision);
        } catch (error) {
          note(error as Error);
        } finally {
          storage.unlock();
        }
      }
    };
    const mongo = await MongoStore.connect(address).catch(note);
    if (mongo) await withStorage(folder, (storage) => pullNews(storage, mongo)).catch(note);
    await mongo?.close();
    for (const problem of problems) if (!known.has(problem)) tell(`The view is behind MongoDB. ${problem}`);
    known = problems;
    await sleep(EVERY_MS, undefined, { signal }).catch(() => undefined);
  }
}
