#!/usr/bin/env python3
"""The front end of the tutorial. usage: tiny.py FILE | constraint-solve"""

import itertools
import json
import re
import sys
from pathlib import Path
from typing import Any, NoReturn

Type = Any  # a variable (a number), or a list: [constructor, argument...]
Block = list[Any]

KEYWORDS = {"let", "in", "fun", "if", "then", "else"}
INT, BOOL = ["int"], ["bool"]
BUILT_IN = [
    {"def": "true", "type": BOOL},
    {"def": "false", "type": BOOL},
    {"def": "add", "type": ["->", INT, ["->", INT, INT]]},
    {"def": "pair", "vars": ["a", "b"], "type": ["->", "a", ["->", "b", ["*", "a", "b"]]]},
]


class Generator:
    """Parses, and writes the constraint as it goes. Offsets count bytes."""

    def __init__(self, path: str, text: bytes) -> None:
        self.path, self.text = path, text
        self.tokens = re.finditer(rb"->|\w+|\S|\Z", text)
        self.numbers = itertools.count()
        self.token, self.start, self.stop, self.taken_to = "", 0, 0, 0
        self.take()

    def take(self) -> str:
        taken, self.taken_to = self.token, self.stop
        if match := next(self.tokens, None):
            self.token = match[0].decode(errors="replace")
            self.start, self.stop = match.span()
        return taken

    def fail(self, wanted: str) -> NoReturn:
        line = self.text.count(b"\n", 0, self.start) + 1
        column = len(self.text[: self.start].split(b"\n")[-1].decode()) + 1
        print(f"{self.path}:{line}:{column}: error: expected {wanted}", file=sys.stderr)
        sys.exit(2)

    def expect(self, token: str) -> str:
        return self.take() if self.token == token else self.fail(f"'{token}'")

    def at_name(self) -> bool:
        return self.token.isidentifier() and self.token not in KEYWORDS

    def at_atom(self) -> bool:
        return self.at_name() or self.token.isdigit() or self.token == "("

    def name(self) -> str:
        return self.take() if self.at_name() else self.fail("a name")

    def fresh(self, block: Block) -> Type:
        block.append({"exists": [variable := next(self.numbers)]})
        return variable

    def definition(self, block: Block) -> None:
        """let x : ∀X[⟦e : X⟧]. X, with all variables of e inside the let."""
        self.expect("let")
        at, name, own = [self.start, self.stop], self.name(), next(self.numbers)
        self.expect("=")
        binding = {"name": name, "type": own, "at": at}
        block.append({"let": [binding], "vars": [own], "where": self.term(own)})

    def term(self, expected: Type) -> Block:
        """⟦term : expected⟧, as a block of its own, which ends its scopes."""
        block: Block = []
        start, found = self.start, self.fresh(block)
        if self.token == "let":
            self.definition(block)
            self.expect("in")
            block += self.term(found)
        elif self.token == "if":
            for keyword, part in ("if", BOOL), ("then", found), ("else", found):
                self.expect(keyword)
                block.append(self.term(part))
        elif self.token == "fun":
            self.take()
            at, parameter = [self.start, self.stop], self.fresh(block)
            block.append({"def": self.name(), "type": parameter, "at": at})
            self.expect("->")
            block += self.term(found)
            found = ["->", parameter, found]
        else:
            block += self.atom(found)
            while self.at_atom():
                argument, result = self.fresh(block), self.fresh(block)
                called = [found, ["->", argument, result]]
                block.append({"eq": called, "at": [start, self.taken_to]})
                block += self.atom(argument)
                found = result
        return block + [{"eq": [found, expected], "at": [start, self.taken_to]}]

    def atom(self, expected: Type) -> Block:
        at = [self.start, self.stop]
        if self.at_name():
            return [{"inst": self.take(), "type": expected, "at": at}]
        if self.token.isdigit():
            self.take()
            return [{"eq": [INT, expected], "at": at}]
        self.take() if self.token == "(" else self.fail("a term")
        inner = self.term(expected)
        self.expect(")")
        return [inner]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    source = Path(sys.argv[1]).read_bytes()
    generator, constraint = Generator(sys.argv[1], source), list(BUILT_IN)
    while generator.token:
        generator.definition(constraint)
    sources = [{"name": sys.argv[1], "text": source.decode()}]
    head = {"format": "prenex-constraints", "version": 1, "sources": sources}
    print(json.dumps({**head, "constraint": constraint}))
