import type { PolicySource } from '@payercrawl/core/storage';
import { Catalog } from '../catalog/catalog.js';
import { sentTopic } from '../catalog/notes.js';
import { PolicyWriter } from '../catalog/policy-writer.js';
import { sequenceOfTimes } from '../catalog/sequence.js';
import type { Sqlite, SqlValue } from '../sqlite.js';
import {
  type CheckState,
  checkPositionOf,
  type Ledger,
  NO_PAYER,
  type PolicyHead,
  type PolicyHistory,
  rawHashesOf,
  type StoredVersion,
} from './shapes.js';

const TABLES = [
  'policies',
  'codes',
  'texts',
  'changes',
  'change_codes',
  'versions',
  'resources',
  'failures',
  'runs',
  'held_editions',
];
const ownerOf = (noteKey: string) => noteKey.split(':')[1] ?? NO_PAYER;

/** Reads and writes a catalog's whole content, in an order that depends on the content alone. */
export class CatalogContent {
  readonly catalog: Catalog;
  private readonly writer: PolicyWriter;

  constructor(private readonly database: Sqlite) {
    this.catalog = new Catalog(database);
    this.writer = new PolicyWriter(database);
  }

  /** Every owner of a ledger, `NO_PAYER` first. */
  payers(): string[] {
    const select = ['policies', 'resources', 'failures', 'runs', 'held_editions'].map(
      (table) => `SELECT payer FROM ${table}`,
    );
    const payers = this.database.all<{ payer: string }>(select.join(' UNION ')).map(({ payer }) => payer);
    return [...new Set([NO_PAYER, ...payers, ...this.notes().map(({ key }) => ownerOf(key))])].sort();
  }

  states(payer: string): CheckState[] {
    const rows = this.database.all<Omit<CheckState, 'changePositions'> & { changePositions: string }>(
      `SELECT id, payer, served_sha256 AS servedSha256, checked_at AS checkedAt, due, retired_at AS retiredAt,
              read_by AS readBy, check_position AS checkPosition,
              (SELECT json_group_array(position ORDER BY sequence) FROM changes WHERE policy_id = id) AS changePositions
       FROM policies WHERE payer = ? ORDER BY id`,
      payer,
    );
    return rows.map((row) => ({ ...row, due: Boolean(row.due), changePositions: JSON.parse(row.changePositions) }));
  }

  heads(payer: string): PolicyHead[] {
    const outlines = this.database.all<{ versions: string; changeTimes: string }>(
      `SELECT (SELECT json_group_array(json_object('seenAt', seen_at, 'digest', digest) ORDER BY v.version)
               FROM versions v WHERE policy_id = id) AS versions,
              (SELECT json_group_array(detected_at ORDER BY sequence) FROM changes WHERE policy_id = id) AS changeTimes
       FROM policies WHERE payer = ? ORDER BY id`,
      payer,
    );
    return this.states(payer).map((state, index) => {
      const { versions, changeTimes } = outlines[index] as (typeof outlines)[number];
      return { state, versions: JSON.parse(versions), changeTimes: JSON.parse(changeTimes) };
    });
  }

  history(state: CheckState): PolicyHistory {
    const select = 'SELECT version, seen_at AS seenAt FROM versions WHERE policy_id = ? ORDER BY version';
    const versions = this.database
      .all<{ version: number; seenAt: string }>(select, state.id)
      .map(({ version, seenAt }) => ({ ...this.catalog.version(state.id, version), seenAt }) as StoredVersion);
    return { state, versions, changes: this.catalog.changesOf(state.id) };
  }

  ledger(payer: string): Ledger {
    return {
      payer,
      resources: this.parsed('resource', 'resources WHERE payer = ? ORDER BY url', payer),
      failures: this.catalog.failures(payer),
      held: this.catalog.heldEditions(payer),
      runs: this.parsed('summary', 'runs WHERE payer = ? ORDER BY sequence, started_at, run_id', payer),
      notes: this.notes().filter(({ key }) => ownerOf(key) === payer),
    };
  }

