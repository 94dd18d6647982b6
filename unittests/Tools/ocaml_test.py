"""OCaml judges the verdicts and types of the ML programs in test-inputs/.

ocamlc gives the verdict on a file. Since it stops at the first error, judge.ml
also checks the top-level phrases one by one, and it compares the types.
"""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from running import ROOT, run

INPUTS = ROOT / "test-inputs"
# Where the manual says that we differ from OCaml.
BEYOND = INPUTS / "beyond-ocaml"
# Their files make sense only together.
PROJECTS = INPUTS / "projects"
LIBRARY = ROOT / "lib" / "Frontend" / "ML" / "Prelude" / "Library"
FLAG = re.compile(r"--rectypes|--no-prelude|--prelude[ =]\S+")


def flags_of(path):
    """Each set of flags with which the transcript types the program."""
    transcript = path.with_name(path.name + ".expected").read_text("utf-8")
    commands = re.findall(r"^\$ (.*)$", transcript, re.M)
    return sorted(
        {
            tuple(flag.replace(" ", "=") for flag in FLAG.findall(command))
            for command in commands
            if path.name in command.split()
        }
        or {()}
    )


def call(folder, *command, input=b""):
    return subprocess.run(command, cwd=folder, input=input, capture_output=True, timeout=300)


def in_ocaml_syntax(text):
    """A printed type, with the flags and the rests of its rows as names that judge.ml knows."""
    text = re.sub(r"/(\d+)", r"__\1", text)
    text = re.sub(r"(`[\w']+) ('\w+)(?= [|\]])", r"\1 of \2 maybe__", text)
    text = re.sub(r"\| \.\.('\w+) \]", r"| `Rest__ of \1 ]", text).replace("[ ]", "[ `None__ ]")
    text = re.sub(r" \| ('\w+) >", r"; rest__ : \1 >", text).replace("<;", "<")
    context, _, body = text.rpartition(") => ")
    _, *parts = re.split(r"(?:^\(|, )('\w+) \? ", context)
    flags = [
        "((%s) choices__ as %s)" % (", ".join(re.sub(r"^of (.*)", r"(\1) of__", each) for each in choices.split(" & ")), flag)
        for flag, choices in zip(parts[::2], parts[1::2])
    ]
    return f"(({body}), {', '.join(flags)}) where__" if flags else body


class Case:
    """A copy of a program, with what it needs, in a folder of its own."""

    def __init__(self, path, flags, folder):
        self.folder, self.name, self.text = folder, path.name, path.read_bytes()
        self.ours = run(
            "infer", path.name, "--format=json", "--error-limit=0", *flags, cwd=path.parent
        )
        self.is_supported = b"error: unsupported: " not in self.ours.stderr
        self.flags = ["-rectypes"] * ("--rectypes" in flags)
        self.flags += ["-nopervasives"] * ("--no-prelude" in flags)
        preludes = [flag.partition("=")[2] for flag in flags if "=" in flag]
        for number, prelude in enumerate(preludes):
            shutil.copy(path.parent / prelude, folder / f"prelude{number}.mli")
            self.ocamlc("-c", f"prelude{number}.mli")
            self.flags += "-open", f"Prelude{number}"
        shutil.copy(path, folder)
        if (interface := path.with_suffix(".mli")).exists():
            shutil.copy(interface, folder)
            self.theirs = self.ocamlc("-c", interface.name, path.name)
        else:
            self.theirs = self.ocamlc("-i", path.name)
        self.verdicts_agree = (self.ours.returncode == 0) == (self.theirs.returncode == 0)

    def ocamlc(self, *arguments):
        return call(self.folder, "ocamlc", "-w", "-a", *self.flags, *arguments)

    def differences(self, judge, result):
        """What the judge holds against our JSON result."""
        # OCaml reads names as Latin-1. Of two values of one name, it keeps the last.
        types = {each["name"]: each["type"] for each in result["bindings"]}
        claims = "".join(f"{name}\t{in_ocaml_syntax(text)}\n" for name, text in types.items())
        done = call(self.folder, judge, *self.flags, self.name, input=claims.encode("latin-1"))
        if done.returncode:
            return [done.stderr.decode("latin-1")]
        # A third number is that of another source.
        errors = [e["at"][0] for e in result["errors"] if e["at"] and not any(e["at"][2:])]
        found = []
        for line in done.stdout.decode("latin-1").splitlines():
            kind, *words = line.split()
            if kind == "phrase":
                start, end = map(int, words[:2])
                if any(start <= at < end for at in errors) != (words[2] == "error"):
                    found.append(f"{words[2]} in OCaml: {self.text[start:end].decode('latin-1')}")
            elif result["status"] == "ok":
                found.append(line)
            # OCaml keeps nothing of a module that fails, and we keep its signature.
            elif kind == "wrong" and not ("." in words[0] and line.endswith("no such value")):
                found.append(line)
        return found


