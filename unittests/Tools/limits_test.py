"""Huge inputs, under a cap on memory."""

import json
import os
import resource
import unittest

from running import run

# AddressSanitizer reserves terabytes of addresses, and unoptimized frames are large.
DEBUGGING = os.environ.get("PRENEX_DEBUGGING") == "1"
HEAD = '{"format": "prenex-constraints", "version": 1, "constraint": '


def capped(tool, text, *flags, mebibytes=2048):
    def cap():
        if not DEBUGGING:
            resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20, mebibytes << 20))

    done = run(tool, *flags, input=text.encode(), preexec_fn=cap)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


class Limits(unittest.TestCase):
    def assertRefused(self, result, cause):
        self.assertEqual(result[:2], (2, ""), result[2][:500])
        self.assertIn(cause, result[2])
        self.assertLess(len(result[2]), 1000)

    def test_five_million_brackets(self):
        flags = ["--max-depth=20000"] if DEBUGGING else []
        for tool, start, bracket, *language in (
            ("solve", HEAD, "["),
            ("solve", HEAD + '[], "x-mine": ', "["),
            ("gen", "let x = ", "("),
            ("gen", "let x = ", "["),
            ("gen", "let ", "("),
            ("gen", "type t = ", "("),
            ("gen", "", "(", "--lang=lambda"),
            ("gen", "val x : ", "(", "--lang=lambda"),
            ("gen", "def x = ", "(", "--lang=affine"),
            ("gen", "type T = ", "(", "--lang=affine"),
        ):
            with self.subTest(start=start, bracket=bracket):
                result = capped(tool, start + bracket * 5_000_000, *language, *flags)
                self.assertRefused(result, "raise it with --max-depth")

    def test_constructs_that_are_quadratic(self):
        n = 2000
        values = "".join(f"let x{i} = 1 " for i in range(n))
        mus = "".join(f"mu a{i + 1}. a{i} * (" for i in range(n // 4))
        for text, *flags in (
            ("module M = struct " * n + "let x = 1 " + "end " * n,),
            (f"module M{'m' * n} = struct {values} end",),
            (f"module M = struct {values} end" + " include M" * 200,),
            ("module type S = sig val x : " + " * ".join(["'a"] * n) + " end module F (X : S) = struct"
             + "".join(f" module M{i} : S = X" for i in range(300)) + " end",),
            ("module M = struct end" + " open M" * n,),
            ("let f " + "(" * n + "x" + "".join(f" as a{i})" for i in range(n)) + " = 0",),
            (f"type T = mu a0. {mus} a0 {')' * (n // 4)};", "--lang=affine"),
        ):
            with self.subTest(text[:40]):
                status, begun, said = capped("gen", text, "--max-work=500000", *flags)
                self.assertRefused((status, "", said), "500000 steps; raise it with --max-work")
                self.assertRefused(capped("solve", begun), "cut off" if begun else "empty")
                self.assertEqual(capped("infer", text, *flags)[0], 0)

    def test_constructs_that_are_linear(self):
        def each(line):
            return "".join(line.format(i=i, before=max(i - 1, 0)) + "\n" for i in range(1000))

        for text in (
            each("type r{i} = {{ id : int; f{i} : int }}") + each("let v{i} = {{ id = 1; f{i} = 2 }}"),
            each("type r{i} = {{ id : int }} let v{i} : r{i} = {{ id = 1 }} let n{i} = (fst (v{before}, 0)).id"),
            "let f0 ?step ~from = from " + each("let f{i} ?step ~from = f{before} ~from ?step"),
            each("module M{i} = Set.Make (struct type t = K{i} let compare = compare end)"),
        ):
            with self.subTest(text[:40]):
                result = capped("infer", text, "--max-work=2000000", "--max-steps=200000")
                self.assertEqual(result[::2], (0, ""))

    def test_what_is_shared_stays_small(self):
        levels = "".join(f"type 'a t{i + 1} = 'a t{i} * 'a t{i} " for i in range(24))
        status, out, _ = capped("infer", f"type 'a t0 = 'a {levels} let f (x : int t24) = x")
        self.assertTrue(status == 0 and len(out) < 1000, out)
        tower = "let x0 = 1 in " + "".join(f"let x{i + 1} = (x{i}, x{i}) in " for i in range(1000))
        status, out, _ = capped("infer", "let _ = " + tower + "0", "--trace")
        self.assertTrue(status == 0 and len(out) < 3_000_000, len(out))

    def test_only_the_first_unbound_names_get_suggestions(self):
        items = [{"def": "value", "type": ["t"]}] + [{"inst": "valeu", "type": ["t"]}] * 300
        _, _, err = capped("solve", HEAD + json.dumps(items) + "}", "--error-limit=0")
        self.assertEqual((err.count("unbound name"), err.count("did you mean")), (300, 100))

    def test_a_solution_counts_against_memory(self):
        twice = [{"inst": "x", "type": ["t"]}] * 2
        defs = [{"def": "x", "type": ["t"]}] + [{"def": "x", "type": ["t"], "where": twice}] * 15
        text = HEAD + json.dumps(defs + twice) + "}"
        self.assertEqual(capped("solve", text, "--max-memory=1")[0], 0)
        flags = "--max-memory=1", "--format=json", "--solution"
        self.assertRefused(capped("solve", text, *flags), "--max-memory")

    @unittest.skipIf(DEBUGGING, "it needs the cap")
    def test_running_out_of_memory(self):
        doubling = "let _ = let f x = (x, x) in " + "let f x = f (f x) in " * 40 + "0"
        for text in doubling, "let x = " + "(" * 900_000, "let x = 1\n" * 3_000_000:
            self.assertRefused(capped("infer", text, mebibytes=150), "infer: error: out of memory")

    def test_large_numbers_names_and_vocabularies_cost_their_size(self):
        numbers = [2**53 - 1 - 2**37 * i for i in range(50_000)] + [2**31 - 1, 2**32]
        name = "n" * 5_000_000
        items = [{"exists": numbers}] + [{"eq": [n, [f"c{n}"]]} for n in numbers]
        items.append({"let": [{"name": name, "type": [name, numbers[-1]]}]})
        result = capped("solve", HEAD + json.dumps(items) + "}", mebibytes=250)
        self.assertTrue(result == (0, f"val {name} : c{2**32} {name}\n", ""), result[2])
        result = capped("infer", f"let {name} = 1 let x = {name}m", mebibytes=250)
        self.assertEqual(result[0], 1)
        self.assertLess(len(result[2]), 1000)


unittest.main()
