"""First lines, characters that cannot be seen, and very long lines and names."""

import json
import re
import shutil
import subprocess
import unittest

from running import run

PROGRAM = {"ml": "let x = 1", "lambda": "let x = 1;", "affine": "def x = tt;"}
HEAD = {"format": "prenex-constraints", "version": 1}


def infer(language, text):
    done = run("infer", f"--lang={language}", input=text.encode())
    return done.returncode, done.stdout.decode(), done.stderr.decode()


class Programs(unittest.TestCase):
    def test_a_first_line_for_the_shell_is_skipped(self):
        for language, text in PROGRAM.items():
            for line in "#!/usr/bin/env run\n", '#! run "(*\r\n', "\ufeff#!\n":
                with self.subTest(language=language, line=line):
                    self.assertEqual(infer(language, line + text), infer(language, text))
                    self.assertEqual(infer(language, line.strip()), (0, "", ""))
                    self.assertIn("<stdin>:2:1: ", infer(language, line + "é")[2])
        for start in "\n", " ":
            self.assertEqual(infer("ml", start + "#!/bin/run\nlet x = 1")[0], 2)

    def test_an_illegal_character_is_named_so_that_it_can_be_found(self):
        invisible = 0x1, 0x1B, 0x7F, 0x85, 0xA0, 0xAD, 0x301, 0x200B, 0x202E, 0x3000, 0xFEFF, 0xE0041
        names = {chr(code): f"U+{code:04X}" for code in invisible}
        names["\u037e"] = "'\u037e' (U+037E)"
        names["😀"] = "'😀' (U+1F600)"
        for language, text in PROGRAM.items():
            for character, name in names.items():
                with self.subTest(language=language, name=name):
                    status, _, errors = infer(language, f"{text}\n {character}")
                    self.assertEqual(status, 2)
                    self.assertRegex(errors, f":2:2: .*illegal character {re.escape(name)}\n")
        self.assertIn("illegal character '\\'\n", infer("ml", "\\")[2])


class Long(unittest.TestCase):
    def test_labels_are_cut_to_what_graphviz_takes(self):
        for letter in "W", "é", "日", "&", '"', "\\", "\u202e":
            name = "x" + letter * 20_000
            for item in {"let": [{"name": name, "type": [name]}]}, {"false": name}:
                document = json.dumps({**HEAD, "constraint": [item]}).encode()
                graph = run("solve", "--format=dot", input=document).stdout
                self.assertIn("...", graph.decode())
                self.assertLess(max(map(len, graph.splitlines())), 16_000)
                if shutil.which("dot"):
                    drawn = subprocess.run(["dot", "-Tsvg"], input=graph, capture_output=True)
                    self.assertEqual(drawn.returncode, 0, drawn.stderr)

    def test_places_on_a_long_line_do_not_cost_its_length(self):
        # Scanning the line for each place would read a terabyte, and time out.
        length, count = 20_000_000, 50_000
        source = {"name": "s", "text": "é" + "x" * length}
        at = [length + 1, length + 2]
        for tool, flag, item in (
            ("dump", "--source", {"eq": [["t"], ["t"]], "at": at}),
            ("solve", "--explain", {"false": "no", "notes": [{"message": "m", "at": at}] * count}),
        ):
            items = [item] * (count if tool == "dump" else 1)
            document = {**HEAD, "sources": [source], "constraint": items}
            done = run(tool, flag, input=json.dumps(document).encode())
            self.assertEqual((done.stdout + done.stderr).count(b"1:%d" % (length + 1)), count)


unittest.main()
