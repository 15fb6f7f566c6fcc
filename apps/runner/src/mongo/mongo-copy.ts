import { setTimeout as sleep } from 'node:timers/promises';
import type { Storage } from '@payercrawl/store';
import type { MongoStore } from '@payercrawl/store/mongo';
import { counted } from '../output/print.js';
import type { MongoValues } from './mongo-settings.js';

const MIN_PAUSE_MS = 1000;
const MAX_PAUSE_MS = 30_000;
/** Each pass compares whole payers, so it rests this many times as long as it worked. */
const PAUSE_FACTOR = 4;

export interface MongoCopy {
  /** Says that the catalog has something new. It never blocks or throws. */
  changed(): void;
  /** Writes the rest. Resolves to null, or to a sentence that says why MongoDB is behind. */
  finish(): Promise<string | null>;
}

/** Copies payers to MongoDB in the background while they are crawled. Without a URI it does nothing. */
export function startMongoCopy(
  storage: Storage,
  payerIds: string[],
  { mongoUri: uri, mongoDb: database }: Partial<MongoValues>,
  notice: (text: string) => void,
): MongoCopy {
  if (!uri) return { changed: () => undefined, finish: async () => null };
  const finishing = new AbortController();
  let mongo: MongoStore | undefined;
  let background: Promise<void> | undefined;
  let pending = false;
  let warned = false;

  const pushAll = async () => {
    const problems = new Set<string>();
    const missingRaw: string[] = [];
    try {
      const { HistoryConflictError, MongoStore } = await import('@payercrawl/store/mongo');
      mongo ??= await MongoStore.connect({ uri, database });
      for (const payer of payerIds) {
        try {
          missingRaw.push(...(await mongo.push(storage, payer)).missingRaw);
        } catch (error) {
          if (!(error instanceof HistoryConflictError)) throw error;
          problems.add(error.message);
        }
      }
    } catch (error) {
      problems.add(`${(error as Error).message} The next run with MongoDB in working order catches up.`);
      await mongo?.close();
      mongo = undefined;
    }
    return { problem: problems.size > 0 ? [...problems].join(' ') : null, missingRaw };
  };

  async function keepUp(): Promise<void> {
    while (pending && !finishing.signal.aborted) {
      pending = false;
      const startedAt = Date.now();
      const { problem } = await pushAll();
      if (problem && !warned) notice(`The crawl goes on without MongoDB. ${problem}`);
      warned = Boolean(problem);
      pending ||= warned;
      const pauseMs = Math.min(MAX_PAUSE_MS, MIN_PAUSE_MS + (Date.now() - startedAt) * PAUSE_FACTOR);
      await sleep(pauseMs, undefined, { signal: finishing.signal, ref: false }).catch(() => undefined);
    }
    background = undefined;
  }

  return {
    changed() {
      pending = true;
      if (!finishing.signal.aborted) background ??= keepUp();
    },
    async finish() {
      finishing.abort();
      await background;
      const { problem, missingRaw } = await pushAll();
      await mongo?.close();
      if (missingRaw.length > 0)
        notice(`MongoDB lacks ${counted(missingRaw.length, 'raw file')}, missing or damaged in ${storage.raw.folder}.`);
      return problem && `MongoDB is behind. ${problem}`;
    },
  };
}
