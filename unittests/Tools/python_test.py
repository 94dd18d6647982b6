"""The Python package, as its wheel holds it."""

import base64
import copy
import doctest
import hashlib
import json
import os
import pickle
import re
import subprocess
import sys
import tempfile
import unittest
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from running import ROOT, TOOLS, run

EXAMPLES = ROOT / "docs" / "examples"
SCRATCH = tempfile.TemporaryDirectory()
BUILD = [sys.executable, ROOT / "tools/python/build_wheel.py", TOOLS.parent / "lib/libprenex.so"]
WHEEL = Path(subprocess.check_output([*BUILD, SCRATCH.name], text=True).strip())
with zipfile.ZipFile(WHEEL) as archive:
    archive.extractall(SCRATCH.name)
sys.path.insert(0, SCRATCH.name)

import prenex


def document(*items):
    return {"format": "prenex-constraints", "version": 1, "constraint": list(items)}


def let(name, type, *where):
    return {"let": [{"name": name, "type": type}], "vars": ["a"], "where": list(where)}


DEFINES = document(let("id", ["->", "a", "a"]))
USES = document(let("n", "a", {"inst": "id", "type": ["->", ["int"], "a"]}))


class Wheel(unittest.TestCase):
    def test_the_record_lists_every_file(self):
        with zipfile.ZipFile(WHEEL) as wheel:
            info = f"prenex-{prenex.__version__}.dist-info"
            expected = {f"{info}/RECORD,,"}
            for name in set(wheel.namelist()) - {f"{info}/RECORD"}:
                data = wheel.read(name)
                digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest())
                expected.add(f"{name},sha256={digest.decode().rstrip('=')},{len(data)}")
            self.assertEqual(set(wheel.read(f"{info}/RECORD").decode().split()), expected)
            self.assertIn("prenex/py.typed", wheel.namelist())

    def test_the_tag_names_the_platform(self):
        self.assertRegex(WHEEL.name, rf"-py3-none-manylinux_2_\d+_{os.uname().machine}\.whl$")

    def test_the_version_is_that_of_the_tools(self):
        self.assertEqual(run("solve", "--version").stdout.split()[-1].decode(), prenex.__version__)

    def test_the_options_are_those_of_the_header(self):
        header = (ROOT / "include/prenex-c/Prenex.h").read_text()
        flags = re.findall(r"/\*\* --([\w-]+).*\n +PrenexOption\w+ = (\d+)", header)
        options = {flag.replace("-", "_"): int(number) for flag, number in flags}
        self.assertEqual(options, prenex._library.OPTIONS)
        self.assertEqual(set(options), {*vars(prenex.Options()), "export"})