  /** The raw files that payers name, and whether each is needed. A copy that changed nothing may not have been kept. */
  rawFiles(payers: string[]): { hash: string; needed: boolean }[] {
    const files = new Map<string, boolean>();
    const ledgers = payers.map((payer) => this.ledger(payer));
    for (const { raw } of ledgers.flatMap(({ resources }) => resources)) files.set(raw.sha256, false);
    for (const { payer, failures, held = [] } of ledgers) {
      for (const { raw } of [...failures, ...held]) if (raw) files.set(raw.sha256, true);
      const from = 'policies JOIN versions ON policy_id = id WHERE payer = ?';
      for (const hash of this.parsed<PolicySource>('source', from, payer).flatMap(rawHashesOf)) files.set(hash, true);
    }
    return [...files.keys()].sort().map((hash) => ({ hash, needed: files.get(hash) === true }));
  }

  /** Puts a history in place of the policy's present one. */
  putHistory({ state, versions, changes }: PolicyHistory): void {
    this.database.transaction(() => {
      this.writer.remove(state.id);
      // Newest first, so that only the current version is indexed.
      for (const version of versions.toReversed()) this.writer.putVersion(version, version.seenAt);
      const positions = state.changePositions ?? sequenceOfTimes(changes.map(({ detectedAt }) => detectedAt));
      for (const [index, change] of changes.entries()) this.writer.putChange(change, positions[index] ?? 0);
      this.putState(state);
    });
  }

  putState(state: CheckState): void {
    const { id, servedSha256, checkedAt, due, retiredAt, readBy = null } = state;
    this.database.run(
      `UPDATE policies SET served_sha256 = ?, checked_at = ?, due = ?, retired_at = ?, read_by = ?, check_position = ?
       WHERE id = ?`,
      ...[servedSha256, checkedAt, Number(due), retiredAt, readBy, checkPositionOf(state), id],
    );
  }

  removePolicy(id: string): void {
    this.database.transaction(() => this.writer.remove(id));
  }

  /** Failures, held editions and notes take the place of the payer's present ones. The rest is added to what is there. */
  putLedger({ payer, resources, failures, held = [], runs, notes }: Ledger): void {
    const put = (table: string, ...values: SqlValue[]) =>
      this.database.run(`INSERT OR REPLACE INTO ${table} VALUES (${values.map(() => '?').join()})`, ...values);
    this.database.transaction(() => {
      this.database.run('DELETE FROM failures WHERE payer = ?', payer);
      for (const each of failures) put('failures', each.id, payer, each.entry.collection, JSON.stringify(each));
      this.database.run('DELETE FROM held_editions WHERE payer = ?', payer);
      for (const edition of held) this.catalog.hold(edition);
      for (const resource of resources) put('resources', resource.url, payer, JSON.stringify(resource));
      for (const run of runs) this.catalog.recordRun(run);
      const own = this.notes().filter(({ key }) => payer && ownerOf(key) === payer);
      for (const { key } of own) this.catalog.setNote(key, null);
      for (const { key, value } of notes) this.catalog.setNote(key, value);
      // What was mailed from here stays mailed, though the other copy has not heard of it.
      for (const { key, value } of own.filter((note) => note.key.startsWith(sentTopic(''))))
        this.catalog.setNote(key, String(Math.max(Number(value), Number(this.catalog.note(key)))));
    });
  }

  clear(): void {
    for (const table of [...TABLES, 'meta']) this.database.exec(`DELETE FROM ${table}`);
  }

  private notes(): Ledger['notes'] {
    return this.database.all('SELECT key, value FROM meta ORDER BY key');
  }

  private parsed<T>(column: string, from: string, value: string): T[] {
    return this.database.parsed(`SELECT ${column} AS json FROM ${from}`, value);
  }
}
