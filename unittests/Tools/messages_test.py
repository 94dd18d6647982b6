"""Every message in the sources is shown by a test.

A message is a string literal that reads as prose. It is shown if it is part of
the output in a transcript, or of a string in a test, which is for what only the
C++ API or a special environment can bring about.
"""

import ast
import re
import unittest
from pathlib import Path

from running import ROOT

TOKEN = re.compile(
    r"""(?P<skipped>\s+|//[^\n]*|/\*.*?\*/|\#\s*include[^\n]*)
      | R"(?P<fence>\w*)\((?P<raw>.*?)\)(?P=fence)"
      | "(?P<string>(?:[^"\\]|\\.)*)"
      | '(?:[^'\\]|\\.)+' | \d[\w']* | [\w:]+ | [=!]= | .""",
    re.S | re.X,
)
# The arguments of these are not messages.
NOT_MESSAGES = {
    # No input reaches them.
    *("assert", "static_assert", "llvm_unreachable"),
    # The tools say "out of memory" instead.
    *("report_bad_alloc_error", "llvm::report_bad_alloc_error"),
    # They describe flags.
    *("cl::desc", "cl::value_desc", "clEnumValN"),
    # They are patterns, and not printed as they stand.
    *("contains", "ends_with", "split", "format"),
}
# A parser's "a name" would be found in many a message, so it needs its context.
EXPECTING = {"expect", "expected"}
# A word next to a space. Keys, keywords and names have no space, and the letters
# in a set of characters follow its quotes.
PROSE = re.compile(r"""(?<!["A-Za-z])[A-Za-z]{2,} | [A-Za-z]{2}""")


def unescaped(text):
    return re.sub(r"\\(.)", lambda m: {"n": "\n", "t": "\t"}.get(m[1], m[1]), text)


def literals(code):
    """The line and text of each C++ string that may be printed; adjacent ones are joined."""
    found, calls, previous, joins = [], [], "", False
    for token in TOKEN.finditer(code):
        if token["skipped"]:
            continue
        text = token["raw"] if token["string"] is None else unescaped(token["string"])
        if text is None:
            if token[0] == "(":
                calls.append(previous)
            elif token[0] == ")":
                calls.pop()
        elif NOT_MESSAGES.isdisjoint(calls) and previous not in ("==", "!="):
            if joins:
                found[-1][1] += text
            else:
                if calls and calls[-1] in EXPECTING and PROSE.search(text):
                    text = "expected " + text
                found.append([code.count("\n", 0, token.start()) + 1, text])
        joins = text is not None
        previous = previous if joins else token[0]
    return found


def unshown(code, shown):
    """The lines of the messages in the code that are not part of `shown`."""
    return [
        (line, piece)
        for line, text in literals(code)
        for piece in text.split("\n")
        if PROSE.search(piece) and piece not in shown
    ]


def output(transcript):
    """What the tools say: no commands, and no quoted lines of a program."""
    transcript = re.sub(r"^\$ cat [^|\n]*\n(?:(?!\$ ).*\n)*", "", transcript, flags=re.M)
    return re.sub(r"^(\$| +\d+ \|) .*\n", "", transcript, flags=re.M)


def files(folder, *patterns):
    paths = sorted(p for pattern in patterns for p in (ROOT / folder).glob(pattern))
    assert paths, folder
    return [(p.relative_to(ROOT), p.read_text("utf-8")) for p in paths]


def all_that_is_shown():
    parts = [output(text) for _, text in files("test-inputs", "**/*.expected")]
    for _, page in files(".", "README.md", "docs/*.md"):
        parts += map(output, re.findall(r"^```console\n(.*?)^```$", page, re.M | re.S))
    for _, code in files("unittests", "**/*.cpp"):
        parts += (text for _, text in literals(code))
    for path, code in files("unittests", "**/*.py"):
        if path.name != Path(__file__).name:
            nodes = ast.walk(ast.parse(code))
            parts += (str(n.value) for n in nodes if isinstance(n, ast.Constant))
    return "\n".join(parts)


class Messages(unittest.TestCase):
    def test_each_is_shown(self):
        shown = all_that_is_shown()
        kinds = "*.cpp", "*.h", "*.def"
        sources = [
            file
            for folder in ("lib/**", "tools/driver", "tools/constraint-*")
            for file in files(".", *(f"{folder}/{kind}" for kind in kinds))
        ]
        missing = [
            f"{path}:{line}: {text!r}"
            for path, code in sources
            for line, text in unshown(code, shown)
        ]
        if missing:
            self.fail("no test shows these messages:\n" + "\n".join(missing))

    def test_one_that_is_not_shown_is_found(self):
        code = """// "a comment"
            assert(f('"', 1'000) && "an assertion");
            fail("key", "it is shown", "it is "
                 "not" + Name + R"( at "all")");
            expect(Name, "is shown");"""
        self.assertEqual(
            unshown(code, "error: it is shown"),
            [(3, "it is not"), (4, ' at "all"'), (5, "expected is shown")],
        )

    def test_an_input_shows_nothing(self):
        transcript = "$ cat p\none\n$ echo two | tool\n    1 | three\nfour\n"
        self.assertEqual(output(transcript), "four\n")


unittest.main()