class Solve(unittest.TestCase):
    def test_it_agrees_with_the_tool(self):
        paths = sorted(EXAMPLES.glob("*.json"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                result = prenex.solve(path.read_bytes(), prenex.Options(solution=True, explain=True))
                done = run("solve", "--explain", path)
                self.assertEqual(result.ok, done.returncode == 0)
                self.assertEqual(result.text, done.stdout.decode())
                self.assertEqual(result.diagnostics, done.stderr.decode())
                self.assertEqual(result.json.pop("diagnostics", ""), result.diagnostics)
                done = run("solve", "--format=json", "--solution", path)
                self.assertEqual(result.json, json.loads(done.stdout))

    def test_each_form_of_document(self):
        text = json.dumps(document(let("é😀", ["int"])), ensure_ascii=False)
        # Zero bytes are part of a document in UTF-16.
        for form in json.loads(text), text, text.encode(), text.encode("utf-16"):
            self.assertEqual(prenex.solve(form).text, "val é😀 : int\n")
        with self.assertRaisesRegex(TypeError, "not list"):
            prenex.solve([])

    def test_modules(self):
        self.assertIsNone(prenex.solve(DEFINES).interface)
        self.assertIsNone(prenex.solve(USES, export=True).interface)
        interface = prenex.solve(DEFINES, export=True).interface
        done = run("solve", "--export", "-", input=json.dumps(DEFINES).encode())
        self.assertEqual(interface, done.stdout)
        self.assertEqual(prenex.solve(USES, imports=iter([interface])).text, "val n : int\n")
        with self.assertRaisesRegex(TypeError, "not one document"):
            prenex.solve(USES, imports=interface)
        with self.assertRaises(prenex.InputError) as caught:
            prenex.solve(USES, imports=[interface, "{"])
        self.assertIn("<imports[1]>", caught.exception.diagnostics)

    def test_no_verdict(self):
        for bad in "", "{", b"\xff\x00", '{"\ud800": 1}', {"\ud800": 1}, document({"eq": 1}):
            with self.subTest(ascii(bad)), self.assertRaises(prenex.InputError) as caught:
                prenex.solve(bad, name="mine\udc80.json")
            self.assertIn("mine?.json", caught.exception.diagnostics)
        self.assertEqual(
            pickle.loads(pickle.dumps(caught.exception)).diagnostics, caught.exception.diagnostics
        )
        with self.assertRaisesRegex(prenex.InputError, "--max-depth"):
            prenex.solve(DEFINES, prenex.Options(max_depth=1))

    def test_an_option_that_does_not_fit(self):
        for name, value in ("max_steps", -1), ("max_steps", 2**64), ("error_limit", 2**32):
            with self.assertRaisesRegex(ValueError, f"{name} cannot be {value}"):
                prenex.solve(DEFINES, prenex.Options(**{name: value}))

    def test_memory_that_ran_out_is_given_back(self):
        twice = [{"inst": "f", "type": "a"}, {"inst": "f", "type": "b"}]
        doubles = {**let("f", ["*", "a", "b"], *twice), "vars": ["a", "b"]}
        script = f"""if True:
            import prenex, resource
            def size():
                with open("/proc/self/statm") as status:
                    return int(status.read().split()[0]) * resource.getpagesize()
            before = size()
            resource.setrlimit(resource.RLIMIT_AS, (before + (64 << 20),) * 2)
            session = prenex.Session()
            for solve in prenex.solve, session.solve:
                try:
                    solve({document(let("f", "a"), *[doubles] * 40)})
                except MemoryError:
                    print("ran out", size() - before < 8 << 20)
            print(prenex.solve({DEFINES}).ok)"""
        printed = subprocess.check_output([sys.executable, "-c", script], cwd=SCRATCH.name)
        self.assertEqual(printed, b"ran out True\nran out True\nTrue\n")


class Sessions(unittest.TestCase):
    def test_what_is_kept(self):
        session = prenex.Session()
        self.assertTrue(session.solve(DEFINES, keep=False).ok)
        self.assertFalse(session.solve(USES).ok)
        session.solve(DEFINES)
        self.assertRaises(prenex.InputError, session.solve, "{", keep=False)
        self.assertEqual(session.solve(USES).text, "val n : int\n")

    def test_imports_and_options(self):
        session = prenex.Session(prenex.Options(solution=True), imports=[DEFINES])
        self.assertIn("solution", session.solve(USES).json)
        session = prenex.Session()
        self.assertRaisesRegex(prenex.InputError, "cannot be imported", session.import_, USES)
        session.import_(DEFINES)
        self.assertTrue(session.solve(USES).ok)

    def test_a_freed_handle_is_never_used(self):
        with prenex.Session() as session:
            self.assertRaises(TypeError, copy.copy, session)
        session.close()
        self.assertRaisesRegex(ValueError, "closed", session.solve, DEFINES)
        self.assertRaisesRegex(ValueError, "closed", session.import_, DEFINES)

    def test_threads_share_one(self):
        session = prenex.Session()
        names = [f"x{i}" for i in range(400)]
        with ThreadPoolExecutor(4) as pool:
            texts = pool.map(lambda x: session.solve(document(let(x, [x]))).text, names)
            self.assertEqual(list(texts), [f"val {x} : {x}\n" for x in names])
        self.assertTrue(session.solve(document(*({"inst": x, "type": [x]} for x in names))).ok)


class Manual(unittest.TestCase):
    def test_its_python_blocks(self):
        page = (ROOT / "docs" / "embedding.md").read_text("utf-8")
        blocks = "\n".join(re.findall(r"^```pycon\n(.*?)^```$", page, re.M | re.S))
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(EXAMPLES)
        test = doctest.DocTestParser().get_doctest(blocks, {}, "embedding.md", None, 0)
        failed, tried = doctest.DocTestRunner().run(test)
        self.assertEqual(failed, 0)
        self.assertGreater(tried, 0)


with SCRATCH:
    unittest.main()
