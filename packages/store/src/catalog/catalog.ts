import type { Policy, RunSummary } from '@payercrawl/core';
import type {
  CrawlCatalog,
  DocumentFailure,
  PolicyCheck,
  PolicyState,
  PolicyVersion,
  Resource,
} from '@payercrawl/core/storage';
import type { Sqlite } from '../sqlite.js';

type Json<T, Column extends keyof T> = Omit<T, Column> & Record<Column, string>;

/** Every version of every policy, and what crawls need to remember. */
export class Catalog implements CrawlCatalog {
  constructor(private readonly database: Sqlite) {}

  members(payer: string, collection: string): { id: string; url: string }[] {
    return this.database.all('SELECT id, url FROM policies WHERE payer = ? AND collection = ?', payer, collection);
  }

  state(id: string): PolicyState | null {
    const row = this.database.get<Json<PolicyState, 'source'>>(
      `SELECT id, p.version, content_hash AS contentHash, source, served_sha256 AS servedSha256,
              checked_at AS checkedAt, due
       FROM policies p JOIN versions v ON v.policy_id = p.id AND v.version = p.version WHERE id = ?`,
      id,
    );
    return row ? { ...row, source: JSON.parse(row.source), due: Boolean(row.due) } : null;
  }

  version(id: string, version: number): PolicyVersion | null {
    const row = this.database.get<Json<PolicyVersion, 'source' | 'policy'>>(
      `SELECT version, content_hash AS contentHash, source, record AS policy
       FROM versions WHERE policy_id = ? AND version = ?`,
      id,
      version,
    );
    return row ? { ...row, source: JSON.parse(row.source), policy: JSON.parse(row.policy) } : null;
  }

  resource(url: string): Resource | null {
    const row = this.database.get<{ resource: string }>('SELECT resource FROM resources WHERE url = ?', url);
    return row ? JSON.parse(row.resource) : null;
  }

  recordCheck({ id, checkedAt, servedSha256, due, resources, version }: PolicyCheck): void {
    const { database } = this;
    database.transaction(() => {
      if (version) this.putVersion(version, checkedAt);
      const update = 'UPDATE policies SET served_sha256 = ?, checked_at = ?, due = ? WHERE id = ?';
      database.run(update, servedSha256, checkedAt, Number(due), id);
      for (const resource of resources) {
        database.run('INSERT OR REPLACE INTO resources VALUES (?, ?)', resource.url, JSON.stringify(resource));
      }
      database.run('DELETE FROM failures WHERE id = ?', id);
    });
  }

  recordFailure(failure: DocumentFailure): void {
    const { id, payer, entry } = failure;
    this.database.transaction(() => {
      const insert = 'INSERT OR REPLACE INTO failures VALUES (?, ?, ?, ?)';
      this.database.run(insert, id, payer, entry.collection, JSON.stringify(failure));
      this.database.run('UPDATE policies SET due = 1 WHERE id = ?', id);
    });
  }

  recordRun(summary: RunSummary): void {
    const { payer, startedAt, runId } = summary;
    this.database.run(
      'INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?)',
      payer,
      startedAt,
      runId,
      JSON.stringify(summary),
    );
  }

  /** The current version of each policy, by id, one at a time. */
  *policies({ payers }: { payers?: string[] } = {}): Generator<Policy> {
    const rows = this.database.all<{ id: string; payer: string; version: number }>(
      'SELECT id, payer, version FROM policies ORDER BY id',
    );
    for (const { id, payer, version } of rows) {
      if (!payers || payers.includes(payer)) yield (this.version(id, version) as PolicyVersion).policy;
    }
  }

  get isEmpty(): boolean {
    return !this.database.get('SELECT 1 FROM policies LIMIT 1');
  }

  /** Whether the catalog holds the demo's invented policies. */
  get isPractice(): boolean {
    return Boolean(this.database.get("SELECT 1 FROM meta WHERE key = 'practice'"));
  }

  markPractice(): void {
    this.database.run("INSERT OR REPLACE INTO meta VALUES ('practice', 'true')");
  }

  private putVersion({ version, contentHash, source, policy }: PolicyVersion, seenAt: string): void {
    const { id, payer, collection, url } = policy;
    this.database.run(
      `INSERT INTO versions VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
       SET content_hash = excluded.content_hash, source = excluded.source, record = excluded.record`,
      ...[id, version, seenAt, contentHash, JSON.stringify(source), JSON.stringify(policy)],
    );
    this.database.run(
      `INSERT INTO policies VALUES (?, ?, ?, ?, ?, '', '', 0)
       ON CONFLICT DO UPDATE SET url = excluded.url, version = excluded.version`,
      ...[id, payer, collection, url, version],
    );
  }
}
