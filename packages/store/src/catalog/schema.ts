import type { Sqlite } from '../sqlite.js';
import { newerFormat } from '../storage-failure.js';

/** The script at index n takes a catalog from format n to format n + 1. A released script is never edited. */
const MIGRATIONS = [
  `
  CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

  CREATE TABLE policies (
    id TEXT NOT NULL UNIQUE,
    payer TEXT NOT NULL,
    collection TEXT NOT NULL,
    url TEXT NOT NULL,
    version INTEGER NOT NULL,
    served_sha256 TEXT NOT NULL,
    checked_at TEXT NOT NULL,
    due INTEGER NOT NULL
  );
  CREATE INDEX policies_by_collection ON policies (payer, collection);

  CREATE TABLE versions (
    policy_id TEXT NOT NULL,
    version INTEGER NOT NULL,
    seen_at TEXT NOT NULL,
    content_hash TEXT NOT NULL,
    source TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (policy_id, version)
  );

  CREATE TABLE resources (url TEXT PRIMARY KEY, resource TEXT NOT NULL) WITHOUT ROWID;

  CREATE TABLE failures (
    id TEXT PRIMARY KEY,
    payer TEXT NOT NULL,
    collection TEXT NOT NULL,
    failure TEXT NOT NULL
  ) WITHOUT ROWID;

  CREATE TABLE runs (
    payer TEXT NOT NULL,
    started_at TEXT NOT NULL,
    run_id TEXT NOT NULL,
    summary TEXT NOT NULL,
    PRIMARY KEY (payer, started_at, run_id)
  );
  `,
];

/** Brings a catalog to the current format, or refuses a newer one untouched. */
export function migrate(database: Sqlite): void {
  const format = () => database.get<{ user_version: number }>('PRAGMA user_version')?.user_version ?? 0;
  if (format() > MIGRATIONS.length) throw newerFormat(database.path, format(), MIGRATIONS.length);
  database.exec('PRAGMA synchronous = NORMAL');
  if (format() === MIGRATIONS.length) return;
  // With a write-ahead log, readers work during a crawl.
  database.exec('PRAGMA journal_mode = WAL');
  database.transaction(() => {
    for (const script of MIGRATIONS.slice(format())) database.exec(script);
    database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
  });
}
