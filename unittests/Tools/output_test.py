"""Where -o and --html lead, and what they leave as it was."""

import os
import resource
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from running import TOOLS, run

NOBODY = 65534
IS_ROOT = os.geteuid() == 0


class Output(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        Path("p.ml").write_text("let f x = x\n" * 20)
        self.document = run("gen", "p.ml").stdout
        self.out = Path("out")

    def write(self, path, **options):
        done = run("gen", "p.ml", "-o", path, **options)
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    def write_without_privilege(self, path):
        """Root becomes another user, who may not be able to reach the build."""
        os.chmod(".", 0o755)
        os.chmod("p.ml", 0o644)
        tool = shutil.copy(TOOLS / "constraint-gen", "./gen")
        os.chmod(tool, 0o755)
        user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if IS_ROOT else {}
        return subprocess.run([tool, "p.ml", "-o", path], capture_output=True, **user)

    def test_a_descriptor_is_written_from_where_it_stands(self):
        os.symlink("/dev/stdout", "link")
        os.symlink("/dev/fd", "folder")
        for tool, flag in ("gen", "-o"), ("infer", "--html"):
            clean = run(tool, "p.ml", flag, "-").stdout
            for path, redirection in (
                ("/dev/stdout", ""),
                ("link", ""),
                ("folder/1", ""),
                ("/dev/stderr", "2>&1"),
                ("/dev/fd/7", "7>&1"),
                ("/proc/self/fd/7", "7>&1"),
                ("/proc/thread-self/fd/1", ""),
            ):
                for operator, kept in (">>", b"old\n"), (">", b""):
                    with self.subTest(tool=tool, path=path, operator=operator):
                        self.out.write_text("old\n")
                        script = f'{{ echo a; "$@" {redirection}; echo z; }} {operator} out'
                        command = TOOLS / f"constraint-{tool}", "p.ml", flag, path
                        subprocess.run(["sh", "-c", script, "sh", *command], check=True)
                        self.assertTrue(self.out.read_bytes() == kept + b"a\n" + clean + b"z\n")

    def test_the_descriptor_of_another_process_is_appended_to(self):
        self.out.write_text("old\n")
        with self.out.open("a") as log:
            self.write(f"/proc/{os.getpid()}/fd/{log.fileno()}")
        self.assertEqual(self.out.read_bytes(), b"old\n" + self.document)

    def test_a_descriptor_that_cannot_be_written_is_an_error(self):
        self.out.write_text("old")
        with self.out.open() as file:
            for number in file.fileno(), 99:
                done = run("gen", "p.ml", "-o", f"/dev/fd/{number}", pass_fds=[file.fileno()])
                self.assertEqual(done.returncode, 2)
                self.assertIn(b"cannot write it", done.stderr)
        self.assertEqual(self.out.read_text(), "old")

    def test_links_stay_links_whether_or_not_the_target_exists(self):
        os.mkdir("sub")
        os.symlink("sub/second", "first")
        os.symlink("target", "sub/second")
        for _ in range(2):
            self.write("first")
            self.assertTrue(os.path.islink("first") and os.path.islink("sub/second"))
            self.assertEqual(Path("sub/target").read_bytes(), self.document)
            Path("sub/target").write_text("old")

    def test_a_link_that_leads_nowhere_is_an_error(self):
        for name, target in ("loop", "loop"), ("lost", "missing/file"):
            os.symlink(target, name)
            self.assertEqual(run("gen", "p.ml", "-o", name).returncode, 2)
            self.assertEqual(os.readlink(name), target)

    def test_a_new_file_obeys_the_umask(self):
        self.write("out", umask=0o027)
        self.assertEqual(self.out.stat().st_mode & 0o777, 0o640)

    def test_a_file_is_replaced_at_once_and_keeps_its_owner_and_mode(self):
        self.out.write_text("old")
        owner = (NOBODY, NOBODY) if IS_ROOT else (-1, max([os.getegid(), *os.getgroups()]))
        os.chown("out", *owner)
        os.chmod("out", 0o654)
        before = self.out.stat()
        with self.out.open() as reader:
            self.write("out")
            self.assertEqual(reader.read(), "old")
        self.assertEqual(self.out.read_bytes(), self.document)
        for field in "st_uid", "st_gid", "st_mode":
            self.assertEqual(getattr(self.out.stat(), field), getattr(before, field))

    def test_a_file_keeps_its_extended_attributes(self):
        self.out.write_text("old")
        try:
            os.setxattr("out", "user.colour", b"red")
        except OSError:
            self.skipTest("this file system has none")
        self.write("out")
        self.assertEqual(self.out.read_bytes(), self.document)
        self.assertEqual(os.getxattr("out", "user.colour"), b"red")

    def test_every_name_of_a_file_gets_all_or_nothing(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.out.touch()
        os.link("out", "other")
        for old in "short", "long" * 100_000:
            self.out.write_text(old)
            self.assertEqual(run("gen", "p.ml", "-o", "out", preexec_fn=small_disk).returncode, 2)
            self.assertTrue(self.out.read_text() == old)
            self.write("out")
            self.assertTrue(os.path.samefile("out", "other"))
            self.assertEqual(Path("other").read_bytes(), self.document)

    def test_it_is_enough_that_the_file_is_writable(self):
        os.mkdir("sub")
        file = Path("sub/out")
        file.touch()
        file.chmod(0o666)
        for mode in 0o555, 0o1777, 0o777:
            with self.subTest(folder=oct(mode)):
                file.write_text("old")
                os.chmod("sub", mode)
                done = self.write_without_privilege(file)
                self.assertEqual((done.returncode, done.stderr), (0, b""))
                self.assertEqual(file.read_bytes(), self.document)
                self.assertEqual(file.stat().st_uid, os.geteuid())
                self.assertEqual(os.listdir("sub"), ["out"])

    def test_a_protected_file_stays_protected(self):
        os.mkdir("sub")
        os.chmod("sub", 0o777)
        file = Path("sub/out")
        file.write_text("old")
        file.chmod(0o444)
        self.assertIn(b"Permission denied", self.write_without_privilege(file).stderr)
        self.assertEqual(file.read_text(), "old")

    def test_a_stale_temporary_file_is_not_in_the_way(self):
        self.write("out", preexec_fn=lambda: Path(f".prenex-{os.getpid()}-0.tmp").touch())
        self.assertEqual(self.out.read_bytes(), self.document)
        self.assertEqual([path.read_text() for path in Path().glob(".prenex-*")], [""])

    def test_an_interrupt_leaves_one_whole_file_and_nothing_else(self):
        def is_writing(process):
            try:
                opened = [os.readlink(path) for path in Path(f"/proc/{process.pid}/fd").iterdir()]
            except OSError:
                return False
            return any("/sub/" in path and not path.endswith("/out") for path in opened)

        Path("p.ml").write_text("let f x = x\n" * 20_000)
        whole = run("gen", "p.ml").stdout
        os.mkdir("sub")
        for interrupt in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            Path("sub/out").write_text("old")
            with subprocess.Popen([TOOLS / "constraint-gen", "p.ml", "-o", "sub/out"]) as process:
                while process.poll() is None and not is_writing(process):
                    time.sleep(0.001)
                process.send_signal(interrupt)
            self.assertEqual(os.listdir("sub"), ["out"])
            self.assertTrue(Path("sub/out").read_bytes() in (b"old", whole))


class Streaming(unittest.TestCase):
    LONG = {
        "ml": b"let f x = (x, [x])\n" * 9000,
        "lambda": b"let f = \\x. x;\n" * 9000,
        "affine": b"def f = \\x. x;\n" * 9000,
    }

    def to_file(self, *arguments, input):
        with tempfile.TemporaryFile() as file:
            run("gen", *arguments, input=input, stdout=file)
            file.seek(0)
            return file.read()

    def test_a_pipe_gets_the_bytes_that_a_file_does(self):
        for language, program in self.LONG.items():
            for form in "--emit=json", "--emit=cbor", "--pretty":
                flags = f"--lang={language}", form
                piped = run("gen", *flags, input=program).stdout
                self.assertTrue(piped == self.to_file(*flags, input=program))
                solved = run("solve", input=piped)
                self.assertEqual(solved.stdout.count(b"val f : "), 9000)
                self.assertTrue(solved.stdout == run("infer", flags[0], input=program).stdout)

    def test_only_a_pipe_gets_items_before_a_failure_and_the_solver_adds_one_line(self):
        for language, program in self.LONG.items():
            for form in "--emit=json", "--emit=cbor":
                flags = f"--lang={language}", form
                made = run("gen", *flags, input=program + b")")
                self.assertEqual(made.returncode, 2)
                self.assertGreater(len(made.stdout), 100_000)
                solved = run("solve", input=made.stdout)
                self.assertEqual((solved.returncode, solved.stdout), (2, b""))
                self.assertRegex(solved.stderr, rb"\A<stdin>: error: [^\n]* cut off[^\n]*\n\Z")
                self.assertEqual(self.to_file(*flags, input=program + b")"), b"")


unittest.main()
