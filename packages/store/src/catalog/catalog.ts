import type { RunSummary } from '@payercrawl/core';
import type {
  CrawlCatalog,
  DocumentFailure,
  Member,
  NewChange,
  PolicyCheck,
  PolicyState,
  PolicyVersion,
  ReparseCatalog,
  Resource,
} from '@payercrawl/core/storage';
import type { Sqlite } from '../sqlite.js';
import { PolicyWriter } from './policy-writer.js';

type Json<T, Column extends keyof T> = Omit<T, Column> & Record<Column, string>;

const CURRENT = 'policies p JOIN versions v ON v.policy_id = p.id AND v.version = p.version';

/** Every version of every policy, as crawls write it and read it back. Questions are for `Queries`. */
export class Catalog implements CrawlCatalog, ReparseCatalog {
  private readonly writer: PolicyWriter;

  constructor(private readonly database: Sqlite) {
    this.writer = new PolicyWriter(database);
  }

  members(payer: string, collection: string): Member[] {
    return this.database.all(
      `SELECT id, url, title, number, retired_at AS retiredAt, content_hash AS contentHash,
              source ->> '$.entry.listingUrl' AS listingUrl, source ->> '$.entry.title' AS listedTitle
       FROM ${CURRENT} WHERE payer = ? AND collection = ? ORDER BY id`,
      ...[payer, collection],
    );
  }

  state(id: string): PolicyState | null {
    const row = this.database.get<Json<PolicyState, 'source'>>(
      `SELECT id, p.version, content_hash AS contentHash, source, served_sha256 AS servedSha256,
              checked_at AS checkedAt, due, retired_at AS retiredAt,
              (SELECT max(to_version) FROM changes WHERE policy_id = p.id) AS announcedVersion
       FROM ${CURRENT} WHERE id = ?`,
      id,
    );
    return row ? { ...row, source: JSON.parse(row.source), due: Boolean(row.due) } : null;
  }

  version(id: string, version: number): PolicyVersion | null {
    const row = this.database.get<Json<PolicyVersion, 'source' | 'policy'>>(
      `SELECT version, content_hash AS contentHash, source, record AS policy
       FROM versions WHERE policy_id = ? AND version = ?`,
      ...[id, version],
    );
    return row ? { ...row, source: JSON.parse(row.source), policy: JSON.parse(row.policy) } : null;
  }

  versionKeys(payer: string): { id: string; version: number }[] {
    const select =
      'SELECT id, v.version FROM policies JOIN versions v ON policy_id = id WHERE payer = ? ORDER BY id, v.version';
    return this.database.all(select, payer);
  }

  resource(url: string): Resource | null {
    const row = this.database.get<{ resource: string }>('SELECT resource FROM resources WHERE url = ?', url);
    return row ? JSON.parse(row.resource) : null;
  }

  failures(payer: string): DocumentFailure[] {
    const rows = this.database.all<{ failure: string }>(
      'SELECT failure FROM failures WHERE payer = ? ORDER BY id',
      payer,
    );
    return rows.map(({ failure }) => JSON.parse(failure));
  }

  recordCheck(...checks: PolicyCheck[]): void {
    this.database.transaction(() =>
      this.writer.indexingLast(() => {
        for (const check of checks) this.addCheck(check);
      }),
    );
  }

  replaceVersion(version: PolicyVersion): void {
    this.database.transaction(() => this.writer.putVersion(version, new Date().toISOString()));
  }

  recordRetirement(id: string, change: NewChange): void {
    this.database.transaction(() => this.addChange(id, change, new Date().toISOString()));
  }

  recordFailure(failure: DocumentFailure): void {
    const { id, payer, entry } = failure;
    this.database.transaction(() => {
      this.database.run(
        'INSERT OR REPLACE INTO failures VALUES (?, ?, ?, ?)',
        id,
        payer,
        entry.collection,
        JSON.stringify(failure),
      );
      this.database.run('UPDATE policies SET due = 1 WHERE id = ?', id);
    });
  }

  forgetFailures(payer: string, collection: string, listedIds: string[]): void {
    this.database.run(
      'DELETE FROM failures WHERE payer = ? AND collection = ? AND id NOT IN (SELECT value FROM json_each(?))',
      ...[payer, collection, JSON.stringify(listedIds)],
    );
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

  get isEmpty(): boolean {
    return !this.database.get('SELECT 1 FROM policies LIMIT 1');
  }

  /** A small fact about the catalog as a whole. */
  note(key: string): string | null {
    return this.database.get<{ value: string }>('SELECT value FROM meta WHERE key = ?', key)?.value ?? null;
  }

  setNote(key: string, value: string | null): void {
    if (value === null) this.database.run('DELETE FROM meta WHERE key = ?', key);
    else this.database.run('INSERT OR REPLACE INTO meta VALUES (?, ?)', key, value);
  }

  /** Whether the catalog holds the demo's invented policies. */
  get isPractice(): boolean {
    return this.note('practice') !== null;
  }

  markPractice(): void {
    this.setNote('practice', 'true');
  }

  private addCheck({ id, checkedAt, servedSha256, due, resources, versions, change }: PolicyCheck): void {
    const { database } = this;
    for (const version of versions) this.writer.putVersion(version, checkedAt);
    const update = 'UPDATE policies SET served_sha256 = ?, checked_at = ?, due = ? WHERE id = ?';
    database.run(update, servedSha256, checkedAt, Number(due), id);
    if (change) this.addChange(id, change, checkedAt);
    for (const resource of resources) {
      const insert = 'INSERT OR REPLACE INTO resources SELECT ?, payer, ? FROM policies WHERE id = ?';
      database.run(insert, resource.url, JSON.stringify(resource), id);
    }
    database.run('DELETE FROM failures WHERE id = ?', id);
  }

  private addChange(policyId: string, { kind, ...details }: NewChange, detectedAt: string): void {
    const { payer, ...rest } = this.database.get(
      `SELECT payer, (SELECT count(*) + 1 FROM changes WHERE policy_id = id) AS sequence, title, url
       FROM policies WHERE id = ?`,
      policyId,
    ) as { payer: string; sequence: number; title: string | null; url: string };
    this.writer.putChange({ policyId, payer, kind, detectedAt, ...details, ...rest });
    this.database.run(
      'UPDATE policies SET retired_at = ? WHERE id = ?',
      kind === 'retired' ? detectedAt : null,
      policyId,
    );
  }
}
