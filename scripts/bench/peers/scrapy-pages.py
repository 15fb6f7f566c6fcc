"""Scrapy fetches a listing's pages, and stores each one's bytes and a record.

Usage: LISTING FOLDER CONCURRENCY [sqlite]. With `sqlite`, sqlite_pipeline.py stores them.
"""
import hashlib
import sys
from pathlib import Path

import scrapy
from scrapy.crawler import CrawlerProcess

listing, folder, concurrency = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
with_sqlite = sys.argv[4:] == ["sqlite"]
folder.mkdir(parents=True)
sys.dont_write_bytecode = True


def text(element):
    return "".join(element.itertext())


class Policies(scrapy.Spider):
    name = "policies"
    start_urls = [listing]

    def parse(self, response):
        yield from response.follow_all(css="ul a", callback=self.policy)

    def policy(self, response):
        sha256 = hashlib.sha256(response.body).hexdigest()
        root = response.selector.root
        sections = []
        for element in root.iter("h1", "h2", "p", "li"):
            if element.tag.startswith("h"):
                sections.append({"heading": text(element), "text": []})
            else:
                sections[-1]["text"].append(text(element))
        codes = [{"code": text(row[0]), "description": text(row[1])} for row in root.xpath("//tr[td]")]
        record = {"url": response.url, "sha256": sha256, "sections": sections, "codes": codes}
        if with_sqlite:
            record["body"] = response.body
        else:
            (folder / sha256).write_bytes(response.body)
        yield record


pipeline = {"ITEM_PIPELINES": {"sqlite_pipeline.SqlitePipeline": 1}, "FOLDER": str(folder)}
feed = {"FEEDS": {str(folder / "records.jsonl"): {"format": "jsonlines"}}}
process = CrawlerProcess(
    {
        "CONCURRENT_REQUESTS": concurrency,
        "CONCURRENT_REQUESTS_PER_DOMAIN": concurrency,
        **(pipeline if with_sqlite else feed),
        "LOG_LEVEL": "ERROR",
        "ROBOTSTXT_OBEY": True,
        "TELNETCONSOLE_ENABLED": False,
    }
)
process.crawl(Policies)
process.start()
if not with_sqlite:
    print(sum(1 for _ in open(folder / "records.jsonl")))
