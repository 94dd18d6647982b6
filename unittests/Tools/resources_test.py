"""Small stacks, and threads that cannot be had."""

import itertools
import os
import resource
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from running import TOOLS, run

DEBUGGING = os.environ.get("PRENEX_DEBUGGING") == "1"
NOBODY = 65534


def limit(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


def seen(done):
    return done.returncode, done.stdout, done.stderr


class Resources(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        self.batch = ["-j64"]
        for n in range(64):
            Path(f"{n}.ml").write_text(f"let x{n} = {'not 1' if n == 7 else 1}")
            self.batch.append(f"{n}.ml")

    @unittest.skipIf(DEBUGGING, "it needs the cap")
    def test_a_batch_leaves_memory_for_its_work(self):
        clean = seen(run("infer", *self.batch))
        for kind in resource.RLIMIT_AS, resource.RLIMIT_DATA:
            for mebibytes in 100, 195, 300, 600:
                with self.subTest(kind=kind, mebibytes=mebibytes):
                    done = run("infer", *self.batch, preexec_fn=limit(kind, mebibytes << 20))
                    self.assertEqual(seen(done), clean)

    @unittest.skipIf(DEBUGGING, "it needs the cap")
    def test_a_long_file_leaves_memory_for_its_work(self):
        Path("long.ml").write_text("let f x = (x, [x])\n" * 60_000)
        Path("long.json").write_bytes(run("gen", "long.ml").stdout)
        for tool, path in ("infer", "long.ml"), ("solve", "long.json"):
            clean = seen(run(tool, path))
            self.assertEqual(clean[0], 0)
            for mebibytes in range(100, 240, 10):
                done = run(tool, path, preexec_fn=limit(resource.RLIMIT_AS, mebibytes << 20))
                self.assertTrue(seen(done) == clean, (tool, mebibytes, done.stderr))

    def test_neither_a_batch_nor_a_long_file_needs_threads(self):
        Path("long.ml").write_text("let f x = (x, [x])\n" * 9000)
        # The limit does not bind root, and another user may not reach the build.
        tool = shutil.copy(TOOLS / "constraint-infer", "./infer")
        for path in ".", *os.listdir():
            os.chmod(path, 0o755)
        for arguments, most in itertools.product((self.batch, ["long.ml"]), (1, 2, 4)):
            done = subprocess.run(
                [tool, *arguments],
                capture_output=True,
                user=NOBODY if os.geteuid() == 0 else None,
                preexec_fn=limit(resource.RLIMIT_NPROC, most),
            )
            self.assertTrue(seen(done) == seen(run("infer", *arguments)), (most, done.stderr))

    def assertNeedsLittleStack(self, *arguments, input=b""):
        clean = run(*arguments, input=input)
        self.assertEqual(clean.returncode, 0, clean.stderr)
        for kibibytes in (128, 256) if DEBUGGING else (64, 128, 256):
            small = limit(resource.RLIMIT_STACK, kibibytes << 10)
            done = run(*arguments, input=input, preexec_fn=small)
            self.assertTrue(seen(done) == seen(clean), (arguments, kibibytes, done.returncode))

    def test_deep_programs_on_a_small_stack(self):
        for n in 200, 3000:
            Path("p.ml").write_text("let x = " + "[" * n + "1" + "]" * n)
            Path("p.lam").write_text("let x = " + "succ (" * n + "1" + ")" * n + ";")
            Path("p.aff").write_text("def x = " + "(" * n + "tt" + ")" * n + ";")
            for arguments in ["p.ml"], ["p.aff"], ["--elaborate", "p.lam"], ["p.ml", "p.lam"]:
                self.assertNeedsLittleStack("infer", *arguments)

    def test_deep_documents_on_a_small_stack(self):
        program = b"let x = " + b"let y = " * 1000 + b"1" + b" in [y]" * 1000
        for encoding in "json", "cbor":
            document = run("gen", f"--emit={encoding}", input=program).stdout
            for tool in "solve", "dump":
                self.assertNeedsLittleStack(tool, input=document)


unittest.main()
