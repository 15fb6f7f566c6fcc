import type { Change, RunSummary } from '@payercrawl/core';
import type {
  CrawlCatalog,
  DocumentFailure,
  HeldEdition,
  Member,
  NewChange,
  PolicyCheck,
  PolicyRereading,
  PolicyState,
  PolicyVersion,
  Resource,
} from '@payercrawl/core/storage';
import type { Sqlite } from '../sqlite.js';
import { importNote, nameNote } from './notes.js';
import { PolicyWriter } from './policy-writer.js';
import { nextInSequence } from './sequence.js';

type Json<T, Column extends keyof T> = Omit<T, Column> & Record<Column, string>;

const CURRENT = 'policies p JOIN versions v ON v.policy_id = p.id AND v.version = p.version';
/** As `nextInSequence`, given the time in milliseconds. */
const CHECKED_NOW = 'check_position = max(check_position + 1, CAST(? AS INTEGER))';

/** Every version of every policy, as crawls write it and read it back. Questions are for `Queries`. */
export class Catalog implements CrawlCatalog {
  private readonly writer: PolicyWriter;

  constructor(private readonly database: Sqlite) {
    this.writer = new PolicyWriter(database);
  }

  members(payer: string, collection: string): Member[] {
    const rows = this.database.all<Json<Member, 'states' | 'linesOfBusiness'>>(
      `SELECT id, url, title, number, states, lines_of_business AS linesOfBusiness, effective_date AS effectiveDate,
              check_position AS checkPosition, due, retired_at AS retiredAt, content_hash AS contentHash, source ->> '$.reading.text' AS textHash,
              source ->> '$.entry.listingUrl' AS listingUrl, source ->> '$.entry.title' AS listedTitle
       FROM ${CURRENT} WHERE payer = ? AND collection = ? ORDER BY id`,
      ...[payer, collection],
    );
    return rows.map(({ states, linesOfBusiness, due, ...row }) => ({
      ...row,
      states: JSON.parse(states),
      linesOfBusiness: JSON.parse(linesOfBusiness),
      due: Boolean(due),
    }));
  }

