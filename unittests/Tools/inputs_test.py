"""Files as editors save them, files that are no input, and output that fails."""

import codecs
import json
import os
import random
import resource
import select
import signal
import tempfile
import unittest
from pathlib import Path

from running import PROGRAMS, run

# In each, the second line has an error after a tab and an accent.
ILL_TYPED = {
    ".ml": ('let one = 1 (* é *)\n\tlet bad = ("é", not 7)\n', "2:22"),
    ".lam": ("let one = 1; # é\n\tlet bad = λx. succ true;\n", "2:21"),
    ".aff": ("def one = tt; # é\n\tdef bad = λx. x * x;\n", "2:20"),
}
SAVED = {
    "a byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16LE": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "UTF-16BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
}


def seen(done):
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def shuffled(value, dice):
    if isinstance(value, list):
        return [shuffled(part, dice) for part in value]
    if not isinstance(value, dict):
        return value
    return {key: shuffled(value[key], dice) for key in dice.sample(list(value), len(value))}


class InAFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def on_file(self, tool, name, contents, *flags):
        Path(name).write_bytes(contents)
        return seen(run(tool, name, *flags))

    def assertRefused(self, result, *pieces):
        self.assertEqual(result[:2], (2, ""), result[2])
        for piece in pieces:
            self.assertIn(piece, result[2])


class OrdinaryFiles(InAFolder):
    def test_programs_give_the_clean_result(self):
        for suffix, (text, place) in ILL_TYPED.items():
            name = "mon été" + suffix.upper()
            clean = self.on_file("infer", name, text.encode())
            self.assertEqual(clean[0], 1)
            self.assertIn(f"{name}:{place}: error", clean[2])
            for how, save in SAVED.items():
                with self.subTest(suffix=suffix, how=how):
                    self.assertEqual(self.on_file("infer", name, save(text)), clean)

    def test_legacy_code_pages_give_the_clean_result(self):
        for encoding, word in ("latin-1", "déjà"), ("cp1252", "“€”"):
            text = f'let bad = ("{word}", not 7)\n'
            clean = self.on_file("infer", "p.ml", text.encode())
            self.assertIn(word, clean[2])
            self.assertEqual(self.on_file("infer", "p.ml", text.encode(encoding)), clean)

    def test_documents_give_the_clean_result(self):
        made = run("gen", input='let s = "😀é"\nlet bad = not s'.encode()).stdout
        clean = self.on_file("solve", "mon été.JSON", made)
        self.assertEqual(clean[:2], (1, "val s : string\n"))
        for escapes in True, False:
            text = json.dumps(json.loads(made), indent="\t", ensure_ascii=escapes) + "\n"
            for how, save in SAVED.items():
                with self.subTest(escapes=escapes, how=how):
                    self.assertEqual(self.on_file("solve", "d.json", save(text)), clean)

    def test_an_empty_program_is_well_typed(self):
        for suffix in ILL_TYPED:
            for text in b"", b" \n", codecs.BOM_UTF8, codecs.BOM_UTF16_LE:
                self.assertEqual(self.on_file("infer", "p" + suffix, text), (0, "", ""))

    def test_a_type_is_found_by_column_not_by_byte(self):
        text = '\tlet p = ("日本é", 1.5)\r\n'.encode("utf-16")
        self.assertEqual(self.on_file("infer", "p.ml", text, "--type-at=1:18")[1], "float\n")


