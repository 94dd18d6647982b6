"""How a command line is read."""

import os
import re
import tempfile
import unittest
from pathlib import Path

from running import run

TOOL_NAMES = "gen", "dump", "solve", "infer", "lsp"
TYPED = 0, "val x : int\n", ""


def seen(*arguments, **options):
    done = run(*arguments, **options)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


class Flags(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        Path("a.ml").write_text("let x = 1\n")

    def assertRefused(self, result, cause):
        self.assertEqual(result[:2], (2, ""), result[2])
        self.assertIn(cause, result[2])

    def test_help_and_version_report_a_full_disk(self):
        for tool in TOOL_NAMES:
            for flag in "--help", "-h", "--version":
                with self.subTest(tool=tool, flag=flag), open("/dev/full", "wb") as full:
                    self.assertEqual(run(tool, flag).returncode, 0)
                    done = run(tool, flag, stdout=full)
                    self.assertEqual(done.returncode, 2)
                    self.assertIn(b"cannot write to standard output", done.stderr)

    def test_after_two_dashes_all_are_file_names(self):
        for name in "@a.ml", "--help", "--":
            Path(name).write_text("let x = 1\n")
            self.assertEqual(seen("infer", "--", name), TYPED)
            self.assertEqual(seen("gen", "--", name)[0], 0)
            Path("flags").write_text(f"-- {name}")
            self.assertEqual(seen("infer", "@flags"), TYPED)

    def test_a_value_is_taken_as_it_is(self):
        for name in "@a.ml", "--", "=a=b":
            self.assertEqual(seen("gen", "-o", name, "a.ml"), (0, "", ""))
            self.assertEqual(seen("solve", "--", name), TYPED)

    def test_a_response_file_holds_arguments(self):
        Path("a b.ml").write_text("let x = 1\n")
        Path("inner").write_text("--format\r\njson\r\n")
        for encoding in "utf-8", "utf-8-sig", "utf-16":
            Path("outer").write_text('@inner "a b.ml"\n@inner', encoding)
            self.assertEqual(seen("infer", "@outer"), seen("infer", "--format=json", "a.ml"))

    def test_without_a_response_file_it_is_a_file_name(self):
        Path("@b.ml").write_text("let x = 1\n")
        self.assertEqual(seen("infer", "@b.ml"), TYPED)

    def test_a_response_file_cannot_include_itself(self):
        Path("one").write_text("@two")
        Path("two").write_text("@./one")
        self.assertRefused(seen("infer", "@one"), "this response file includes itself")

    def test_only_infer_takes_several_files(self):
        for tool in "gen", "dump", "solve":
            self.assertRefused(seen(tool, "a.ml", "--", "a.ml"), "takes one file, but was given 2")

    def test_a_value_cannot_be_left_out(self):
        self.assertRefused(seen("gen", "a.ml", "-o"), "requires a value")

    def test_numbers_are_decimal_unless_they_name_a_base(self):
        document = run("gen", input=b"".join(b"let x%d = 1\n" % n for n in range(1, 12))).stdout
        self.assertIn("x10", seen("dump", "--line", "010", input=document)[1])
        self.assertIn("x10", seen("dump", "--line", "0xA", input=document)[1])
        for tool in TOOL_NAMES:
            flags = re.findall(r"(\S+)=<(?:N|MiB)>", seen(tool, "--help")[1])
            self.assertTrue(flags)
            for flag in flags:
                with self.subTest(tool=tool, flag=flag):
                    self.assertEqual(seen(tool, flag, "09", "--version")[::2], (0, ""))
                    for number in "1e3", "-1", "", "9" * 20:
                        self.assertRefused(seen(tool, flag, number), "is not a number")

    def test_the_number_of_threads_has_three_spellings(self):
        for flags in ["-j2"], ["-j", "2"], ["-j=2"]:
            self.assertEqual(seen("infer", *flags, "a.ml"), TYPED)

    def test_the_last_of_a_repeated_flag_wins(self):
        for *first, last in (
            ("--format=json", "--format=text"),
            ("--lang", "affine", "--lang=ml"),
            ("--max-size=0", "--max-size=1"),
            ("--trace=jsonl", "--trace"),
            ("--rectypes", "--rectypes"),
            ("-j1", "-j2"),
        ):
            self.assertEqual(seen("infer", *first, "a.ml", last), seen("infer", "a.ml", last))
        self.assertEqual(seen("gen", "a.ml", "-o", "first", "-o", "last")[0], 0)
        self.assertEqual(sorted(os.listdir()), ["a.ml", "last"])

    def test_preludes_add_up(self):
        Path("p.mli").write_text("val p : int")
        Path("q.mli").write_text("val q : int")
        flags = "--prelude", "p.mli", "--prelude", "q.mli"
        self.assertEqual(seen("infer", *flags, input=b"let x = p + q"), TYPED)


unittest.main()