  policiesOf(payer: string, notReadBy = ''): { id: string; collection: string }[] {
    const select = 'SELECT id, collection FROM policies WHERE payer = ? AND read_by IS NOT ? ORDER BY id';
    return this.database.all(select, payer, notReadBy);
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

  recordJson(id: string, version: number): Buffer | null {
    const select = 'SELECT CAST(record AS BLOB) AS json FROM versions WHERE policy_id = ? AND version = ?';
    return this.database.get<{ json: Buffer }>(select, id, version)?.json ?? null;
  }

  outline(id: string): Omit<PolicyVersion, 'policy'>[] {
    const rows = this.database.all<Json<PolicyVersion, 'source'>>(
      `SELECT version, content_hash AS contentHash, source, seen_at AS seenAt
       FROM versions WHERE policy_id = ? ORDER BY version`,
      id,
    );
    return rows.map((row) => ({ ...row, source: JSON.parse(row.source) }));
  }

  changesOf(id: string): Change[] {
    return this.database.parsed('SELECT change AS json FROM changes WHERE policy_id = ? ORDER BY sequence', id);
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
    return this.database.parsed('SELECT failure AS json FROM failures WHERE payer = ? ORDER BY id', payer);
  }

  heldEditions(payer: string): HeldEdition[] {
    return this.database.parsed('SELECT edition AS json FROM held_editions WHERE payer = ? ORDER BY sequence', payer);
  }

  hold({ sequence, ...rest }: Omit<HeldEdition, 'sequence'> & { sequence?: number }): HeldEdition {
    const edition = { sequence: sequence ?? nextInSequence(this.last('sequence', 'held_editions')), ...rest };
    const insert = 'INSERT OR REPLACE INTO held_editions VALUES (?, ?, ?)';
    this.database.run(insert, edition.payer, edition.sequence, JSON.stringify(edition));
    return edition;
  }

  recordCheck(...checks: PolicyCheck[]): void {
    this.database.transaction(() =>
      this.writer.indexingLast(() => {
        for (const check of checks) this.addCheck(check);
      }),
    );
  }

  recordRereading({ id, versions, changes, readBy }: PolicyRereading): void {
    const now = new Date().toISOString();
    this.database.transaction(() => {
      for (const version of versions) this.writer.putVersion(version, now);
      for (const change of changes) this.addChange(id, change, now);
      this.database.run('UPDATE policies SET read_by = ? WHERE id = ?', readBy, id);
    });
  }

  recordCopy(payer: string, listedId: string | undefined, resource: Resource): void {
    this.database.transaction(() => {
      const insert = 'INSERT OR REPLACE INTO resources VALUES (?, ?, ?)';
      this.database.run(insert, resource.url, payer, JSON.stringify(resource));
      if (listedId) this.database.run('DELETE FROM failures WHERE id = ?', listedId);
    });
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
      this.database.run(`UPDATE policies SET due = 1, ${CHECKED_NOW} WHERE id = ?`, Date.now(), id);
    });
  }

  forgetFailures(payer: string, collection: string, keptIds: string[]): void {
    this.database.run(
      'DELETE FROM failures WHERE payer = ? AND collection = ? AND id NOT IN (SELECT value FROM json_each(?))',
      ...[payer, collection, JSON.stringify(keptIds)],
    );
  }

  nextRunSequence(): number {
    return nextInSequence(this.last('sequence', 'runs'));
  }

  recordRun(summary: RunSummary): void {
    const { payer, startedAt, runId, sequence = 0 } = summary;
    this.database.run(
      'INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?, ?)',
      payer,
      startedAt,
      runId,
      JSON.stringify(summary),
      sequence,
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

  /** Keeps the name of a payer that has no package, and marks news, since an import leaves no run to show for it. */
  noteImport(payer: string, name: string | undefined, hasNews: boolean): void {
    if (name && name !== this.note(nameNote(payer))) this.setNote(nameNote(payer), name);
    if (hasNews) this.setNote(importNote(payer), new Date().toISOString());
  }

  /** Whether the catalog holds the demo's invented policies. */
  get isPractice(): boolean {
    return this.note('practice') !== null;
  }

  markPractice(): void {
    this.setNote('practice', 'true');
  }

  private last(column: string, table: string): number | null | undefined {
    return this.database.get<{ last: number | null }>(`SELECT max(${column}) AS last FROM ${table}`)?.last;
  }

  private addCheck(check: PolicyCheck): void {
    const { id, checkedAt, servedSha256, due, resources, versions, change, readBy, listedId, released = [] } = check;
    const { database } = this;
    for (const version of versions) this.writer.putVersion(version, version.seenAt ?? checkedAt);
    const update = `UPDATE policies SET served_sha256 = ?, checked_at = ?, due = ?, ${CHECKED_NOW} WHERE id = ?`;
    database.run(update, servedSha256, checkedAt, Number(due), Date.parse(checkedAt), id);
    if (readBy !== undefined) database.run('UPDATE policies SET read_by = ? WHERE id = ?', readBy, id);
    for (const { payer, sequence } of released)
      database.run('DELETE FROM held_editions WHERE payer = ? AND sequence = ?', payer, sequence);
    if (change) this.addChange(id, change, checkedAt);
    for (const resource of resources) {
      const insert = 'INSERT OR REPLACE INTO resources SELECT ?, payer, ? FROM policies WHERE id = ?';
      database.run(insert, resource.url, JSON.stringify(resource), id);
    }
    database.run('DELETE FROM failures WHERE id IN (?, ?)', id, listedId ?? id);
  }

  private addChange(policyId: string, { kind, ...details }: NewChange, detectedAt: string): void {
    const { payer, lastPosition, retiredAt, ...rest } = this.database.get(
      `SELECT payer, (SELECT count(*) + 1 FROM changes WHERE policy_id = id) AS sequence, title, url,
              (SELECT max(position) FROM changes) AS lastPosition, retired_at AS retiredAt
       FROM policies WHERE id = ?`,
      policyId,
    ) as {
      payer: string;
      sequence: number;
      title: string | null;
      url: string;
      lastPosition: number | null;
      retiredAt: string | null;
    };
    const position = nextInSequence(lastPosition, detectedAt);
    this.writer.putChange({ policyId, payer, kind, detectedAt, ...details, ...rest }, position);
    // An update that is found late says nothing of whether the policy is still listed.
    if (kind === 'updated' || (kind !== 'retired' && retiredAt === null)) return;
    this.database.run(
      'UPDATE policies SET retired_at = ? WHERE id = ?',
      kind === 'retired' ? detectedAt : null,
      policyId,
    );
  }
}
