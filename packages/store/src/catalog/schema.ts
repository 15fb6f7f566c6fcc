import type { Sqlite } from '../sqlite.js';
import { newerFormat } from '../storage-failure.js';

const PAGE_BYTES = 8192;
/** Each checkpoint waits for the disk, and one policy's codes touch many index pages: so the log may grow this large. */
const LOG_BYTES = 64 * 2 ** 20;

/** The script at index n takes a catalog from format n to format n + 1. A released script is never edited. */
const MIGRATIONS = [
  `
  CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

  CREATE TABLE policies (
    key INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    payer TEXT NOT NULL,
    collection TEXT NOT NULL,
    version INTEGER NOT NULL,
    served_sha256 TEXT NOT NULL DEFAULT '',
    checked_at TEXT NOT NULL DEFAULT '',
    due INTEGER NOT NULL DEFAULT 0,
    retired_at TEXT,
    -- The rest repeats the current record, so that lists need not read it.
    url TEXT NOT NULL,
    title TEXT,
    number TEXT,
    kind TEXT NOT NULL,
    effective_date TEXT,
    lines_of_business TEXT NOT NULL,
    states TEXT NOT NULL,
    has_text INTEGER NOT NULL
  );
  CREATE INDEX policies_by_collection ON policies (payer, collection);

  -- Indexes of each policy's current version. A code row covers the sort keys from low to high.
  CREATE TABLE codes (
    policy_key INTEGER NOT NULL,
    position INTEGER NOT NULL,
    low TEXT NOT NULL,
    high TEXT NOT NULL,
    is_range INTEGER NOT NULL,
    row TEXT NOT NULL,
    PRIMARY KEY (policy_key, position)
  ) WITHOUT ROWID;
  CREATE INDEX codes_in_order ON codes (is_range, low, high);
  CREATE VIRTUAL TABLE texts USING fts5 (title, criteria, codes, rest, tokenize = 'porter unicode61 remove_diacritics 2');

  CREATE TABLE changes (
    policy_id TEXT NOT NULL,
    sequence INTEGER NOT NULL,
    payer TEXT NOT NULL,
    kind TEXT NOT NULL,
    detected_at TEXT NOT NULL,
    to_version INTEGER,
    change TEXT NOT NULL,
    PRIMARY KEY (policy_id, sequence)
  );
  CREATE INDEX changes_by_time ON changes (detected_at, policy_id, sequence, payer, kind);

  -- The codes that each change added, removed or flipped.
  CREATE TABLE change_codes (
    policy_id TEXT NOT NULL,
    sequence INTEGER NOT NULL,
    low TEXT NOT NULL,
    high TEXT NOT NULL,
    is_range INTEGER NOT NULL,
    PRIMARY KEY (policy_id, sequence, low, high)
  ) WITHOUT ROWID;
  CREATE INDEX change_codes_in_order ON change_codes (is_range, low, high);

  CREATE TABLE versions (
    policy_id TEXT NOT NULL,
    version INTEGER NOT NULL,
    seen_at TEXT NOT NULL,
    content_hash TEXT NOT NULL,
    -- Of the whole row, so that two copies can be compared without reading their records.
    digest TEXT NOT NULL,
    source TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (policy_id, version)
  );

  CREATE TABLE resources (url TEXT PRIMARY KEY, payer TEXT NOT NULL, resource TEXT NOT NULL) WITHOUT ROWID;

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
  `
  -- Each "position" and "sequence" orders events whatever the clock does. Format 1's times are the best start.
  ALTER TABLE policies ADD COLUMN check_position INTEGER NOT NULL DEFAULT 0;
  UPDATE policies SET check_position = coalesce(CAST(round(unixepoch(checked_at, 'subsec') * 1000) AS INTEGER), 0);
  ALTER TABLE changes ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
  UPDATE changes SET position = (
    SELECT CAST(round(unixepoch(max(detected_at), 'subsec') * 1000) AS INTEGER) FROM changes earlier
    WHERE earlier.policy_id = changes.policy_id AND earlier.sequence <= changes.sequence);
  CREATE INDEX changes_in_order ON changes (position, policy_id, sequence, payer, kind, detected_at);
  ALTER TABLE runs ADD COLUMN sequence INTEGER NOT NULL DEFAULT 0;

  -- The parser that has gone over the policy's whole history.
  ALTER TABLE policies ADD COLUMN read_by TEXT;

  CREATE TABLE held_editions (
    payer TEXT NOT NULL,
    sequence INTEGER NOT NULL,
    edition TEXT NOT NULL,
    PRIMARY KEY (payer, sequence)
  );
  `,
];

/** Brings a catalog to the current format, or refuses a newer one untouched. */
export function migrate(database: Sqlite): void {
  const format = () => database.get<{ user_version: number }>('PRAGMA user_version')?.user_version ?? 0;
  if (format() > MIGRATIONS.length) throw newerFormat(database.path, format(), MIGRATIONS.length);
  // A record spans several pages, and each page costs a write. A catalog that exists keeps the size that it has.
  if (format() === 0) database.exec(`PRAGMA page_size = ${PAGE_BYTES}`);
  const pageBytes = database.get<{ page_size: number }>('PRAGMA page_size')?.page_size ?? PAGE_BYTES;
  database.exec(`PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = ${LOG_BYTES / pageBytes}`);
  if (format() === MIGRATIONS.length) return;
  // With a write-ahead log, readers work during a crawl.
  database.exec('PRAGMA journal_mode = WAL');
  database.transaction(() => {
    for (const script of MIGRATIONS.slice(format())) database.exec(script);
    database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
  });
}