class Agreement(unittest.TestCase):
    def test_infer_prints_what_the_pipe_prints(self):
        for path in PROGRAMS:
            made = run("gen", path)
            for flags in [], ["--format=json", "--solution"], ["--explain", "--trace"]:
                with self.subTest(path=path.name, flags=flags):
                    piped = made if made.returncode else run("solve", *flags, input=made.stdout)
                    self.assertEqual(seen(run("infer", path, *flags)), seen(piped))

    def test_likewise_for_a_long_program_which_is_tried_without_hints(self):
        long = "".join(f"let f{i} x = (x + {i}, [x; x])\n" for i in range(8000))
        wrong = 'let wrong x = x + "1"\n'
        labelled = "let sub ~a ~b = a - b let use f = f sub let n = (fun () -> sub) () ~b:1 ~a:2\n"
        for status, text in [(0, long), (1, wrong + long), (1, long + wrong), (2, wrong + long + "let"),
                             (0, labelled + long), (0, long + "let tag = function `A -> 1 | `B -> 2")]:
            with self.subTest(ends=(text[:30], text[-30:])):
                made = run("gen", input=text.encode())
                refused = (made.returncode, "", made.stderr.decode())
                piped = refused if made.returncode else seen(run("solve", input=made.stdout))
                self.assertEqual(piped[0], status)
                self.assertEqual(seen(run("infer", input=text.encode())), piped)

    def test_the_order_of_keys_changes_no_result(self):
        dice = random.Random(1978)
        for path in PROGRAMS:
            made = run("gen", path.name, cwd=path.parent)
            if made.returncode:
                # A program may be refused only where, and as, its transcript records.
                transcript = path.with_name(path.name + ".expected").read_bytes()
                self.assertEqual((made.returncode, made.stdout), (2, b""), path)
                self.assertIn(b": ".join(made.stderr.splitlines()[0].split(b": ")[:3]), transcript)
                continue
            flags = "--format=json", "--solution"
            clean = seen(run("solve", *flags, input=made.stdout))
            self.assertIn(clean[0], (0, 1), path)
            for _ in range(3):
                text = json.dumps(shuffled(json.loads(made.stdout), dice)).encode()
                self.assertEqual(seen(run("solve", *flags, input=text)), clean, path)


class Refusals(InAFolder):
    def test_a_broken_document_gets_its_place_and_cause(self):
        head = '{"format": "prenex-constraints", "version": 1,\n'
        source = ' "sources": [{"name": "s", "text": "abc"}],\n'
        for text, *pieces in (
            ("", "empty"),
            (" \n", "empty"),
            (head + ' "constraint": [', "d.json:2:", "cut off"),
            (head + ' "constraint": []}\n[]', "d.json:3:1:", "after the end"),
            ("debug: parsed\n" + head + ' "constraint": []}', "d.json:1:1:", "invalid JSON"),
            (head + ' "constraint": [],}', "d.json:2:19:"),
            (head + ' "constraints": []}', "d.json:2:2:", "did you mean 'constraint'?"),
            (head + ' "constraint": [{"false": "no]}', "d.json:2:", "cut off"),
            (head + source + '"constraint": [{"false": "", "at": [2, 1]}]}', "d.json:3:30:", "/constraint/0/at", "before it starts"),
            (head + source + '"constraint": [{"false": "", "at": [2, 4]}]}', "d.json:3:30:", "outside its source"),
        ):
            for tool in "solve", "dump":
                with self.subTest(text=text, tool=tool):
                    self.assertRefused(self.on_file(tool, "d.json", text.encode()), *pieces)

    def test_what_is_not_closed_is_shown_where_it_starts(self):
        for opener in "(* (* *)", '"', "{x|":
            text = f"let a = 1\nlet b = {opener} one\ntwo\n".encode()
            self.assertRefused(self.on_file("gen", "p.ml", text), "p.ml:2:9:", "closed")

    def test_folders_and_binary_files_are_named_as_such(self):
        picture = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + random.Random(1).randbytes(999)
        for tool in "gen", "dump", "solve", "infer":
            cause = "this folder has no .ml or .mli file" if tool == "infer" else "is a folder"
            self.assertRefused(seen(run(tool, ".")), cause)
            self.assertRefused(self.on_file(tool, "picture", picture), "binary file")

    def test_a_file_for_the_other_tool_gets_the_right_command(self):
        for suffix, (text, _) in ILL_TYPED.items():
            name = "p" + suffix
            result = self.on_file("solve", name, text.encode())
            self.assertRefused(result, f"constraint-gen {name} | constraint-solve")
            for encoding in "json", "cbor":
                run("gen", name, f"--emit={encoding}", "-o", "made")
                for tool in "gen", "infer":
                    self.assertRefused(seen(run(tool, "made")), "constraint-solve made")


