import type { Storage } from '@payercrawl/store';
import { HistoryConflictError, type MongoAddress, MongoStore } from '@payercrawl/store/mongo';

/** Makes a catalog and MongoDB agree on one payer. What is only ahead here is pushed; on a fork MongoDB wins. */
export async function catchUp(
  storage: Storage,
  payer: string,
  address: MongoAddress,
  notice: (text: string) => void,
): Promise<void> {
  const mongo = await MongoStore.connect(address);
  try {
    storage.lock([payer]);
    await mongo.pull(storage, payer);
    await mongo.push(storage, payer);
  } catch (error) {
    if (!(error instanceof HistoryConflictError)) throw error;
    await mongo.pull(storage, payer, { replace: true });
    notice(`WARNING: ${storage.folder} and MongoDB held different histories of ${payer}. MongoDB's replaced this one.`);
  } finally {
    storage.unlock();
    await mongo.close();
  }
}
