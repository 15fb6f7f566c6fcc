import { sha256 } from '@payercrawl/core/storage';
import { type Collections, idOf } from './collections.js';

const CHUNK_BYTES = 255 * 1024;
const IDS_PER_QUERY = 1000;

/**
 * A GridFS bucket of files named by their SHA-256. The driver's upload stream gives each try a new id, so an
 * interrupted one would leave chunks behind for ever; here the next try writes over them.
 */
export class FileBucket {
  constructor(
    private readonly collections: Collections,
    private readonly name: 'raw' | 'records',
  ) {}

  /** Those of `hashes` that the bucket holds. */
  async present(hashes: string[]): Promise<Set<string>> {
    const files = this.collections.get(`${this.name}.files`);
    const present = new Set<string>();
    for (let start = 0; start < hashes.length; start += IDS_PER_QUERY) {
      const ids = hashes.slice(start, start + IDS_PER_QUERY).map((hash) => idOf(hash));
      const found = await files.find({ _id: { $in: ids } }, { projection: { filename: 1 } }).toArray();
      for (const { filename } of found) present.add(filename);
    }
    return present;
  }

  async put(hash: string, bytes: Buffer): Promise<void> {
    for (let n = 0; n * CHUNK_BYTES < bytes.length; n += 1) {
      const data = bytes.subarray(n * CHUNK_BYTES, (n + 1) * CHUNK_BYTES);
      await this.collections.put(`${this.name}.chunks`, idOf(hash, n), { files_id: idOf(hash), n, data });
    }
    // Written last: a file exists only once all its chunks do.
    const file = { filename: hash, length: bytes.length, chunkSize: CHUNK_BYTES, uploadDate: new Date() };
    await this.collections.put(`${this.name}.files`, idOf(hash), file);
  }

  /** Null when the file is absent or does not match its hash. */
  async get(hash: string): Promise<Buffer | null> {
    const found = this.collections.get(`${this.name}.chunks`).find({ files_id: idOf(hash) }, { batchSize: 16 });
    const chunks = (await found.toArray()).sort((a, b) => a.n - b.n);
    const bytes = Buffer.concat(chunks.map(({ data }) => data.value()));
    return sha256(bytes) === hash ? bytes : null;
  }
}