class Output(InAFolder):
    WRITERS = ("gen", "-o"), ("infer", "--html")

    def setUp(self):
        super().setUp()
        Path("p.ml").write_text("let f x = x\n" * 100)

    def test_a_failed_write_leaves_the_old_file(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        for tool, flag in self.WRITERS:
            Path("out").write_text("old")
            done = run(tool, "p.ml", flag, "out", preexec_fn=small_disk)
            self.assertRefused(seen(done), "out: error: cannot write it")
            self.assertEqual(Path("out").read_text(), "old")
            self.assertEqual(sorted(os.listdir()), ["out", "p.ml"])

    def test_a_syntax_error_leaves_the_old_file(self):
        for tool, flag in self.WRITERS:
            Path("out").write_text("old")
            self.assertRefused(seen(run(tool, flag, "out", input=b"let")), "syntax error")
            self.assertEqual(Path("out").read_text(), "old")

    def test_an_input_is_not_overwritten_under_any_name(self):
        os.symlink("p.ml", "soft")
        os.link("p.ml", "hard")
        for tool, flag in self.WRITERS:
            for name in "./p.ml", "soft", "hard":
                self.assertRefused(seen(run(tool, "p.ml", flag, name)), "is an input")

    def test_a_full_disk_is_reported(self):
        run("gen", "p.ml", "-o", "p.json")
        for tool, *files in (
            ("gen", "p.ml"),
            ("dump", "p.json"),
            ("solve", "p.json"),
            ("infer", "p.ml", "p.ml"),
        ):
            with open("/dev/full", "wb") as full:
                done = run(tool, *files, stdout=full)
            self.assertEqual(done.returncode, 2)
            self.assertIn(b"No space left", done.stderr)

    def test_a_closed_pipe_ends_the_tool_quietly(self):
        for tool in "gen", "infer":
            reader, writer = os.pipe()
            os.close(reader)
            done = run(tool, "p.ml", stdout=writer)
            os.close(writer)
            self.assertEqual((done.returncode, done.stderr), (-signal.SIGPIPE, b""))


class OnATerminal(InAFolder):
    def setUp(self):
        super().setUp()
        self.keyboard, self.terminal = os.openpty()
        self.addCleanup(os.close, self.keyboard)
        self.addCleanup(os.close, self.terminal)

    def test_waiting_for_input_is_announced(self):
        os.write(self.keyboard, b"let x = 1\n\x04")
        self.assertEqual(
            seen(run("infer", input=None, stdin=self.terminal)),
            (
                0,
                "val x : int\n",
                "constraint-infer: reading standard input; end it with Ctrl-D, or see --help\n",
            ),
        )

    def test_errors_are_in_colour_unless_that_is_refused(self):
        for refusal, expected in ("", True), ("1", False):
            environment = {**os.environ, "TERM": "xterm", "NO_COLOR": refusal}
            run("infer", input=b"let x = y", stderr=self.terminal, env=environment)
            shown = b""
            while b"^" not in shown or not shown.endswith(b"\n"):
                self.assertTrue(select.select([self.keyboard], [], [], 60)[0], shown)
                shown += os.read(self.keyboard, 4096)
            self.assertEqual(b"\x1b[" in shown, expected, shown)

    def test_cbor_is_not_written_to_it(self):
        done = run("gen", "--emit=cbor", stdout=self.terminal)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"CBOR is binary; pipe it, or use -o FILE", done.stderr)


unittest.main()
