"""Programs of many files: where modules are found, and what is checked of a folder."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from running import ROOT, run

LEXER = """{ open Parser }
rule token = parse
  | ['0'-'9']+ as digits { NUMBER (int_of_string digits) }
  | '+' { PLUS }
  | ' ' { token lexbuf }
  | eof { END }
"""
PARSER = """%token <int> NUMBER
%token PLUS END
%left PLUS
%start line
%type <int> line
%%
line: sum END { $1 };
sum: NUMBER { $1 } | sum PLUS sum { $1 + $3 };
"""


def needs(*programs):
    found = all(map(shutil.which, programs)) or os.environ.get("CI") == "true"
    return unittest.skipUnless(found, "it needs " + " and ".join(programs))


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text + "\n")


def infer(*arguments):
    done = run("infer", *arguments)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def errors(messages):
    """The places of the errors, without their columns."""
    return re.findall(r"^(\S+:\d+):\d+: error: ", messages, re.M)


class InAFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)


class Laziness(InAFolder):
    """What is not used of an interface is not read, and that changes no type."""

    def check(self, interface, program, **others):
        write({"a.mli": interface, "main.ml": program})
        write({f"{name}.mli": text for name, text in others.items()})
        return infer("-I", ".", "main.ml")

    def test_a_fault_in_a_member_shows_where_that_is_used(self):
        interface = "type t = Good of int | Bad of lost\ntype r = { good : int; bad : lost }"
        for good, bad in ("A.Good 1", "A.Bad 1"), ("fun r -> r.A.good", "fun r -> r.A.bad"):
            self.assertEqual(self.check(interface, f"let x = {good}")[0], 0)
            self.assertIn("unbound type 'lost'", self.check(interface, f"let x = {bad}")[2])

    def test_likewise_in_an_inner_signature(self):
        interface = "module F (X : sig type t end) : sig val good : X.t val bad : lost end"
        program = "module M = A.F (Int)\nlet x = M."
        self.assertEqual(self.check(interface, program + "good + 1")[:2], (0, "val x : int\n"))
        self.assertIn("unbound type 'lost'", self.check(interface, program + "bad")[2])

    def test_a_member_is_read_in_the_scope_of_its_declaration(self):
        interface = "open B type v = V of u open C type nonrec u = U of u and w = W of u"
        program = "type u = unit\nlet f (A.V x) (A.U y) (A.W z) = (x + 1, y ^ z)"
        self.assertEqual(
            self.check(interface, program, b="type u = int", c="type u = string")[:2],
            (0, "val f : A.v -> A.u -> A.w -> int * string\n"),
        )

    def test_the_last_declaration_wins_across_includes(self):
        interface = """module type S = sig val x : int val y : int end
            val x : char include S val y : bool include sig val z : unit end"""
        self.assertEqual(
            self.check(interface, "let all = A.(x, y, z)")[:2],
            (0, "val all : int * bool * unit\n"),
        )

    def test_a_polymorphic_field_is_found_through_another_record(self):
        program = "let f (r : A.t) = match r with { inner = { id } } -> (id 1, id 'c')"
        self.assertEqual(
            self.check("type t = { inner : B.p }", program, b="type p = { id : 'a. 'a -> 'a }")[:2],
            (0, "val f : A.t -> int * char\n"),
        )

    def test_a_cycle_is_seen_through_what_is_not_used(self):
        for hidden in "type t = T of Main.t", "module M : sig module N : sig val v : Main.t end end":
            status, _, messages = self.check(f"val n : int {hidden}", "type t\nlet m = A.n")
            self.assertEqual(status, 2)
            self.assertIn("cycle: A -> Main -> A", messages)


class Search(InAFolder):
    def test_the_order(self):
        in_order = {
            "src/sys.mli": ("val argv : int", "int"),
            "src/sys.ml": ("let argv = true", "bool"),
            "first/Sys.ml": ("let argv = 'c'", "char"),
            "second/sys.mli": ("val argv : float", "float"),
        }
        write({"src/main.ml": "let x = Sys.argv"})
        write({name: text for name, (text, _) in in_order.items()})
        command = "-I", "first", "-I", "second", "src/main.ml"
        for name, (_, found) in in_order.items():
            self.assertEqual(infer(*command), (0, f"val x : {found}\n", ""))
            os.remove(name)
        self.assertEqual(infer(*command), (0, "val x : string array\n", ""))

    def test_without_the_flag_no_other_file_is_read(self):
        write({"main.ml": "let x = List.length", "main.mli": "val y : int", "list.ml": "("})
        self.assertEqual(infer("main.ml"), (0, "val x : 'a list -> int\n", ""))

    def test_a_unit_may_extend_the_library_module_of_its_name(self):
        write({"list.ml": "include List let second l = nth l 1", "main.ml": "let x = List.second [1]"})
        self.assertEqual(infer("-I", ".", "main.ml"), (0, "val x : int\n", ""))

    def test_the_prelude_stands_for_the_files_of_the_library(self):
        write({"lib/stdlib.mli": "(", "lib/list.mli": "(", "lib/unix.mli": "val pid : int"})
        write({"main.ml": "let x = List.hd [Unix.pid]"})
        self.assertEqual(infer("-I", "lib", "main.ml"), (0, "val x : int\n", ""))

    def test_a_generated_file_is_preferred_to_a_nearer_grammar(self):
        write({"lexer.mll": "", "made/lexer.ml": "let token = 1", "main.ml": "let x = Lexer.token"})
        self.assertEqual(infer("-I", "made", "main.ml"), (0, "val x : int\n", ""))

    def test_implementations_may_use_each_others_interfaces(self):
        write({"a.mli": "val x : int", "a.ml": "let x = B.y"})
        write({"b.mli": "val y : int", "b.ml": "let y = A.x"})
        self.assertEqual(infer("--quiet", "."), (0, "", ""))

    def test_a_cycle_of_interfaces_is_refused(self):
        write({"a.mli": "type t = B.t", "b.mli": "type t type u = A.t"})
        status, _, said = infer("-I", ".", "a.mli")
        self.assertEqual(status, 2)
        self.assertIn("in a cycle: A -> B -> A", said)

    def test_an_interface_may_fix_a_weak_type(self):
        write({"cell.ml": "let cell = ref []", "cell.mli": "val cell : int list ref"})
        self.assertEqual(infer("-I", ".", "cell.ml"), (0, "val cell : int list ref\n", ""))

    def test_an_alias_in_an_interface_needs_the_same_alias(self):
        write({"other.ml": "let x = 1", "all.mli": "module O = Other"})
        for text, status in ("Other", 0), ("struct include Other end", 1):
            write({"all.ml": "module O = " + text})
            self.assertEqual(infer("--quiet", ".")[0], status)


class Folders(InAFolder):
    def test_build_and_hidden_folders_are_left_out(self):
        wrong = "let x = not 1"
        write({name: wrong for name in ("p/_build/a.ml", "p/.git/b.ml", "p/.c.ml", "p/deep/er/d.ml")})
        status, printed, said = infer("--quiet", "p")
        self.assertEqual((status, printed, errors(said)), (1, "", ["p/deep/er/d.ml:1"]))

    def test_a_units_own_folder_comes_first(self):
        write({"a/config.ml": "let v = 1", "a/use.ml": "let x = Config.v + Shared.n"})
        write({"b/config.ml": "let v = true", "b/use.ml": "let x = not Config.v"})
        write({"c/shared.mli": "val n : int"})
        self.assertEqual(infer("--quiet", "."), (0, "", ""))

    def test_an_interface_without_an_implementation_is_checked(self):
        write({"p/types.mli": "type t = missing"})
        status, _, said = infer("p")
        self.assertEqual((status, errors(said)), (1, ["p/types.mli:1"]))

    def test_an_error_that_many_units_see_is_reported_once(self):
        write({f"p/user{n}.ml": "let x = Base.good" for n in range(4)})
        for name, text, status in (
            ("p/base.ml", "let good = 1\nlet bad = not 1", 1),
            ("p/base.ml", "let good = 1\nlet bad = )", 2),
            ("p/base.mli", "val other : int\nval good : missing", 1),
        ):
            write({"p/base.ml": "let good = assert false let other = 1", name: text})
            for threads in "-j1", "-j4":
                with self.subTest(text, threads=threads):
                    found, _, said = infer("--quiet", threads, "p")
                    self.assertEqual((found, errors(said)), (status, [name + ":2"]), said)
                    self.assertIn(text.splitlines()[1], said)

    def test_a_unit_gets_what_it_would_alone(self):
        write({"p/good.mli": "type id = int\nval f : id -> id", "p/good.ml": "type id = int\nlet f (x : id) = x"})
        write({"p/bad.mli": "val n : bool", "p/bad.ml": "let n = 1\nlet s = Good.f 1 ^ \"\""})
        for flags in [], ["--abbreviations"]:
            bad, good = (infer(*flags, "-I", "p", f"p/{name}.ml") for name in ("bad", "good"))
            self.assertIn("must match this declaration", bad[2])
            self.assertEqual("id -> id" in good[1], bool(flags))
            self.assertEqual(infer(*flags, "p"), (1, f"# p/bad.ml\n{bad[1]}# p/good.ml\n{good[1]}", bad[2]))

    def test_a_file_has_one_name_however_its_folder_is_written(self):
        write({"base.ml": "let bad = not 1", "user.ml": "let x = Base.bad"})
        write({"p/deep.ml": "let bad = not 1", "q/other.ml": "let x = Deep.bad, Base.bad"})
        for folder in ".", "./", os.getcwd(), os.getcwd() + "/":
            self.assertEqual(len(errors(infer("--quiet", folder)[2])), 2, folder)

    def test_a_link_to_a_folder_is_not_followed(self):
        write({"p/a.ml": "let x = 1"})
        os.symlink("..", "p/up")
        self.assertEqual(infer("--quiet", "p"), (0, "", ""))

    def test_a_dependency_that_is_a_broken_link_is_reported(self):
        write({"main.ml": "let x = Gone.x"})
        os.symlink("nowhere", "gone.mli")
        status, _, said = infer("-I", ".", "main.ml")
        self.assertEqual(status, 2)
        self.assertIn("gone.mli: error: cannot read it: No such file", said)
        self.assertIn("main.ml:1:9: note: this file is needed here", said)

    @unittest.skipIf(os.geteuid() == 0, "root can read every folder")
    def test_an_unreadable_folder_is_reported(self):
        write({"p/a.ml": "", "p/locked/b.ml": ""})
        os.chmod("p/locked", 0)
        status, _, said = infer("p")
        os.chmod("p/locked", 0o700)
        self.assertEqual(status, 2)
        self.assertIn("p/locked: error: cannot read this folder: ", said)


class WithOCaml(InAFolder):
    @needs("ocamllex", "ocamlyacc")
    def test_a_generated_lexer_and_parser(self):
        main = "let value text = Parser.line Lexer.token (Lexing.from_string text)"
        for action, status in ("$1 + $3", 0), ("$1 ^ $3", 1):
            write({"lexer.mll": LEXER, "parser.mly": PARSER.replace("$1 + $3", action), "main.ml": main})
            subprocess.run(["ocamlyacc", "parser.mly"], check=True)
            for flags in [], ["-ml"]:
                subprocess.run(["ocamllex", "-q", *flags, "lexer.mll"], check=True)
                found, _, said = infer("--quiet", ".")
                self.assertEqual((found, action.replace("$", "_") in said), (status, bool(status)), said)
            self.assertEqual(infer("-I", ".", "main.ml"), (0, "val value : string -> int\n", ""))

    @needs("ocamlc", "ocamldep")
    def test_the_verdicts_on_the_sample_projects_are_ocamls(self):
        verdicts = set()
        for project in sorted((ROOT / "test-inputs" / "projects").iterdir()):
            with self.subTest(project.name):
                folder = shutil.copytree(project, Path(project.name))
                names = sorted(p.name for p in folder.iterdir() if p.suffix in (".ml", ".mli"))
                order = subprocess.run(["ocamldep", "-sort", *names], cwd=folder, capture_output=True)
                built = subprocess.run(
                    ["ocamlc", "-c", *(order.stdout.split() or names)], cwd=folder, capture_output=True
                )
                verdicts.add(built.returncode == 0)
                self.assertEqual(infer("--quiet", folder)[0] == 0, built.returncode == 0)
        self.assertEqual(verdicts, {False, True})


unittest.main()
