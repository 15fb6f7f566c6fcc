import Database from 'libsql';
import { storageFailure } from './storage-failure.js';

export type SqlValue = string | number | null | Uint8Array;

/** A SQLite connection that keeps its prepared statements, and whose failures are StorageErrors. */
export class Sqlite {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();
  private inTransaction = false;

  /** An empty path makes a private database that SQLite deletes, even after a kill. */
  constructor(
    readonly path: string,
    busyTimeoutMs = 30_000,
  ) {
    this.database = this.guarded(() => new Database(path));
    this.exec(`PRAGMA busy_timeout = ${busyTimeoutMs}`);
  }

  exec(sql: string): void {
    this.guarded(() => this.database.exec(sql));
  }

  /** Returns how many rows changed. */
  run(sql: string, ...values: SqlValue[]): number {
    return this.guarded(() => this.prepared(sql).run(values).changes);
  }

  /** Returns the new row's rowid. */
  insert(sql: string, ...values: SqlValue[]): number {
    return Number(this.guarded(() => this.prepared(sql).run(values).lastInsertRowid));
  }

  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    const row = this.guarded(() => this.prepared(sql).get(values)) as { _metadata?: unknown } | undefined;
    if (!row) return undefined;
    const { _metadata, ...columns } = row;
    return columns as Row;
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.guarded(() => this.prepared(sql).all(values)) as Row[];
  }

  /** For a query whose one column, `json`, holds JSON. */
  parsed<Value>(sql: string, ...values: SqlValue[]): Value[] {
    return this.all<{ json: string }>(sql, ...values).map(({ json }) => JSON.parse(json));
  }

  /** Runs `work` as one write. Nested calls join the outer one. */
  transaction<T>(work: () => T): T {
    if (this.inTransaction) return work();
    this.exec('BEGIN IMMEDIATE');
    this.inTransaction = true;
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // SQLite has already rolled back after some failures, such as a full disk.
      if (this.database.inTransaction) this.exec('ROLLBACK');
      throw error;
    } finally {
      this.inTransaction = false;
    }
  }

  /**
   * Runs asynchronous `work` on one unchanging state (DEFERRED) or as one write (IMMEDIATE). Nothing else may use this
   * connection meanwhile.
   */
  async longTransaction<T>(mode: 'DEFERRED' | 'IMMEDIATE', work: () => Promise<T>): Promise<T> {
    this.exec(`BEGIN ${mode}`);
    this.inTransaction = true;
    try {
      const result = await work();
      this.exec('COMMIT');
      return result;
    } finally {
      if (this.database.inTransaction) this.exec('ROLLBACK');
      this.inTransaction = false;
    }
  }

  close(): void {
    this.statements.clear();
    this.database.close();
  }

  private prepared(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      // A statement that failed may be left mid-step, so none is used again.
      this.statements.clear();
      throw storageFailure(this.path || 'the temporary folder', error);
    }
  }
}
