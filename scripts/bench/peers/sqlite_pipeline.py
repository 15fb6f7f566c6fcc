"""A Scrapy pipeline that keeps what a crawl keeps: flushed files, and records, codes and a full-text index in SQLite."""
import json
import os
import sqlite3
from pathlib import Path

from twisted.internet.threads import deferToThread

BATCH = 100
SCHEMA = """
PRAGMA journal_mode = WAL;
PRAGMA synchronous = NORMAL;
CREATE TABLE policies (id INTEGER PRIMARY KEY, url TEXT NOT NULL UNIQUE, sha256 TEXT NOT NULL, record TEXT NOT NULL);
CREATE TABLE codes (policy INTEGER NOT NULL, code TEXT NOT NULL, description TEXT);
CREATE INDEX codes_by_code ON codes (code);
CREATE INDEX codes_by_policy ON codes (policy);
CREATE VIRTUAL TABLE search USING fts5(title, body, content = '', tokenize = 'porter unicode61');
"""


def write_durably(path, body):
    partial = path.with_suffix(".partial")
    with open(partial, "wb") as file:
        file.write(body)
        file.flush()
        os.fsync(file.fileno())
    partial.rename(path)


class SqlitePipeline:
    def open_spider(self, spider):
        self.folder = Path(spider.settings["FOLDER"])
        self.database = sqlite3.connect(self.folder / "catalog.db")
        self.database.executescript(SCHEMA)
        self.batch = []

    def process_item(self, item, spider):
        # The flush waits in a thread, so that the reactor goes on fetching. A record follows its file.
        written = deferToThread(write_durably, self.folder / item["sha256"], item.pop("body"))
        return written.addCallback(lambda _: self.add(item))

    def add(self, item):
        self.batch.append(item)
        if len(self.batch) >= BATCH:
            self.commit()
        return item

    def commit(self):
        with self.database as database:
            for item in self.batch:
                row = database.execute(
                    "INSERT INTO policies (url, sha256, record) VALUES (?, ?, ?)",
                    (item["url"], item["sha256"], json.dumps(item)),
                ).lastrowid
                codes = [(row, code["code"], code["description"]) for code in item["codes"]]
                database.executemany("INSERT INTO codes VALUES (?, ?, ?)", codes)
                lines = [line for section in item["sections"] for line in (section["heading"], *section["text"])]
                lines += [f"{code} {description}" for _, code, description in codes]
                database.execute(
                    "INSERT INTO search (rowid, title, body) VALUES (?, ?, ?)", (row, lines[0], "\n".join(lines))
                )
        self.batch = []

    def close_spider(self, spider):
        self.commit()
        print(self.database.execute("SELECT count(*) FROM policies").fetchone()[0])
        self.database.close()