@unittest.skipUnless(shutil.which("ocamlc") or os.environ.get("CI") == "true", "it needs ocamlc")
class OCaml(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.scratch = Path(scratch.name)
        cls.judge = cls.scratch / "judge"
        shutil.copy(Path(__file__).with_name("judge.ml"), cls.scratch)
        libraries = "-I", "+compiler-libs", "ocamlcommon.cma", "str.cma"
        done = call(cls.scratch, "ocamlc", *libraries, "judge.ml", "-o", cls.judge)
        assert done.returncode == 0, done.stderr.decode()

    def case(self, path, flags=()):
        return Case(path, flags, Path(tempfile.mkdtemp(dir=self.scratch)))

    def test_verdicts_and_types_are_ocamls(self):
        compared = 0
        for path in sorted(INPUTS.rglob("*.ml")):
            if BEYOND in path.parents or PROJECTS in path.parents:
                continue
            for flags in flags_of(path):
                with self.subTest(str(path.relative_to(INPUTS)), flags=flags):
                    case = self.case(path, flags)
                    if not case.is_supported:
                        continue
                    compared += 1
                    said = case.ours.stderr + case.theirs.stderr
                    self.assertTrue(case.verdicts_agree, said.decode("utf-8", "replace"))
                    if case.ours.returncode != 2:
                        found = case.differences(self.judge, json.loads(case.ours.stdout))
                        self.assertFalse(found, "\n" + "\n".join(found))
        self.assertGreater(compared, 100)

    def test_the_differences_in_the_manual_are_real(self):
        paths = sorted(BEYOND.rglob("*.ml"))
        self.assertTrue(paths)
        for path in paths:
            for flags in flags_of(path):
                with self.subTest(path.name, flags=flags):
                    case = self.case(path, flags)
                    self.assertIn(case.ours.returncode, (0, 1))
                    self.assertFalse(case.verdicts_agree)

    def test_the_library_has_the_signatures_of_the_prelude(self):
        for path in sorted(LIBRARY.glob("*.mli")):
            with self.subTest(path.stem):
                # OCaml would also compare the attributes of an external, and the order of
                # the members of a module type. A functor's type shows what those members are.
                text = re.sub(r'\bexternal ([^"]*)=(\s+"[^"]*")+', r"val \1", path.read_text())
                text = re.sub(r"(module type \w+) =", r"\1 :=", text)
                # The prelude predefines format6, and has the values of Stdlib in Pervasives.
                text = re.sub(r"type nonrec (.*format6) =\n.*\n.*", r"type \1", text)
                name = path.stem.replace("Pervasives", "Stdlib")
                program = f"module Checked : sig\n{text}\nend = {name}"
                (self.scratch / "library.ml").write_text(program)
                done = call(self.scratch, "ocamlc", "-w", "-a", "-c", "library.ml")
                self.assertEqual(done.returncode, 0, done.stderr.decode()[-1000:])

    def test_the_prelude_has_the_values_of_the_library(self):
        path = self.scratch / "included.ml"
        for name in sorted(each.stem for each in LIBRARY.glob("*.mli")):
            with self.subTest(name):
                path.write_text(f"include {name}")
                case = self.case(path)
                self.assertEqual(case.ours.returncode, 0, case.ours.stderr.decode())
                for line in case.differences(self.judge, json.loads(case.ours.stdout)):
                    # A value is left out only if its type is not supported.
                    kind, value, *_ = line.split()
                    self.assertEqual(kind, "unclaimed", line)
                    used = run("gen", input=f"let x = {name}.{value}".encode())
                    self.assertIn(b"error: unsupported: ", used.stderr, line)

    def test_the_judge_tells_right_from_wrong(self):
        sealed = "module M : sig type t val x : t end = struct type t = int let x = 1 end let x = M.x"
        labels = "let x ?(a = 0) ~b () = a + b"
        path = self.scratch / "claim.ml"
        for program, right, *wrongs in (
            ("let x a b = a", "'b -> 'a -> 'b", "'a -> 'a -> 'a", "'a -> 'b -> 'b", "'a"),
            ("let x = ref []", "'_a list ref", "'a list ref", "'_a array ref"),
            ("type 'a t = 'a list list let x : int t = []", "int list list", "int list t"),
            ("let x = (1, (2, 3))", "int * (int * int)", "int * int * int"),
            ("let x f = f f", "('a -> 'b as 'a) -> 'b", "('a -> 'b) -> 'b"),
            ("type int = I let x = (1, I)", "int * int/2", "int * int"),
            (labels, "?a:int -> b:int -> unit -> int", "a:int -> b:int -> unit -> int"),
            (sealed, "M.t", "int"),
            ("module S = Set.Make (Int) let x = S.empty", "S.t", "S.elt"),
        ):
            path.write_text(program)
            case = self.case(path, ["--rectypes"])
            for text in right, *wrongs:
                with self.subTest(program, claim=text):
                    result = {"status": "ok", "bindings": [{"name": "x", "type": text}], "errors": []}
                    kinds = [line.split()[0] for line in case.differences(self.judge, result)]
                    self.assertEqual(kinds, [] if text == right else ["wrong"])

    def test_the_judge_sees_what_is_missing(self):
        path = self.scratch / "missing.ml"
        path.write_text("let a = not 1 let b = a 1 let c = not 2")
        result = {"status": "ok", "bindings": [{"name": "a", "type": "'a"}], "errors": [{"at": [12, 13]}]}
        self.assertEqual(
            self.case(path).differences(self.judge, result),
            ["error in OCaml: let c = not 2", "unclaimed b", "unclaimed c"],
        )


unittest.main()
