import type * as crawlee from '@crawlee/types';
import type { RawFiles } from '../raw-files.js';

abstract class KeyValueClient implements crawlee.KeyValueStoreClient {
  private readonly createdAt = new Date();

  constructor(private readonly id: string) {}

  abstract getRecord(key: string): Promise<crawlee.KeyValueStoreRecord | undefined>;
  abstract setRecord(record: crawlee.KeyValueStoreRecord): Promise<void>;
  abstract deleteRecord(key: string): Promise<void>;

  async get(): Promise<crawlee.KeyValueStoreInfo> {
    const { id, createdAt } = this;
    return { id, name: id, createdAt, modifiedAt: createdAt, accessedAt: createdAt };
  }

  async recordExists(key: string): Promise<boolean> {
    return (await this.getRecord(key)) !== undefined;
  }

  update(): never {
    throw new Error('A key-value store cannot be renamed.');
  }

  delete(): never {
    throw new Error('A key-value store cannot be dropped.');
  }

  listKeys(): never {
    throw new Error("A key-value store cannot be listed. The catalog names the raw cache's keys.");
  }
}

/** The raw cache as a key-value store. A key is the SHA-256 of its value. */
export class RawStoreClient extends KeyValueClient {
  constructor(
    id: string,
    private readonly files: RawFiles,
  ) {
    super(id);
  }

  async getRecord(key: string): Promise<crawlee.KeyValueStoreRecord | undefined> {
    const value = await this.files.get(key);
    return value ? { key, value, contentType: 'application/octet-stream' } : undefined;
  }

  setRecord({ key, value }: crawlee.KeyValueStoreRecord): Promise<void> {
    return this.files.put(key, value);
  }

  deleteRecord(): never {
    throw new Error('Nothing is deleted from the raw cache.');
  }
}

/** Crawlee's statistics and `useState`, which last for one run. */
export class ScratchStoreClient extends KeyValueClient {
  private readonly records = new Map<string, crawlee.KeyValueStoreRecord>();

  async getRecord(key: string): Promise<crawlee.KeyValueStoreRecord | undefined> {
    const record = this.records.get(key);
    return record?.contentType?.startsWith('application/json')
      ? { ...record, value: JSON.parse(record.value) }
      : record;
  }

  async setRecord(record: crawlee.KeyValueStoreRecord): Promise<void> {
    this.records.set(record.key, record);
  }

  async deleteRecord(key: string): Promise<void> {
    this.records.delete(key);
  }
}
