#!/usr/bin/env python3
"""tiny.py with modules, records, a class and holes. usage: grown.py FILE | --prelude"""

import json
import re
import sys
from pathlib import Path
from typing import Any

from tiny import BOOL, BUILT_IN, INT, Block, Generator, Type


def eq_class(tag: str, subject: Type) -> dict[str, Any]:
    return {tag: [subject], "domain": "classes", "label": "Eq"}


HEAD = {"format": "prenex-constraints", "version": 2}
EQ_A, EQ_B = eq_class("holds", "a"), eq_class("holds", "b")
# Every module imports this, and takes its notation from it.
PRELUDE = {
    "hints": {"variables": "A"},
    "constructors": {
        "*": {"notation": {"text": ["(", ", ", ")"]}},
        "record": {"notation": {"text": ["", ""], "row": {"colon": ": ", "bar": ", .."}}},
    },
    "constraint": [
        *BUILT_IN,
        {"class": "Eq"},
        eq_class("instance", INT),
        eq_class("instance", BOOL),
        eq_class("instance", ["*", "a", "b"]) | {"vars": ["a", "b"], "where": [EQ_A, EQ_B]},
        {"def": "equal", "vars": ["a"], "where": [EQ_A], "type": ["->", "a", ["->", "a", BOOL]]},
    ],
}


class Grown(Generator):
    """Adds the atoms {l = e, ...}, atom.l and ?name. Offsets count characters."""

    def __init__(self, path: str, text: str) -> None:
        self.words = re.finditer(r"->|\??\w+|\S|\Z", text)
        # With one byte for each character, Generator still finds the line of an offset.
        super().__init__(path, text.encode("ascii", "replace"))

    def take(self) -> str:
        taken, self.taken_to = self.token, self.stop
        if match := next(self.words, None):
            self.token, (self.start, self.stop) = match[0], match.span()
        return taken

    def at_atom(self) -> bool:
        return super().at_atom() or self.token.startswith(("{", "?"))

    def term(self, expected: Type) -> Block:
        block = super().term(expected)
        if expected == BOOL:  # only a condition expects it
            block[-1]["hints"] = {"headline": "a condition must be {expected}, not {found}"}
        return block

    def atom(self, expected: Type) -> Block:
        """⟦e.l : T⟧ is ∃E F R. ⟦e : E⟧ ∧ E = record { l : F | R } ∧ F = T."""
        block: Block = []
        start, found = self.start, self.fresh(block)
        if self.token == "{":
            block += self.record(found)
        elif self.token.startswith("?"):
            at = [self.start, self.stop]
            block.append({"eq": [found, found], "at": at, "hints": {"hole": self.take()}})
        else:
            block += super().atom(found)
        while self.token == ".":
            self.take()
            field, rest = self.fresh(block), self.fresh(block)
            wanted = ["record", {"row": {self.name(): field}, "rest": rest}]
            block.append({"eq": [found, wanted], "at": [start, self.taken_to]})
            found = field
        return block + [{"eq": [found, expected], "at": [start, self.taken_to]}]

    def record(self, expected: Type) -> Block:
        """⟦{l = e, ...} : T⟧ is ∃F... ⟦e : F⟧ ∧ ... ∧ record { l : F, ... } = T."""
        block: Block = []
        fields: dict[str, Type] = {}
        start = self.start
        self.expect("{")
        while self.token != "}":
            if fields:
                self.expect(",")
            at, label = [self.start, self.stop], self.name()
            if label in fields:
                block.append({"false": f"the field '{label}' is given twice", "at": at})
            self.expect("=")
            fields[label] = self.fresh(block)
            block.append(self.term(fields[label]))
        self.take()
        found = ["record", {"row": fields}]
        return block + [{"eq": [found, expected], "at": [start, self.taken_to]}]


def module(path: str) -> dict[str, Any]:
    text = Path(path).read_bytes().decode()
    generator = Grown(path, text)
    constraint: Block = []
    while generator.token:
        generator.definition(constraint)
    source = {"name": path, "text": text, "offsets": "characters"}
    return {"sources": [source], "constraint": constraint}


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    body = PRELUDE if sys.argv[1] == "--prelude" else module(sys.argv[1])
    print(json.dumps({**HEAD, **body}))
