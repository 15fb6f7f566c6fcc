import type { Change, Policy } from '@payercrawl/core';
import { hasText, type PolicyVersion, sha256, withoutInlineMarkup } from '@payercrawl/core/storage';
import type { Sqlite } from '../sqlite.js';
import { codeSpan } from './code-order.js';

const SUMMARY = 'version, url, title, number, kind, effective_date, lines_of_business, states, has_text';
const INSERT_POLICY = `INSERT INTO policies (id, payer, collection, ${SUMMARY}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;
const UPDATE_POLICY = `UPDATE policies SET (${SUMMARY}) = (?, ?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?`;
const IS_STORED = 'SELECT 1 FROM versions WHERE policy_id = ? AND version = ? AND record = ?';

/** Writes versions and changes, and keeps the indexes true to them. Call it within a transaction. */
export class PolicyWriter {
  /** The policies whose text waits for the end of `indexingLast`, by key. */
  private unindexed: Map<number, Policy> | undefined;

  constructor(private readonly database: Sqlite) {}

  /** Indexes the text of all that `work` writes in one go. FTS5 starts a new segment whenever other writes intervene. */
  indexingLast(work: () => void): void {
    this.unindexed = new Map();
    try {
      work();
      for (const [key, policy] of this.unindexed) this.indexText(key, policy);
    } finally {
      this.unindexed = undefined;
    }
  }

  /** A version that is already there keeps the time when it was first seen. */
  putVersion({ version, contentHash, source, policy }: PolicyVersion, seenAt: string): void {
    const { database } = this;
    const texts = [JSON.stringify(source), JSON.stringify(policy)] as const;
    const current = database.get<{ key: number; version: number }>(
      'SELECT key, version FROM policies WHERE id = ?',
      policy.id,
    );
    // After an upgrade, most records come out as they were, and only their source names another parser.
    const isIndexed = version === current?.version && database.get(IS_STORED, policy.id, version, texts[1]);
    database.run(
      `INSERT INTO versions VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
       SET content_hash = excluded.content_hash, digest = excluded.digest, source = excluded.source,
           record = excluded.record`,
      ...[policy.id, version, seenAt, contentHash, sha256(contentHash + texts.join()), ...texts],
    );
    if (!isIndexed && version >= (current?.version ?? 0)) this.makeCurrent(policy, version, current?.key);
  }

  putChange(change: Change, position: number): void {
    const { policyId, sequence, payer, kind, detectedAt, toVersion } = change;
    this.database.run(
      'INSERT OR REPLACE INTO changes VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
      ...[policyId, sequence, payer, kind, detectedAt, toVersion, JSON.stringify(change), position],
    );
    for (const row of [...change.codesAdded, ...change.codesRemoved, ...change.coverageChanged]) {
      const { low, high } = codeSpan(row);
      const insert = 'INSERT OR IGNORE INTO change_codes VALUES (?, ?, ?, ?, ?)';
      this.database.run(insert, policyId, sequence, low, high, Number(row.through !== null));
    }
  }

  /** Removes a policy with its whole history. */
  remove(id: string): void {
    const key = '(SELECT key FROM policies WHERE id = ?)';
    this.database.run(`DELETE FROM codes WHERE policy_key = ${key}`, id);
    this.database.run(`DELETE FROM texts WHERE rowid = ${key}`, id);
    for (const table of ['versions', 'changes', 'change_codes'])
      this.database.run(`DELETE FROM ${table} WHERE policy_id = ?`, id);
    this.database.run('DELETE FROM policies WHERE id = ?', id);
  }

  private makeCurrent(policy: Policy, version: number, knownKey: number | undefined): void {
    const { database } = this;
    const { id, payer, collection, url, title, number, kind, effectiveDate, linesOfBusiness, states } = policy;
    const lists = [JSON.stringify(linesOfBusiness), JSON.stringify(states)];
    const summary = [version, url, title, number, kind, effectiveDate, ...lists, Number(hasText(policy))];
    const key = knownKey ?? database.insert(INSERT_POLICY, id, payer, collection, ...summary);
    if (knownKey !== undefined) {
      database.run(UPDATE_POLICY, ...summary, id);
      database.run('DELETE FROM codes WHERE policy_key = ?', key);
      database.run('DELETE FROM texts WHERE rowid = CAST(? AS INTEGER)', key);
    }
    const rows = policy.codes.map((row) => {
      const { low, high } = codeSpan(row);
      return [low, high, Number(row.through !== null), row];
    });
    database.run(
      'INSERT INTO codes SELECT ?, key, value ->> 0, value ->> 1, value ->> 2, value -> 3 FROM json_each(?)',
      ...[key, JSON.stringify(rows)],
    );
    if (this.unindexed) this.unindexed.set(key, policy);
    else this.indexText(key, policy);
  }

  private indexText(key: number, policy: Policy): void {
    this.database.run(
      'INSERT INTO texts (rowid, title, criteria, codes, rest) VALUES (CAST(? AS INTEGER), ?, ?, ?, ?)',
      ...[key, ...searchableText(policy)],
    );
  }
}

function searchableText({ title, number, sections, codes }: Policy): string[] {
  const textOf = (wanted: (role: string) => boolean) =>
    sections
      .filter(({ role }) => wanted(role))
      .map(({ heading, markdown }) => `${heading}\n${withoutInlineMarkup(markdown)}`)
      .join('\n');
  return [
    [title, number].filter(Boolean).join(' '),
    textOf((role) => role === 'criteria'),
    // The codes section prints most rows, but not an attachment's.
    [
      textOf((role) => role === 'codes'),
      ...codes.filter((row) => row.attachmentUrl).map((row) => `${row.code} ${row.description ?? ''}`),
    ].join('\n'),
    textOf((role) => role !== 'criteria' && role !== 'codes'),
  ].map((text) => text.replace(/[^\P{Cc}\n]/gu, ' '));
}
