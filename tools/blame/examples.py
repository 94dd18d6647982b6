"""The examples that blame learns from: students' programs, and edits of real code."""

import gzip
import json
import subprocess
from pathlib import Path
from typing import Any, NamedTuple

# A guess that is this much longer than an edit no longer points at it.
MOST_SURPLUS = 40

Features = dict[str, float]


class Example(NamedTuple):
    """An ill-typed program, as the candidates of its first error."""

    # Examples of one group are alike, so they are left out together.
    group: int
    candidates: list[Features]
    # Which candidates count as a right guess, and which of those to learn.
    right: list[bool]
    best: list[bool]


def unbracketed(text: str, start: int, end: int) -> tuple[int, int]:
    """Names a span so that the parentheses at its ends make no difference."""
    piece = text[start:end]
    start += len(piece) - len(piece.lstrip("( \t\n"))
    end -= len(piece) - len(piece.rstrip(") \t\n"))
    return start, end


def of_students(data: Path, extractor: Path) -> list[Example]:
    """A group is a run of near-copies."""
    with gzip.open(data, "rt", encoding="utf-8") as file:
        rows = [json.loads(line) for line in file]
    texts = "".join(row["text"].encode().hex() + "\n" for row in rows)
    found = subprocess.check_output([extractor], input=texts, text=True).splitlines()
    examples: list[Example] = []
    group, before = 0, set[str]()
    for row, line in zip(rows, found, strict=True):
        text, candidates = row["text"], json.loads(line)["candidates"]
        lines = set(text.splitlines())
        if len(lines & before) <= 0.2 * len(lines | before):
            group = len(examples)
        before = lines
        changed = {unbracketed(text, *span) for span in row["changed"]}
        right = [unbracketed(text, *each["at"]) in changed for each in candidates]
        features = [each["features"] for each in candidates]
        examples.append(Example(group, features, right, right))
    return examples


def of_edit(edit: dict[str, Any], group: int) -> Example:
    """The best guesses lie inside the edit, or are the smallest around it."""
    start, end = edit["written"]
    features = [each["features"] for each in edit["candidates"]]
    spans: list[tuple[int, int]] = [each["at"] for each in edit["candidates"]]
    right = [
        first <= end and start <= last and last - first <= end - start + MOST_SURPLUS
        for first, last in spans
    ]
    # An argument is missing from the call, and not from the argument before it.
    lacks_argument = edit["kind"] == "missing-argument"
    around = [
        (first, last)
        for (first, last), each in zip(spans, features)
        if first <= start and end <= last and first < last
        if not lacks_argument or "hint:kind=application" in each
    ]
    smallest = min(around, key=lambda span: span[1] - span[0], default=None)
    best = [
        is_right and (start <= first and last <= end or (first, last) == smallest)
        for (first, last), is_right in zip(spans, right)
    ]
    return Example(group, features, right, best)


def of_projects(projects: list[str], extractor: Path) -> list[Example]:
    """A group is a project."""
    examples: list[Example] = []
    for folders in projects:
        units = sorted(Path(folders.split(":")[0]).glob("*.ml"))
        edits = subprocess.check_output([extractor, folders, *units], text=True)
        group = len(examples)
        examples += [of_edit(json.loads(line), group) for line in edits.splitlines()]
    return examples
