#!/usr/bin/env python3
"""Measures constraint-lsp as an editor meets it, through its pipes."""

import tempfile
import time
from collections import defaultdict
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles
from typing import Iterator

from lsp_client import Client, position, span
from workloads import modules

SERVER = Path(__file__).resolve().parents[2] / "build" / "bin" / "constraint-lsp"
SAMPLES = 100
# Each module has this line. Its literal is edited, and `name` is hovered over.
LINE = "    | [] -> { key = name; hits = 1 }"


class Session:
    """A program of that many lines, which is edited in its middle module."""

    def __init__(self, folder: Path, lines: int) -> None:
        self.uri, text = (folder / "edited.ml").as_uri(), modules(lines)
        self.rows = [i for i, row in enumerate(text.split("\n")) if row.startswith(LINE)]
        self.literal = "1"
        self.client = Client([SERVER])
        self.client.initialize({})
        self.client.open(self.uri, text)
        assert self.client.next_diagnostics(self.uri) == []

    def edit(self, literal: str) -> None:
        """Waits for the diagnostics. Only an integer is well-typed."""
        row, column = self.rows[len(self.rows) // 2], LINE.index("1")
        at = span(row, column, row, column + len(self.literal))
        self.literal = literal
        self.client.change(self.uri, {"range": at, "text": literal})
        assert len(self.client.next_diagnostics(self.uri)) == (not literal.isdigit())

    def hover(self, module: int) -> None:
        at = position(self.rows[module % len(self.rows)], LINE.index("name"))
        assert self.client.about("hover", self.uri, position=at)


def latency(folder: Path) -> None:
    times: defaultdict[str, list[float]] = defaultdict(list)

    @contextmanager
    def timed(what: str) -> Iterator[None]:
        start = time.perf_counter()
        yield
        times[what].append(1000 * (time.perf_counter() - start))

    session = Session(folder, 10_000)
    session.hover(0)
    for sample in range(SAMPLES):
        with timed("from an edit to its diagnostics, well-typed"):
            session.edit("2")
        with timed("a hover sent the moment that diagnostics arrive"):
            session.hover(sample)
        with timed("a hover, once the version is indexed"):
            session.hover(37 * sample)
        with timed("from an edit to a type error, with its blame"):
            session.edit('"one"')
        session.hover(sample)
    session.client.close()
    print("\n| on 10,000 lines | least | median | 95th percentile |")
    print("| --- | --- | --- | --- |")
    for what, each in sorted(times.items(), reverse=True):
        figures = min(each), median(each), quantiles(each, n=20)[-1]
        print(f"| {what} |" + "".join(f" {figure:.1f} ms |" for figure in figures))


def memory(folder: Path) -> None:
    session = Session(folder, 1_000)
    print("\nresident memory on 1,000 lines, with a hover after each edit:")
    for count in range(1, 10_001):
        session.edit(str(count) if count % 2 == 0 else f'"{count}"')
        session.hover(count)
        if count in (100, 1_000, 10_000):
            print(f"  after {count:,} edits: {session.client.resident_megabytes():.1f} MB")
    session.client.close()


def measure_editing(folder: Path) -> None:
    latency(folder)
    memory(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        measure_editing(Path(scratch))
