"""Prints, as JSON, what pandas.read_html makes of each file's tables. Run by tables-vs-pandas.mjs."""

import io
import json
import sys

import pandas


def as_text(value):
    return None if pandas.isna(value) else value if isinstance(value, str) else float(value)


def read(path):
    with open(path, encoding="utf-8") as file:
        html = file.read()
    frames = pandas.read_html(io.StringIO(html))
    return [
        {
            "headers": [list(name) if isinstance(name, tuple) else [name] for name in frame.columns.tolist()],
            "rows": [[as_text(value) for value in row] for row in frame.itertuples(index=False)],
        }
        for frame in frames
    ]


json.dump({"version": pandas.__version__, "files": [read(path) for path in sys.argv[1:]]}, sys.stdout)
