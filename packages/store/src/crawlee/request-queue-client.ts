import { createHash } from 'node:crypto';
import type * as crawlee from '@crawlee/types';
import { Sqlite } from '../sqlite.js';

const WAITING = 0;
const LOCKED = 1;
const HANDLED = 2;

/** Crawlee keys its own caches by this digest, so a request's id must be the same. */
function requestId(uniqueKey: string): string {
  return createHash('sha256').update(uniqueKey).digest('base64').replace(/[+/=]/g, '').slice(0, 15);
}

/**
 * One crawler's queue for one run, in a private SQLite database that spills to disk. Nothing outlives the
 * process, so no lock can go stale: the next run lists again, and the catalog says what is still due.
 */
export class RequestQueueClient implements crawlee.RequestQueueClient {
  private readonly connection = new Sqlite('');
  private readonly createdAt = new Date();
  private arrivals = 0;
  /** The requests that were last locked. Crawlee asks for each of them next. */
  private readonly justLocked = new Map<string, crawlee.RequestOptions>();
  private readonly lockedIds = new Set<string>();
  /** Handled requests that are still to be written, since a commit for each would cost more than the rest of its stay. */
  private readonly unwritten: crawlee.UpdateRequestSchema[] = [];

  constructor(
    private readonly id: string,
    private readonly onDelete: () => void,
  ) {
    this.database.exec(`
      PRAGMA journal_mode = MEMORY;
      CREATE TABLE requests (id TEXT PRIMARY KEY, state INTEGER NOT NULL, place INTEGER NOT NULL, request TEXT NOT NULL);
      CREATE INDEX requests_in_order ON requests (state, place) WHERE state < ${HANDLED};`);
  }

  async get(): Promise<crawlee.RequestQueueInfo> {
    const counts = `SELECT count(*) AS total, total(state = ${HANDLED}) AS handled FROM requests`;
    const { total = 0, handled = 0 } = this.database.get<{ total: number; handled: number }>(counts) ?? {};
    const { id, createdAt } = this;
    return {
      ...{ id, name: id, createdAt, modifiedAt: createdAt, accessedAt: createdAt },
      ...{ totalRequestCount: total, handledRequestCount: handled, pendingRequestCount: total - handled },
    };
  }

  async update(): Promise<never> {
    throw new Error('A request queue cannot be renamed.');
  }

  async delete(): Promise<void> {
    this.database.exec('DELETE FROM requests');
    this.database.close();
    this.onDelete();
  }

  async addRequest(request: crawlee.RequestSchema, options?: crawlee.RequestOptions) {
    return this.insert(request, options);
  }

  async batchAddRequests(requests: crawlee.RequestSchema[], options?: crawlee.RequestOptions) {
    const processedRequests = this.database.transaction(() => requests.map((request) => this.insert(request, options)));
    return { processedRequests, unprocessedRequests: [] };
  }

  async getRequest(id: string): Promise<crawlee.RequestOptions | undefined> {
    const locked = this.justLocked.get(id);
    if (this.justLocked.delete(id)) return locked;
    const row = this.database.get<{ request: string }>('SELECT request FROM requests WHERE id = ?', id);
    return row && JSON.parse(row.request);
  }

  async updateRequest(request: crawlee.UpdateRequestSchema, options?: crawlee.RequestOptions) {
    this.justLocked.delete(request.id);
    const canWait = this.lockedIds.delete(request.id) && request.handledAt;
    const changed = canWait ? this.unwritten.push({ ...request }) : this.rewrite(request, options);
    return { requestId: request.id, wasAlreadyPresent: true, wasAlreadyHandled: changed === 0 };
  }

  async deleteRequest(id: string): Promise<void> {
    this.justLocked.delete(id);
    this.lockedIds.delete(id);
    this.database.run('DELETE FROM requests WHERE id = ?', id);
  }

  async listHead({ limit = 100 }: crawlee.ListOptions = {}): Promise<crawlee.QueueHead> {
    return { limit, queueModifiedAt: new Date(), hadMultipleClients: false, items: this.head(WAITING, limit) };
  }

  async listAndLockHead({ limit = 100, lockSecs }: crawlee.ListAndLockOptions): Promise<crawlee.ListAndLockHeadResult> {
    const items = this.head(WAITING, limit);
    for (const item of items) {
      this.justLocked.set(item.id, { ...item });
      this.lockedIds.add(item.id);
    }
    if (items.length > 0) {
      const ids = JSON.stringify(items.map(({ id }) => id));
      this.database.run(`UPDATE requests SET state = ${LOCKED} WHERE id IN (SELECT value FROM json_each(?))`, ids);
    }
    const queueHasLockedRequests = items.length > 0 || this.head(LOCKED, 1).length > 0;
    return { limit, lockSecs, items, queueHasLockedRequests, queueModifiedAt: new Date(), hadMultipleClients: false };
  }

  /** A lock has one holder and never lapses. */
  async prolongRequestLock(_id: string, { lockSecs }: crawlee.ProlongRequestLockOptions) {
    return { lockExpiresAt: new Date(Date.now() + lockSecs * 1000) };
  }

  async deleteRequestLock(id: string): Promise<void> {
    this.justLocked.delete(id);
    this.lockedIds.delete(id);
    this.database.run(`UPDATE requests SET state = ${WAITING} WHERE id = ? AND state = ${LOCKED}`, id);
  }

  /** Up to date with every handled request. */
  private get database(): Sqlite {
    const handled = this.unwritten.splice(0);
    if (handled.length > 0) this.connection.transaction(() => handled.map((request) => this.rewrite(request)));
    return this.connection;
  }

  private rewrite(request: crawlee.UpdateRequestSchema, options?: crawlee.RequestOptions): number {
    return this.database.run(
      `UPDATE requests SET state = ?, place = ?, request = ? WHERE id = ? AND state < ${HANDLED}`,
      ...[request.handledAt ? HANDLED : WAITING, this.nextPlace(options), JSON.stringify(request), request.id],
    );
  }

  private head(state: number, limit: number): crawlee.RequestQueueHeadItem[] {
    const select = `SELECT request FROM requests WHERE state < ${HANDLED} AND state = ? ORDER BY place LIMIT ?`;
    return this.database.all<{ request: string }>(select, state, limit).map(({ request }) => JSON.parse(request));
  }

  private insert(request: crawlee.RequestSchema, options?: crawlee.RequestOptions): crawlee.ProcessedRequest {
    const id = requestId(request.uniqueKey);
    const added = this.database.run(
      'INSERT OR IGNORE INTO requests VALUES (?, ?, ?, ?)',
      ...[id, request.handledAt ? HANDLED : WAITING, this.nextPlace(options), JSON.stringify({ ...request, id })],
    );
    const known = added
      ? undefined
      : this.database.get<{ state: number }>('SELECT state FROM requests WHERE id = ?', id);
    return {
      requestId: id,
      uniqueKey: request.uniqueKey,
      wasAlreadyPresent: !added,
      wasAlreadyHandled: known?.state === HANDLED,
    };
  }

  private nextPlace(options?: crawlee.RequestOptions): number {
    this.arrivals += 1;
    return options?.forefront ? -this.arrivals : this.arrivals;
  }
}
